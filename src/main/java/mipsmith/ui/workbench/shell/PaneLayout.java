package mipsmith.ui.workbench.shell;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.stage.Stage;
import mipsmith.ui.workbench.kit.Preferences;
import org.jspecify.annotations.Nullable;

/** Where each pane stands, which is in front, and how the areas share the window. All of it is kept in the preferences. */
final class PaneLayout {
    private record Divider(String key, double usual) {}

    private static final Divider BOTTOM = new Divider("layout.bottom.at", 0.7);
    private static final Divider BOTTOM_RIGHT = new Divider("layout.bottom_right.at", 0.36);
    private static final Divider RIGHT = new Divider("layout.right.at", 0.665);
    private static final Divider LOWER_RIGHT = new Divider("layout.lower_right.at", 0.57);

    // While a drawing is in front, these are used instead.
    private static final Divider ROOMY_BOTTOM = new Divider("layout.bottom.roomy-at", 0.5);
    private static final Divider ROOMY_BOTTOM_RIGHT = new Divider("layout.bottom_right.roomy-at", 0.25);
    private static final Divider ROOMY_RIGHT = new Divider("layout.right.roomy-at", 0.61);
    private static final Divider ROOMY_LOWER_RIGHT = new Divider("layout.lower_right.roomy-at", 0.25);

    /** While a pane with long sentences is in front on the left. */
    private static final Divider WIDE_BOTTOM = new Divider("layout.bottom_right.wide-at", 0.62);

    /** The area that fills the window, or null. This alone is not remembered. */
    final ObjectProperty<@Nullable Area> maximized = new SimpleObjectProperty<>();

    private final Stage stage;
    private final Preferences preferences;
    private final List<ToolPane> panes = new ArrayList<>();
    private final Map<Area, PaneArea> areas = new EnumMap<>(Area.class);
    private final Map<ToolPane, PaneWindow> windows = new HashMap<>();
    private final ObservableSet<Area> roomyAreas = FXCollections.observableSet(EnumSet.noneOf(Area.class));

    private final BooleanProperty wideBottom = new SimpleBooleanProperty();

    /** The areas whose panes may be loaded. They are filled one by one, after the editor is on the screen. */
    private final Set<Area> filled = EnumSet.noneOf(Area.class);

    /** Those that were revealed before they had tabs, by a file that is opened at the start. */
    private final List<ToolPane> revealedEarly = new ArrayList<>();

    private boolean started;
    private boolean windowsAllowed;
    private boolean updating;
    private boolean updateAgain;

    PaneLayout(Stage stage, Preferences preferences) {
        this.stage = stage;
        this.preferences = preferences;
        for (Area area : Area.values()) {
            areas.put(area, new PaneArea());
        }
    }

    PaneArea area(Area area) {
        return Objects.requireNonNull(areas.get(area));
    }

    /** Whether the user wants an area shown. The two on the right go together, and so do the two under the editor. */
    BooleanProperty open(Area area) {
        return preferences.flag(area.isUnderEditor() ? "layout.bottom.open" : "layout.right.open", true);
    }

    private StringProperty storedFront(Area area) {
        return preferences.text("layout." + area.name().toLowerCase(Locale.ROOT) + ".front", "");
    }

    private StringProperty storedBounds(ToolPane pane) {
        return preferences.text("layout.window." + pane.id, "");
    }

    private DoubleProperty position(Divider divider) {
        return preferences.number(divider.key(), divider.usual(), 0.05, 0.95);
    }

    ToolPane add(Area area, String id, ObservableValue<String> title, Supplier<? extends Node> content) {
        ToolPane pane = new ToolPane(id, title, area, content, preferences.text("layout.place." + id, ""), this);
        panes.add(pane);
        pane.available().subscribe((before, now) -> update());
        pane.place.subscribe((before, now) -> update());
        update();
        return pane;
    }

