package mipsmith.debug;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipsmith.sim.Computer;
import mipsmith.sim.Halt;
import org.jspecify.annotations.Nullable;

/** Runs a timeline forward, and notices the breakpoints, watchpoints and exceptions that should stop it. */
final class StopConditions {
    /** A breakpoint's count, which replaying the past must not add to. */
    private static final class Hits {
        long count;
        long countedUpTo = -1;
        long firstStop = Long.MAX_VALUE;
    }

    private final Timeline timeline;
    private final Computer computer;
    private final Map<Integer, Hits> hits = new HashMap<>();
    private List<Breakpoint> breakpoints = List.of();
    private List<Watchpoint> watchpoints = List.of();
    private List<Integer> goals = List.of();
    private boolean stopsOnException;

    /** How the last advance ended. */
    Halt halt = Halt.LIMIT;

    StopConditions(Timeline timeline) {
        this.timeline = timeline;
        computer = timeline.computer;
    }

    void setBreakpoints(List<Breakpoint> wanted) {
        breakpoints = List.copyOf(wanted);
        hits.keySet().retainAll(wanted.stream().map(Breakpoint::id).collect(Collectors.toSet()));
        mark();
    }

    void setWatchpoints(List<Watchpoint> wanted) {
        watchpoints = List.copyOf(wanted);
    }

    void stopOnException(boolean stops) {
        stopsOnException = stops;
        computer.stopOnException(stops);
    }

    boolean stopsOnException() {
        return stopsOnException;
    }

    boolean watches() {
        return !watchpoints.isEmpty();
    }

    /** Addresses at which an advance comes back, with no stop, for the task to look. */
    void setGoals(List<Integer> addresses) {
        if (!goals.equals(addresses)) {
            goals = addresses;
            mark();
        }
    }

    private void mark() {
        Stream<Integer> own = breakpoints.stream().flatMap(breakpoint -> breakpoint.addresses().stream());
        timeline.setBreakpoints(Stream.concat(own, goals.stream())
                .mapToInt(Integer::intValue)
                .distinct()
                .toArray());
    }

    Map<Integer, Long> hitCounts() {
        Map<Integer, Long> counts = new HashMap<>();
        hits.forEach((id, own) -> counts.put(id, own.count));
        return counts;
    }

    void forgetFuture() {
        for (Hits own : hits.values()) {
            own.countedUpTo = Math.min(own.countedUpTo, timeline.step());
            own.firstStop = own.firstStop > timeline.step() ? Long.MAX_VALUE : own.firstStop;
        }
    }

    /** Goes at most to the limit; with watchpoints, one instruction. Null where nothing should stop the run. */
    @Nullable
    Stop advance(long limit) {
        long exceptions = computer.exceptionsTaken();
        long before = timeline.step();
        Stop watched = null;
        if (watches()) {
            watched = stepWatching();
        } else {
            halt = timeline.advance(limit);
        }
        if (halt == Halt.FAULT) {
            return new Stop.Faulted(computer.fault(), OptionalInt.empty());
        }
        if (halt == Halt.ENDED) {
            return Stop.Plain.ENDED;
        }
        Stop breakpoint = timeline.step() > before ? breakpointHere() : null;
        if (stopsOnException && computer.exceptionsTaken() != exceptions) {
            return Stop.Plain.ENTERED_HANDLER;
        }
        return watched != null ? watched : breakpoint;
    }

    private @Nullable Stop stepWatching() {
        int pc = computer.pc();
        long step = timeline.step();
        int[] values = new int[watchpoints.size()];
        boolean[] written = new boolean[values.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = watchpoints.get(i).location().valueIn(computer);
            written[i] = watchpoints.get(i).location().isNextWritten(computer);
        }
        halt = timeline.advance(step + 1);
        for (int i = 0; i < values.length && timeline.step() > step; i++) {
            int now = watchpoints.get(i).location().valueIn(computer);
            if ((written[i] && computer.lastStepCompleted()) || now != values[i]) {
                return new Stop.Watched(watchpoints.get(i).id(), pc, values[i], now);
            }
        }
        return null;
    }

    @Nullable
    Stop breakpointHere() {
        Stop stop = null;
        for (Breakpoint breakpoint : breakpoints) {
            Expression condition = breakpoint.condition();
            if (breakpoint.addresses().contains(computer.pc())
                    && (condition == null || condition.valueIn(computer) != 0)
                    && counts(breakpoint)) {
                stop = stop == null ? new Stop.AtBreakpoint(breakpoint.id()) : stop;
            }
        }
        return stop;
    }

    private boolean counts(Breakpoint breakpoint) {
        Hits own = hits.computeIfAbsent(breakpoint.id(), id -> new Hits());
        if (timeline.step() > own.countedUpTo) {
            own.countedUpTo = timeline.step();
            own.count++;
            own.firstStop =
                    own.count < breakpoint.fromHit() ? Long.MAX_VALUE : Math.min(own.firstStop, timeline.step());
        }
        return breakpoint.fromHit() <= 1 || timeline.step() >= own.firstStop;
    }
}
