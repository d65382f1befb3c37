package mipsmith.ui.workbench.kit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes the menu items and buttons that stand for commands. */
public final class Controls {
    private Controls() {}

    private static MenuItem menuItem(Command command, Consumer<Command> runner) {
        ObservableList<Command> children = command.children();
        ObservableValue<Boolean> checked = command.checked();
        MenuItem item;
        if (children != null) {
            Menu menu = new Menu();
            menu.getItems().setAll(menuItems(children, runner));
            children.subscribe(() -> menu.getItems().setAll(menuItems(children, runner)));
            item = menu;
        } else if (checked != null) {
            CheckMenuItem check = new CheckMenuItem();
            checked.subscribe(check::setSelected);
            check.setOnAction(event -> {
                runner.accept(command);
                check.setSelected(checked.getValue());
            });
            item = check;
        } else {
            item = new MenuItem();
            item.setOnAction(event -> runner.accept(command));
        }
        item.setId(command.id());
        item.textProperty().bind(command.text());
        item.disableProperty().bind(command.enabled().not());
        if (!command.keys().isEmpty()) {
            item.setAccelerator(command.keys().get(0));
        }
        if (command.icon() != null && checked == null) {
            item.setGraphic(new FontIcon(command.icon()));
        }
        return item;
    }

    public static List<MenuItem> menuItems(List<Command> commands) {
        return menuItems(commands, Command::run);
    }

    /** Items that hand their command to the runner when they are chosen. */
    public static List<MenuItem> menuItems(List<Command> commands, Consumer<Command> runner) {
        return commands.stream().map(command -> menuItem(command, runner)).toList();
    }

    public static ContextMenu contextMenu(List<Command> commands) {
        return new ContextMenu(menuItems(commands).toArray(MenuItem[]::new));
    }

    /** An icon with a tooltip that names the command and its keys. */
    public static ButtonBase toolButton(Command command) {
        ObservableValue<Boolean> checked = command.checked();
        ButtonBase button;
        if (checked != null) {
            ToggleButton toggle = new ToggleButton();
            checked.subscribe(toggle::setSelected);
            toggle.setOnAction(event -> {
                command.run();
                toggle.setSelected(checked.getValue());
            });
            button = toggle;
        } else {
            button = new Button();
            button.setOnAction(event -> command.run());
        }
        String keys = Keymap.hint(command.keys());
        Tooltip tooltip = new Tooltip();
        tooltip.textProperty().bind(command.plainText().map(text -> text + keys));
        button.setTooltip(tooltip);
        // Beside an icon the text is hidden, unless a style sheet shows it.
        button.textProperty().bind(command.plainText());
        if (command.icon() != null) {
            button.setGraphic(new FontIcon(command.icon()));
            button.getStyleClass().add("button-icon");
        }
        button.setId(command.id() == null ? null : "tool-" + command.id());
        button.getStyleClass().add("flat");
        // The menus serve the keyboard, and a click must leave the caret in the editor.
        button.setFocusTraversable(false);
        button.accessibleTextProperty().bind(command.plainText());
        button.disableProperty().bind(command.enabled().not());
        return button;
    }

    public static Button button(Command command) {
        Button button = new Button();
        button.setId(command.id());
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.textProperty().bind(command.plainText());
        button.disableProperty().bind(command.enabled().not());
        button.setOnAction(event -> command.run());
        return button;
    }

    /** Shows a node while a condition holds, and gives up its room otherwise. */
    public static void showWhen(Node node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
    }

    /** Scrolls to the end whenever the area or its text changes height. A long text has its height only after the next frame's layout. */
    public static void keepEndInView(TextArea output) {
        output.skinProperty().subscribe(skin -> {
            if (output.lookup(".scroll-pane") instanceof ScrollPane scroller) {
                for (Node part : List.of(output, scroller.getContent())) {
                    part.layoutBoundsProperty()
                            .subscribe((before, now) -> Platform.runLater(() -> scroller.setVvalue(1)));
                }
            }
        });
    }

    /** For a list of choices that are shown and never typed. */
    public static <T> StringConverter<T> showing(Function<T, String> name) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : name.apply(value);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException();
            }
        };
    }

    public static Label label(String text, String... styleClasses) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styleClasses);
        return label;
    }
}
