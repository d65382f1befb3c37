package mipsmith.debug;

import java.util.List;
import mipsmith.machine.Range;
import mipsmith.sim.Computer;
import mipsmith.sim.Halt;
import org.jspecify.annotations.Nullable;

/** Run, run to, and the three kinds of step. */
final class ForwardRun implements Task {
    private final Timeline timeline;
    private final Computer computer;
    private final StopConditions conditions;
    /** The statement to get out of, for a step. */
    private Range statement = Range.EMPTY;

    private boolean overCalls;
    /** Where to run to, and the call depth that must not be exceeded there. */
    private List<Integer> goals = List.of();

    private int goalDepth = Integer.MAX_VALUE;
    private Stop arrival = Stop.Plain.STEPPED;

    private ForwardRun(Timeline timeline, StopConditions conditions) {
        this.timeline = timeline;
        this.conditions = conditions;
        computer = timeline.computer;
    }

    /** With no addresses, it just runs. */
    static ForwardRun to(List<Integer> addresses, Timeline timeline, StopConditions conditions) {
        ForwardRun task = new ForwardRun(timeline, conditions);
        task.arrival = Stop.Plain.ARRIVED;
        task.aim(addresses, Integer.MAX_VALUE);
        return task;
    }

    static ForwardRun past(Range statement, boolean overCalls, Timeline timeline, StopConditions conditions) {
        ForwardRun task = new ForwardRun(timeline, conditions);
        task.statement = statement;
        task.overCalls = overCalls;
        return task;
    }

    static ForwardRun outOfCall(Timeline timeline, StopConditions conditions) {
        ForwardRun task = new ForwardRun(timeline, conditions);
        task.aimAtReturn();
        return task;
    }

    /** The depth tells this call's return from those of deeper calls to the same function. */
    private void aimAtReturn() {
        aim(List.of(computer.returnAddress()), computer.callDepth() - 1);
    }

    private void aim(List<Integer> addresses, int depth) {
        goals = addresses;
        goalDepth = depth;
        conditions.setGoals(addresses);
    }

    @Override
    public @Nullable Stop work(long steps) {
        long limit = timeline.step() + steps;
        while (timeline.step() < limit) {
            boolean stepping = statement.size() > 0 && goals.isEmpty();
            int depth = computer.callDepth();
            Stop stop = conditions.advance(stepping ? timeline.step() + 1 : limit);
            if (stop != null || conditions.halt == Halt.WAITING) {
                return stop;
            }
            if (stepping && overCalls && computer.callDepth() > depth) {
                aimAtReturn();
            }
            if (goals.contains(computer.pc()) && computer.callDepth() <= goalDepth) {
                aim(List.of(), Integer.MAX_VALUE);
                stepping = true;
            }
            if (stepping
                    && goals.isEmpty()
                    && (!statement.holds(computer.pc()) || computer.pc() == (int) statement.start())) {
                return arrival;
            }
            if (computer.hasJustSlept()) {
                break;
            }
        }
        return null;
    }

    @Override
    public boolean isForward() {
        return true;
    }
}
