package mipsmith.ui.workbench.look;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.ScrollEvent;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.FormDialog;
import mipsmith.ui.workbench.kit.Texts;
import mipsmith.ui.workbench.shell.Area;
import mipsmith.ui.workbench.shell.Feature;
import mipsmith.ui.workbench.shell.MenuName;
import mipsmith.ui.workbench.shell.ToolPane;
import mipsmith.ui.workbench.shell.Workbench;
import mipsmith.words.Language;

/** The View menu. */
public final class ViewFeature implements Feature {
    @Override
    public void install(Workbench workbench) {
        Texts texts = workbench.services().texts();
        Look look = new Look(workbench.services().preferences());
        Workspace workspace = workbench.workspace();
        ObservableValue<Boolean> several = Bindings.size(workspace.documents()).greaterThan(1);
        workbench.addToMenu(
                MenuName.VIEW,
                Command.menu(texts, "view-panes", workbench.paneCommands()),
                Command.toggle(texts, "view-bottom", workbench.areaOpen(Area.BOTTOM)),
                Command.toggle(texts, "view-right", workbench.areaOpen(Area.RIGHT)),
                Command.toggle(texts, "view-words", look.words));
        workbench.addToMenu(MenuName.VIEW, workbench.layoutCommands().toArray(Command[]::new));
        workbench.addToMenu(
                MenuName.VIEW,
                Command.of(texts, "view-editor", () -> {
                            workbench.showEditors();
                            workspace.active().ifPresent(Document::focus);
                        })
                        .when(workspace.anyOpen()),
                Command.of(texts, "view-next-tab", () -> turn(workspace, 1)).when(several),
                Command.of(texts, "view-previous-tab", () -> turn(workspace, -1))
                        .when(several));
        Command zoomIn =
                Command.of(texts, "view-zoom-in", () -> look.zoom(1)).when(look.codeSize.lessThan(Look.MOST_SIZE));
        Command zoomOut = Command.of(texts, "view-zoom-out", () -> look.zoom(-1))
                .when(look.codeSize.greaterThan(Look.LEAST_SIZE));
        workbench.addToMenu(
                MenuName.VIEW,
                zoomIn,
                zoomOut,
                Command.of(texts, "view-zoom-reset", () -> look.codeSize.set(Look.USUAL_SIZE)));
        workbench.stage().getScene().addEventFilter(ScrollEvent.SCROLL, event -> {
            // A drawing zooms itself.
            if (event.isShortcutDown()
                    && event.getDeltaY() != 0
                    && !(event.getTarget() instanceof Node over && ToolPane.isInDrawing(over))) {
                look.zoom(event.getDeltaY() > 0 ? 1 : -1);
                event.consume();
            }
        });
        workbench.addToMenu(
                MenuName.VIEW,
                Command.toggle(texts, "view-dark", look.dark),
                Command.menu(
                        texts,
                        "view-language",
                        language(texts, "language-system", look, Look.SYSTEM_LANGUAGE),
                        language(texts, "language-english", look, Language.ENGLISH.tag()),
                        language(texts, "language-chinese", look, Language.CHINESE.tag())),
                Command.of(
                        texts,
                        "view-preferences",
                        () -> new FormDialog(
                                        workbench.stage(),
                                        texts,
                                        Command.plain(texts.get("view-preferences")),
                                        PreferencesView.of(look, texts))
                                .show()));
    }

    private static Command language(Texts texts, String key, Look look, String tag) {
        return Command.of(texts, key, () -> look.language.set(tag)).checked(look.language.isEqualTo(tag));
    }

    private static void turn(Workspace workspace, int step) {
        List<Document> documents = workspace.documents();
        Document next = documents.get(
                Math.floorMod(documents.indexOf(workspace.activeProperty().get()) + step, documents.size()));
        workspace.activeProperty().set(next);
        next.focus();
    }
}
