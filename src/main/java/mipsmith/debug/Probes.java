package mipsmith.debug;

import mipsmith.asm.SourceMap;
import mipsmith.sim.Computer;
import org.jspecify.annotations.Nullable;

/** The things that can be looked for in the past. */
final class Probes {
    private Probes() {}

    /** The steps at which a statement, or with no map an instruction, is about to begin. */
    record Beginnings(Timeline timeline, @Nullable SourceMap map) implements Backward.Probe {
        @Override
        public void advance(long limit, Backward search) {
            int pc = timeline.computer.pc();
            if (map == null || (int) map.statementAt(pc).start() == pc) {
                search.found(timeline.step(), Stop.Plain.STEPPED);
            }
            timeline.advance(timeline.step() + 1);
        }

        @Override
        public boolean looksAtEveryStep() {
            return true;
        }
    }

    record Writes(Timeline timeline, Location location) implements Backward.Probe {
        @Override
        public void advance(long limit, Backward search) {
            Computer computer = timeline.computer;
            long step = timeline.step();
            int before = location.valueIn(computer);
            boolean written = location.isNextWritten(computer);
            timeline.advance(step + 1);
            if ((written && computer.lastStepCompleted()) || location.valueIn(computer) != before) {
                search.found(step, Stop.Plain.AT_LAST_WRITE);
            }
        }

        @Override
        public boolean looksAtEveryStep() {
            return true;
        }
    }

    /** Whatever would have stopped a run forward. */
    record Stops(Timeline timeline, StopConditions conditions) implements Backward.Probe {
        @Override
        public void advance(long limit, Backward search) {
            Stop stop = conditions.advance(limit);
            if (stop != null && !(stop instanceof Stop.Faulted)) {
                search.found(timeline.step(), stop);
            }
        }

        @Override
        public boolean looksAtEveryStep() {
            return conditions.watches();
        }
    }
}
