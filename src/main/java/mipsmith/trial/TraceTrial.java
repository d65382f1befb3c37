package mipsmith.trial;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mipsmith.analysis.trace.Comparison;
import mipsmith.analysis.trace.Verdict;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.machine.Machine;
import mipsmith.machine.Settings;
import mipsmith.machine.Target;
import org.jspecify.annotations.Nullable;

/** Looks for settings under which a trace agrees further than it did. */
public final class TraceTrial {
    /** A CPU may differ from the machine in a few ways at once. */
    private static final int MOST_CHANGES = 3;

    /** Opens the trace from its start, each time that it is asked. */
    public interface Trace {
        Reader open() throws IOException, Refusal;
    }

    private record Fit(Settings changes, Target target, Verdict verdict) {}

    private TraceTrial() {}

    /** A sentence that names them. Settings that the user chose are tried too, since the trace is evidence of its own. */
    public static Optional<Message> advice(Rerun rerun, Target target, Verdict verdict, Trace trace)
            throws IOException, Refusal {
        boolean late = verdict instanceof Verdict.Differs differs && differs.isLate();
        Fit best = new Fit(Settings.NONE, target, verdict);
        for (int round = 0; round < MOST_CHANGES && !(best.verdict() instanceof Verdict.Agrees); round++) {
            Fit better = bestChangeTo(best, rerun, trace, late);
            if (better == null) {
                break;
            }
            best = better;
        }
        if (best.changes().equals(Settings.NONE)) {
            return Optional.empty();
        }
        TrialCode code = verdict instanceof Verdict.Faulted
                ? TrialCode.LETS_RUN_GO_ON
                : best.verdict() instanceof Verdict.Agrees ? TrialCode.AGREES_WHOLLY : TrialCode.AGREES_FURTHER;
        return Optional.of(code.with(best.changes().toString()));
    }

    private static @Nullable Fit bestChangeTo(Fit known, Rerun rerun, Trace trace, boolean late)
            throws IOException, Refusal {
        Fit best = null;
        List<Settings> others = late
                ? Alternatives.toTiming(known.target(), known.changes())
                : Alternatives.to(known.target(), known.changes());
        // Where a trace fits both, a CPU with code at 3000 is likelier to be Beihang's than a copy of MARS's compact
        // layout.
        Settings beihang = Settings.NONE.with(Machine.BEIHANG);
        int compact = others.indexOf(Settings.NONE.with(Machine.MARS_COMPACT_DATA));
        if (compact >= 0 && others.remove(beihang)) {
            others.add(compact, beihang);
        }
        for (Settings other : others) {
            Settings changes = other.over(known.changes());
            Rerun.Started tried = rerun.start(changes);
            if (tried == null) {
                continue;
            }
            Verdict verdict;
            try (Reader reader = trace.open()) {
                verdict = Comparison.compare(
                        tried.computer(),
                        reader,
                        "",
                        late ? Set.of(Comparison.Mode.CYCLES) : Set.of(Comparison.Mode.HASTY));
            }
            if (fitsBetter(verdict, best == null ? known.verdict() : best.verdict())) {
                best = new Fit(changes, tried.computer().target(), verdict);
            }
            if (best != null && best.verdict() instanceof Verdict.Agrees) {
                break;
            }
        }
        return best;
    }

    private static boolean fitsBetter(Verdict tried, Verdict known) {
        // A program that ends or faults sooner agrees with more traces, and explains none.
        if (tried instanceof Verdict.Agrees agrees) {
            return agrees.coverage().entries() > known.reach();
        }
        // Getting past our own fault is worth saying, even if the very next value differs.
        boolean pastFault = known instanceof Verdict.Faulted faulted
                && tried instanceof Verdict.Differs differs
                && differs.step() > faulted.coverage().steps()
                && tried.reach() == known.reach();
        return tried.reach() > known.reach() || pastFault;
    }
}