    /** Lays the areas out around the editors. No pane is loaded yet. */
    void start(ShellView view) {
        List<String> fronts =
                Stream.of(Area.values()).map(area -> storedFront(area).get()).toList();
        started = true;
        update();
        // A pane is looked for in every area, since a stored layout may be older than the area that it now stands in.
        // A drawing is left behind: nothing is running that could use its room.
        fronts.forEach(id ->
                panes.stream().filter(pane -> pane.id.equals(id) && !pane.roomy).forEach(this::toFront));
        revealedEarly.forEach(this::toFront);
        for (Area area : Area.values()) {
            open(area).subscribe((before, now) -> {
                maximized.set(null);
                update();
            });
            area(area).tabs.getSelectionModel().selectedItemProperty().subscribe((before, now) -> update());
        }
        maximized.subscribe((before, now) -> update());
        update();
        arrangeSplits(view);
    }

    private void arrangeSplits(ShellView view) {
        BooleanBinding editors = maximized.isNull();
        BooleanBinding bottom = area(Area.BOTTOM).visible.or(area(Area.BOTTOM_RIGHT).visible);
        BooleanBinding right = area(Area.RIGHT).visible.or(area(Area.LOWER_RIGHT).visible);
        split(
                view.bottom,
                Area.BOTTOM,
                Area.BOTTOM_RIGHT,
                Bindings.createObjectBinding(() -> position(bottomDivider()), roomyAreas, wideBottom));
        split(view.right, Area.RIGHT, Area.LOWER_RIGHT, divider(LOWER_RIGHT, ROOMY_LOWER_RIGHT, Area.LOWER_RIGHT));
        Split.arrange(
                view.left,
                divider(BOTTOM, ROOMY_BOTTOM, Area.BOTTOM, Area.BOTTOM_RIGHT),
                view.editors,
                editors,
                view.bottom,
                bottom);
        Split.arrange(
                view.across,
                divider(RIGHT, ROOMY_RIGHT, Area.RIGHT, Area.LOWER_RIGHT),
                view.left,
                editors.or(bottom),
                view.right,
                right);
    }

    private Divider bottomDivider() {
        Divider other = roomyAreas.contains(Area.BOTTOM_RIGHT) ? ROOMY_BOTTOM_RIGHT : BOTTOM_RIGHT;
        return wideBottom.get() && position(WIDE_BOTTOM).get() > position(other).get() ? WIDE_BOTTOM : other;
    }

    private void split(SplitPane split, Area first, Area second, ObservableValue<DoubleProperty> position) {
        Split.arrange(split, position, area(first).node, area(first).visible, area(second).node, area(second).visible);
    }

    private ObservableValue<DoubleProperty> divider(Divider usual, Divider roomy, Area... growing) {
        return Bindings.createObjectBinding(
                () -> position(Stream.of(growing).anyMatch(roomyAreas::contains) ? roomy : usual), roomyAreas);
    }

    /** The steps that load the panes in front, for after {@link #start}. */
    List<Runnable> fillers() {
        List<Runnable> steps = new ArrayList<>();
        for (Area area : Area.values()) {
            steps.add(() -> {
                filled.add(area);
                update();
            });
        }
        steps.add(() -> {
            windowsAllowed = true;
            update();
            if (!windows.isEmpty()) {
                stage.requestFocus();
            }
        });
        return steps;
    }

    /** For the exit. Closing the main window would close them as the user does, and so put their panes back. */
    void closeWindows() {
        windowsAllowed = false;
        update();
    }

    void reveal(ToolPane pane) {
        if (pane.place.get().equals(ToolPane.HIDDEN)) {
            pane.place.set("");
        }
        pane.area().ifPresent(area -> open(area).set(true));
        if (!started) {
            revealedEarly.add(pane);
            return;
        }
        pane.area().ifPresent(filled::add);
        toFront(pane);
        update();
    }

    /** Makes sure that a revealed pane can be seen and can take the keyboard. */
    void activate(ToolPane pane) {
        if (!pane.area().equals(Optional.ofNullable(maximized.get())) && !pane.isInWindow()) {
            maximized.set(null);
        }
        Optional.ofNullable(windows.get(pane)).ifPresent(PaneWindow::takeFocus);
        stage.getScene().getRoot().applyCss();
    }

