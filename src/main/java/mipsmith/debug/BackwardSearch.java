package mipsmith.debug;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the latest step of the past at which something happened, by replaying ever longer windows further back. */
final class BackwardSearch implements Task {
    private static final long LONGEST_WINDOW = 1 << 21;

    /** Looks at the past as it is replayed. */
    interface Probe {
        /** Advances at most to the limit, and tells the search what it finds. */
        void advance(long limit, BackwardSearch search);

        /** The search has no more use for it. */
        default void close() {}
    }

    private final Timeline timeline;
    private final Probe probe;
    private final long origin;
    private final long floor;
    private final Stop.Plain ifNone;
    private long windowStart;
    private long windowEnd;
    private long windowLength = 64;
    private boolean scanning;
    private long destination;
    private @Nullable Stop found;

    /** If nothing is found, it stops with {@code ifNone}: at the start of the run if that stop says so, and otherwise where it set out from. */
    BackwardSearch(Timeline timeline, Probe probe, long reach, Stop.Plain ifNone) {
        this.timeline = timeline;
        this.probe = probe;
        this.ifNone = ifNone;
        origin = timeline.step();
        floor = Math.max(origin - reach, timeline.earliest());
        timeline.checkpoint();
        openWindow(origin);
    }

    private void openWindow(long end) {
        windowEnd = end;
        windowStart = end - windowLength;
        if (windowLength == LONGEST_WINDOW) {
            // The steps since the checkpoint before it must be replayed anyway, so they are searched now and not again.
            windowStart = timeline.checkpointBefore(windowStart);
        }
    }

    long windowEnd() {
        return windowEnd;
    }

    void found(long step, Stop stop) {
        if (step < origin) {
            destination = step;
            found = stop;
        }
    }

    @Override
    public @Nullable Stop work(long steps) {
        long start = Math.max(windowStart, Math.max(floor, timeline.earliest()));
        if (scanning) {
            scan(steps, start);
        } else if (found != null || start >= windowEnd) {
            probe.close();
            long place = found != null ? destination : ifNone == Stop.Plain.AT_START ? floor : origin;
            return timeline.approach(place, steps) ? Objects.requireNonNullElse(found, ifNone) : null;
        } else {
            scanning = timeline.approach(start, steps);
        }
        return null;
    }

    private void scan(long steps, long start) {
        long limit = Math.min(windowEnd, timeline.step() + steps);
        while (timeline.step() < limit) {
            probe.advance(limit, this);
        }
        if (timeline.step() == windowEnd) {
            scanning = false;
            windowLength = Math.min(8 * windowLength, LONGEST_WINDOW);
            openWindow(start);
        }
    }

    @Override
    public double progress() {
        long scanned = scanning ? timeline.step() - Math.max(windowStart, floor) : 0;
        return Math.min(1, (origin - windowEnd + scanned) / Math.max(1.0, (double) (origin - floor)));
    }

    @Override
    public void abandon() {
        probe.close();
        boolean back = false;
        while (!back) {
            back = timeline.approach(origin, Long.MAX_VALUE);
        }
    }
}
