package mipsmith.debug;

import mipsmith.sim.Halt;
import org.jspecify.annotations.Nullable;

/** Goes to a step by its number, through the past or into the future, past anything that would stop a run. */
record GoToStep(Timeline timeline, StopConditions conditions, long step) implements Task {
    @Override
    public @Nullable Stop work(long steps) {
        if (step <= timeline.frontier()) {
            if (!timeline.approach(step, steps)) {
                return null;
            }
            return timeline.computer.hasEnded() ? Stop.Plain.ENDED : Stop.Plain.ARRIVED;
        }
        Stop stop = conditions.advance(Math.min(step, timeline.step() + steps));
        return conditions.halt == Halt.FAULT || conditions.halt == Halt.ENDED ? stop : null;
    }
}
