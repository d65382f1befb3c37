package mipsmith.lab.verify;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import mipsmith.analysis.trace.Verdict;
import mipsmith.diag.Code;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.isa.Op;
import mipsmith.lab.generate.Generator;
import mipsmith.lab.generate.TestProgram;
import org.jspecify.annotations.Nullable;

/** Runs test programs on a CPU until it gets one wrong, and then shrinks that. */
public final class Verifier {
    public sealed interface Result {}

    /** The coverage is that of the last program. The gaps say what was left out in any. */
    public record Passed(long steps, Verdict.Coverage coverage, Set<Code> gaps) implements Result {}

    /**
     * The CPU got a program wrong.
     *
     * @param trace what it printed for the shrunk one
     * @param steady whether the shrunk one failed again when it was run once more
     */
    public record Failed(long number, Failure original, Failure shrunk, String trace, boolean steady)
            implements Result {}

    /** The simulation itself went wrong, so there is no verdict on the CPU. */
    public record Broken(Message reason, List<String> endOfOutput) implements Result {}

    public interface Listener {
        void progress(Message message);

        /** Comes before shrinking, which may take long and be interrupted. */
        void found(TestProgram program) throws Refusal;
    }

    /** How many more programs may show the cause of a CPU's losing its way. */
    private static final int SECOND_TRIES = 8;

    private Verifier() {}

    public static Result verify(Generator generator, long programs, Bench bench, Listener listener) throws Refusal {
        long steps = 0;
        Set<Code> gaps = new HashSet<>();
        for (long number = 1; ; number++) {
            listener.progress(VerifyCode.TESTING.with(number, programs));
            TestProgram program = generator.next();
            Verdict verdict = bench.run(program, true);
            if (!(verdict instanceof Verdict.Agrees agrees)) {
                // Later runs replace what the bench knows of this one.
                Broken broken = verdict instanceof Verdict.Differs
                        ? null
                        : new Broken(bench.trouble(verdict), bench.endOfOutput());
                if (verdict == null || (broken != null && bench.hasFailed())) {
                    return Objects.requireNonNull(broken);
                }
                long lastTry = hasLostItsWay(verdict) ? Math.min(number + SECOND_TRIES, programs) : number;
                for (long later = number + 1; later <= lastTry; later++) {
                    listener.progress(VerifyCode.TESTING.with(later, programs));
                    TestProgram other = generator.next();
                    if (bench.run(other, false) instanceof Verdict.Differs differs
                            && !differs.causes().isEmpty()) {
                        return examine(later, new Failure(other, differs), null, bench, listener);
                    }
                }
                return examine(number, new Failure(program, verdict), broken, bench, listener);
            }
            steps += agrees.coverage().steps();
            agrees.coverage().gaps().forEach(gap -> gaps.add(gap.code()));
            if (number == programs) {
                return new Passed(steps, agrees.coverage(), gaps);
            }
        }
    }

    /** After a wrong jump out of the program, a trace tells nothing of the cause. The same fault may spoil a branch or a value elsewhere. */
    private static boolean hasLostItsWay(Verdict verdict) {
        return verdict instanceof Verdict.Differs differs
                ? differs.causes().isEmpty() && (Op.JR.matches(differs.word()) || Op.JALR.matches(differs.word()))
                : verdict instanceof Verdict.StopsEarly;
    }

    /** {@code broken} is the result if no part of the program is to blame; null for a clear difference. */
    private static Result examine(
            long number, Failure original, @Nullable Broken broken, Bench bench, Listener listener) throws Refusal {
        if (broken == null) {
            listener.found(original.program());
        }
        Shrinker shrinker = new Shrinker(bench, original, listener::progress);
        if (!shrinker.isolate() && broken != null) {
            return broken;
        }
        Failure shrunk = Experiments.parted(shrinker.shrink(), bench);
        boolean steady = shrunk.isLike(bench.run(shrunk.program(), true));
        if (!steady && broken != null) {
            return broken;
        }
        String trace = bench.trace();
        return new Failed(number, original, Experiments.narrowed(shrunk, original.verdict(), bench), trace, steady);
    }
}
