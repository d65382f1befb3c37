package mipsmith.ui.debugging.control;

import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import mipsmith.debug.Motion;
import mipsmith.ui.debugging.breakpoints.BreakpointsView;
import mipsmith.ui.debugging.breakpoints.BreakpointsViewModel;
import mipsmith.ui.debugging.console.ConsolePane;
import mipsmith.ui.debugging.findings.FindingsViewModel;
import mipsmith.ui.debugging.inspect.InspectPanes;
import mipsmith.ui.debugging.memory.MemoryView;
import mipsmith.ui.debugging.panes.DebugPanes;
import mipsmith.ui.debugging.registers.RegisterPanes;
import mipsmith.ui.debugging.run.RunViewModel;
import mipsmith.ui.debugging.tests.TestsView;
import mipsmith.ui.debugging.variables.VariablesView;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.hardware.board.BoardPanes;
import mipsmith.ui.hardware.display.DevicePanes;
import mipsmith.ui.hardware.timing.TimingPanes;
import mipsmith.ui.hardware.trace.TraceView;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.Texts;
import mipsmith.ui.workbench.shell.Area;
import mipsmith.ui.workbench.shell.Feature;
import mipsmith.ui.workbench.shell.MenuName;
import mipsmith.ui.workbench.shell.Workbench;
import org.kordamp.ikonli.feather.Feather;

/** The debugger: one run, its commands, and the panes that look at it. */
public final class DebugFeature implements Feature {
    @Override
    public void install(Workbench workbench) {
        Texts texts = workbench.services().texts().in("debugger");
        RunViewModel run = new RunViewModel(workbench.workspace(), workbench.services());
        BreakpointsViewModel breakpoints = new BreakpointsViewModel(run, workbench.workspace(), workbench.services());
        DebugPanes panes = new DebugPanes(workbench, run, breakpoints::watch);
        new CurrentLineViewModel(run, workbench.workspace(), workbench.services()).follow();
        FindingsViewModel.follow(run, workbench.workspace());
        workbench.addStylesheet(DebugFeature.class, "debug.css");
        workbench.onExit(run::stop);

        RegisterPanes.install(panes);
        VariablesView.install(panes);
        InspectPanes.install(panes);
        IntegerProperty switches = new SimpleIntegerProperty();
        BoardPanes.install(panes, switches);
        DevicePanes.install(panes);
        ConsolePane.install(panes);
        MemoryView.install(panes);
        panes.add(
                Area.BOTTOM_RIGHT, "pane-breakpoints", showing -> panes.load(new BreakpointsView(breakpoints, texts)));

        TestsView.install(panes);
        addMotions(workbench, run);
        workbench.addToToolbar(() ->
                panes.load(new RunBar(run, texts, new RunStatusViewModel(run, workbench.services(), breakpoints))));
        TimelineViewModel timeline = new TimelineViewModel(run, texts);
        BorderPane timelinePlace = new BorderPane();
        workbench.statusLeft().add(timelinePlace);
        // It is made at the first run, so that the window's start does not pay for it.
        run.onStart(first -> {
            if (timelinePlace.getCenter() == null) {
                timelinePlace.setCenter(panes.load(new TimelineView(timeline)));
            }
        });
        TimingPanes timing = new TimingPanes(panes);
        addBreakpoints(workbench, breakpoints);
        addOptions(workbench, run);
        TraceView.install(panes, switches, timing);
    }