    void toFront(ToolPane pane) {
        pane.area().ifPresent(area -> area(area).select(pane));
    }

    void toBack(ToolPane pane) {
        if (frontOfAreaOf(pane).equals(Optional.of(pane))) {
            area(pane.area().orElseThrow()).selectEarlier(other -> !other.equals(pane) && !other.roomy);
        }
    }

    Optional<ToolPane> frontOfAreaOf(ToolPane pane) {
        return pane.area().flatMap(area -> area(area).front());
    }

    /** The place is the name of an area, or one of those that {@link ToolPane} lists. */
    void move(ToolPane pane, String place) {
        maximized.set(null);
        pane.place.set(place.equals(pane.usualArea.name()) ? "" : place);
        if (!place.equals(ToolPane.HIDDEN)) {
            pane.focus();
        }
    }

    void reset() {
        maximized.set(null);
        for (ToolPane pane : panes) {
            pane.place.set("");
            storedBounds(pane).set("");
        }
        Stream.of(
                        BOTTOM,
                        BOTTOM_RIGHT,
                        RIGHT,
                        LOWER_RIGHT,
                        ROOMY_BOTTOM,
                        ROOMY_BOTTOM_RIGHT,
                        ROOMY_RIGHT,
                        ROOMY_LOWER_RIGHT,
                        WIDE_BOTTOM)
                .forEach(divider -> position(divider).set(divider.usual()));
        for (Area area : Area.values()) {
            open(area).set(true);
            area(area).tabs.getSelectionModel().selectFirst();
        }
    }

    /** Makes the tabs and the windows agree with the panes' places. Doing so calls this again, which is put off. */
    void update() {
        updateAgain = true;
        if (!started || updating) {
            return;
        }
        updating = true;
        try {
            while (updateAgain) {
                updateAgain = false;
                placePanes();
                showFronts();
            }
        } finally {
            updating = false;
        }
    }

    private List<ToolPane> panesIn(Area area) {
        return panes.stream()
                .filter(pane -> pane.available().get() && pane.area().equals(Optional.of(area)))
                .toList();
    }

    private boolean wantsWindow(ToolPane pane) {
        return windowsAllowed && pane.available().get() && pane.isInWindow();
    }

    /** A node has one parent, so each pane leaves its old place before any takes a new one. */
    private void placePanes() {
        areas.forEach((name, area) -> area.keepOnly(panesIn(name)));
        for (ToolPane pane : panes) {
            if (!wantsWindow(pane)) {
                Optional.ofNullable(windows.remove(pane)).ifPresent(PaneWindow::close);
            } else if (!windows.containsKey(pane)) {
                windows.put(pane, new PaneWindow(pane, stage, storedBounds(pane), () -> move(pane, "")));
            }
        }
        areas.forEach((name, area) -> area.addMissing(panesIn(name)));
    }

    private void showFronts() {
        Area filling = maximized.get();
        if (filling != null && area(filling).front().isEmpty()) {
            maximized.set(null);
        }
        areas.forEach((name, area) -> {
            Optional<ToolPane> front = area.front();
            area.visible.set(
                    front.isPresent() && (maximized.get() == null ? open(name).get() : maximized.get() == name));
            front.ifPresent(pane -> storedFront(name).set(pane.id));
            if (front.filter(pane -> pane.roomy).isPresent()) {
                roomyAreas.add(name);
            } else {
                roomyAreas.remove(name);
            }
        });
        wideBottom.set(area(Area.BOTTOM).front().filter(pane -> pane.wide).isPresent());
        for (ToolPane pane : panes) {
            pane.setShowing(windows.containsKey(pane)
                    || pane.area()
                            .filter(name -> filled.contains(name)
                                    && area(name).visible.get()
                                    && area(name).front().equals(Optional.of(pane)))
                            .isPresent());
        }
    }
}
