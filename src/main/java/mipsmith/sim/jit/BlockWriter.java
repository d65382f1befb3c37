package mipsmith.sim.jit;

import static mipsmith.sim.jit.Bytecode.BUDGET;
import static mipsmith.sim.jit.Bytecode.DEPTH;
import static mipsmith.sim.jit.Bytecode.NEXT;
import static mipsmith.sim.jit.Bytecode.PC;
import static org.objectweb.asm.Opcodes.*;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import mipsmith.isa.Field;
import mipsmith.isa.Op;
import mipsmith.isa.Registers;
import mipsmith.isa.Trait;
import mipsmith.sim.cpu.Cpu;
import mipsmith.sim.engine.Predecoder;
import mipsmith.sim.jit.Bytecode.Place;
import mipsmith.sim.memory.CodeArea;
import org.objectweb.asm.Label;

/** Writes a region's blocks. Branches and calls become plain jumps, and returns a switch over the known return sites. */
final class BlockWriter {
    private final Bytecode out;
    private final RegionPlan plan;
    private final CodeArea area;
    private final ComputeWriter computes;
    private final AccessWriter accesses;
    private final Map<Integer, Label> labels = new HashMap<>();
    private final Label returns = new Label();
    private final Label indirectJumps = new Label();

    BlockWriter(Bytecode out, RegionPlan plan) {
        this.out = out;
        this.plan = plan;
        area = plan.context.area();
        computes = new ComputeWriter(out);
        accesses = new AccessWriter(out, plan.context);
    }

    void writeBlocks() {
        int stepsLeft = 0;
        for (int index : plan.members) {
            if (stepsLeft == 0) {
                stepsLeft = openBlock(index);
            }
            Op op = plan.op(index);
            if (op.transfers()) {
                transfer(index, op, stepsLeft);
            } else {
                plain(index, new Place(area.address(index), stepsLeft, false));
            }
            stepsLeft -= plan.length(index);
            if (stepsLeft == 0 && !op.transfers()) {
                out.jump(GOTO, label(index + 1));
            }
        }
        out.mark(returns);
        unlessBudgetLasts(out.epilogue);
        dispatch(plan.returnSites);
        out.mark(indirectJumps);
        unlessBudgetLasts(out.epilogue);
        Set<Integer> anywhere = new TreeSet<>(plan.indirectTargets);
        anywhere.addAll(plan.indirectTargets.isEmpty() ? Set.of() : plan.returnSites);
        dispatch(anywhere);
    }

    void writeRareCases() {
        accesses.writeSlowPaths();
        out.writeExits();
    }

    /** Goes to the one of these that {@link Bytecode#PC} names, else out of the region. */
    void dispatch(Set<Integer> indexes) {
        int[] keys = new int[indexes.size()];
        int count = 0;
        for (int index : indexes) {
            keys[count++] = area.address(index);
        }
        Arrays.sort(keys);
        Label[] targets = new Label[count];
        for (int i = 0; i < count; i++) {
            targets[i] = label(area.bank.indexOf(keys[i]));
        }
        out.load(PC);
        out.code.visitLookupSwitchInsn(out.epilogue, keys, targets);
    }

    private Label label(int index) {
        Label label = labels.get(index);
        if (label == null) {
            label = plan.members.contains(index)
                    ? new Label()
                    : out.exitBefore(new Place(area.address(index), 0, false));
            labels.put(index, label);
        }
        return label;
    }

    /** Subtracts the whole block from the budget of steps at once, and gives its length. */
    private int openBlock(int first) {
        int last = first;
        while (!plan.op(last).transfers() && plan.members.contains(last + 1) && !plan.leaders.contains(last + 1)) {
            last++;
        }
        int steps = last - first + plan.length(last);
        out.mark(label(first));
        if (plan.loopHeads.contains(first)) {
            unlessBudgetLasts(out.exitBefore(new Place(area.address(first), 0, false)));
        }
        out.code.visitIincInsn(BUDGET, -steps);
        return steps;
    }

    private void unlessBudgetLasts(Label exit) {
        out.load(BUDGET);
        out.push(plan.longestPath());
        out.jump(IF_ICMPLT, exit);
    }

    private void plain(int index, Place place) {
        Op op = plan.op(index);
        if (op.is(Trait.LOAD | Trait.STORE)) {
            accesses.write(op, area.words[index], place);
        } else if (area.words[index] != 0) {
            computes.write(op, area.words[index], place);
        }
    }

