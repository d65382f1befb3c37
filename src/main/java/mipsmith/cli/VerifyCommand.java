package mipsmith.cli;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import mipsmith.analysis.trace.TraceCode;
import mipsmith.analysis.trace.Verdict;
import mipsmith.analysis.trace.form.TraceForm;
import mipsmith.asm.Assembler;
import mipsmith.asm.Assembly;
import mipsmith.asm.source.Source;
import mipsmith.cli.console.Context;
import mipsmith.cli.console.ProgressBar;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.files.FilePaths;
import mipsmith.files.SafeWriter;
import mipsmith.image.format.ImageFormat;
import mipsmith.isa.Instructions;
import mipsmith.lab.generate.Generator;
import mipsmith.lab.generate.TestProgram;
import mipsmith.lab.verify.Bench;
import mipsmith.lab.verify.Verifier;
import mipsmith.lab.verify.VerifyCode;
import mipsmith.machine.Setting;
import mipsmith.sim.service.ProgramFiles;
import mipsmith.trial.Reassembler;
import mipsmith.trial.Rerun;
import mipsmith.trial.TraceTrial;
import mipsmith.trial.TrialCode;
import org.jspecify.annotations.Nullable;

/** {@code verify}: runs generated programs on a simulated CPU, and explains the first that it gets wrong. */
final class VerifyCommand implements Verifier.Listener {
    private static final int USUAL_PROGRAMS = 20;
    private static final int USUAL_TIMEOUT_SECONDS = 30;

    /** A longer shrunk program is only in its file. */
    private static final int MOST_LINES_SHOWN = 60;

    private final Context context;
    private final Bench.Setup setup;
    private final Generator generator;
    private final ProgressBar progress;
    private @Nullable Path output;

    private VerifyCommand(Context context, Bench.Setup setup, Generator generator, @Nullable Path output) {
        this.context = context;
        this.setup = setup;
        this.generator = generator;
        this.output = output;
        progress = new ProgressBar(context.reporter(), Integer.MAX_VALUE);
    }

    static int run(List<String> words, Context context) throws UsageError, Refusal, IOException {
        Arguments arguments = new Arguments(
                words,
                Option.IMAGE,
                Option.TRACE,
                Option.PROGRAMS,
                Option.SEED,
                Option.LENGTH,
                Option.TIMEOUT,
                Option.CYCLES,
                Option.OUTPUT);
        String image = arguments.value(Option.IMAGE);
        if (image == null || arguments.rest.isEmpty()) {
            throw new UsageError((image == null ? VerifyCode.NEEDS_IMAGE : VerifyCode.NEEDS_COMMAND).with());
        }
        arguments.paths(0, 0);
        Bench.Setup setup = new Bench.Setup(
                arguments.rest,
                FilePaths.of(image),
                formatOf(image),
                path(arguments, Option.TRACE),
                positive(arguments, Option.TIMEOUT, USUAL_TIMEOUT_SECONDS),
                arguments.has(Option.CYCLES));
        Path output = path(arguments, Option.OUTPUT);
        refuseSame(setup.image(), setup.trace());
        refuseSame(setup.image(), output);
        refuseSame(setup.trace(), output);
        long programs = positive(arguments, Option.PROGRAMS, USUAL_PROGRAMS);
        return new VerifyCommand(context, setup, GenerateCommand.generator(arguments), output).verify(programs);
    }

    private static ImageFormat formatOf(String image) throws UsageError {
        Optional<ImageFormat> named = ImageFormat.ofFileName(image);
        if (named.isEmpty() && !image.toLowerCase(Locale.ROOT).endsWith(".txt")) {
            throw new UsageError(VerifyCode.UNKNOWN_IMAGE.with(image));
        }
        return named.orElse(ImageFormat.HEX);
    }

    private static @Nullable Path path(Arguments arguments, Option option) throws Refusal {
        String name = arguments.value(option);
        return name == null ? null : FilePaths.of(name);
    }

    private static long positive(Arguments arguments, Option option, long usual) throws UsageError {
        long count = arguments.count(option, usual);
        if (count == 0) {
            throw new UsageError(VerifyCode.NEEDS_POSITIVE.with(option.flag));
        }
        return count;
    }

    private static void refuseSame(@Nullable Path one, @Nullable Path other) throws UsageError {
        if (one != null && other != null && FilePaths.isSameFile(one, other)) {
            throw new UsageError(VerifyCode.SAME_FILE.with(other));
        }
    }

