package mipsmith.lab.verify;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import mipsmith.analysis.trace.Comparison;
import mipsmith.analysis.trace.TraceCode;
import mipsmith.analysis.trace.Verdict;
import mipsmith.diag.Limits;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.files.BorrowedFile;
import mipsmith.files.FileErrors;
import mipsmith.image.format.ImageFormat;
import mipsmith.lab.generate.TestProgram;
import mipsmith.sim.Computer;
import mipsmith.sim.service.ProgramFiles;
import mipsmith.sim.service.ReplayHost;
import org.jspecify.annotations.Nullable;

/** A user's simulator as a CPU under test. It borrows the files of the image and the trace until it is closed, or Ctrl+C comes. */
public final class Bench implements Cpu, AutoCloseable {
    private static final long POLL_MILLIS = 10;

    /** A trace that keeps growing is compared this often, or less often if that takes long. */
    private static final long LOOK_MILLIS = 100;

    private static final long LEAST_PATIENCE_MILLIS = 150;
    private static final int MOST_MEGABYTES = 64;
    private static final int TAIL_LINES = 8;
    private static final int TAIL_BYTES = 1200;

    /** With no trace file, the trace is what the command prints. */
    public record Setup(
            List<String> command,
            Path image,
            ImageFormat format,
            @Nullable Path trace,
            long timeoutSeconds,
            boolean cycles) {}

    private enum Stop {
        BY_ITSELF,
        DECIDED,
        QUIET,
        TIMEOUT,
        FLOOD
    }

    private final Setup setup;
    private final Consumer<Refusal> complaints;
    private final List<BorrowedFile> borrowed = new ArrayList<>();
    private final Thread hook = new Thread(this::release);
    private final Path output;

    private @Nullable Simulation simulation;
    private boolean released;
    private Stop stop = Stop.BY_ITSELF;
    private String text = "";

    /** How long the simulator took to begin its first trace; negative until it has. */
    private long startMillis = -1;

