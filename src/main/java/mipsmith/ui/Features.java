package mipsmith.ui;

import java.util.List;
import mipsmith.files.store.UserFolders;
import mipsmith.ui.debugging.control.DebugFeature;
import mipsmith.ui.editing.commands.CodeFeature;
import mipsmith.ui.editing.commands.EditFeature;
import mipsmith.ui.editing.editor.EditorFeature;
import mipsmith.ui.editing.file.BuildFeature;
import mipsmith.ui.editing.file.FileFeature;
import mipsmith.ui.editing.hex.HexFeature;
import mipsmith.ui.editing.outline.OutlineFeature;
import mipsmith.ui.editing.problems.ProblemsFeature;
import mipsmith.ui.hardware.cputest.CpuTestFeature;
import mipsmith.ui.workbench.help.HelpFeature;
import mipsmith.ui.workbench.look.ViewFeature;
import mipsmith.ui.workbench.session.SessionFeature;
import mipsmith.ui.workbench.settings.SettingsFeature;
import mipsmith.ui.workbench.shell.Feature;

/** What the window is made of. Menu items, toolbar buttons and panes appear in this order. */
final class Features {
    private Features() {}

    static List<Feature> all(UserFolders folders, List<String> files) {
        return List.of(
                new FileFeature(),
                new EditFeature(),
                new HexFeature(),
                new BuildFeature(),
                new CpuTestFeature(),
                new SettingsFeature(),
                new EditorFeature(),
                new CodeFeature(),
                new ProblemsFeature(),
                new DebugFeature(),
                new OutlineFeature(),
                new ViewFeature(),
                new HelpFeature(),
                new SessionFeature(folders, files));
    }
}
