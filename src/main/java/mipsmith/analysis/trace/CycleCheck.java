package mipsmith.analysis.trace;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import mipsmith.analysis.trace.form.TraceForm;
import mipsmith.analysis.trace.form.TraceReader;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.machine.Setting;
import mipsmith.machine.Target;
import org.jspecify.annotations.Nullable;

/** Holds the times of a trace's writes against the cycles of the timing model. */
final class CycleCheck {
    /** The clock's period is found from all of them together, so they are kept. */
    private static final int MOST_WRITES = 1_000_000;

    /** The stretch counts the ways into and out of a handler so far. What one costs differs from CPU to CPU, so each starts afresh. */
    private record Sample(long step, int pc, int word, boolean store, long cycle, long time, long line, long stretch) {}

    private final List<Sample> samples = new ArrayList<>();
    private final boolean pipelined;

    /** For how many steps a cycle that a CPU has saved may come back as a stall. */
    private final int memory;

    private long period;

    CycleCheck(Target target) throws Refusal {
        pipelined = target.value(Setting.TIMING).equals("pipeline");
        memory = 4 + Math.max(target.count(Setting.MULTIPLY_CYCLES), target.count(Setting.DIVIDE_CYCLES));
        if (target.count(Setting.MISS_CYCLES) > 0) {
            throw new Refusal(TraceCode.CYCLES_WITH_MISSES.with());
        }
    }

    /** Takes the write with this index among those that agree, in the place of any from there on. */
    void add(long index, Executed step, TraceReader.Entry entry, long stretch) {
        if (index < MOST_WRITES) {
            samples.subList((int) index, samples.size()).clear();
            boolean store = entry.kind() == TraceReader.Kind.MEMORY_WRITE;
            long cycle = step.cycle() - (store && pipelined ? 1 : 0);
            samples.add(new Sample(
                    step.number(), step.pc(), step.word(), store, cycle, entry.time(), entry.line(), stretch));
        }
    }

    /** For a trace whose values agree. Gives the first late write, or else that verdict with the totals. */
    Verdict judge(Verdict verdict, Verdict.Coverage coverage, String name) throws Refusal {
        samples.subList((int) Math.min(coverage.entries(), samples.size()), samples.size())
                .clear();
        samples.sort(Comparator.comparingLong(Sample::step));
        findPeriod(name);
        if (period == 0) {
            return verdict.noting(List.of(TraceCode.TOO_FEW_TIMES.with()));
        }
        long[] theirs = theirCycles();
        int last = samples.size() - 1;
        List<Message> notes = new ArrayList<>();
        notes.add(TraceCode.CYCLE_TOTALS.with(
                theirs[last],
                samples.get(last).cycle(),
                BigDecimal.valueOf(period, 3).stripTrailingZeros().toPlainString()));
        if (samples.get(last).stretch() > 0) {
            notes.add(TraceCode.HANDLER_NOT_TIMED.with());
        }
        if (coverage.entries() > MOST_WRITES) {
            notes.add(TraceCode.TIMES_CUT.with(MOST_WRITES));
        }
        for (int i = 1; i <= last; i++) {
            long late = lateness(i, theirs);
            if (late > 0) {
                Sample sample = samples.get(i);
                notes.add(0, TraceCode.NEEDLESS_STALL.with(late));
                return new Verdict.Differs(
                        TraceForm.WRITES,
                        sample.step(),
                        sample.pc(),
                        sample.word(),
                        TraceCode.CYCLE.with(),
                        TraceCode.VALUE.with(theirs[i] - late),
                        Long.toString(theirs[i]),
                        sample.line(),
                        notes,
                        List.of(),
                        i,
                        coverage.borrows());
            }
        }
        return verdict.noting(notes);
    }

    /**
     * Registers and memory may be written on different edges of the clock, so only like writes are measured against each other.
     * Their distances may all be multiples of several cycles. No CPU ends more than one instruction in a cycle, which tells that.
     */
    private void findPeriod(String name) throws Refusal {
        BigInteger common = BigInteger.ZERO;
        double longest = Double.MAX_VALUE;
        @Nullable Sample[] previous = new Sample[2];
        for (Sample sample : samples) {
            Sample like = previous[sample.store() ? 1 : 0];
            if (sample.time() < 0 || (like != null && like.step() < sample.step() && sample.time() <= like.time())) {
                throw new Refusal((sample.time() < 0 ? TraceCode.NO_TIME : TraceCode.TIME_STANDS)
                        .with(name + ":" + sample.line()));
            }
            if (like != null && like.step() < sample.step()) {
                long apart = sample.time() - like.time();
                common = common.gcd(BigInteger.valueOf(apart));
                long least = pipelined ? sample.step() - like.step() : sample.cycle() - like.cycle();
                longest = like.stretch() == sample.stretch() ? Math.min(longest, (double) apart / least) : longest;
            }
            previous[sample.store() ? 1 : 0] = sample;
        }
        long multiple = common.longValue();
        long parts = (long) Math.ceil(multiple / longest);
        while (parts < multiple && multiple % parts != 0) {
            parts++;
        }
        period = longest == Double.MAX_VALUE ? 0 : multiple / parts;
    }

    /** The first write is taken to be in the model's cycle, since a reset may take any time. */
    private long[] theirCycles() {
        Sample origin = samples.get(0);
        long[] cycles = new long[samples.size()];
        for (int i = 0; i < cycles.length; i++) {
            Sample sample = samples.get(i);
            long elapsed = sample.time() - origin.time();
            // A register file that is written in the middle of a cycle prints before the memory does.
            cycles[i] = origin.cycle()
                    + (origin.store() ? -Math.floorDiv(-elapsed, period) : Math.floorDiv(elapsed, period));
        }
        return cycles;
    }

    /** By how much a write lags behind the model more than the recent ones did. */
    private long lateness(int index, long[] theirs) {
        Sample sample = samples.get(index);
        long allowed = Long.MIN_VALUE;
        for (int i = index - 1; i >= 0 && samples.get(i).stretch() == sample.stretch(); i--) {
            allowed = Math.max(allowed, theirs[i] - samples.get(i).cycle());
            if (sample.step() - samples.get(i).step() > memory) {
                break;
            }
        }
        return allowed == Long.MIN_VALUE ? 0 : theirs[index] - sample.cycle() - allowed;
    }
}