    private int verify(long programs) throws Refusal, IOException {
        generator.notes().forEach(context.reporter()::say);
        Verifier.Result result;
        try (Bench bench = new Bench(setup, context.reporter()::refusal)) {
            result = Verifier.verify(generator, programs, bench, this);
        } catch (CancellationException interrupted) {
            return Exit.INTERRUPTED;
        } finally {
            progress.clear();
        }
        if (result instanceof Verifier.Passed passed) {
            return pass(passed, programs);
        }
        if (result instanceof Verifier.Failed failed) {
            explain(failed);
        } else if (result instanceof Verifier.Broken broken) {
            context.reporter().error(broken.reason());
            context.reporter()
                    .say((broken.endOfOutput().isEmpty() ? VerifyCode.NO_OUTPUT : VerifyCode.OUTPUT_ENDS).with());
            broken.endOfOutput().forEach(line -> context.reporter().line("  " + line));
        }
        return Exit.BAD_INPUT;
    }

    private int pass(Verifier.Passed passed, long programs) {
        Verdict.Coverage coverage = passed.coverage();
        context.print(VerifyCode.PASSES.with(programs, passed.steps(), coverage.form()));
        if (coverage.form() != TraceForm.WRITES) {
            context.print(TraceCode.COMPARED.with(coverage.parts()));
        }
        if (passed.gaps().contains(TraceCode.VALUES_TAKEN)) {
            context.print(VerifyCode.LINES_NOT_COMPARED.with());
        }
        if (setup.cycles()) {
            context.print((passed.gaps().contains(TraceCode.TOO_FEW_TIMES)
                            ? TraceCode.TOO_FEW_TIMES
                            : VerifyCode.CYCLES_AGREE)
                    .with());
        }
        if (passed.gaps().contains(TraceCode.HANDLER_NOT_TIMED)) {
            context.print(TraceCode.HANDLER_NOT_TIMED.with());
        }
        context.print(generator.coverage());
        coverage.warnings()
                .forEach(warning -> context.reporter()
                        .line("mipsmith: warning: " + context.words().text(warning)));
        return Exit.DONE;
    }

    @Override
    public void progress(Message message) {
        progress.show(context.words().text(message));
    }

    @Override
    public void found(TestProgram program) throws Refusal {
        for (int number = 1; output == null; number++) {
            Path fresh = Path.of("failing-" + number + ".asm");
            output = Files.exists(fresh, LinkOption.NOFOLLOW_LINKS) ? null : fresh;
        }
        SafeWriter.write(output, program.source(context.words()::text).getBytes(StandardCharsets.UTF_8));
    }

    private void explain(Verifier.Failed failed) throws Refusal, IOException {
        TestProgram program = failed.shrunk().program();
        found(program);
        Path file = Objects.requireNonNull(output);
        String source = program.source(context.words()::text);
        Assembly assembly = Assembler.assemble(Source.of(file.toString(), source));
        LoadedProgram loaded = new LoadedProgram(file, assembly.program(), assembly);
        context.print(VerifyCode.DIFFERS.with(
                failed.number(), failed.original().program().size(), program.size(), file));
        List<String> lines = source.lines().toList();
        for (int line = 2; line < lines.size() && lines.size() <= MOST_LINES_SHOWN; line++) {
            context.out()
                    .print(String.format(Locale.ROOT, "%4d  %s", line + 1, lines.get(line))
                                    .stripTrailing() + "\n");
        }
        context.out().print("\n");
        Verdict verdict = failed.shrunk().verdict();
        if (verdict instanceof Verdict.StopsEarly early) {
            context.print(VerifyCode.STUCK.with(early.coverage().steps(), loaded.where(early.pc())));
        } else {
            new VerdictReport(context, loaded, context.words().text(VerifyCode.OUTPUT.with())).print(verdict, false);
        }
        if (!failed.steady()) {
            context.print(VerifyCode.UNSTEADY.with());
            return;
        }
        advise(failed, assembly);
    }

    private void advise(Verifier.Failed failed, Assembly assembly) throws Refusal, IOException {
        Verdict verdict = failed.shrunk().verdict();
        boolean fromStart = failed.original().verdict().reach() == 0;
        Rerun rerun = new Rerun(
                new Reassembler(assembly), assembly.chosenSettings(), List.of(), 0, ProgramFiles.NONE, List.of());
        // In so short a program, a setting may well get one write further by chance.
        Optional<Message> advice = TraceTrial.advice(
                        rerun, assembly.target(), verdict, () -> new StringReader(failed.trace()))
                .filter(message -> fromStart || message.code() == TrialCode.AGREES_WHOLLY);
        advice.ifPresent(context::print);
        if (advice.isPresent()
                || !(verdict instanceof Verdict.Differs differs)
                || !differs.causes().isEmpty()
                || differs.isLate()) {
            return;
        }
        if (fromStart) {
            context.print(VerifyCode.CHECK_SETUP.with(
                    setup.image(), assembly.target().machine().id()));
        }
        if (!assembly.chosenSettings().has(Setting.ISA)) {
            context.print(VerifyCode.MAY_LACK.with(
                    Objects.requireNonNull(Instructions.decode(differs.word())).mnemonic()));
        }
    }
}
