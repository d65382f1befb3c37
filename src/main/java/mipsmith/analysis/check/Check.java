package mipsmith.analysis.check;

import mipsmith.isa.DecodedWord;
import mipsmith.sim.cpu.Ending;
import mipsmith.sim.observer.Step;

/** Watches a run for one kind of mistake. {@link Checks} tells it what happens, and each call comes before the facts are updated. */
abstract class Check {
    abstract Check copy();

    /** Whether to call {@link #retired} for this instruction. The answer is remembered, so a no must hold for the rest of the run. */
    boolean wants(DecodedWord instruction, int pc, RunFacts facts) {
        return false;
    }

    void retired(DecodedWord instruction, Step step, RunFacts facts) {}

    /** Whether to call {@link #called} and {@link #returned}. */
    boolean followsCalls() {
        return false;
    }

    /** The call is now the innermost, and any delay slot has run. */
    void called(Call call, Step step, RunFacts facts) {}

    /** The call is over, and its caller is the innermost again. */
    void returned(Call call, Step step, RunFacts facts) {}

    /** A {@code jr $ra} has gone where no call in progress returns to. */
    void returnedAstray(Finding.Moment jump, int target, RunFacts facts) {}

    /** The handler has been entered. */
    void excepted() {}

    void ended(Ending ending, Step step, RunFacts facts) {}
}
