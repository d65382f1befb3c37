package mipsmith.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mipsmith.analysis.trace.Comparison;
import mipsmith.analysis.trace.TraceCode;
import mipsmith.analysis.trace.Verdict;
import mipsmith.analysis.trace.VerdictText;
import mipsmith.cli.console.Context;
import mipsmith.cli.console.StandardOutput;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.files.FileErrors;
import mipsmith.files.TextFile;
import mipsmith.trial.TraceTrial;

/** {@code compare}: finds where a CPU's trace first differs from a run. The verdict is its output. */
final class CompareCommand {
    private final Context context;
    private final RunSetup setup;
    private final Path trace;

    private CompareCommand(Context context, RunSetup setup, Path trace) {
        this.context = context;
        this.setup = setup;
        this.trace = trace;
    }

    static int run(List<String> words, Context context) throws UsageError, Refusal {
        Arguments arguments =
                new Arguments(words, Option.PARTIAL, Option.CYCLES, Option.DATA, Option.SWITCHES).restAsFiles();
        List<Path> files = arguments.paths(2, 2);
        LoadedProgram loaded = LoadedProgram.from(files.subList(0, 1), arguments.settings(), context.reporter());
        if (loaded == null) {
            return Exit.BAD_INPUT;
        }
        RunSetup setup = new RunSetup(loaded, arguments, context, new StandardOutput(OutputStream.nullOutputStream()));
        try {
            return new CompareCommand(context, setup, files.get(1))
                    .compare(arguments.has(Option.PARTIAL), arguments.has(Option.CYCLES));
        } catch (IOException unreadable) {
            throw FileErrors.reading(files.get(1), unreadable);
        }
    }

    private int compare(boolean partial, boolean cycles) throws IOException, Refusal {
        Verdict verdict;
        try (Reader reader = TextFile.open(trace)) {
            verdict = Comparison.compare(
                    setup.computer, reader, trace.toString(), cycles ? Set.of(Comparison.Mode.CYCLES) : Set.of());
        }
        new VerdictReport(context, setup.loaded, trace.toString()).print(verdict, partial);
        if (verdict instanceof Verdict.Agrees || (partial && verdict instanceof Verdict.StopsEarly)) {
            return Exit.DONE;
        }
        Optional<Message> advice = otherSettings(verdict);
        if (verdict instanceof Verdict.Faulted faulted) {
            FaultReport.report(faulted.fault(), setup.computer, setup.loaded, context.reporter());
            advice.ifPresent(
                    message -> context.reporter().line("  " + context.words().text(message)));
            return Exit.FAULT;
        }
        if (verdict instanceof Verdict.Differs differs
                && differs.step() == 1
                && VerdictText.causes(differs, setup.loaded::where).isEmpty()
                && advice.isEmpty()) {
            context.print(TraceCode.CHECK_MACHINE.with(
                    setup.computer.target().machine().id()));
        }
        advice.ifPresent(context::print);
        return Exit.BAD_INPUT;
    }

    private Optional<Message> otherSettings(Verdict verdict) throws IOException, Refusal {
        // A pipe cannot be read a second time.
        return Files.isRegularFile(trace)
                ? TraceTrial.advice(setup.rerun(), setup.computer.target(), verdict, () -> TextFile.open(trace))
                : Optional.empty();
    }
}
