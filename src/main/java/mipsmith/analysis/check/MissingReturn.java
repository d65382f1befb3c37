package mipsmith.analysis.check;

import mipsmith.isa.DecodedWord;
import mipsmith.isa.Op;
import mipsmith.sim.cpu.Ending;
import mipsmith.sim.observer.Step;

/** The run passes the last instruction inside a call, because the function has no {@code jr}. */
final class MissingReturn extends Check {
    @Override
    Check copy() {
        return this;
    }

    @Override
    void ended(Ending ending, Step step, RunFacts facts) {
        if (ending != Ending.PASSED_END || !facts.isInCall()) {
            return;
        }
        Call call = facts.call;
        int last = facts.program.end() - 4;
        // A call with nothing of its own after it is not meant to return.
        if (facts.info.startsUnlabelledLine(call.returnAddress)
                && Integer.compareUnsigned(call.function, last) <= 0
                && !canLeave(call, facts)) {
            Finding.Moment shows = new Finding.Moment(last, step.number());
            String function = facts.nameOf(call.function);
            facts.report(
                    CheckCode.MISSING_RETURN.with(function, facts.lineOf(call.site()), facts.lineOf(shows)),
                    shows,
                    CheckCode.CALLED_HERE.with(function),
                    call.site());
        }
    }

    /** A function with a return somewhere has passed it on purpose, or is no function. */
    private static boolean canLeave(Call call, RunFacts facts) {
        for (int address = call.function; Integer.compareUnsigned(address, facts.program.end()) < 0; address += 4) {
            DecodedWord instruction = facts.instructionAt(address);
            if (instruction != null && instruction.op == Op.JR) {
                return true;
            }
        }
        return false;
    }
}
