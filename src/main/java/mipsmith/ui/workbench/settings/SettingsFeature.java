package mipsmith.ui.workbench.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.stage.PopupWindow;
import mipsmith.files.LineEnding;
import mipsmith.files.TextEncoding;
import mipsmith.machine.Setting;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.ImageDocument;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.Controls;
import mipsmith.ui.workbench.kit.FormDialog;
import mipsmith.ui.workbench.kit.Fxml;
import mipsmith.ui.workbench.kit.Services;
import mipsmith.ui.workbench.kit.Texts;
import mipsmith.ui.workbench.shell.Feature;
import mipsmith.ui.workbench.shell.MenuName;
import mipsmith.ui.workbench.shell.Workbench;
import org.kordamp.ikonli.feather.Feather;

/** The status bar, and the same choices in the menus. */
public final class SettingsFeature implements Feature {
    @Override
    public void install(Workbench workbench) {
        Services services = workbench.services();
        Texts texts = services.texts();
        Workspace workspace = workbench.workspace();
        StatusBarViewModel status = new StatusBarViewModel(workspace, services);
        ObservableValue<Boolean> anyOpen = workspace.anyOpen();
        ObservableValue<Boolean> source = workspace.sourceInFront();

        Command settings = Command.of(
                        texts, "build-settings", workspace.onMainFile(document -> edit(workbench, document)))
                .icon(Feather.SLIDERS)
                .when(anyOpen);
        workbench.addToMenu(
                MenuName.BUILD,
                settings,
                Command.of(texts, "build-data", workspace.onMainFile(document -> {
                            SettingsViewModel model = new SettingsViewModel(document, services);
                            if (model.chooseData()) {
                                model.apply();
                            }
                        }))
                        .when(anyOpen));
        workbench.addToToolbar(settings);

        List<Command> encodings = List.of(
                Command.menu(
                                texts,
                                "encoding-reopen",
                                each(
                                        TextEncoding.values(),
                                        encoding -> Command.named(
                                                encoding.label(),
                                                workspace.onActiveSource(
                                                        document -> status.reopenWith(document, encoding)))))
                        .when(workspace
                                .activeSourceProperty()
                                .flatMap(Document::pathProperty)
                                .map(path -> true)
                                .orElse(false)),
                Command.menu(
                                texts,
                                "encoding-save",
                                each(
                                        TextEncoding.values(),
                                        encoding -> Command.named(
                                                        encoding.label(),
                                                        workspace.onActiveSource(
                                                                document -> status.saveWith(document, encoding)))
                                                .checked(status.file()
                                                        .map(file -> file.encoding() == encoding)
                                                        .orElse(false))))
                        .when(source));
        ObservableList<Command> endings = each(
                LineEnding.values(),
                ending -> Command.named(
                                ending.name(), workspace.onActiveSource(document -> status.saveWith(document, ending)))
                        .checked(status.file()
                                .map(file -> file.lineEnding() == ending)
                                .orElse(false)));
        workbench.addToMenu(
                MenuName.EDIT,
                encodings.get(0),
                encodings.get(1),
                Command.menu(texts, "line-ends", endings).when(source));

        ObservableValue<String> numbers = status.inForce(Setting.NUMBERS);
        ObservableValue<String> endian = status.inForce(Setting.ENDIAN);
        Function<Setting, Supplier<List<Command>>> choices = setting -> () -> {
            List<Command> commands = new ArrayList<>();
            setting.choices()
                    .forEach(value -> commands.add(Command.named(
                                    SettingsViewModel.explained(setting, value, texts),
                                    () -> status.choose(setting, value))
                            .checked(new SimpleBooleanProperty(
                                    value.equals(status.inForce(setting).getValue())))));
            commands.add(Command.of(texts, "status-detect", () -> status.choose(setting, null))
                    .when(new SimpleBooleanProperty(workspace
                            .active()
                            .filter(document -> document.chosenSettings().has(setting))
                            .isPresent())));
            return commands;
        };
        workbench
                .statusLeft()
                .addAll(
                        chooser(
                                texts,
                                "status-machine",
                                status.inForce(Setting.MACHINE),
                                anyOpen,
                                choices.apply(Setting.MACHINE)),
                        chooser(
                                texts,
                                "status-radix",
                                texts.live(
                                        () -> texts.get(
                                                numbers.getValue().equals("hex") ? "numbers-hex" : "numbers-dec"),
                                        numbers),
                                source,
                                choices.apply(Setting.NUMBERS)),
                        chooser(
                                texts,
                                "status-endian",
                                texts.live(
                                        () -> texts.get(
                                                endian.getValue().equals("big") ? "endian-big" : "endian-little"),
                                        endian),
                                workspace.activeIs(ImageDocument.class::isInstance),
                                choices.apply(Setting.ENDIAN)),
                        chooser(
                                texts,
                                "status-encoding",
                                status.file().map(file -> file.encoding().label()),
                                source,
                                () -> encodings),
                        chooser(
                                texts,
                                "status-line-ends",
                                status.file().map(file -> file.lineEnding().name()),
                                source,
                                () -> endings));
        workbench
                .statusRight()
                .addAll(label("status-summary", status.summary()), label("status-caret", status.caret()));
    }

    private static <T> ObservableList<Command> each(T[] values, Function<T, Command> command) {
        return FXCollections.observableArrayList(Stream.of(values).map(command).toList());
    }

    /** Its menu is made when it is opened. */
    private static Node chooser(
            Texts texts,
            String key,
            ObservableValue<String> value,
            ObservableValue<Boolean> applies,
            Supplier<List<Command>> commands) {
        Button button = new Button();
        button.setId(key);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.getStyleClass().addAll("flat", "status-item");
        button.setFocusTraversable(false);
        button.textProperty().bind(value);
        button.accessibleTextProperty().bind(texts.live(() -> texts.get(key) + ": " + value.getValue(), value));
        button.setTooltip(new Tooltip());
        button.getTooltip().textProperty().bind(texts.live(key));
        button.setOnAction(event -> {
            ContextMenu menu = Controls.contextMenu(commands.get());
            Bounds place = button.localToScreen(button.getLayoutBounds());
            menu.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_BOTTOM_LEFT);
            menu.show(button.getScene().getWindow(), place.getMinX(), place.getMinY());
        });
        Controls.showWhen(button, applies);
        return button;
    }

    private static Node label(String id, ObservableValue<String> text) {
        Label label = Controls.label("", "status-item");
        label.setId(id);
        label.setMinWidth(Region.USE_PREF_SIZE);
        label.textProperty().bind(text);
        return label;
    }

    private static void edit(Workbench workbench, Document document) {
        Texts texts = workbench.services().texts();
        SettingsViewModel model = new SettingsViewModel(document, workbench.services());
        SettingsView form = new SettingsView(model, texts, document instanceof SourceDocument);
        Node view = Fxml.load(form, texts);
        if (new FormDialog(
                        workbench.stage(),
                        texts,
                        texts.get("settings-title", document.title().get()),
                        view)
                .focusing(form.firstControl())
                .confirm(texts.get("ok"), model.complaint().isEmpty())) {
            model.apply();
        }
    }
}
