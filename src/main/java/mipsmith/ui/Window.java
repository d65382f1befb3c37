package mipsmith.ui;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import mipsmith.diag.Refusal;
import mipsmith.files.FilePaths;
import mipsmith.files.OperatingSystem;
import mipsmith.files.store.UserFolders;
import mipsmith.files.store.WindowChannel;
import mipsmith.ui.workbench.platform.CrashDialog;
import mipsmith.ui.workbench.platform.FxFilePicker;

/** The way into the window. */
public final class Window {
    /** How long a second start waits for the open window, which may be frozen, before it opens its own. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private Window() {}

    /**
     * Opens the window with these files, and returns once it shows or a window that was already open has taken them.
     *
     * @param newWindow whether to open a window even if there is one
     * @return JavaFX's reason, if it could not start
     */
    public static Optional<String> open(List<String> files, boolean newWindow) {
        OperatingSystem system = OperatingSystem.current();
        UserFolders folders = UserFolders.of(system, System.getenv(), Path.of(System.getProperty("user.home")));
        WindowChannel channel = new WindowChannel(
                folders.channelFolder(),
                system == OperatingSystem.LINUX ? System.getenv().getOrDefault("DISPLAY", "") : "");
        if (newWindow) {
            channel.listenIfFirst();
        } else if (handOver(files, channel)) {
            return Optional.empty();
        }
        // JavaFX objects to being loaded from a plain jar, which is how it is meant to be run here.
        Logger javaFx = Logger.getLogger("javafx");
        javaFx.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        // Grey smoothing keeps its colours on both themes and on scaled screens.
        System.getProperties().putIfAbsent("prism.lcdtext", "false");
        quietenUnsafeWarning();
        WarmUp.begin();
        InputMethods.connect(system);
        FinderEvents finder = new FinderEvents();
        try {
            Platform.startup(() -> {
                if (system == OperatingSystem.MACOS) {
                    finder.listen();
                } else if (system == OperatingSystem.LINUX) {
                    ChineseFont.addAsFallback();
                }
            });
        } catch (RuntimeException | LinkageError failure) {
            return Optional.of(reason(failure));
        }
        if (system == OperatingSystem.LINUX) {
            Mipsmith.nameWindows();
        }
        try {
            CompletableFuture.runAsync(() -> show(folders, files, finder, channel), Platform::runLater)
                    .join();
        } catch (CompletionException bug) {
            // JavaFX's thread would keep a process with no window alive.
            Platform.exit();
            throw bug;
        }
        javaFx.setFilter(null);
        return Optional.empty();
    }

    private static String reason(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null
                ? reason(cause)
                : String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }

    private static boolean handOver(List<String> files, WindowChannel channel) {
        List<Path> paths = new ArrayList<>();
        try {
            for (String file : files) {
                paths.add(FilePaths.of(file));
            }
        } catch (Refusal badName) {
            // Only paths can be handed over, so a window of our own says what is wrong with the name.
            channel.listenIfFirst();
            return false;
        }
        return channel.handOver(paths, PATIENCE);
    }

    private static void show(UserFolders folders, List<String> files, FinderEvents finder, WindowChannel channel) {
        Stage stage = new Stage();
        MainWindow window = new MainWindow(stage, OperatingSystem.current(), folders, new FxFilePicker(stage), files);
        Thread.setDefaultUncaughtExceptionHandler(
                new CrashDialog(stage, window.workbench().services()));
        stage.setOnHidden(event -> {
            channel.close();
            Platform.exit();
        });
        window.show(new BetweenFrames());
        finder.deliverTo(window.workbench().workspace()::open);
        channel.deliverTo(Platform::runLater, paths -> {
            stage.setIconified(false);
            stage.toFront();
            stage.requestFocus();
            paths.forEach(window.workbench().workspace()::open);
        });
    }

    /**
     * Java 24 and later print four lines, once, when JavaFX 21 first draws a shape. The option that turns them off cannot be
     * put in a jar, so they are marked as printed.
     */
    private static void quietenUnsafeWarning() {
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | RuntimeException otherJava) {
            // An older Java has no such warning, and a later one merely shows it.
        }
    }
}