    private void transfer(int index, Op op, int stepsLeft) {
        int next = index + plan.length(index);
        if (op.is(Trait.JUMPS_BY_REGISTER)) {
            byRegister(index, op, stepsLeft);
            return;
        }
        int target = Predecoder.plainTarget(area, index, op);
        if (!plan.delaySlots && !op.is(Trait.CALL)) {
            goOn(op, area.words[index], target, next);
            return;
        }
        Label taken = new Label();
        Label decided = new Label();
        jumpIfTaken(op, area.words[index], taken);
        out.push(area.address(next));
        out.store(NEXT);
        out.jump(GOTO, decided);
        out.mark(taken);
        out.push(area.address(target));
        out.store(NEXT);
        if (op.is(Trait.CALL)) {
            pushCall(area.address(next));
        }
        out.mark(decided);
        if (op.is(Trait.CALL)) {
            out.push(area.address(next));
            out.set(Registers.RA);
        }
        slot(index, stepsLeft);
        if (op.has(Field.BRANCH)) {
            out.load(NEXT);
            out.push(area.address(target));
            out.jump(IF_ICMPNE, label(next));
        }
        out.jump(GOTO, label(target));
    }

    private void goOn(Op op, int word, int target, int next) {
        jumpIfTaken(op, word, label(target));
        if (op.has(Field.BRANCH)) {
            out.jump(GOTO, label(next));
        }
    }

    private void slot(int branch, int stepsLeft) {
        if (plan.delaySlots) {
            plain(branch + 1, new Place(area.address(branch + 1), stepsLeft - 1, true));
        }
    }

    private void jumpIfTaken(Op op, int word, Label taken) {
        if (op.is(Trait.OWN_RESULT)) {
            computes.result(op, word, Registers.ZERO);
            out.jump(IFNE, taken);
            return;
        }
        if (op.has(Field.FLAG)) {
            computes.flag(word);
        } else if (op.has(Field.RS)) {
            out.get(Field.RS.from(word));
        }
        if (op.has(Field.RT)) {
            out.get(Field.RT.from(word));
        }
        out.jump(
                switch (op) {
                    case BEQ -> IF_ICMPEQ;
                    case BNE -> IF_ICMPNE;
                    case BLEZ -> IFLE;
                    case BGTZ -> IFGT;
                    case BLTZ -> IFLT;
                    case BGEZ -> IFGE;
                    case BC1F -> IFEQ;
                    case BC1T -> IFNE;
                    default -> GOTO;
                },
                taken);
    }

    private void byRegister(int index, Op op, int stepsLeft) {
        int word = area.words[index];
        boolean isReturn = op == Op.JR && Field.RS.from(word) == Registers.RA;
        Label unusual = out.exitBefore(new Place(area.address(index), stepsLeft, false));
        out.get(Field.RS.from(word));
        out.op(DUP);
        out.store(NEXT);
        out.with(ISUB, area.base);
        out.push(2);
        out.call(Integer.class, "rotateRight", "(II)I");
        out.store(Bytecode.INDEX);
        out.unlessIndexBelow(area.words.length, unusual);
        for (int special : isReturn || area.endIndex < 0 ? new int[] {index} : new int[] {index, area.endIndex}) {
            out.load(Bytecode.INDEX);
            out.push(special);
            out.jump(IF_ICMPEQ, unusual);
        }
        if (op == Op.JALR) {
            int link = area.address(index + plan.length(index));
            out.push(link);
            out.set(Field.RD.from(word));
            pushCall(link);
        } else {
            popCall();
        }
        slot(index, stepsLeft);
        out.load(NEXT);
        out.store(PC);
        out.jump(GOTO, isReturn ? returns : indirectJumps);
    }

    private void callAtDepth(int offset) {
        out.array(Bytecode.CALLS);
        out.load(DEPTH);
        out.with(IADD, offset);
        out.with(IAND, Cpu.CALLS_KEPT - 1);
    }

    private void pushCall(int returnAddress) {
        callAtDepth(0);
        out.push(returnAddress);
        out.op(IASTORE);
        out.code.visitIincInsn(DEPTH, 1);
    }

    /** As {@link Cpu#jumpedByRegister}. */
    private void popCall() {
        Label done = new Label();
        out.load(DEPTH);
        out.jump(IFLE, done);
        callAtDepth(-1);
        out.op(IALOAD);
        out.load(NEXT);
        out.jump(IF_ICMPNE, done);
        out.code.visitIincInsn(DEPTH, -1);
        out.mark(done);
    }
}
