package mipsmith.analysis.trace;

import java.io.IOException;
import java.io.Reader;
import java.util.Set;
import mipsmith.analysis.timing.Timing;
import mipsmith.analysis.trace.form.TraceReader;
import mipsmith.analysis.trace.form.TraceReader.Entry;
import mipsmith.diag.Refusal;
import mipsmith.machine.Setting;
import mipsmith.machine.Target;
import mipsmith.sim.Computer;

/** Compares a CPU's trace with a run, whichever form it has. */
public final class Comparison {
    /** A program that writes nothing for so many steps is taken to be in its final loop. */
    private static final long LONGEST_SILENCE = 10_000_000;

    private static final long HASTY_SILENCE = 100_000;

    private Comparison() {}

    public enum Mode {
        /** Also holds the time of each write against the timing model. */
        CYCLES,
        /** Passes over whatever follows the program's end, for a simulation that is stopped at some moment after it. */
        UP_TO_END,
        /** Waits only briefly for a program that has stopped writing, for a caller that tries many settings. */
        HASTY
    }

    /** The computer must be at its start. The name is the trace's, for a refusal. */
    public static Verdict compare(Computer computer, Reader trace, String name, Set<Mode> modes)
            throws IOException, Refusal {
        TraceReader reader = new TraceReader(trace);
        Entry first = reader.peek();
        while (first != null && !first.isWrite() && first.kind() != TraceReader.Kind.PC) {
            reader.next();
            first = reader.peek();
        }
        if (first == null) {
            throw new Refusal(TraceCode.NOT_A_TRACE.with(name));
        }
        Target target = computer.target();
        boolean cycles = modes.contains(Mode.CYCLES);
        if (cycles && !first.isWrite()) {
            throw new Refusal(TraceCode.CYCLES_NEED_WRITES.with(name));
        }
        // A trace of writes is what a pipeline prints, so it may be one's unless the settings say otherwise.
        boolean pipelined = target.value(Setting.TIMING).equals("pipeline")
                || (first.isWrite() && !cycles && !target.settings().has(Setting.TIMING));
        ReferenceRun run =
                new ReferenceRun(computer, cycles ? new Timing(target) : pipelined ? pipelineOf(target) : null);
        Diagnosis diagnosis = new Diagnosis(run, pipelined, first.isWrite());
        int offset = offset(first.isWrite() ? first.pc() : first.value(), computer);
        boolean upToEnd = modes.contains(Mode.UP_TO_END);
        if (!first.isWrite()) {
            return new StepComparison(run, reader, offset, diagnosis, upToEnd).compare();
        }
        CycleCheck check = cycles ? new CycleCheck(target) : null;
        long silence = modes.contains(Mode.HASTY) ? HASTY_SILENCE : LONGEST_SILENCE;
        Verdict verdict = new WriteComparison(run, reader, offset, diagnosis, upToEnd, silence, check).compare();
        Verdict.Coverage coverage = VerdictText.coverageOf(verdict);
        return check == null || coverage == null || verdict instanceof Verdict.Faulted
                ? verdict
                : check.judge(verdict, coverage, name);
    }

    private static Timing pipelineOf(Target target) {
        return new Timing(new Target(
                target.settings().withChecked(Setting.TIMING, "pipeline").without(Setting.MISS_CYCLES)));
    }

    /** What to take off our addresses for a trace that counts them from 0, judged by its first. */
    private static int offset(TraceReader.Value theirs, Computer computer) {
        int base = (int) computer.target().map().text().start();
        return theirs.known() && Integer.compareUnsigned(theirs.bits(), base) < 0 ? base : 0;
    }
}
