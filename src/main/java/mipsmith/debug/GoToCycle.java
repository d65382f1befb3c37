package mipsmith.debug;

import mipsmith.analysis.timing.Timing;
import org.jspecify.annotations.Nullable;

/** Goes to the last step that has finished by a cycle. The run must be timed. */
final class GoToCycle implements Task {
    private final Timeline timeline;
    private final StopConditions conditions;
    private final long cycle;
    /** The step that it is on its way to. */
    private long goal;

    private boolean closingIn;
    private boolean overshot;

    GoToCycle(Timeline timeline, StopConditions conditions, long cycle) {
        this.timeline = timeline;
        this.conditions = conditions;
        this.cycle = cycle;
        goal = timeline.step();
    }

    @Override
    public @Nullable Stop work(long steps) {
        if (timeline.step() != goal) {
            Stop stop = new GoToStep(timeline, conditions, goal).work(steps);
            // The last instruction may finish after the cycle, like any other.
            boolean endedTooLate = stop == Stop.Plain.ENDED && timing().cycles() > cycle;
            goal = endedTooLate ? timeline.step() : goal;
            return stop == Stop.Plain.ARRIVED || endedTooLate ? null : stop;
        }
        Timing timing = timing();
        long left = cycle - timing.cycles();
        if (left == 0 || (left > 0 && overshot) || (left < 0 && goal == timeline.earliest())) {
            return Stop.Plain.ARRIVED;
        }
        if (left > 0) {
            // It moves in strides too short to pass the cycle, because output printed beyond it could not be taken
            // back.
            closingIn = true;
            goal += Math.max(1, left / timing.mostCyclesOfAStep());
        } else {
            overshot = closingIn;
            goal = closingIn ? goal - 1 : timeline.checkpointBefore(goal - 1);
        }
        return null;
    }

    private Timing timing() {
        return timeline.computer.observer(Timing.class).orElseThrow();
    }
}
