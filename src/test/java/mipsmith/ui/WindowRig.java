package mipsmith.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import mipsmith.files.OperatingSystem;
import mipsmith.files.store.UserFolders;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.shell.Workbench;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The whole window, headless, with a home folder of its own. A test fails if anything is thrown or printed meanwhile. */
public abstract class WindowRig extends FxRobot {
    private static final int PATIENCE_SECONDS = 20;

    @TempDir
    protected Path folder;

    protected final FakePicker picker = new FakePicker();
    protected Workbench workbench;
    protected Workspace workspace;

    /** What had the keyboard as the window appeared, before any event was handled. */
    protected Optional<Node> firstFocus = Optional.empty();

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final Logger styles = Logger.getLogger("javafx.css");
    private PrintStream realErr;

    @BeforeEach
    protected void openWindow() throws Exception {
        FxToolkit.registerPrimaryStage();
        // Style warnings go to a handler that keeps the first standard error.
        styles.setFilter(entry -> {
            printed.writeBytes(entry.getMessage().getBytes(StandardCharsets.UTF_8));
            return false;
        });
        realErr = System.err;
        System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
        start();
    }

    /** The system whose keys the window has. */
    protected OperatingSystem system() {
        return OperatingSystem.current();
    }

    /** Opens a window on the same home folder. */
    protected void start(String... files) {
        interact(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> failure.printStackTrace());
            MainWindow window = new MainWindow(
                    new Stage(),
                    system(),
                    new UserFolders(folder.resolve("settings"), folder.resolve("state")),
                    picker,
                    List.of(files));
            workbench = window.workbench();
            workspace = workbench.workspace();
            window.show(Runnable::run);
            firstFocus = Optional.ofNullable(workbench.stage().getScene().getFocusOwner());
        });
    }

    @AfterEach
    protected void closeWindow() {
        try {
            interact(() -> {
                List.copyOf(Window.getWindows()).stream()
                        .filter(window -> !window.equals(workbench.stage()))
                        .forEach(Window::hide);
                workspace.documents().forEach(Document::markSaved);
                if (workbench.stage().isShowing()) {
                    workbench.exit();
                }
            });
        } finally {
            System.setErr(realErr);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
    }

    protected <T> T ask(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(PATIENCE_SECONDS * 1000L, question);
    }

    /** Waits until something holds on the UI thread. */
    protected void until(Callable<Boolean> condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!ask(condition)) {
            assertThat(System.nanoTime())
                    .as("the time for a condition to come true")
                    .isLessThan(deadline);
            sleep(10);
        }
    }

    /** Opens a text in a tab, and waits until it is assembled and has the keyboard. */
    protected SourceDocument edit(String text) {
        SourceDocument document = ask(() -> workspace.openText("test.asm", text));
        until(() -> document.analysis().current().isPresent()
                && workbench.stage().getScene().getFocusOwner() instanceof CodeArea);
        return document;
    }

    /** Every item of every menu, submenus included. */
    protected List<MenuItem> menuItems() {
        MenuBar bar = (MenuBar) workbench.stage().getScene().lookup(".menu-bar");
        return bar.getMenus().stream().flatMap(WindowRig::withChildren).toList();
    }

    private static Stream<MenuItem> withChildren(MenuItem item) {
        Stream<MenuItem> children =
                item instanceof Menu menu ? menu.getItems().stream().flatMap(WindowRig::withChildren) : Stream.empty();
        return Stream.concat(Stream.of(item), children);
    }

    protected MenuItem menuItem(String id) {
        return menuItems().stream()
                .filter(item -> id.equals(item.getId()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no menu item " + id));
    }

    /** Chooses the menu item with this id, which is its text's key. It may leave a dialog open. */
    protected void menu(String id) {
        until(() -> {
            for (MenuItem item = menuItem(id); item != null; item = item.getParentMenu()) {
                if (item.isDisable()) {
                    return false;
                }
            }
            return true;
        });
        Platform.runLater(() -> menuItem(id).fire());
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Presses the button with this text in the dialog that is open, or is about to be. */
    protected void answer(String text) {
        Callable<Optional<Button>> find = () -> lookup(".dialog-pane .button").queryAllAs(Button.class).stream()
                .filter(button -> text.equals(button.getText()) && !button.isDisabled())
                .findFirst();
        until(() -> find.call().isPresent());
        Platform.runLater(ask(find).orElseThrow()::fire);
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Where the first node that a selector finds is on the screen. For the UI thread. */
    protected Bounds placeOf(String selector) {
        Node node = lookup(selector).query();
        return node.localToScreen(node.getLayoutBounds());
    }

    /** Waits until a label or a cell in any window shows a text that holds this. */
    protected void sees(String text) {
        until(() -> lookup((Node node) -> node instanceof Text shown
                        && shown.getText() != null
                        && shown.getText().contains(text))
                .tryQuery()
                .isPresent());
    }
}
