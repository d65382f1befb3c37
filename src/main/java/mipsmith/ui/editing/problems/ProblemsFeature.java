package mipsmith.ui.editing.problems;

import javafx.beans.binding.Bindings;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.Fxml;
import mipsmith.ui.workbench.kit.Texts;
import mipsmith.ui.workbench.shell.Area;
import mipsmith.ui.workbench.shell.Feature;
import mipsmith.ui.workbench.shell.MenuName;
import mipsmith.ui.workbench.shell.ToolPane;
import mipsmith.ui.workbench.shell.Workbench;

public final class ProblemsFeature implements Feature {
    @Override
    public void install(Workbench workbench) {
        Texts texts = workbench.services().texts();
        ProblemsViewModel model = new ProblemsViewModel(workbench.workspace());
        ToolPane pane = workbench.addPane(
                Area.BOTTOM, texts, "pane-problems", () -> Fxml.load(new ProblemsView(model, texts), texts));
        // A finding takes several sentences. Errors come and go with the typing, and must not move the panes about.
        pane.wideWhen(model.hasFindings);
        pane.showCount(Bindings.size(model.rows));
        workbench.workspace().onBlockedByErrors(pane::reveal);
        workbench.addToMenu(
                MenuName.CODE,
                Command.of(texts, "code-next-problem", workbench.workspace().onActiveSource(model::showNext))
                        .when(Bindings.isNotEmpty(model.rows)),
                Command.of(texts, "code-problems", pane::focus));
    }
}
