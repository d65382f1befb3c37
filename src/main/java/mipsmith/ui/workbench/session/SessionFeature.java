package mipsmith.ui.workbench.session;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import mipsmith.diag.Refusal;
import mipsmith.files.FilePaths;
import mipsmith.files.store.RecoveryStore;
import mipsmith.files.store.UserFolders;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.kit.Preferences;
import mipsmith.ui.workbench.kit.Services;
import mipsmith.ui.workbench.kit.Stages;
import mipsmith.ui.workbench.shell.Feature;
import mipsmith.ui.workbench.shell.Workbench;

/** Brings back the last session, then opens the files that the command line named. Install it last. */
public final class SessionFeature implements Feature {
    private final UserFolders folders;
    private final List<String> files;

    public SessionFeature(UserFolders folders, List<String> files) {
        this.folders = folders;
        this.files = files;
    }

    @Override
    public void install(Workbench workbench) {
        Services services = workbench.services();
        Workspace workspace = workbench.workspace();
        workbench.onExit(restoreSize(workbench.stage(), services.preferences()));
        try {
            Path[] former = folders.formerRecoveryFolders().toArray(Path[]::new);
            Recovery recovery = new Recovery(RecoveryStore.open(folders.recoveryFolder(), former), workspace, services);
            recovery.restore();
            workbench.onExit(recovery::close);
        } catch (Refusal refusal) {
            Recovery.warn(services, refusal);
        }
        LastTabs lastTabs = new LastTabs(workspace, services.preferences());
        lastTabs.restore();
        workbench.onExit(lastTabs::store);
        for (String name : files) {
            try {
                workspace.load(FilePaths.of(name));
            } catch (Refusal refusal) {
                services.threads().onUi(() -> services.report(refusal));
            }
        }
    }

    /** Gives the action that remembers the size for next time. */
    private static Runnable restoreSize(Stage stage, Preferences preferences) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        DoubleProperty width = preferences.number("window.width", 1440, 400, 20_000);
        DoubleProperty height = preferences.number("window.height", 900, 300, 20_000);
        BooleanProperty maximized = preferences.flag("window.maximized", false);
        Stages.openAt(stage, Math.min(width.get(), screen.getWidth()), Math.min(height.get(), screen.getHeight()));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        stage.setMaximized(maximized.get());
        return () -> {
            maximized.set(stage.isMaximized());
            if (!stage.isMaximized()) {
                width.set(stage.getWidth());
                height.set(stage.getHeight());
            }
        };
    }
}
