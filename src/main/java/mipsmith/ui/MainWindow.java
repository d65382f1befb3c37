package mipsmith.ui;

import java.util.List;
import java.util.concurrent.Executor;
import javafx.stage.Stage;
import mipsmith.files.UserFolders;
import mipsmith.ui.document.Document;
import mipsmith.ui.kit.FilePicker;
import mipsmith.ui.kit.Services;
import mipsmith.ui.kit.Texts;
import mipsmith.ui.look.Look;
import mipsmith.ui.look.Theme;
import mipsmith.ui.platform.FxClipboard;
import mipsmith.ui.platform.FxDialogs;
import mipsmith.ui.platform.FxThreads;
import mipsmith.ui.platform.Notices;
import mipsmith.ui.platform.StoredPreferences;
import mipsmith.ui.shell.Workbench;
import mipsmith.words.Language;

/** Puts one window together from the services and the features. */
final class MainWindow {
    private final Workbench workbench;

    MainWindow(Stage stage, UserFolders folders, FilePicker picker, List<String> files) {
        FxThreads threads = new FxThreads();
        StoredPreferences stored = new StoredPreferences(folders.preferencesFile(), threads);
        Look look = new Look(stored.preferences());
        Theme.choose(look);
        Texts texts = new Texts(look.words(Language.ofSystem()), "ui");
        Notices notices = new Notices(threads);
        workbench = new Workbench(
                stage,
                new Services(
                        texts,
                        new FxDialogs(stage, texts),
                        picker,
                        new FxClipboard(),
                        notices,
                        stored.preferences(),
                        threads));
        stage.getIcons().setAll(Theme.icons());
        Theme.apply(stage.getScene(), look);
        workbench.addOverlay(notices.node());
        stored.onNotice(notice -> notices.warn(texts.sentence(notice)));
        Features.all(folders, files).forEach(feature -> feature.install(workbench));
        workbench.onExit(() -> {
            stored.flush();
            threads.close();
        });
    }

    Workbench workbench() {
        return workbench;
    }

    /** The editor comes first. Filling the toolbar and the panes is left to an executor. */
    void show(Executor later) {
        workbench.start();
        workbench.stage().show();
        // Keys may be waiting already, and come before anything that is put off.
        workbench.workspace().active().ifPresent(Document::focus);
        workbench.fillers().forEach(later::execute);
    }
}
