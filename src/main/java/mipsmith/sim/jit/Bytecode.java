package mipsmith.sim.jit;

import static org.objectweb.asm.Opcodes.*;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import mipsmith.isa.Registers;
import mipsmith.sim.cpu.Arithmetic;
import mipsmith.sim.cpu.Cpu;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** The method of a region while it is written: its locals, its guest registers, and its ways out. */
final class Bytecode {
    static final String CLASS = "mipsmith/sim/jit/TranslatedRegion";
    static final String REGION = Type.getInternalName(Region.class);
    static final String CPU = Type.getInternalName(Cpu.class);
    static final String RAM = "RAM";
    static final String STACK = "STACK";
    static final String CALLS = "CALLS";

    static final int REGISTERS = 1;
    static final int BUDGET = 2;
    static final int PC = 3;
    static final int ADDRESS = 4;
    static final int INDEX = 5;
    /** Where the branch before a delay slot goes. */
    static final int NEXT = 6;

    static final int DEPTH = 7;
    static final int GUARD_START = 8;
    static final int GUARD_END = 9;

    private static final int FIRST_REGISTER = 10;

    final MethodVisitor code;
    final Label epilogue = new Label();
    final BitSet used = new BitSet();
    final BitSet written = new BitSet();
    private final Map<Label, Place> exits = new LinkedHashMap<>();

    /** The instruction being written: its address, the steps of its block from it on, and whether it is in a slot. */
    record Place(int address, int stepsLeft, boolean inSlot) {}

    Bytecode(MethodVisitor code) {
        this.code = code;
    }

    static int local(int register) {
        return FIRST_REGISTER + register;
    }

    void op(int... opcodes) {
        for (int opcode : opcodes) {
            code.visitInsn(opcode);
        }
    }

    void push(int value) {
        if (value >= -1 && value <= 5) {
            op(ICONST_0 + value);
        } else if (value == (short) value) {
            code.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
        } else {
            code.visitLdcInsn(value);
        }
    }

    /** Applies a binary operator with a constant to the top of the stack. */
    void with(int opcode, int value) {
        push(value);
        op(opcode);
    }

    void load(int local) {
        code.visitVarInsn(ILOAD, local);
    }

    void store(int local) {
        code.visitVarInsn(ISTORE, local);
    }

    void get(int register) {
        if (register == Registers.ZERO) {
            push(0);
        } else {
            used.set(register);
            load(local(register));
        }
    }

    void set(int register) {
        if (register == Registers.ZERO) {
            op(POP);
        } else {
            used.set(register);
            written.set(register);
            store(local(register));
        }
    }

    /** Pushes two registers as a long. */
    void getPair(int high, int low) {
        get(high);
        get(low);
        arithmetic("pair", "(II)J");
    }

    void setPair(int high, int low) {
        op(DUP2, L2I);
        set(low);
        with(LSHR, 32);
        op(L2I);
        set(high);
    }

    void jump(int opcode, Label to) {
        code.visitJumpInsn(opcode, to);
    }

    void mark(Label label) {
        code.visitLabel(label);
    }

    void array(String name) {
        code.visitFieldInsn(GETSTATIC, CLASS, name, "[I");
    }

    void call(Class<?> owner, String name, String descriptor) {
        code.visitMethodInsn(INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
    }

    void arithmetic(String name, String descriptor) {
        call(Arithmetic.class, name, descriptor);
    }

    void cpu() {
        code.visitVarInsn(ALOAD, 0);
        code.visitFieldInsn(GETFIELD, REGION, "cpu", "L" + CPU + ";");
    }

    /** Jumps unless {@link #INDEX} is below a length, taken as unsigned. The JVM makes one comparison of the two. */
    void unlessIndexBelow(int length, Label otherwise) {
        load(INDEX);
        jump(IFLT, otherwise);
        load(INDEX);
        push(length);
        jump(IF_ICMPGE, otherwise);
    }

    void setInSlot(boolean inSlot) {
        cpu();
        op(DUP);
        load(NEXT);
        code.visitFieldInsn(PUTFIELD, CPU, "afterDelaySlot", "I");
        push(inSlot ? 1 : 0);
        code.visitFieldInsn(PUTFIELD, CPU, "inDelaySlot", "Z");
    }

    /** A label that leaves the region with this instruction not yet begun. */
    Label exitBefore(Place place) {
        Label label = new Label();
        exits.put(label, place);
        return label;
    }

    /** These are rare, so they stand after all the blocks. */
    void writeExits() {
        for (Map.Entry<Label, Place> exit : exits.entrySet()) {
            Place place = exit.getValue();
            mark(exit.getKey());
            if (place.inSlot()) {
                setInSlot(true);
            }
            if (place.stepsLeft() > 0) {
                code.visitIincInsn(BUDGET, place.stepsLeft());
            }
            push(place.address());
            store(PC);
            jump(GOTO, epilogue);
        }
    }
}