    /** A file that cannot be put back is told to {@code complaints}, perhaps on another thread. */
    public Bench(Setup setup, Consumer<Refusal> complaints) throws Refusal {
        this.setup = setup;
        this.complaints = complaints;
        try {
            output = Files.createTempFile("mipsmith-", ".txt");
        } catch (IOException failure) {
            throw FileErrors.writing(Path.of(System.getProperty("java.io.tmpdir")), failure, 0);
        }
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            borrow();
        } catch (Refusal refusal) {
            close();
            throw refusal;
        }
    }

    private synchronized void borrow() throws Refusal {
        checkOpen();
        borrowed.add(new BorrowedFile(setup.image()));
        if (setup.trace() != null) {
            borrowed.add(new BorrowedFile(setup.trace()));
        }
    }

    private synchronized void checkOpen() {
        if (released) {
            throw new CancellationException();
        }
    }

    @Override
    public @Nullable Verdict run(TestProgram program, boolean patient) throws Refusal {
        Verdict verdict = simulate(program, true);
        if (patient && !isDecided(verdict) && stop == Stop.QUIET) {
            verdict = simulate(program, false);
        }
        if (patient && !isDecided(verdict)) {
            // Ctrl+C reaches the simulator too, and may end it before we hear of it.
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(LOOK_MILLIS));
            checkOpen();
        }
        return setup.cycles() && verdict instanceof Verdict.Agrees
                ? compare(program, EnumSet.of(Comparison.Mode.CYCLES, Comparison.Mode.UP_TO_END))
                : verdict;
    }

    private static boolean isDecided(@Nullable Verdict verdict) {
        return verdict != null && !(verdict instanceof Verdict.StopsEarly);
    }

    private synchronized Simulation start(TestProgram program) throws Refusal {
        checkOpen();
        borrowed.get(0)
                .write(setup.format()
                        .write(program.image(), program.program().target().endian()));
        if (setup.trace() != null) {
            borrowed.get(1).delete();
        }
        simulation = new Simulation(setup.command(), output);
        return simulation;
    }

    /**
     * Many testbenches never end, and their last lines stay in a buffer until they are stopped. So with {@code mindsQuiet} it also
     * stops one that has been quiet for much longer than before, or than it took to begin.
     */
    private @Nullable Verdict simulate(TestProgram program, boolean mindsQuiet) throws Refusal {
        long began = now();
        Simulation running = start(program);
        long size = 0;
        long sizeSeen = 0;
        long grown = began;
        long longestPause = 0;
        boolean begun = false;
        long nextLook = began + LOOK_MILLIS;
        long nextCensus = began;
        stop = Stop.BY_ITSELF;
        try {
            while (stop == Stop.BY_ITSELF && !running.hasEndedWithin(POLL_MILLIS)) {
                long grownTo = tracePath().toFile().length();
                boolean rests = grownTo == size;
                longestPause = rests || size == 0 ? longestPause : Math.max(longestPause, now() - grown);
                grown = rests ? grown : now();
                size = grownTo;
                if (now() >= nextCensus) {
                    running.noteDescendants();
                    nextCensus = now() + LOOK_MILLIS;
                }
                if (size != sizeSeen && (now() >= nextLook || (rests && now() - grown >= 2 * POLL_MILLIS))) {
                    long looked = now();
                    sizeSeen = size;
                    Verdict verdict = look(program, false, grown - began);
                    // The line after a store may be the write-back of the same cycle, and change the blame.
                    if (isDecided(verdict)
                            && !(verdict instanceof Verdict.Differs differs
                                    && differs.traceLine() >= text.lines().count())) {
                        stop = Stop.DECIDED;
                        return verdict;
                    }
                    begun = verdict != null;
                    nextLook = now() + Math.max(LOOK_MILLIS, 4 * (now() - looked));
                    grown += now() - looked;
                }
                if (Math.max(size, output.toFile().length()) > (long) MOST_MEGABYTES * Limits.MEGABYTE) {
                    stop = Stop.FLOOD;
                } else if ((now() - began) / 1000 >= setup.timeoutSeconds()) {
                    stop = Stop.TIMEOUT;
                } else if (mindsQuiet
                        && startMillis >= 0
                        && now() - grown > Math.max(LEAST_PATIENCE_MILLIS, 3 * (begun ? longestPause : startMillis))) {
                    stop = Stop.QUIET;
                }
            }
        } finally {
            running.stop();
        }
        checkOpen();
        return look(program, stop == Stop.BY_ITSELF, stop == Stop.BY_ITSELF ? now() - began : 0);
    }

    private static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    private Path tracePath() {
        return Objects.requireNonNullElse(setup.trace(), output);
    }

    private @Nullable Verdict look(TestProgram program, boolean whole, long millis) throws Refusal {
        try (InputStream stream = Files.newInputStream(tracePath())) {
            // A trace's own characters are ASCII in every encoding, with zeros between them in UTF-16.
            text = new String(stream.readNBytes(MOST_MEGABYTES * Limits.MEGABYTE), StandardCharsets.ISO_8859_1)
                    .replace("\0", "");
        } catch (IOException notYetThereOrStillHeld) {
            text = "";
        }
        text = whole ? text : text.substring(0, text.lastIndexOf('\n') + 1);
        Verdict verdict = compare(program, EnumSet.of(Comparison.Mode.UP_TO_END));
        startMillis = verdict != null && startMillis < 0 ? millis : startMillis;
        return verdict;
    }

    private @Nullable Verdict compare(TestProgram program, Set<Comparison.Mode> modes) throws Refusal {
        Computer computer = new Computer(program.program(), new ReplayHost(ProgramFiles.NONE, List.of()));
        try {
            return Comparison.compare(
                    computer,
                    new StringReader(text),
                    setup.trace() == null
                            ? setup.command().get(0)
                            : setup.trace().toString(),
                    modes);
        } catch (Refusal refusal) {
            if (refusal.reason().code() != TraceCode.NOT_A_TRACE) {
                throw refusal;
            }
            return null;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The trace of the latest run. */
    String trace() {
        return text;
    }

    /** Whether the latest run ended by itself with an error. */
    boolean hasFailed() {
        return stop == Stop.BY_ITSELF && Objects.requireNonNull(simulation).exitCode() != 0;
    }

    /** Why the latest run did not cover its program. */
    Message trouble(@Nullable Verdict verdict) {
        String name = setup.command().get(0);
        if (hasFailed()) {
            return VerifyCode.FAILED.with(
                    name, Objects.requireNonNull(simulation).exitCode());
        }
        if (stop == Stop.FLOOD) {
            return VerifyCode.FLOODS.with(name, MOST_MEGABYTES);
        }
        if (verdict instanceof Verdict.StopsEarly early) {
            return (stop == Stop.BY_ITSELF ? VerifyCode.ENDS_EARLY : VerifyCode.STALLS)
                    .with(early.coverage().steps(), setup.timeoutSeconds());
        }
        if (stop != Stop.BY_ITSELF) {
            return VerifyCode.HANGS.with(name, setup.timeoutSeconds());
        }
        return setup.trace() == null
                ? VerifyCode.NO_TRACE.with(name)
                : (Files.exists(setup.trace()) ? VerifyCode.NO_TRACE_IN_FILE : VerifyCode.TRACE_NOT_WRITTEN)
                        .with(name, setup.trace());
    }

    /** The last lines that the latest run printed, without anything that a terminal would take for a command. */
    List<String> endOfOutput() {
        try (InputStream stream = Files.newInputStream(output)) {
            long skipped = Math.max(Files.size(output) - TAIL_BYTES, 0);
            stream.skipNBytes(skipped);
            Charset charset = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
            List<String> lines = new String(stream.readNBytes(TAIL_BYTES), charset)
                    .lines()
                    .map(line -> line.replaceAll("[\\p{Cc}&&[^\\t]]", "").stripTrailing())
                    .filter(line -> !line.isEmpty())
                    .toList();
            return lines.subList(Math.max(lines.size() - TAIL_LINES, 0), lines.size());
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    private synchronized void release() {
        if (released) {
            return;
        }
        released = true;
        if (simulation != null) {
            simulation.stop();
        }
        for (BorrowedFile file : borrowed) {
            try {
                file.putBack();
            } catch (Refusal refusal) {
                complaints.accept(refusal);
            }
        }
        try {
            Files.deleteIfExists(output);
        } catch (IOException stillHeld) {
            // It is only a scratch file.
        }
    }

    @Override
    public void close() {
        release();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and finds nothing left to do.
        }
    }
}
