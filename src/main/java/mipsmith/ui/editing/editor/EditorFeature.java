package mipsmith.ui.editing.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.Texts;
import mipsmith.ui.workbench.shell.Feature;
import mipsmith.ui.workbench.shell.MenuName;
import mipsmith.ui.workbench.shell.Workbench;
import org.kordamp.ikonli.feather.Feather;

/** Gives each source its editor, and adds the commands that show something at the caret. */
public final class EditorFeature implements Feature {
    @Override
    public void install(Workbench workbench) {
        Texts texts = workbench.services().texts();
        Workspace workspace = workbench.workspace();
        Map<Document, EditorView> views = new HashMap<>();
        workspace.documents().addListener((ListChangeListener<Document>)
                change -> views.keySet().retainAll(workspace.documents()));
        workbench.addStylesheet(EditorFeature.class, "editor.css");
        workbench.addEditor(
                SourceDocument.class,
                document -> views.computeIfAbsent(document, unused -> new EditorView(document, workbench))
                        .node());

        Function<Consumer<EditorView>, Runnable> inEditor =
                action -> () -> workspace.active().map(views::get).ifPresent(action);
        workbench.stage().getScene().addPreLayoutPulseListener(inEditor.apply(EditorView::beforeFrame));
        ObservableValue<Boolean> source = workspace.sourceInFront();
        Command complete = Command.of(texts, "code-complete", inEditor.apply(view -> view.complete(true)))
                .when(source);
        workbench.addToMenu(
                MenuName.CODE,
                complete,
                Command.of(texts, "code-fix", inEditor.apply(EditorView::fix))
                        .icon(Feather.ZAP)
                        .when(source),
                Command.of(texts, "code-explain", inEditor.apply(EditorView::explainCaret))
                        .icon(Feather.INFO)
                        .when(source));
    }
}
