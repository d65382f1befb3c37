package mipsmith.cli;

import mipsmith.analysis.trace.TraceCode;
import mipsmith.analysis.trace.Verdict;
import mipsmith.analysis.trace.VerdictText;
import mipsmith.cli.console.Context;
import mipsmith.diag.Message;
import mipsmith.isa.InstructionText;

/** Prints what a comparison found. */
record VerdictReport(Context context, LoadedProgram loaded, String trace) {
    /** The verdict, what was compared, and why it differs. */
    void print(Verdict verdict, boolean partial) {
        context.print(headline(verdict, partial));
        VerdictText.coverage(verdict).forEach(context::print);
        for (Message warning : VerdictText.warnings(verdict)) {
            context.reporter().line(trace + ": warning: " + context.words().text(warning));
        }
        if (verdict instanceof Verdict.Differs differs) {
            for (Message detail : differs.details()) {
                context.out().print("  " + context.words().text(detail) + "\n");
            }
            VerdictText.causes(differs, loaded::where).forEach(context::print);
        }
    }

    private Message headline(Verdict verdict, boolean partial) {
        if (verdict instanceof Verdict.Agrees agrees) {
            return TraceCode.AGREES.with(
                    agrees.coverage().steps(), agrees.coverage().form());
        }
        if (verdict instanceof Verdict.StopsEarly early) {
            return (partial ? TraceCode.AGREES_SO_FAR : TraceCode.STOPS_EARLY)
                    .with(early.coverage().steps(), loaded.where(early.pc()));
        }
        if (verdict instanceof Verdict.Faulted faulted) {
            return TraceCode.OWN_RUN_FAULTED.with(
                    faulted.coverage().steps(), loaded.where(faulted.fault().pc()), trace + ":" + faulted.traceLine());
        }
        Verdict.Differs differs = (Verdict.Differs) verdict;
        return TraceCode.DIFFERS.with(
                differs.step(),
                loaded.where(differs.pc()),
                InstructionText.describe(differs.word(), differs.pc()),
                differs.subject(),
                differs.expected(),
                differs.found(),
                trace + ":" + differs.traceLine(),
                differs.form());
    }
}
