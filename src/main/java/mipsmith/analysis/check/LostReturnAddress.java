package mipsmith.analysis.check;

import mipsmith.diag.Hex;

/** A {@code jr $ra} to where a finished call has already returned, as happens when {@code $ra} was not saved. */
final class LostReturnAddress extends Check {
    @Override
    Check copy() {
        return this;
    }

    @Override
    void returnedAstray(Finding.Moment jump, int target, RunFacts facts) {
        Call last = facts.call.inner;
        // After an unbalanced stack $ra comes from the wrong slot, which is another function's mistake.
        if (last != null
                && last.siteStep > facts.call.siteStep
                && last.returnAddress == target
                && !facts.hasFound(CheckCode.UNBALANCED_STACK)) {
            facts.report(
                    CheckCode.RETURNS_AGAIN.with(Hex.word(target)), jump, CheckCode.CALL_SETS_RA.with(), last.site());
        }
    }
}
