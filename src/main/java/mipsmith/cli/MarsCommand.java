package mipsmith.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mipsmith.analysis.trace.form.TraceForm;
import mipsmith.analysis.trace.form.TraceWriter;
import mipsmith.asm.Assembler;
import mipsmith.asm.Assembly;
import mipsmith.asm.Definition;
import mipsmith.asm.Placement;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.cli.console.CliCode;
import mipsmith.cli.console.Context;
import mipsmith.diag.Code;
import mipsmith.diag.Diagnostic;
import mipsmith.diag.Hex;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.diag.Span;
import mipsmith.files.FilePaths;
import mipsmith.files.SourceFiles;
import mipsmith.image.Program;
import mipsmith.machine.Range;
import mipsmith.machine.Setting;
import mipsmith.machine.Settings;
import mipsmith.sim.Computer;
import mipsmith.sim.Fault;
import mipsmith.sim.Halt;
import mipsmith.sim.cpu.Ending;
import mipsmith.words.Language;
import mipsmith.words.Version;
import mipsmith.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * {@code mars}: takes MARS's own command line, and keeps to its streams, its layout and its exit codes, so that grading
 * scripts run unchanged. That includes exiting with 0 after an error, unless {@code ae} or {@code se} says otherwise.
 */
final class MarsCommand {
    private final MarsOptions options;
    private final Context context;
    /** Scripts match these lines, so they are the same in every language. */
    private final Words words = new Words(Language.ENGLISH);

    private MarsCommand(MarsOptions options, Context context) {
        this.options = options;
        this.context = context;
    }

    static int run(List<String> line, Context context) throws IOException {
        return new MarsCommand(new MarsOptions(line), context).run();
    }

    private void print(String text) {
        if (options.has("me")) {
            context.reporter().write(text.getBytes(StandardCharsets.UTF_8));
        } else {
            context.out().print(text);
        }
    }

    private void say(Message message) {
        print(words.text(message) + "\n");
    }

    private int run() throws IOException {
        if (!options.has("nc")) {
            say(CliCode.MARS_BANNER.with(Version.number()));
        }
        for (Message complaint : options.complaints) {
            say(complaint);
        }
        if (options.has("h")) {
            print(CommandLine.help("mars", context.words()));
        }
        if (options.has("h") || !options.complaints.isEmpty() || options.files.isEmpty()) {
            return Exit.DONE;
        }
        try {
            LoadedProgram loaded = assemble();
            return loaded == null ? options.assemblyErrorCode : runAndDump(loaded);
        } catch (Refusal refusal) {
            say(CliCode.MARS_ERROR.with(refusal.reason()));
            say(CliCode.MARS_TERMINATED.with());
            return options.assemblyErrorCode;
        }
    }

    private List<Path> files() throws Refusal {
        List<Path> files = new ArrayList<>();
        for (String name : options.files) {
            files.add(FilePaths.of(name).toAbsolutePath());
        }
        if (options.has("p")) {
            Path first = files.get(0);
            files.addAll(
                    1,
                    SourceFiles.namesBeside(first).stream()
                            .map(first::resolveSibling)
                            .toList());
        }
        return files;
    }

    private @Nullable LoadedProgram assemble() throws Refusal {
        List<Path> files = files();
        Settings settings = Settings.NONE
                .with(options.machine)
                .withChecked(Setting.DELAY_SLOTS, options.has("db") ? "on" : "off")
                .withChecked(Setting.OVERFLOW, options.has("ig") ? "ignore" : "trap");
        SourceFiles disk = new SourceFiles();
        Assembly assembly = Assembler.assembleLikeMars(LoadedProgram.read(files, disk), settings, disk);
        List<Diagnostic> problems = new ArrayList<>();
        for (Diagnostic problem : assembly.diagnostics()) {
            // What Mipsmith only advises on must not get into output that a script compares.
            if (problem.isError()
                    || (options.has("we") && isMarsWarning(problem.message().code()))) {
                problems.add(problem);
            }
        }
        if (options.has("np") || options.has("ne")) {
            assembly.map().placements().stream()
                    .filter(Placement::isPseudo)
                    .forEach(pseudo -> problems.add(Diagnostic.error(CliCode.MARS_NO_PSEUDO.with(), pseudo.span())));
        }
        for (Diagnostic problem : problems) {
            say(CliCode.MARS_ERROR_AT.with(
                    problem.span().file(),
                    problem.span().line() + 1,
                    problem.span().start() + 1,
                    problem.message()));
        }
        if (!problems.isEmpty()) {
            say(CliCode.MARS_TERMINATED.with());
            return null;
        }
        Program program = assembly.program();
        int entry = (int) program.target().map().text().start();
        for (Definition symbol : options.has("sm") ? assembly.definitions() : List.<Definition>of()) {
            entry = symbol.exported() && symbol.name().equals("main") ? symbol.value() : entry;
        }
        return new LoadedProgram(
                files.get(0), new Program(program.target(), program.blocks(), entry, program.end()), assembly);
    }

    private static boolean isMarsWarning(Code code) {
        return code == AsmCode.UNKNOWN_DIRECTIVE || code == AsmCode.OUT_OF_RANGE;
    }

    private int runAndDump(LoadedProgram loaded) throws IOException, Refusal {
        Computer computer = new Computer(loaded.program(), new StreamHost(context, context.out(), loaded, List.of()));
        int code = options.onlyAssembles() ? Exit.DONE : simulate(computer, loaded);
        for (MarsOptions.Dump dump : options.dumps) {
            try {
                MarsDump.write(dump, loaded, computer);
            } catch (Refusal refusal) {
                say(refusal.reason());
            }
        }
        return code;
    }

    private int simulate(Computer computer, LoadedProgram loaded) throws IOException, Refusal {
        computer.passArguments(options.programArguments);
        if (options.has("col1")) {
            computer.observe(new TraceWriter(computer, TraceForm.WRITES, context.out()));
        }
        Halt halt = RunCommand.runTo(options.stepLimit, computer, context.out());
        long steps = computer.steps();
        if (halt == Halt.FAULT) {
            Fault fault = computer.fault();
            Placement statement = loaded.statementAt(fault.pc());
            Span span = statement == null ? new Span(loaded.file().toString(), -1, 0, 0) : statement.span();
            say(CliCode.MARS_RUNTIME_ERROR.with(
                    span.file(), span.line() + 1, Hex.lowerWord(fault.pc()), fault.message()));
            say(CliCode.MARS_TERMINATED.with());
            steps++;
        } else if (options.stepLimit != Long.MAX_VALUE
                && (halt == Halt.LIMIT || computer.snapshot().ending().orElseThrow() == Ending.IDLE)) {
            // MARS would go round a jump to itself until the limit.
            say(CliCode.MARS_STEP_LIMIT.with(options.stepLimit));
        }
        print(options.has("ic") ? "\n" + steps + "\n\n" : "\n");
        MarsDisplay display = new MarsDisplay(options, computer);
        for (String register : options.registers) {
            print(display.register(register));
        }
        for (Range range : options.ranges) {
            display.memory(range, this::print, words);
        }
        return halt == Halt.FAULT ? options.runErrorCode : computer.exitCode();
    }
}
