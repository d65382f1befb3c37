package mipsmith.analysis.check;

import mipsmith.analysis.check.SavedRegisters.Imbalance;
import mipsmith.diag.Message;
import mipsmith.isa.DecodedWord;
import mipsmith.isa.Op;
import mipsmith.isa.Registers;
import mipsmith.sim.observer.Step;

/** A function returns with {@code $sp} moved, and its caller then restores a register from the wrong slot. */
final class UnbalancedStack extends Check {
    private static final int RESTORED = Registers.KEPT_BY_CALLEE | 1 << Registers.RA;

    @Override
    Check copy() {
        return this;
    }

    @Override
    boolean followsCalls() {
        return true;
    }

    @Override
    boolean wants(DecodedWord instruction, int pc, RunFacts facts) {
        return (instruction.op == Op.SW || instruction.op == Op.LW)
                && instruction.rs == Registers.SP
                && (RESTORED >> instruction.rt & 1) != 0;
    }

    @Override
    void retired(DecodedWord instruction, Step step, RunFacts facts) {

        int address = step.rs() + instruction.constant;
        SavedRegisters saved = facts.call.saved;
        int register = instruction.rt;
        Imbalance imbalance = saved.imbalance;
        if (instruction.op == Op.SW) {
            saved.note(register, address, step.rt());
        } else if (imbalance != null
                && saved.has(register)
                && saved.addressOf(register) + imbalance.total() == address
                && saved.valueOf(register) != step.register(register)
                && isSound(register, saved.addressOf(register), imbalance)) {
            report(imbalance, register, RunFacts.now(step), facts);
        }
    }

    /** A function may take its arguments off the stack, or leave a result there, and a saved register can be either. {@code $ra} cannot. */
    private static boolean isSound(int register, int address, Imbalance imbalance) {
        return register == Registers.RA || address - imbalance.stackPointer() >= Math.abs(imbalance.bytes());
    }

    private static void report(Imbalance imbalance, int register, Finding.Moment shows, RunFacts facts) {
        String function = facts.nameOf(imbalance.function());
        Message way = (imbalance.bytes() < 0 ? CheckCode.LOWER : CheckCode.HIGHER).with();
        facts.report(
                CheckCode.UNBALANCED_STACK.with(
                        function,
                        Math.abs(imbalance.bytes()),
                        way,
                        facts.lineOf(imbalance.jump()),
                        Registers.name(register),
                        facts.lineOf(shows)),
                shows,
                CheckCode.RETURNS_HERE.with(function),
                imbalance.jump());
    }

    @Override
    void called(Call call, Step step, RunFacts facts) {
        call.saved.clear();
    }

    @Override
    void returned(Call call, Step step, RunFacts facts) {
        int stackPointer = call.registers[Registers.SP];
        int bytes = step.register(Registers.SP) - stackPointer;
        if (bytes == 0 || call.returnStep == 0) {
            return;
        }
        // A function that only passes on the imbalance of one that it called is not the one to name.
        Imbalance inner = call.saved.imbalance;
        Imbalance own = inner != null && inner.total() == bytes
                ? inner
                : new Imbalance(call.function, stackPointer, call.returnJump(), bytes, bytes);
        Imbalance earlier = call.outer.saved.imbalance;
        int total = bytes + (earlier == null ? 0 : earlier.total());
        call.outer.saved.imbalance = new Imbalance(own.function(), own.stackPointer(), own.jump(), own.bytes(), total);
    }
}
