package mipsmith.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import mipsmith.diag.Span;
import mipsmith.files.store.PreferenceStore;
import mipsmith.files.store.UserFolders;
import mipsmith.ui.editing.document.Place;
import mipsmith.ui.editing.document.Selection;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.workbench.kit.Resources;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class PaneLayoutTest extends WindowRig {
    private boolean inView(String selector) {
        Node node = lookup(selector).tryQuery().orElse(null);
        boolean found = node != null;
        for (; node != null; node = node.getParent()) {
            found &= node.isVisible();
        }
        return found;
    }

    private boolean memoryHasItsOwnWindow() {
        return lookup("#pane-memory-grid")
                .tryQuery()
                .filter(grid -> !grid.getScene().equals(workbench.stage().getScene()))
                .isPresent();
    }

    private void restart() {
        interact(workbench::exit);
        start();
    }

    @Test
    void consoleAndMemoryAreBothInViewDuringARun() {
        edit(".text\nli $a0, 42\nli $v0, 1\nsyscall");
        menu("debug-run");
        until(() -> inView("#console")
                && lookup("#console").queryTextInputControl().getText().startsWith("42"));
        assertThat(ask(() -> inView("#pane-memory-grid") && inView("#pane-registers-grid") && inView(".code-area")))
                .isTrue();
    }

    @Test
    void aDraggedPaneStaysInItsAreaUntilTheLayoutIsReset() {
        until(() -> inView("#pane-memory-grid"));
        drag("#pane-memory").moveBy(30, -30).dropTo("#pane-registers-grid");
        Callable<Boolean> onTheRight = () ->
                inView("#pane-memory-grid") && placeOf("#pane-memory-grid").getMinY() < 200;
        until(onTheRight);
        restart();
        until(onTheRight);
        menu("layout-reset");
        until(() -> inView("#pane-registers-grid")
                && inView("#pane-memory-grid")
                && placeOf("#pane-memory-grid").getMinY() > 400);
    }

    @Test
    void aPaneFillsTheWindowUntilEscape() {
        edit("nop");
        double usual = ask(() -> placeOf("#pane-memory-grid").getWidth());
        clickOn("#fill-area-bottom-right");
        until(() -> placeOf("#pane-memory-grid").getWidth() > 1300
                && !inView(".code-area")
                && !inView("#pane-registers-grid"));
        type(KeyCode.ESCAPE);
        until(() ->
                inView(".code-area") && Math.abs(placeOf("#pane-memory-grid").getWidth() - usual) < 3);
    }

    @Test
    void aPanesOwnWindowFollowsTheRunIsRememberedAndGivesThePaneBackWhenClosed() {
        menu("pane-memory");
        menu("pane-own-window");
        until(this::memoryHasItsOwnWindow);
        restart();
        until(this::memoryHasItsOwnWindow);
        edit(".data\nx: .word 0\n.text\nli $t0, 0x77\nsw $t0, x");
        menu("debug-run");
        until(() -> lookup("#pane-memory-grid .label").queryAllAs(Label.class).stream()
                .anyMatch(cell -> cell.getText().equals("00000077*")));
        interact(() -> {
            javafx.stage.Window own =
                    lookup("#pane-memory-grid").query().getScene().getWindow();
            own.fireEvent(new WindowEvent(own, WindowEvent.WINDOW_CLOSE_REQUEST));
        });
        until(() -> inView("#pane-memory-grid") && !memoryHasItsOwnWindow());
    }

    @Test
    void aHiddenOrUnofferedPaneComesBackFromTheViewMenu() {
        menu("pane-memory");
        menu("pane-hide");
        restart();
        assertThat(ask(() -> inView("#pane-memory") || inView("#pane-board"))).isFalse();
        menu("pane-memory");
        menu("pane-board");
        until(() -> inView("#pane-memory-grid") && inView("#board-display"));
    }

    @Test
    void theLayoutOfTheFirstReleaseIsRead() throws Exception {
        interact(workbench::exit);
        new PreferenceStore(new UserFolders(folder.resolve("settings"), folder.resolve("state")).preferencesFile())
                .save(Map.of(
                        "layout.bottom.front",
                        "pane-listing",
                        "layout.bottom_right.front",
                        "",
                        "layout.right.front",
                        "pane-cp0",
                        "layout.right.at",
                        "0.5"));
        start();
        until(() -> inView("#listing")
                && inView("#pane-cp0-grid")
                && Math.abs(placeOf("#pane-cp0-grid").getMinX() - 683) < 12);
    }

    @Test
    void runOnAFileWithErrorsShowsProblems() {
        edit("addd $1, $2, $3");
        menu("pane-console");
        menu("view-bottom");
        menu("debug-run");
        until(() -> inView("#problems") && inView(".notice-bar"));
        interact(() -> workspace.active().ifPresent(document -> {
            document.selectAll();
            document.deleteSelection();
        }));
        menu("debug-run");
        until(() -> !inView(".notice-bar"));
    }

    @Test
    void aGamesBitmapGivesItsRoomBackForTheNextFile() {
        edit("# unit width: 8\n.text\nnop");
        double usual = ask(() -> placeOf("#pane-registers-grid").getHeight());
        menu("debug-run");
        until(() -> inView("#bitmap") && placeOf("#pane-registers-grid").getHeight() < usual - 50);
        edit(".text\nnop");
        until(() ->
                !inView("#bitmap") && Math.abs(placeOf("#pane-registers-grid").getHeight() - usual) < 2);
    }

    @Test
    void linesUnderTheCurrentOneStayInView() {
        edit("nop\n".repeat(60));
        CodeArea area = lookup(".code-area").query();
        for (int line = 0; line < 40; line++) {
            menu("debug-step");
            int steps = line;
            until(() -> lookup("#run-status").queryLabeled().getText().endsWith("step " + steps));
        }
        until(() -> area.lastVisibleParToAllParIndex() >= 39 + 3);
    }

    @Test
    void runAndAssembleAreNamedOnTheToolbar() {
        for (String id : List.of("#tool-debug-run", "#tool-build-assemble")) {
            until(() -> placeOf(id).getWidth() > 2 * placeOf("#tool-debug-step").getWidth());
        }
    }

    @Test
    void problemsAreCountedOnTheirTabWhileItIsBehind() {
        menu("pane-console");
        edit("addd $1, $2, $3\nj nowhere");
        until(() -> lookup(".tab-count")
                .tryQueryAs(Label.class)
                .filter(count -> count.getText().equals("2"))
                .isPresent());
    }

    @Test
    void aFarLineIsShownInTheMiddleOfTheEditor() {
        SourceDocument document = edit("nop\n".repeat(300));
        CodeArea area = lookup(".code-area").query();
        for (int line : List.of(200, 40, 130)) {
            interact(() -> document.goTo(new Span("", line, 0, 3)));
            until(() -> area.getCaretBounds()
                    .filter(caret ->
                            Math.abs(caret.getCenterY() - placeOf(".code-area").getCenterY()) < 40)
                    .isPresent());
        }
    }

    @Test
    void problemsWidensForAFindingUntilItsLineIsEdited() {
        SourceDocument document = edit(".text\nmain: add $a0, $t5, $t5\nli $v0, 10\nsyscall");
        double usual = ask(() -> placeOf("#problems").getWidth());
        menu("debug-run");
        until(() -> lookup(".tab-count").tryQuery().isPresent());
        menu("code-problems");
        until(() -> inView("#problems") && placeOf("#problems").getWidth() > 1.6 * usual);
        interact(() -> document.replace(Selection.at(new Place(1, 6)), "x"));
        sees("There is no instruction");
        until(() -> Math.abs(placeOf("#problems").getWidth() - usual) < 3);
    }

    @Test
    void theConsoleShowsTheEndOfItsVeryFirstOutput() {
        edit(".data\ns: .asciiz \"" + "line\\n".repeat(40) + "\"\n.text\nla $a0, s\nli $v0, 4\nsyscall");
        menu("debug-run");
        until(() -> inView("#console")
                && lookup("#console").queryTextInputControl().getLength() >= 200
                && lookup("#console .scroll-pane")
                        .tryQueryAs(ScrollPane.class)
                        .filter(scroller -> scroller.getVvalue() > 0.99)
                        .isPresent());
    }

    @Test
    void theTestsOfAFileOnTheCommandLineAreInFront() throws Exception {
        for (String name : List.of("homework.asm", "homework.test.toml")) {
            Files.writeString(folder.resolve(name), Resources.text("/mipsmith/examples/en/" + name));
        }
        interact(workbench::exit);
        start(folder.resolve("homework.asm").toString());
        until(() ->
                inView("#tests") && !lookup("#tests").queryListView().getItems().isEmpty());
    }
}
