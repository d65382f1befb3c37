package mipsmith.ui.workbench.shell;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import mipsmith.ui.workbench.kit.Controls;
import org.jspecify.annotations.Nullable;

/**
 * A pane beside or under the editor. Its content is made when it is first shown. The user decides where it stands, and
 * the feature that added it decides whether it has a tab at all.
 */
public final class ToolPane {
    /** The stored places that are not an {@link Area}. An empty place means the pane's usual area. */
    static final String IN_WINDOW = "WINDOW";

    static final String HIDDEN = "HIDDEN";

    final Tab tab = new Tab();
    final String id;
    final ObservableValue<String> title;
    final StringProperty place;
    final Area usualArea;

    /** The content's parent, which moves between the tab and a window. */
    final BorderPane holder = new BorderPane();

    boolean roomy;
    boolean wide;
    boolean watched;
    Dimension2D windowSize = new Dimension2D(720, 480);

    private final BooleanProperty available = new SimpleBooleanProperty(true);
    private final ReadOnlyBooleanWrapper showing = new ReadOnlyBooleanWrapper();
    private final Supplier<? extends Node> content;
    private final PaneLayout layout;

    ToolPane(
            String id,
            ObservableValue<String> title,
            Area usualArea,
            Supplier<? extends Node> content,
            StringProperty place,
            PaneLayout layout) {
        this.id = id;
        this.title = title;
        this.usualArea = usualArea;
        this.content = content;
        this.place = place;
        this.layout = layout;
        tab.setId(id);
        tab.setUserData(this);
        tab.textProperty().bind(title);
        holder.setMinSize(0, 0);
        holder.setUserData(this);
    }

    /** The key of the pane that holds a node. */
    public static Optional<String> keyAround(@Nullable Node inside) {
        return around(inside).map(pane -> pane.id);
    }

    /** Whether a node is part of a {@link #roomy} pane. */
    public static boolean isInDrawing(Node inside) {
        return around(inside).filter(pane -> pane.roomy).isPresent();
    }

    private static Optional<ToolPane> around(@Nullable Node inside) {
        for (Node node = inside; node != null; node = node.getParent()) {
            Object owner =
                    node instanceof TabPane tabs && !tabs.getSelectionModel().isEmpty()
                            ? tabs.getSelectionModel().getSelectedItem().getUserData()
                            : node.getUserData();
            if (owner instanceof ToolPane pane) {
                return Optional.of(pane);
            }
        }
        return Optional.empty();
    }

    /** For a drawing: its area grows while it is in front, and a window of its own opens at this size. */
    public ToolPane roomy(double windowWidth, double windowHeight) {
        roomy = true;
        windowSize = new Dimension2D(windowWidth, windowHeight);
        return this;
    }

    /** For long sentences: in {@link Area#BOTTOM}, it takes room from its neighbour while it is in front and a condition holds. */
    public void wideWhen(ObservableValue<Boolean> condition) {
        condition.subscribe(now -> {
            wide = now;
            layout.update();
        });
    }

    /** Shows a count on its tab, unless that is 0. */
    public void showCount(ObservableValue<Number> count) {
        Label badge = Controls.label("", "tab-count");
        badge.textProperty().bind(count.map(Object::toString));
        tab.graphicProperty().bind(count.map(now -> now.intValue() == 0 ? null : badge));
    }

    /** Marks a pane that the user watches during a run. See {@link #wouldCoverWatchedPane}. */
    public ToolPane watched() {
        watched = true;
        return this;
    }

    /** Gives it a tab only while a condition holds, such as a setting. View > Panes shows it at any time. */
    public ToolPane offerWhen(ObservableValue<Boolean> condition) {
        condition.subscribe(available::set);
        return this;
    }

    /** Brings it to the front, opening its area. The focus stays where it is. */
    public void reveal() {
        available.set(true);
        layout.reveal(this);
    }

    /** Makes it the front tab of its area, but opens nothing that the user has closed. */
    public void toFront() {
        layout.toFront(this);
    }

    /** If it is in front, gives that place back to the pane that had it before. */
    public void toBack() {
        layout.toBack(this);
    }

    /** Whether revealing it would hide a pane that the user may be watching. */
    public boolean wouldCoverWatchedPane() {
        return layout.frontOfAreaOf(this)
                .filter(front -> !front.equals(this) && front.watched && front.showing.get())
                .isPresent();
    }

    /** Reveals it and gives it the keyboard. */
    public void focus() {
        reveal();
        layout.activate(this);
        holder.applyCss();
        Node root = holder.getCenter();
        if (root != null) {
            firstFocusable(root).ifPresent(Node::requestFocus);
        }
    }

    private static Optional<Node> firstFocusable(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Optional.empty();
        }
        if (node.isFocusTraversable()) {
            return Optional.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> firstFocusable(child).stream())
                        .findFirst()
                : Optional.empty();
    }

    /** While this is false the pane is out of sight. Revealing sets it, so it must not be bound. */
    public BooleanProperty available() {
        return available;
    }

    /** Whether the user can see it, so that a hidden pane can skip its updates. */
    public ReadOnlyBooleanProperty showing() {
        return showing.getReadOnlyProperty();
    }

    boolean isInWindow() {
        return place.get().equals(IN_WINDOW);
    }

    /** The area that it stands in; none if it is hidden or has a window. */
    Optional<Area> area() {
        if (isInWindow() || place.get().equals(HIDDEN)) {
            return Optional.empty();
        }
        return Optional.of(Stream.of(Area.values())
                .filter(area -> area.name().equals(place.get()))
                .findFirst()
                .orElse(usualArea));
    }

    void setShowing(boolean now) {
        if (now && holder.getCenter() == null) {
            holder.setCenter(content.get());
        }
        showing.set(now);
    }
}
