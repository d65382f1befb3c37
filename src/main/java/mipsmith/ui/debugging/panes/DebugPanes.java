package mipsmith.ui.debugging.panes;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import mipsmith.asm.Assembly;
import mipsmith.debug.Location;
import mipsmith.debug.Motion;
import mipsmith.machine.Machine;
import mipsmith.ui.debugging.grid.GridViewModel;
import mipsmith.ui.debugging.grid.ValueGrid;
import mipsmith.ui.debugging.run.Frame;
import mipsmith.ui.debugging.run.RunViewModel;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.Controls;
import mipsmith.ui.workbench.kit.Fxml;
import mipsmith.ui.workbench.kit.Services;
import mipsmith.ui.workbench.kit.Texts;
import mipsmith.ui.workbench.shell.Area;
import mipsmith.ui.workbench.shell.ToolPane;
import mipsmith.ui.workbench.shell.Workbench;
import org.jspecify.annotations.Nullable;

/** Adds the debugger's panes to the window, and gives them the run, its machine and the controls that they share. */
public final class DebugPanes {
    /** Makes a pane's content, which may skip its work while it is not showing. */
    public interface Content {
        Node make(ObservableValue<Boolean> showing);
    }

    private final Workbench workbench;
    private final RunViewModel run;
    private final Consumer<Location> watcher;
    private final ObjectProperty<@Nullable Machine> machine = new SimpleObjectProperty<>();

    public DebugPanes(Workbench workbench, RunViewModel run, Consumer<Location> watcher) {
        this.workbench = workbench;
        this.run = run;
        this.watcher = watcher;
        Stream.of(
                        workspace().activeProperty().flatMap(Document::target),
                        run.live(),
                        run.frameProperty().map(Frame::hasEnded))
                .forEach(input -> input.subscribe((before, now) -> findMachine()));
        workspace().activeAssembly().subscribe((before, now) -> findMachine());
    }

    /** A source has no machine until it is assembled, and until then the previous machine is kept. */
    private void findMachine() {
        Workspace workspace = workspace();
        run.liveFrame()
                .filter(now -> !now.hasEnded()
                        || workspace.active().filter(now.launch()::includes).isPresent())
                .map(now -> now.launch().target())
                .or(() -> workspace
                        .active()
                        .flatMap(front -> front instanceof SourceDocument source
                                ? source.analysis().latest().map(Assembly::target)
                                : Optional.of(front.target().get())))
                .ifPresent(target -> machine.set(target.machine()));
    }

    public Workbench workbench() {
        return workbench;
    }

    public Workspace workspace() {
        return workbench.workspace();
    }

    public Services services() {
        return workbench.services();
    }

    /** The texts of the bundle {@code debugger}. */
    public Texts texts() {
        return services().texts().in("debugger");
    }

    public RunViewModel run() {
        return run;
    }

    public ToolPane add(Area area, String key, Content content) {
        return add(area, texts(), key, content);
    }

    public ToolPane add(Area area, Texts texts, String key, Content content) {
        BooleanProperty showing = new SimpleBooleanProperty();
        ToolPane pane =
                workbench.addPane(area, texts, key, () -> content.make(showing)).watched();
        showing.bind(pane.showing());
        return pane;
    }

    public Parent load(Object view) {
        return Fxml.load(view, texts());
    }

    /** Calls the listener with the run's machine or, with no run, that of the document in front. */
    public void onMachine(Consumer<Machine> follower) {
        machine.subscribe(now -> Optional.ofNullable(now).ifPresent(follower));
    }

    /** Whether the machine of {@link #onMachine} has these devices. */
    public ObservableValue<Boolean> hasDevices(Machine.Devices devices) {
        return machine.map(now -> now.devices() == devices).orElse(false);
    }

    /** Sends a device's pane to the back once the user has gone on to another program, which frees its room. */
    public void retireWithRun(ToolPane pane) {
        Runnable check = () -> {
            boolean elsewhere = run.frame()
                    .filter(now ->
                            workspace().active().filter(now.launch()::includes).isEmpty())
                    .isPresent();
            if (elsewhere && !run.moving().get()) {
                pane.toBack();
            }
        };
        workspace().activeProperty().subscribe((before, now) -> check.run());
        run.moving().subscribe((before, now) -> check.run());
    }

    /** For work that may take long, and would hold up the assembling of what is typed meanwhile. */
    public static Executor ownThread(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            thread.start();
        };
    }

    /** A picture under a bar with one control. The picture comes first for the keyboard. */
    public static Node withBar(Node picture, Node control) {
        HBox bar = new HBox(control);
        bar.getStyleClass().add("pane-bar");
        BorderPane pane = new BorderPane(picture);
        pane.setTop(bar);
        return pane;
    }

    /** A grid whose id is the key of its title. */
    public ValueGrid grid(GridViewModel model, String key, ObservableValue<Boolean> showing, Command... menu) {
        ValueGrid grid = new ValueGrid(model, texts().live(key), showing, List.of(menu));
        grid.setId(key + "-grid");
        return grid;
    }

    /** A grid of things that a program writes, with the commands that they share. */
    public ValueGrid locations(GridViewModel model, String key, ObservableValue<Boolean> showing, Command... more) {
        Texts texts = texts();
        Stream<Command> shared = Stream.of(
                Command.of(texts, "cell-edit", model::activate).when(run.paused()),
                Command.of(texts, "cell-copy", model::copyValue),
                Command.of(
                                texts,
                                "cell-last-write",
                                () -> model.location()
                                        .map(Motion.ToLastWrite::new)
                                        .ifPresent(run::move))
                        .when(run.live()),
                Command.of(texts, "cell-watchpoint", () -> model.location().ifPresent(watcher)));
        return grid(model, key, showing, Stream.concat(shared, Stream.of(more)).toArray(Command[]::new));
    }

    /** Offers choices whose names follow the language. */
    public <T> void offer(ComboBox<T> box, List<T> choices, Property<T> chosen, Function<T, String> name) {
        box.getItems().setAll(choices);
        box.valueProperty().bindBidirectional(chosen);
        texts().words().subscribe(words -> {
            box.setConverter(Controls.showing(name));
            box.setCellFactory(list -> named(name));
            box.setButtonCell(named(name));
        });
    }

    private static <T> ListCell<T> named(Function<T, String> name) {
        return new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(empty || item == null ? null : name.apply(item));
            }
        };
    }
}
