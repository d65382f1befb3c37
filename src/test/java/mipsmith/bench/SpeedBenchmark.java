package mipsmith.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mipsmith.OutsideTool;
import mipsmith.asm.Assembler;
import mipsmith.asm.source.Source;

/**
 * Times whole processes beside their peers, turn and turn about, and prints the ratios. Arguments: the command that starts
 * Mipsmith, such as {@code target/mipsmith.jar}, then optionally a MARS jar and a word that chooses rows. The property {@code released} may name an earlier release's jar.
 */
public final class SpeedBenchmark {
    private static final int RUNS = Integer.getInteger("runs", 3);
    private static final int ROUNDS = 1000;
    private static final String RELEASED = System.getProperty("released", "");
    private static final String ONE_WORD = ".data\ns: .asciiz \"hello\"\n.text\nla $a0, s\nli $v0, 4\nsyscall\n";
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** A command with its standard input. */
    private record Job(String input, List<String> command) {}

    private final Path folder = Files.createTempDirectory("mipsmith-speed");
    private final List<String> ours;
    private final String marsJar;
    private int lastExit;

    private SpeedBenchmark(String launcher, String marsJar) throws IOException {
        String absolute = Path.of(launcher).toAbsolutePath().toString();
        ours = launcher.endsWith(".jar") ? List.of(JAVA, "-jar", absolute) : List.of(absolute);
        this.marsJar =
                marsJar.isEmpty() ? "" : Path.of(marsJar).toAbsolutePath().toString();
    }

    public static void main(String[] arguments) throws Exception {
        SpeedBenchmark benchmark = new SpeedBenchmark(arguments[0], arguments.length > 1 ? arguments[1] : "");
        String rows = arguments.length > 2 ? arguments[2] : "release,qemu,checks,grading,assembly,mars";
        if (rows.contains("release") && !RELEASED.isEmpty()) {
            benchmark.againstRelease();
        }
        if (rows.contains("qemu")) {
            benchmark.againstQemu();
        }
        if (rows.contains("checks")) {
            benchmark.checks();
        }
        if (rows.contains("grading") && !benchmark.marsJar.isEmpty()) {
            benchmark.grading();
        }
        if (rows.contains("assembly")) {
            benchmark.assembly();
        }
        if (rows.contains("mars") && !benchmark.marsJar.isEmpty()) {
            benchmark.againstMars();
        }
    }

    private static Job job(Object input, List<String> start, String arguments) {
        return new Job(
                input + "\n",
                Stream.concat(start.stream(), Arrays.stream(arguments.split(" ", -1)))
                        .toList());
    }

    private Job mars(Object input, String arguments) {
        return job(input, List.of(JAVA, "-jar", marsJar, "nc"), arguments);
    }

    private double once(Job job) throws Exception {
        Path input = Files.writeString(folder.resolve("in"), job.input());
        ProcessBuilder process = new ProcessBuilder(job.command())
                .directory(folder.toFile())
                .redirectInput(input.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        Files.deleteIfExists(folder.resolve("out"));
        long start = System.nanoTime();
        lastExit = process.start().waitFor();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The best time of each, since other work on the machine only ever adds. */
    private double[] race(int runs, Job... jobs) throws Exception {
        double[] best = new double[jobs.length];
        Arrays.fill(best, Double.MAX_VALUE);
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < jobs.length; i++) {
                best[i] = Math.min(best[i], once(jobs[i]));
            }
        }
        return best;
    }

    private String printed() throws IOException {
        return Files.readString(folder.resolve("out")).strip();
    }

