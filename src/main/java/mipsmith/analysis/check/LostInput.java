package mipsmith.analysis.check;

import mipsmith.isa.DecodedWord;
import mipsmith.isa.Field;
import mipsmith.isa.Registers;
import mipsmith.sim.observer.Step;
import mipsmith.sim.service.Service;
import org.jspecify.annotations.Nullable;

/** What service 5 or 9 gave in {@code $v0} is overwritten before anything reads it. */
final class LostInput extends Check {
    private Finding.@Nullable Moment given;
    private int service;
    private int value;

    @Override
    Check copy() {
        LostInput copy = new LostInput();
        copy.given = given;
        copy.service = service;
        copy.value = value;
        return copy;
    }

    @Override
    boolean wants(DecodedWord instruction, int pc, RunFacts facts) {
        return instruction.reads(Registers.V0) || instruction.writes(Registers.V0) || instruction.op.has(Field.BRANCH);
    }

    @Override
    void retired(DecodedWord instruction, Step step, RunFacts facts) {
        if (given != null) {
            // After a branch, the other way may be the one that wants the value.
            if (instruction.reads(Registers.V0) || instruction.op.has(Field.BRANCH)) {
                given = null;
            } else if (instruction.writes(Registers.V0)) {
                Finding.Moment here = RunFacts.now(step);
                facts.report(
                        CheckCode.LOST_INPUT.with(service, value, facts.lineOf(given), facts.lineOf(here)),
                        here,
                        CheckCode.GIVEN_HERE.with(service),
                        given);
                given = null;
            }
        }
        Service called = step.service();
        if (called == Service.READ_INT || called == Service.SBRK) {
            given = RunFacts.now(step);
            service = called.number();
            value = step.register(Registers.V0);
        }
    }
}
