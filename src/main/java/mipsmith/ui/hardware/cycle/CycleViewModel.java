package mipsmith.ui.hardware.cycle;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import mipsmith.analysis.timing.Excerpt;
import mipsmith.analysis.timing.TimedInstruction;
import mipsmith.analysis.timing.Timing;
import mipsmith.debug.Motion;
import mipsmith.debug.Update;
import mipsmith.machine.Setting;
import mipsmith.machine.Target;
import mipsmith.ui.debugging.run.Frame;
import mipsmith.ui.debugging.run.RunViewModel;
import org.jspecify.annotations.Nullable;

/** The cycle that every timing pane shows. Moving it moves the run, so that the registers and memory agree with it. */
public final class CycleViewModel {
    private static final int STEPS_BEHIND = 60;
    private static final int STEPS_AHEAD = 40;

    private final RunViewModel run;
    private final ObservableValue<Boolean> watched;
    private final ReadOnlyObjectWrapper<@Nullable Moment> moment = new ReadOnlyObjectWrapper<>();
    /** Whether an excerpt is on its way. Frames that come meanwhile are passed over but for the latest. */
    private boolean asking;
    /** The cycle to show once the run has moved there, and the frame that it set out from. */
    private @Nullable Goal goal;

    private record Goal(long cycle, Frame from, boolean far) {}

    /** It works only while a pane is watched. */
    public CycleViewModel(RunViewModel run, ObservableValue<Boolean> watched) {
        this.run = run;
        this.watched = watched;
        run.onStart(first -> {
            asking = false;
            goal = null;
        });
        run.onFrame(now -> follow());
        watched.subscribe((before, now) -> follow());
    }

    /** Null without a timed run. */
    public ReadOnlyObjectProperty<@Nullable Moment> momentProperty() {
        return moment.getReadOnlyProperty();
    }

    public Optional<Moment> moment() {
        return Optional.ofNullable(moment.get());
    }

    /** Shows a pane the moment now and after each change of it or of the other inputs, but only while the pane is showing. */
    public void whileShowing(ObservableValue<Boolean> showing, Consumer<Moment> show, ObservableValue<?>... others) {
        Runnable update = () -> moment().filter(now -> showing.getValue()).ifPresent(show);
        Stream.concat(Stream.of(moment, showing), Stream.of(others))
                .forEach(input -> input.subscribe((before, now) -> update.run()));
        update.run();
    }

    public RunViewModel run() {
        return run;
    }

    private void follow() {
        Frame now = run.frame().orElse(null);
        if (now == null || (asking && run.live().get())) {
            return;
        }
        Timing timing = now.machine().observer(Timing.class).orElse(null);

        if (timing == null || !run.live().get() || !watched.getValue()) {
            moment.set(moment().filter(last -> last.frame().equals(now)).orElse(null));
        } else if (run.isRacing(now)) {
            // Nobody could follow the stages, and replaying them would slow the run.
            moment.set(new Moment(now, timing, Excerpt.NONE, Math.max(1, timing.cycles())));
        } else if (now.update().status() != Update.Status.SEARCHING) {
            asking = true;
            long step = now.machine().steps();
            run.tell(session -> session.excerpt(step - STEPS_BEHIND, step + STEPS_AHEAD, excerpt -> {
                asking = false;
                show(new Moment(now, timing, excerpt, 0));
                if (!run.frame().equals(Optional.of(now))) {
                    follow();
                }
            }));
        }
    }

    private void show(Moment next) {
        long cycle = moment().filter(last -> last.launch().equals(next.launch()) && last.step() == next.step())
                .map(Moment::cycle)
                .orElse(0L);
        Goal reached = goal;
        if (reached != null && next.frame().isStopped() && !next.frame().equals(reached.from())) {
            cycle = reached.cycle();
            goal = null;
        }
        moment.set(next.at(cycle));
        // The search for a far cycle does not know how the misses of later fetches hold up a step, and may go a little
        // too far.
        if (reached != null
                && goal == null
                && reached.far()
                && cycle < next.firstCycle()
                && stepAt(next, cycle).isPresent()) {
            goTo(cycle);
        }
    }

    /** One cycle forward, or with -1 back. */
    void step(int direction) {
        moment().ifPresent(now -> goTo((goal != null ? goal.cycle() : now.cycle()) + direction));
    }

    public void goTo(long cycle) {
        Moment now = moment.get();
        if (now == null || !run.paused().get() || cycle < 1) {
            return;
        }
        boolean beyondEnd =
                cycle > now.lastCycle() && now.frame().machine().ending().isPresent();
        if (goal == null && (beyondEnd || (cycle >= now.firstCycle() && cycle <= now.lastCycle()))) {
            moment.set(now.at(cycle));
            return;
        }
        OptionalLong step = stepAt(now, cycle);
        goal = new Goal(cycle, run.frame().orElseThrow(), step.isEmpty());
        run.move(
                step.isPresent()
                        ? new Motion.ToStep(step.getAsLong())
                        : new Motion.ToCycle(now.isPipelined() ? cycle : cycle - 1));
    }

    /** The step that has finished by a cycle, if the excerpt tells. */
    private static OptionalLong stepAt(Moment now, long cycle) {
        for (TimedInstruction row : now.excerpt().rows()) {
            if (now.finishOf(row) > cycle) {
                boolean followsKnownRow =
                        row.step() == 1 || now.excerpt().row(row.step() - 1).isPresent();
                return followsKnownRow ? OptionalLong.of(row.step() - 1) : OptionalLong.empty();
            }
        }
        // The next instruction asks for input or faults, so only running it can tell when it finishes.
        return cycle == now.lastCycle() + 1 && now.excerpt().row(now.step() + 1).isEmpty()
                ? OptionalLong.of(now.step() + 1)
                : OptionalLong.empty();
    }

    /** Starts the program afresh, after giving it a setting unless it already has what a pane needs. */
    void turnOn(Predicate<Target> isOn, Setting setting, String value) {
        run.withMainFile(document -> {
            if (!isOn.test(new Target(
                    document.chosenSettings().over(document.target().get().settings())))) {
                document.choose(document.chosenSettings().withChecked(setting, value));
            }
            run.restart();
        });
    }
}