    private static void row(String work, double ours, double theirs, String meaning, double ratio) {
        System.out.printf(
                Locale.ROOT, "%-46s ours %7.3f s   peer %7.3f s   %8.2f %s%n", work, ours, theirs, ratio, meaning);
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private void againstRelease() throws Exception {
        List<String> released =
                List.of(JAVA, "-jar", Path.of(RELEASED).toAbsolutePath().toString());
        for (String name : Stream.concat(Workloads.CORE.stream(), Workloads.OTHERS.stream())
                .toList()) {
            write("w.asm", Workloads.source(name));
            besideRelease(name + ", 1,000 rounds", 5 * RUNS, released, "run w.asm");
        }
        write("w.asm", ONE_WORD);
        besideRelease("print one word", 11 * RUNS, released, "run w.asm");
        write("w.asm", Workloads.flat(3030, 1));
        besideRelease("assemble 100,000 instructions", 3 * RUNS, released, "asm w.asm -o w.hex");
        write("w.asm", Workloads.withDistinctLines(Workloads.flat(3030, 1)));
        besideRelease("the same, no two lines alike", 5 * RUNS, released, "asm w.asm -o w.hex");
    }

    private void besideRelease(String work, int runs, List<String> released, String arguments) throws Exception {
        closeRace(
                work,
                runs,
                job(ROUNDS, ours, arguments),
                job(ROUNDS, released, arguments),
                "of the earlier release's time");
    }

    /** For a difference that is smaller than the machine's noise. */
    private void closeRace(String work, int runs, Job first, Job second, String meaning) throws Exception {
        double[] firsts = new double[runs];
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            firsts[run] = once(first);
            seconds[run] = once(second);
        }
        row(work, Median.of(firsts), Median.of(seconds), meaning, Median.ofRatios(firsts, seconds));
    }

    private void againstQemu() throws Exception {
        double product = 1;
        for (String name : Stream.concat(Workloads.CORE.stream(), Workloads.OTHERS.stream())
                .toList()) {
            write("w.asm", Workloads.source(name));
            write("w.s", Workloads.forLinux(Workloads.source(name), ROUNDS));
            OutsideTool.run(folder, "mipsel-linux-gnu-as", "-mips32", "-mfp32", "-o", "w.o", "w.s");
            OutsideTool.run(folder, "mipsel-linux-gnu-ld", "-o", "w", "w.o");
            Job qemu = job("", List.of("qemu-mipsel"), "./w");
            double[] times = race(RUNS, job(ROUNDS, ours, "run w.asm"), qemu);
            int theirs = lastExit;
            times[0] = Math.min(times[0], once(job(ROUNDS, ours, "run w.asm")));
            assertThat(Integer.parseInt(printed()) & 0xff).as(name).isEqualTo(theirs);
            row(name + ", 1,000 rounds", times[0], times[1], "of qemu-user's speed", times[1] / times[0]);
            product *= Workloads.CORE.contains(name) ? times[1] / times[0] : 1;
        }
        System.out.printf(
                Locale.ROOT,
                "geometric mean of the first four: %.2f%n",
                Math.pow(product, 1.0 / Workloads.CORE.size()));
    }

    private void checks() throws Exception {
        write("short.asm", Files.readString(Path.of("src/main/resources/mipsmith/examples/en/recursion.asm")));
        besideNoChecks("the recursion example", 7 * RUNS, 5, "short.asm");
        for (String name : Workloads.CORE) {
            write("w.asm", Workloads.source(name));
            besideNoChecks(name + ", 1,000 rounds", 2 * RUNS + 1, ROUNDS, "w.asm");
        }
    }

    private void besideNoChecks(String work, int runs, int input, String file) throws Exception {
        closeRace(
                work + ", usual checks",
                runs,
                job(input, ours, "run " + file),
                job(input, ours, "run " + file + " --set checks=off"),
                "of the time with none");
    }

