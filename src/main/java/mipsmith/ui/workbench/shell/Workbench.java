package mipsmith.ui.workbench.shell;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Orientation;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Stage;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.Controls;
import mipsmith.ui.workbench.kit.Fxml;
import mipsmith.ui.workbench.kit.Services;
import mipsmith.ui.workbench.kit.Texts;

/** All that a {@link Feature} can reach and add to. Things appear in the order in which they are added. */
public final class Workbench {
    private final Stage stage;
    private final Services services;
    private final Workspace workspace;
    private final EditorHooks editorHooks = new EditorHooks();
    private final ShellView view = new ShellView();
    private final Parent root;
    private final List<Supplier<List<Node>>> toolGroups = new ArrayList<>();
    private final DocumentTabs documentTabs;
    private final CommandKeys commandKeys;
    private final Map<MenuName, Menu> menus = new EnumMap<>(MenuName.class);
    private final PaneLayout layout;
    private final PaneCommands layoutCommands;
    private final ObservableList<Command> paneCommands = FXCollections.observableArrayList();
    private final List<BooleanSupplier> exitGuards = new ArrayList<>();
    private final List<Runnable> exitActions = new ArrayList<>();

    public Workbench(Stage stage, Services services) {
        this.stage = stage;
        this.services = services;
        workspace = new Workspace(services);
        root = Fxml.load(view, services.texts());
        // Nodes in a scene are matched against its styles at every change, so they stay out of it until the start.
        stage.setScene(new Scene(new Group()));
        commandKeys = new CommandKeys(stage, services.texts().keymap());
        documentTabs = new DocumentTabs(view.documents, workspace, services.texts());
        for (MenuName name : MenuName.values()) {
            Menu menu = new Menu();
            menu.setId(name.key);
            menu.textProperty().bind(services.texts().menuText(name.key));
            menu.setVisible(false);
            menus.put(name, menu);
            view.menuBar.getMenus().add(menu);
        }
        layout = new PaneLayout(stage, services.preferences());
        layoutCommands = new PaneCommands(layout, services.texts());
    }

    /** For owning dialogs and windows, which then take its style sheets. */
    public Stage stage() {
        return stage;
    }

    public Services services() {
        return services;
    }

    public Workspace workspace() {
        return workspace;
    }

    public EditorHooks editorHooks() {
        return editorHooks;
    }

    /** Adds a group of commands, with a line above it. */
    public void addToMenu(MenuName name, Command... group) {
        Menu menu = Objects.requireNonNull(menus.get(name));
        if (!menu.getItems().isEmpty()) {
            menu.getItems().add(new SeparatorMenuItem());
        }
        menu.getItems().addAll(Controls.menuItems(List.of(group), commandKeys::runFromMenu));
        commandKeys.add(List.of(group));
        menu.setVisible(true);
    }

    public void addToToolbar(Command... group) {
        toolGroups.add(() -> Stream.of(group).<Node>map(Controls::toolButton).toList());
    }

    /** The node is made when the toolbar is filled, after the first frame. */
    public void addToToolbar(Supplier<Node> node) {
        toolGroups.add(() -> List.of(node.get()));
    }

    private void showToolGroups(int most) {
        for (int i = 0; i < most && !toolGroups.isEmpty(); i++) {
            if (!view.toolBar.getItems().isEmpty()) {
                view.toolBar.getItems().add(new Separator(Orientation.VERTICAL));
            }
            view.toolBar.getItems().addAll(toolGroups.remove(0).get());
        }
    }

    /** Adds a pane, and its item in View. The key names its title, and is its id in the stored layout. */
    public ToolPane addPane(Area area, Texts texts, String key, Supplier<? extends Node> content) {
        ToolPane pane = layout.add(area, key, texts.live(key), content);
        paneCommands.add(Command.of(texts, key, pane::focus));
        return pane;
    }

