package mipsmith.cli;

import java.util.Optional;
import mipsmith.analysis.check.Checks;
import mipsmith.analysis.check.EndlessLoop;
import mipsmith.analysis.check.Finding;
import mipsmith.analysis.check.RunawayStack;
import mipsmith.cli.console.Reporter;
import mipsmith.diag.Diagnostic;
import mipsmith.diag.Severity;
import mipsmith.image.Debuggee;
import mipsmith.sim.Computer;
import mipsmith.sim.cpu.StackOverflow;

/** Prints the findings of the run-time checks as warnings. It never stops a run. */
final class FindingReport implements Checks.Listener {
    private final Debuggee debuggee;
    private final LoadedProgram loaded;
    private final Reporter reporter;
    private boolean saidStackOverflow;

    FindingReport(Debuggee debuggee, LoadedProgram loaded, Reporter reporter) {
        this.debuggee = debuggee;
        this.loaded = loaded;
        this.reporter = reporter;
    }

    @Override
    public boolean found(Finding finding) {
        Optional<Diagnostic> inSource = finding.inSource(debuggee.info());
        if (inSource.isPresent()) {
            reporter.report(inSource.get());
        } else {
            FaultReport.report(
                    Severity.WARNING, finding.message(), finding.shows().pc(), loaded, reporter);
        }
        return false;
    }

    void lookAtStack(Computer computer) {
        StackOverflow overflow = computer.stackOverflow();
        if (overflow != null && !saidStackOverflow) {
            saidStackOverflow = true;
            RunawayStack.in(overflow, debuggee).ifPresent(this::found);
        }
    }

    /** For a run that has been cut short. */
    void lookForEndlessLoop(Computer computer) {
        EndlessLoop.in(computer.snapshot(), debuggee).ifPresent(this::found);
    }
}
