package mipsmith.ui.editing.commands;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.Fxml;
import mipsmith.ui.workbench.kit.Texts;
import mipsmith.ui.workbench.shell.Feature;
import mipsmith.ui.workbench.shell.MenuName;
import mipsmith.ui.workbench.shell.Workbench;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The Edit menu and the find bar. */
public final class EditFeature implements Feature {
    private @Nullable FindView findView;

    @Override
    public void install(Workbench workbench) {
        Texts texts = workbench.services().texts();
        Workspace workspace = workbench.workspace();
        Scene scene = workbench.stage().getScene();
        EditViewModel edit = new EditViewModel(workspace, workbench.services());
        FindViewModel find = new FindViewModel(workspace, workbench.services());
        ObservableValue<Boolean> anyOpen = workspace.anyOpen();
        ObservableValue<Boolean> selected = workspace.activeHas(Document::hasSelection);
        // A text field lets some keys through after acting on them, and they must not reach the document as well.
        BiFunction<Consumer<TextInputControl>, Consumer<Document>, Runnable> either = (inField, inDocument) -> () -> {
            if (scene.getFocusOwner() instanceof TextInputControl field) {
                inField.accept(field);
            } else {
                workspace.active().ifPresent(inDocument);
            }
        };

        Command undo = Command.of(texts, "edit-undo", either.apply(TextInputControl::undo, Document::undo))
                .icon(Feather.CORNER_UP_LEFT)
                .when(workspace.activeHas(Document::canUndo));
        Command redo = Command.of(texts, "edit-redo", either.apply(TextInputControl::redo, Document::redo))
                .icon(Feather.CORNER_UP_RIGHT)
                .when(workspace.activeHas(Document::canRedo));
        Command cut = Command.of(texts, "edit-cut", either.apply(TextInputControl::cut, edit::cut))
                .icon(Feather.SCISSORS)
                .when(selected);
        Command copy = Command.of(texts, "edit-copy", either.apply(TextInputControl::copy, edit::copy))
                .icon(Feather.COPY)
                .when(selected);
        Command paste = Command.of(texts, "edit-paste", either.apply(TextInputControl::paste, edit::paste))
                .icon(Feather.CLIPBOARD)
                .when(anyOpen);
        Command delete = Command.of(
                        texts, "edit-delete", either.apply(field -> field.replaceSelection(""), document -> {
                            // The key was meant for a list in a pane, if that has the focus.
                            if (!workbench.paneHasFocus()) {
                                document.deleteSelection();
                            }
                        }))
                .when(selected);
        workbench.addToMenu(MenuName.EDIT, undo, redo);
        workbench.addToMenu(MenuName.EDIT, cut, copy, paste, delete);
        workbench.editorHooks().addToContextMenu(cut, copy, paste);

        Function<Boolean, Runnable> showFind = withReplace -> () -> {
            find.show(withReplace);
            Objects.requireNonNull(findView).focus();
        };
        ObservableValue<Boolean> canSeek = workspace.activeHas(document -> find.query.isNotEmpty());
        workbench.addToMenu(
                MenuName.EDIT,
                Command.of(texts, "edit-find", showFind.apply(false))
                        .icon(Feather.SEARCH)
                        .when(anyOpen),
                Command.of(texts, "edit-find-next", find::next).when(canSeek),
                Command.of(texts, "edit-find-previous", find::previous).when(canSeek),
                Command.of(texts, "edit-replace", showFind.apply(true)).when(workspace.sourceInFront()),
                Command.of(texts, "edit-go-to", workspace.onActive(edit::goTo)).when(anyOpen));
        workbench.addToMenu(
                MenuName.EDIT,
                Command.of(texts, "edit-select-all", either.apply(TextInputControl::selectAll, Document::selectAll))
                        .when(anyOpen));

        find.open.subscribe(open -> {
            if (open && findView == null) {
                findView = new FindView(find);
                workbench.addEditorBar(Fxml.load(findView, texts));
            }
        });

        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && find.open.get()) {
                find.close();
            }
        });
    }
}
