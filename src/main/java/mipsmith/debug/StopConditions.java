package mipsmith.debug;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipsmith.analysis.check.Checks;
import mipsmith.analysis.check.Finding;
import mipsmith.analysis.check.RunawayStack;
import mipsmith.debug.inspect.Expression;
import mipsmith.image.Debuggee;
import mipsmith.sim.Computer;
import mipsmith.sim.Halt;
import mipsmith.sim.cpu.StackOverflow;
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
    private final Debuggee debuggee;
    private final FindingLog findings;
    private final Map<Integer, Hits> hits = new HashMap<>();
    private List<Breakpoint> breakpoints = List.of();
    private List<Watchpoint> watchpoints = List.of();
    private @Nullable WriteWatch watch;
    private List<Integer> goals = List.of();
    private boolean stopsOnException;
    private boolean stopsAtFinding;

    /** How the last advance ended. */
    Halt halt = Halt.LIMIT;

    StopConditions(Timeline timeline, Debuggee debuggee, FindingLog findings) {
        this.debuggee = debuggee;
        this.findings = findings;
        this.timeline = timeline;
        computer = timeline.computer;
    }

    void setBreakpoints(List<Breakpoint> wanted) {
        breakpoints = List.copyOf(wanted);
        hits.keySet().retainAll(wanted.stream().map(Breakpoint::id).collect(Collectors.toSet()));
        mark();
    }

    void setWatchpoints(List<Watchpoint> wanted) {
        if (watchpoints.equals(wanted)) {
            return;
        }
        watchpoints = List.copyOf(wanted);
        if (watch != null) {
            computer.stopObserving(watch);
            watch = null;
        }
        if (!wanted.isEmpty()) {
            watch = new WriteWatch(wanted.stream().map(Watchpoint::location).toList());
            computer.observe(watch);
        }
    }

    void stopOnException(boolean stops) {
        stopsOnException = stops;
        computer.stopOnException(stops);
    }

    void stopAtFinding(boolean stops) {
        stopsAtFinding = stops;
    }

    boolean stopsOnException() {
        return stopsOnException;
    }

    /** Addresses at which an advance returns without a stop, so that the task can decide whether it is done. */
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
        findings.forgetAfter(timeline.step());
        for (Hits own : hits.values()) {
            own.countedUpTo = Math.min(own.countedUpTo, timeline.step());
            own.firstStop = own.firstStop > timeline.step() ? Long.MAX_VALUE : own.firstStop;
        }
    }

    /** Goes at most to the limit. Null where nothing should stop the run. */
    @Nullable
    Stop advance(long limit) {
        long exceptions = computer.exceptionsTaken();
        long before = timeline.step();
        findings.stops = stopsAtFinding;
        Stop watched = advanceWatching(limit);
        StackOverflow overflow = computer.stackOverflow();
        if (overflow != null && overflow.step() > before) {
            RunawayStack.in(overflow, debuggee).ifPresent(findings::found);
        }
        findings.stops = false;
        Finding finding = findings.takeStop();
        if (halt == Halt.FAULT) {
            return new Stop.Faulted(Checks.withoutFalseBlame(computer), OptionalInt.empty(), List.of());
        }
        if (halt == Halt.ENDED) {
            return Stop.Plain.ENDED;
        }
        Stop breakpoint = timeline.step() > before ? breakpointHere() : null;
        if (stopsOnException && computer.exceptionsTaken() != exceptions) {
            return Stop.Plain.ENTERED_HANDLER;
        }
        return finding != null ? new Stop.AtFinding(finding) : watched != null ? watched : breakpoint;
    }

    private @Nullable Stop advanceWatching(long limit) {
        if (watch == null) {
            halt = timeline.advance(limit);
            return null;
        }
        watch.arm(computer);
        halt = timeline.advance(limit);
        WriteWatch.Hit hit = watch.disarm();
        return hit == null
                ? null
                : new Stop.Watched(watchpoints.get(hit.location()).id(), hit.pc(), hit.before(), hit.after());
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
