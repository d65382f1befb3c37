package mipsmith.ui;

import java.util.List;
import java.util.concurrent.Executor;
import javafx.stage.Stage;
import mipsmith.files.OperatingSystem;
import mipsmith.files.store.UserFolders;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.workbench.kit.FilePicker;
import mipsmith.ui.workbench.kit.Keymap;
import mipsmith.ui.workbench.kit.Services;
import mipsmith.ui.workbench.kit.Texts;
import mipsmith.ui.workbench.look.Look;
import mipsmith.ui.workbench.look.Theme;
import mipsmith.ui.workbench.platform.FxClipboard;
import mipsmith.ui.workbench.platform.FxDialogs;
import mipsmith.ui.workbench.platform.FxThreads;
import mipsmith.ui.workbench.platform.Notices;
import mipsmith.ui.workbench.platform.StoredPreferences;
import mipsmith.ui.workbench.shell.Workbench;
import mipsmith.words.Language;

/** Puts one window together from the services and the features. */
final class MainWindow {
    private final Workbench workbench;

    MainWindow(Stage stage, OperatingSystem system, UserFolders folders, FilePicker picker, List<String> files) {
        FxThreads threads = new FxThreads();
        StoredPreferences stored = new StoredPreferences(folders.preferencesFile(), threads);
        Look look = new Look(stored.preferences());
        Theme.choose(look);
        Texts texts = new Texts(look.words(Language.ofSystem()), "ui", new Keymap(system));
        Notices notices = new Notices(threads, texts);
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
        workbench.addEditorBar(notices.node());
        workbench.workspace().activeProperty().subscribe((before, now) -> notices.dismissEarlier());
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
