package mipsmith.analysis.check;

import mipsmith.diag.Hex;
import mipsmith.isa.Registers;
import mipsmith.sim.observer.Step;

/** For {@code strict}: a function returns with {@code $s0} to {@code $s7}, {@code $fp} or {@code $sp} changed. */
final class UnrestoredRegister extends Check {
    @Override
    Check copy() {
        return this;
    }

    @Override
    boolean followsCalls() {
        return true;
    }

    @Override
    void returned(Call call, Step step, RunFacts facts) {
        if (call.returnStep == 0) {
            return;
        }
        for (int rest = step.differing(Registers.KEPT_BY_CALLEE, call.registers); rest != 0; rest &= rest - 1) {
            int register = Integer.numberOfTrailingZeros(rest);
            Finding.Moment jump = call.returnJump();
            String function = facts.nameOf(call.function);
            String name = Registers.name(register);
            Finding.Moment write = facts.lastWrite(register);
            facts.report(
                    CheckCode.NOT_RESTORED.with(
                            function,
                            name,
                            Hex.word(call.registers[register]),
                            Hex.word(step.register(register)),
                            facts.lineOf(write),
                            facts.lineOf(jump)),
                    jump,
                    CheckCode.CHANGED_HERE.with(function, name),
                    write);
        }
    }
}
