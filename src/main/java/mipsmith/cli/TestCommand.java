package mipsmith.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.stream.Stream;
import mipsmith.cli.console.CliCode;
import mipsmith.cli.console.Context;
import mipsmith.cli.console.ProgressBar;
import mipsmith.cli.grading.CsvReport;
import mipsmith.cli.grading.GradeReport;
import mipsmith.cli.grading.JsonReport;
import mipsmith.cli.grading.JunitReport;
import mipsmith.cli.grading.TextReport;
import mipsmith.diag.Refusal;
import mipsmith.files.FileErrors;
import mipsmith.files.FileKind;
import mipsmith.files.FilePaths;
import mipsmith.files.SafeWriter;
import mipsmith.lab.grading.Grade;
import mipsmith.lab.grading.Grader;
import mipsmith.lab.grading.GradingCode;
import mipsmith.lab.grading.TestFile;
import org.jspecify.annotations.Nullable;

/** {@code test}: runs a test file's cases on each submission, on all cores, and reports in the order given. */
final class TestCommand {
    private static final String STANDARD_OUTPUT = "-";
    /** Without it, Excel reads a file in the system's code page. */
    private static final String UTF8_MARK = "\ufeff";

    /** A link counts as a submission only where the teacher named it. */
    private record HandIn(String name, Path path, boolean isForeignLink) {}

    /** A report with its file, or with none for standard output. */
    private record Output(GradeReport report, @Nullable Path file, StringBuilder text) {}

    private final Context context;
    private final List<Output> outputs = new ArrayList<>();

    private TestCommand(Context context) {
        this.context = context;
    }

    static int run(List<String> words, Context context) throws UsageError, Refusal {
        Arguments arguments = new Arguments(words, Option.EACH, Option.JSON, Option.CSV, Option.JUNIT).restAsFiles();
        List<Path> paths = arguments.paths(arguments.has(Option.EACH) ? 1 : 2, Integer.MAX_VALUE);
        TestFile read = TestFile.read(paths.get(0));
        TestFile tests = new TestFile(
                read.path(),
                arguments.settings().over(read.settings()),
                read.maxSteps(),
                read.convention(),
                read.cases());
        TestCommand command = new TestCommand(context);
        command.chooseOutputs(arguments, tests);
        List<HandIn> handIns = new ArrayList<>();
        for (Path path : paths.subList(1, paths.size())) {
            handIns.add(new HandIn(path.toString(), path, false));
        }
        for (String folder : arguments.all(Option.EACH)) {
            handIns.addAll(command.entriesOf(FilePaths.of(folder), tests));
        }
        command.guardInputs(paths, handIns);
        return command.grade(tests, handIns);
    }

    private void chooseOutputs(Arguments arguments, TestFile tests) throws UsageError, Refusal {
        if (arguments.has(Option.JSON)) {
            addOutput(new JsonReport(tests, context.words()), STANDARD_OUTPUT, "");
        }
        for (String name : arguments.all(Option.CSV)) {
            addOutput(new CsvReport(tests), name, UTF8_MARK);
        }
        for (String name : arguments.all(Option.JUNIT)) {
            addOutput(new JunitReport(context.words()), name, "");
        }
        long printed = outputs.stream().filter(output -> output.file() == null).count();
        if (printed > 1 || outputs.stream().map(Output::file).distinct().count() < outputs.size()) {
            throw new UsageError(CliCode.REPORTS_COLLIDE.with());
        }
        if (printed == 0) {
            addOutput(new TextReport(tests, context.words()), STANDARD_OUTPUT, "");
        }
    }

    private void addOutput(GradeReport report, String name, String fileStart) throws Refusal {
        outputs.add(new Output(
                report,
                name.equals(STANDARD_OUTPUT)
                        ? null
                        : FilePaths.of(name).toAbsolutePath().normalize(),
                new StringBuilder(fileStart)));
    }

    /** All but the hidden entries, the test file, and the reports of an earlier run. */
    private List<HandIn> entriesOf(Path folder, TestFile tests) throws Refusal {
        List<Path> ours = Stream.concat(
                        Stream.of(tests.path()), outputs.stream().map(Output::file))
                .filter(Objects::nonNull)
                .toList();
        try (Stream<Path> entries = Files.list(folder)) {
            List<HandIn> found = entries.sorted()
                    .map(entry -> new HandIn(String.valueOf(entry.getFileName()), entry, Files.isSymbolicLink(entry)))
                    .filter(entry ->
                            !entry.name().startsWith(".") && !entry.name().equals("__MACOSX"))
                    .filter(entry -> FileKind.isNamedAsSource(entry.name())
                            || ours.stream().noneMatch(own -> FilePaths.isSameFile(own, entry.path())))
                    .toList();
            if (found.isEmpty()) {
                throw new Refusal(GradingCode.NO_SUBMISSIONS.with(folder));
            }
            return found;
        } catch (IOException unreadable) {
            throw FileErrors.reading(folder, unreadable);
        }
    }

    private void guardInputs(List<Path> named, List<HandIn> handIns) throws Refusal {
        for (Output output : outputs) {
            Path file = output.file();
            if (file != null) {
                LoadedProgram.guard(named.get(0), file);
                for (HandIn handIn : handIns) {
                    LoadedProgram.guard(handIn.path(), file);
                }
            }
        }
    }

    private int grade(TestFile tests, List<HandIn> handIns) throws Refusal {
        Grader grader = new Grader(tests, () -> false);
        int cores = Runtime.getRuntime().availableProcessors();
        ForkJoinPool pool = new ForkJoinPool(cores);
        ProgressBar progress = new ProgressBar(context.reporter(), handIns.size());
        Deque<ForkJoinTask<Grade>> running = new ArrayDeque<>();
        Iterator<HandIn> waiting = handIns.iterator();
        boolean allPassed = true;
        write(GradeReport::start);
        try {
            for (int done = 0; done < handIns.size(); done++) {
                // Only a few are under way at once, so a larger class needs no more memory.
                while (waiting.hasNext() && running.size() < 8 * cores) {
                    HandIn handIn = waiting.next();
                    running.add(pool.submit(() -> gradeOne(grader, handIn)));
                }
                progress.show(done);
                Grade grade = running.remove().join();
                progress.clear();
                allPassed &= grade.passed();
                write(report -> report.add(grade));
            }
        } finally {
            pool.shutdownNow();
        }
        write(GradeReport::end);
        Map<Path, byte[]> files = new LinkedHashMap<>();
        for (Output output : outputs) {
            Optional.ofNullable(output.file())
                    .ifPresent(file -> files.put(file, output.text().toString().getBytes(StandardCharsets.UTF_8)));
        }
        SafeWriter.writeAll(files);
        return allPassed ? Exit.DONE : Exit.BAD_INPUT;
    }

    private static Grade gradeOne(Grader grader, HandIn handIn) {
        try {
            return handIn.isForeignLink()
                    ? grader.unrun(handIn.name(), List.of(GradingCode.IS_LINK.with()))
                    : grader.grade(handIn.name(), handIn.path());
        } catch (RuntimeException bug) {
            return grader.unrun(handIn.name(), List.of(GradingCode.BROKE.with(bug.toString())));
        }
    }

    private void write(Function<GradeReport, String> part) {
        for (Output output : outputs) {
            if (output.file() == null) {
                context.out().print(part.apply(output.report()));
                context.out().flush();
            } else {
                output.text().append(part.apply(output.report()));
            }
        }
    }
}
