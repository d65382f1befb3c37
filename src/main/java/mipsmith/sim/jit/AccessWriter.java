package mipsmith.sim.jit;

import static mipsmith.sim.jit.Bytecode.ADDRESS;
import static mipsmith.sim.jit.Bytecode.INDEX;
import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import mipsmith.isa.Field;
import mipsmith.isa.Op;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Trait;
import mipsmith.machine.Endian;
import mipsmith.machine.Range;
import mipsmith.sim.jit.Bytecode.Place;
import mipsmith.sim.memory.Bank;
import mipsmith.sim.memory.Memory;
import org.objectweb.asm.Label;

/** Writes the bytecode of loads and stores: straight into one array, and through {@link Region} for anything else. */
final class AccessWriter {
    /** An access that has missed its array. */
    private record SlowPath(Op op, int register, Place place, Label start, Label done) {}

    private final List<SlowPath> slowPaths = new ArrayList<>();
    private final Bytecode out;
    private final Memory memory;
    private final int[] registers;
    private final boolean bigEndian;
    private final List<Range> watched;

    AccessWriter(Bytecode out, RegionPlan.Context context) {
        this.out = out;
        memory = context.bus().memory;
        registers = context.cpu().registers;
        watched = context.observers().watchedMemory();
        bigEndian = context.target().endian() == Endian.BIG;
    }

    void write(Op op, int word, Place place) {
        int base = Field.BASE.from(word);
        int register = Field.RT.from(word) + (op.fields().get(0).isGeneralRegister() ? 0 : RegisterId.FLOAT);
        int size = op.accessBytes();
        // Where the base register points now is the best guess at where it will.
        boolean onStack = memory.stack.indexOf(registers[base]) >= 0;
        String array = onStack ? Bytecode.STACK : Bytecode.RAM;
        Label elsewhere = size == 8 ? out.exitBefore(place) : new Label();
        out.get(base);
        out.with(IADD, Field.OFFSET.from(word));
        out.store(ADDRESS);
        if (op.is(Trait.STORE)) {
            leaveIfWatched(place);
        }
        findIndex(onStack ? memory.stack : memory.ram, size, elsewhere);
        if (op.is(Trait.STORE) && memory.sharedCode != null) {
            avoidCode(size, elsewhere);
        }
        if (size == 8) {
            pair(op, array, register);
            return;
        }
        if (op.is(Trait.STORE)) {
            store(array, register, size);
        } else {
            element(array, 0);
            out.op(IALOAD);
            if (size < 4) {
                lane(size);
                out.op(IUSHR);
            }
            extendInto(op, register);
        }
        Label done = new Label();
        out.mark(done);
        slowPaths.add(new SlowPath(op, register, place, elsewhere, done));
    }

    /** Leaves a store near watched memory to the observing engine, which knows its exact bytes. */
    private void leaveIfWatched(Place place) {
        for (Range range : watched) {
            long start = (range.start() & ~3) - 4;
            // Adding the lowest integer to both sides makes a signed comparison an unsigned one.
            out.load(ADDRESS);
            out.with(IADD, Integer.MIN_VALUE - (int) start);
            out.push(Integer.MIN_VALUE + (int) (((range.end() + 3) & ~3) - start));
            out.jump(IF_ICMPLT, out.exitBefore(place));
        }
    }

    private void findIndex(Bank bank, int size, Label elsewhere) {
        if (size == 2) {
            out.load(ADDRESS);
            out.with(IAND, 1);
            out.jump(IFNE, elsewhere);
        }
        out.load(ADDRESS);
        out.with(ISUB, bank.base());
        out.push(2);
        if (size < 4) {
            out.op(IUSHR);
        } else {
            out.call(Integer.class, "rotateRight", "(II)I");
        }
        out.store(INDEX);
        out.unlessIndexBelow(bank.words().length - (size == 8 ? 1 : 0), elsewhere);
    }

    private void avoidCode(int size, Label elsewhere) {
        Label clear = new Label();
        out.load(INDEX);
        out.load(Bytecode.GUARD_END);
        out.jump(IF_ICMPGE, clear);
        out.load(INDEX);
        out.with(IADD, size / 8);
        out.load(Bytecode.GUARD_START);
        out.jump(IF_ICMPGE, elsewhere);
        out.mark(clear);
    }

    private void element(String array, int beyond) {
        out.array(array);
        out.load(INDEX);
        if (beyond > 0) {
            out.with(IADD, beyond);
        }
    }

    /** Pushes a shift count whose low five bits say how far up in its word the part sits. */
    private void lane(int size) {
        out.load(ADDRESS);
        if (bigEndian) {
            out.with(IXOR, 4 - size);
        }
        out.with(ISHL, 3);
    }

    private void extendInto(Op op, int register) {
        switch (op) {
            case LB -> out.op(I2B);
            case LH -> out.op(I2S);
            case LHU -> out.op(I2C);
            case LBU -> out.with(IAND, 0xff);
            default -> {}
        }
        out.set(register);
    }

    private void store(String array, int register, int size) {
        element(array, 0);
        if (size < 4) {
            out.op(DUP2, IALOAD);
            out.push(Endian.mask(size));
            lane(size);
            out.op(ISHL, ICONST_M1, IXOR, IAND);
            out.get(register);
            out.with(IAND, Endian.mask(size));
            lane(size);
            out.op(ISHL, IOR);
        } else {
            out.get(register);
        }
        out.op(IASTORE);
    }

    private void pair(Op op, String array, int register) {
        for (int half = 0; half < 2; half++) {
            int own = register + (bigEndian ? 1 - half : half);
            element(array, half);
            if (op.is(Trait.STORE)) {
                out.get(own);
                out.op(IASTORE);
            } else {
                out.op(IALOAD);
                out.set(own);
            }
        }
    }

    /** These are rare, so they stand after all the blocks. */
    void writeSlowPaths() {
        for (SlowPath path : slowPaths) {
            callRegion(path.op(), path.register(), path.place(), path.start(), path.done());
        }
    }

    private void callRegion(Op op, int register, Place place, Label start, Label done) {
        boolean store = op.is(Trait.STORE);
        out.mark(start);
        if (place.inSlot()) {
            out.setInSlot(true);
        }
        out.code.visitVarInsn(ALOAD, 0);
        out.load(ADDRESS);
        if (store) {
            out.get(register);
        }
        out.push(op.accessBytes());
        out.push(place.address());
        out.load(Bytecode.BUDGET);
        out.with(IADD, place.stepsLeft());
        out.code.visitMethodInsn(
                INVOKEVIRTUAL, Bytecode.REGION, store ? "store" : "load", store ? "(IIIII)V" : "(IIII)I", false);
        if (!store) {
            extendInto(op, register);
        }
        if (place.inSlot()) {
            out.setInSlot(false);
        }
        out.jump(GOTO, done);
    }
}
