package mipsmith.ui.editing.file;

import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import mipsmith.image.format.ImageFormat;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.ImageDocument;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.FormDialog;
import mipsmith.ui.workbench.kit.Fxml;
import mipsmith.ui.workbench.kit.Texts;
import mipsmith.ui.workbench.shell.Feature;
import mipsmith.ui.workbench.shell.MenuName;
import mipsmith.ui.workbench.shell.Workbench;
import org.kordamp.ikonli.feather.Feather;

/** The Build menu. */
public final class BuildFeature implements Feature {
    @Override
    public void install(Workbench workbench) {
        Texts texts = workbench.services().texts();
        Workspace workspace = workbench.workspace();
        BuildViewModel build = new BuildViewModel(workspace, workbench.services());
        ObservableValue<Boolean> anyOpen = workspace.anyOpen();
        ObservableValue<Boolean> notCoeYet = workspace.activeHas(document -> document instanceof ImageDocument image
                ? image.style().map(style -> style.format() != ImageFormat.COE)
                : new SimpleBooleanProperty(true));
        Command assemble = Command.of(
                        texts,
                        "build-assemble",
                        workspace.onMainFile(document -> build.build(document, ImageFormat.BIN)))
                .icon(Feather.TOOL)
                .when(workspace.sourceInFront());
        Command coe = Command.of(
                        texts, "build-coe", workspace.onMainFile(document -> build.build(document, ImageFormat.COE)))
                .icon(Feather.CPU)
                .when(notCoeYet);
        Command disassemble = Command.of(texts, "build-disassemble", workspace.onMainFile(build::disassemble))
                .icon(Feather.CODE)
                .when(anyOpen);
        Command export = Command.of(
                        texts,
                        "build-export",
                        workspace.onMainFile(
                                document -> build.whenErrorFree(document, () -> export(workbench, build, document))))
                .icon(Feather.UPLOAD)
                .when(anyOpen);
        workbench.addToMenu(MenuName.BUILD, assemble, coe, disassemble);
        workbench.addToMenu(MenuName.BUILD, export);
        workbench.addToToolbar(assemble, coe, disassemble);
    }

    private static void export(Workbench workbench, BuildViewModel build, Document document) {
        Texts texts = workbench.services().texts();
        ExportViewModel model = new ExportViewModel(document, workbench.services());
        FormDialog dialog = new FormDialog(
                workbench.stage(), texts, texts.get("export-title"), Fxml.load(new ExportView(model), texts));
        if (dialog.confirm(texts.get("export-action"), model.valid())) {
            build.export(document, model.export());
        }
    }
}
