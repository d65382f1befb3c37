package mipsmith.ui.editing.commands;

import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.cell.TextFieldListCell;
import mipsmith.asm.query.Formatting;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.Controls;
import mipsmith.ui.workbench.kit.Rows;
import mipsmith.ui.workbench.kit.Texts;
import mipsmith.ui.workbench.shell.Area;
import mipsmith.ui.workbench.shell.Feature;
import mipsmith.ui.workbench.shell.MenuName;
import mipsmith.ui.workbench.shell.ToolPane;
import mipsmith.ui.workbench.shell.Workbench;
import org.kordamp.ikonli.feather.Feather;

/** The Code menu, and the pane that lists a symbol's uses. */
public final class CodeFeature implements Feature {
    @Override
    public void install(Workbench workbench) {
        Texts texts = workbench.services().texts();
        Workspace workspace = workbench.workspace();
        CodeViewModel code = new CodeViewModel(workspace, workbench.services());
        ObservableValue<Boolean> source = workspace.sourceInFront();

        Function<CodeViewModel.LineEdit, Runnable> onLines =
                edit -> workspace.onActiveSource(document -> code.editSelectedLines(document, edit));

        Command definition = Command.of(texts, "code-definition", workspace.onActiveSource(code::goToDefinition))
                .when(source);
        Command uses = Command.of(texts, "code-uses", workspace.onActiveSource(code::findUses))
                .when(source);
        Command rename = Command.of(texts, "code-rename", workspace.onActiveSource(code::rename))
                .when(source);
        Command comment = Command.of(texts, "code-comment", onLines.apply(Formatting::toggleComment))
                .when(source);
        workbench.addToMenu(MenuName.CODE, definition, uses, rename);
        workbench.addToMenu(
                MenuName.CODE,
                comment,
                Command.of(texts, "code-indent", onLines.apply(Formatting::indent))
                        .when(source),
                Command.of(texts, "code-outdent", onLines.apply(Formatting::outdent))
                        .when(source),
                Command.of(texts, "code-align", workspace.onActiveSource(code::align))
                        .icon(Feather.ALIGN_LEFT)
                        .when(source));
        workbench.editorHooks().addToContextMenu(definition, uses, rename, comment);

        ToolPane pane = workbench.addPane(Area.BOTTOM, texts, "pane-uses", () -> usesList(code, workspace, texts));
        pane.available().set(false);
        code.uses.addListener((ListChangeListener<CodeViewModel.Use>) change -> pane.focus());
    }

    private static Node usesList(CodeViewModel code, Workspace workspace, Texts texts) {
        ListView<CodeViewModel.Use> list = new ListView<>(code.uses);
        list.getStyleClass().addAll("pane-list", "mono");
        list.accessibleTextProperty().bind(texts.live("pane-uses"));
        Label hint = Controls.label("", "muted");
        hint.textProperty().bind(texts.live("no-symbol-here"));
        list.setPlaceholder(hint);
        list.setCellFactory(
                TextFieldListCell.forListView(Controls.showing(use -> Rows.place(use.span()) + "   " + use.line())));
        Rows.onChosen(list, () -> list.getSelectionModel().getSelectedItem(), use -> workspace.show(use.span()));
        return list;
    }
}