    private void grading() throws Exception {
        String homework = Files.readString(Path.of("src/main/resources/mipsmith/examples/en/homework.asm"));
        StringBuilder cases = new StringBuilder();
        for (int count = 1; count <= 20; count++) {
            cases.append(
                    "[[case]]\ncall = 'sum'\ndata = 'list: .word 3:%1$d'\nset = { a0 = 'list', a1 = %1$d }\nexpect = { v0 = %2$d }\n"
                            .formatted(count, 3 * count));
        }
        write("t.toml", cases.toString());
        write("homework.asm", homework);
        double mars = 0;
        for (int run = 0; run < 20; run++) {
            mars += once(mars("", "homework.asm")) / 20;
        }
        double[] times = new double[2];
        for (int size = 0; size < 2; size++) {
            int submissions = size == 0 ? 200 : 2000;
            Files.createDirectory(folder.resolve("class" + size));
            for (int student = 0; student < submissions; student++) {
                write("class" + size + "/" + student + ".asm", "# " + student + "\n" + homework);
            }
            // The same small heap for both shows that a larger class needs no more.
            List<String> start = ours.size() == 1 ? ours : List.of(JAVA, "-Xmx256m", "-jar", ours.get(2));
            times[size] = once(job("", start, "test t.toml --each class" + size + " --csv -"));
            assertThat(lastExit).isZero();
        }
        row(
                "grade 200 submissions of 20 cases",
                times[0],
                4000 * mars,
                "of a MARS for each case, times 100",
                100 * times[0] / (4000 * mars));
        row("grade 2,000, in the same 256 MB", times[1], times[0], "times as long as 200", times[1] / times[0]);
    }

    private void assembly() throws Exception {
        String source = Workloads.flat(3030, 1);
        write("big.asm", source);
        write("big.s", ".set noreorder\n" + source);
        double gnu = race(2 * RUNS, job("", List.of("mipsel-linux-gnu-as"), "-mips32 -o big.o big.s"))[0];
        double warm = Double.MAX_VALUE;
        for (int run = 0; run < 30; run++) {
            long start = System.nanoTime();
            assertThat(Assembler.assemble(Source.of("big.asm", source))
                            .program()
                            .image()
                            .size())
                    .isGreaterThanOrEqualTo(100_000);
            warm = Math.min(warm, (System.nanoTime() - start) / 1e9);
        }
        row("assemble 100,000 instructions, warm", warm, gnu, "of GNU as's time", warm / gnu);
        if (!marsJar.isEmpty()) {
            assemblyBesideMars("assemble 100,000 instructions");
            write("big.asm", Workloads.withDistinctLines(source));
            assemblyBesideMars("the same, no two lines alike");
        }
    }

    private void assemblyBesideMars(String work) throws Exception {
        double[] times =
                race(RUNS, job("", ours, "asm big.asm -o big.hex"), mars("", "a dump .text HexText mars.hex big.asm"));
        assertThat(folder.resolve("big.hex")).hasSameTextualContentAs(folder.resolve("mars.hex"));
        row(work, times[0], times[1], "of MARS's time", times[0] / times[1]);
    }

    private void againstMars() throws Exception {
        write("word.asm", ONE_WORD);
        double[] times = race(4 * RUNS, job("", ours, "run word.asm"), mars("", "word.asm"));
        row("print one word", times[0], times[1], "of MARS's time", times[0] / times[1]);
        for (String name : Workloads.CORE) {
            write("w.asm", Workloads.source(name));
            times = race(1, job(500, ours, "run w.asm --set engine=interpreter"), mars(10, "w.asm"));
            row(
                    name + ", interpreter, 500 rounds to MARS's 10",
                    times[0],
                    times[1],
                    "times MARS's speed",
                    50 * times[1] / times[0]);
        }
        write(
                "lines.asm",
                ".text\nli $s0, 1000000\na: move $a0, $s0\nli $v0, 1\nsyscall\nli $a0, 10\nli $v0, 11\nsyscall\naddiu $s0, $s0, -1\nbgtz $s0, a\n");
        times = race(1, mars("", "lines.asm"));
        double lines = race(RUNS, job("", ours, "run lines.asm"))[0];
        row("a million lines of output", lines, times[0], "times MARS's speed", times[0] / lines);
        write("w.asm", Workloads.source("crc"));
        for (int steps : new int[] {30_000, 1_000_000}) {
            double trace = race(RUNS, job(1, ours, "run w.asm --trace tongji --max-steps " + steps))[0];
            Files.move(folder.resolve("out"), folder.resolve("trace"));
            double copy = race(RUNS, job("", List.of("dd"), "if=trace bs=64K"))[0];
            Files.delete(folder.resolve("trace"));
            row(34 * steps + " lines of trace", trace, copy, "of the time to copy it", trace / copy);
        }
        Files.delete(folder.resolve("out"));
    }
}