    private static void addMotions(Workbench workbench, RunViewModel run) {
        Texts texts = workbench.services().texts().in("debugger");
        Workspace workspace = workbench.workspace();
        RunToViewModel places = new RunToViewModel(run, workbench.services());
        BooleanBinding anyOpen = workspace.activeProperty().isNotNull();
        BooleanBinding ready = anyOpen.and(run.moving().not());
        Command start =
                Command.of(texts, "debug-run", run::run).icon(Feather.PLAY).when(ready);
        Command pause =
                Command.of(texts, "debug-pause", run::pause).icon(Feather.PAUSE).when(run.moving());
        Command stop =
                Command.of(texts, "debug-stop", run::stop).icon(Feather.SQUARE).when(run.live());
        Command restart = Command.of(texts, "debug-restart", run::restart)
                .icon(Feather.ROTATE_CCW)
                .when(anyOpen);
        Command step = Command.of(texts, "debug-step", () -> run.step(Motion.Plain.STEP))
                .icon(Feather.ARROW_DOWN)
                .when(ready);
        Command over = Command.of(texts, "debug-step-over", () -> run.step(Motion.Plain.STEP_OVER))
                .icon(Feather.CORNER_RIGHT_DOWN)
                .when(ready);
        Command out = Command.of(texts, "debug-step-out", () -> run.move(Motion.Plain.STEP_OUT))
                .icon(Feather.CORNER_LEFT_UP)
                .when(run.paused());
        Command toCursor = Command.of(texts, "debug-run-to-cursor", workspace.onActive(places::runToCursor))
                .icon(Feather.SKIP_FORWARD)
                .when(ready);
        Command runTo = Command.of(texts, "debug-run-to", places::askRunTo).when(ready);
        Command back = Command.of(texts, "debug-step-back", () -> run.move(Motion.Plain.STEP_BACK))
                .icon(Feather.CORNER_UP_LEFT)
                .when(run.live());
        Command runBack = Command.of(texts, "debug-run-back", () -> run.move(Motion.Plain.RUN_BACK))
                .icon(Feather.REWIND)
                .when(run.live());
        Command lastWrite =
                Command.of(texts, "debug-last-write", places::askLastWrite).when(run.live());
        workbench.addToMenu(MenuName.DEBUG, start, pause, stop, restart);
        workbench.addToMenu(MenuName.DEBUG, step, over, out, toCursor, runTo);
        workbench.addToMenu(MenuName.DEBUG, back, runBack, lastWrite);
        workbench.addToToolbar(start, pause, stop, restart);
        workbench.addToToolbar(step, over, out, toCursor, back, runBack);
        workbench.editorHooks().addToContextMenu(toCursor);
        // The menu bar wants F10 for itself.
        KeyCombination overKey = KeyCombination.valueOf("F10");
        workbench.stage().getScene().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (overKey.match(event)) {
                event.consume();
                over.run();
            }
        });
    }

    private static void addBreakpoints(Workbench workbench, BreakpointsViewModel breakpoints) {
        Texts texts = workbench.services().texts().in("debugger");
        Workspace workspace = workbench.workspace();
        ObservableValue<Boolean> anyOpen = workspace.anyOpen();
        Function<BiConsumer<Document, Integer>, Runnable> atCaret = action -> workspace.onActive(
                document -> action.accept(document, document.caretLine().get()));
        Command toggle = Command.of(texts, "debug-breakpoint", atCaret.apply(breakpoints::toggle))
                .when(anyOpen);
        Command condition = Command.of(texts, "debug-condition", atCaret.apply(breakpoints::askCondition))
                .when(anyOpen);
        Command hitCount = Command.of(texts, "debug-hit-count", atCaret.apply(breakpoints::askHitCount))
                .when(anyOpen);
        workbench.addToMenu(
                MenuName.DEBUG,
                toggle,
                condition,
                hitCount,
                Command.of(texts, "debug-watchpoint", breakpoints::askWatchpoint)
                        .when(anyOpen));
        workbench.editorHooks().addToContextMenu(toggle, condition, hitCount);
        workbench.editorHooks().onGutterClick(breakpoints::toggle);
    }

    private static void addOptions(Workbench workbench, RunViewModel run) {
        Texts texts = workbench.services().texts().in("debugger");
        ObservableValue<Boolean> anyOpen = workbench.workspace().anyOpen();
        workbench.addToMenu(
                MenuName.DEBUG,
                Command.toggle(texts, "debug-by-instruction", run.byInstruction()),
                Command.toggle(texts, "debug-break-on-exception", run.breakOnException()),
                Command.toggle(texts, "debug-stop-at-finding", run.stopAtFinding()),
                Command.of(texts, "debug-arguments", () -> run.withMainFile(run.options()::askArguments))
                        .when(anyOpen),
                Command.of(texts, "debug-folder", () -> run.withMainFile(run.options()::askFolder))
                        .when(anyOpen));
    }
}