    public boolean paneHasFocus() {
        return Stream.of(Area.values()).anyMatch(area -> layout.area(area).node.isFocusWithin());
    }

    /** One command for each pane, which shows it. */
    public ObservableList<Command> paneCommands() {
        return paneCommands;
    }

    /** The commands that fill the window with a pane, move it, and reset the layout. */
    public List<Command> layoutCommands() {
        return layoutCommands.forViewMenu();
    }

    /** Whether the user wants the areas on this side of the editor shown. */
    public BooleanProperty areaOpen(Area area) {
        return layout.open(area);
    }

    /** Brings the editors back if a pane fills the window. */
    public void showEditors() {
        layout.maximized.set(null);
    }

    public ObservableList<Node> statusLeft() {
        return view.statusBar.getLeftItems();
    }

    public ObservableList<Node> statusRight() {
        return view.statusBar.getRightItems();
    }

    /** Adds the style sheet with this name that lies beside a class. */
    public void addStylesheet(Class<?> beside, String name) {
        stage.getScene()
                .getStylesheets()
                .add(Objects.requireNonNull(beside.getResource(name), name).toExternalForm());
    }

    /** Registers the editor for one kind of document. */
    public <D extends Document> void addEditor(Class<D> kind, Function<D, Node> editor) {
        documentTabs.addEditor(document ->
                Optional.of(document).filter(kind::isInstance).map(kind::cast).map(editor));
    }

    /** Sets what a tab's close button does. */
    public void onCloseTab(Consumer<Document> closer) {
        documentTabs.onClose(closer);
    }

    /** Adds a bar under the editors, which give up the room for it. */
    public void addEditorBar(Node bar) {
        view.bars.getChildren().add(0, bar);
    }

    /** Sets the view that is shown while no document is open. */
    public void setEmptyView(Supplier<Node> content) {
        view.documents.visibleProperty().subscribe(anyOpen -> {
            if (anyOpen) {
                view.centre.getChildren().retainAll(List.of(view.documents));
            } else {
                view.centre.getChildren().add(content.get());
            }
        });
    }

    /** The guard may ask the user, and stops the exit by answering false. */
    public void guardExit(BooleanSupplier guard) {
        exitGuards.add(guard);
    }

    /** For ending threads and storing state, once the exit is certain. */
    public void onExit(Runnable action) {
        exitActions.add(action);
    }

    public void exit() {
        if (exitGuards.stream().allMatch(BooleanSupplier::getAsBoolean)) {
            exitActions.forEach(Runnable::run);
            layout.closeWindows();
            stage.hide();
        }
    }

    /** The steps that fill the toolbar and the areas of panes, for after {@link #start}. */
    public List<Runnable> fillers() {
        List<Runnable> steps = new ArrayList<>();
        steps.add(() -> showToolGroups(toolGroups.size()));
        steps.add(() -> layoutCommands.install(view));
        steps.addAll(layout.fillers());
        return steps;
    }

    /** Lays out what the features have added. */
    public void start() {
        layout.start(view);
        // One group gives the toolbar its height.
        showToolGroups(1);
        documentTabs.start();
        view.documents.visibleProperty().bind(Bindings.isNotEmpty(workspace.documents()));
        workspace.activeProperty().subscribe((before, now) -> showEditors());
        workspace.activeProperty().flatMap(Document::caretLine).subscribe((before, now) -> showEditors());
        stage.titleProperty()
                .bind(workspace
                        .activeProperty()
                        .flatMap(document -> Bindings.when(document.modified())
                                .then("*")
                                .otherwise("")
                                .concat(document.title())
                                .concat(" - Mipsmith"))
                        .orElse("Mipsmith"));
        stage.getScene().setRoot(root);
        MenuKeys.install(
                stage.getScene(),
                view.menuBar.getMenus(),
                services.texts().keymap().isMac());
        stage.setOnCloseRequest(event -> {
            event.consume();
            exit();
        });
    }
}
