package mipsmith.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import mipsmith.ui.workbench.look.Theme;
import org.junit.jupiter.api.Test;

class DebuggerTest extends WindowRig {

    private void prompted(String text) {
        until(() -> lookup("#answer").tryQuery().isPresent());
        interact(() -> lookup("#answer").queryTextInputControl().setText(text));
        answer("OK");
    }

    private String status() {
        return lookup("#run-status").queryLabeled().getText();
    }

    private List<String> cells(String pane) {
        return lookup("#" + pane + "-grid .label").queryAllAs(Label.class).stream()
                .filter(Label::isVisible)
                .map(Label::getText)
                .toList();
    }

    @Test
    void runsToAGutterBreakpointWatchesMemoryOnTheWayToALabelAndStepsBack() {
        edit("""
                .data
                count: .word 0
                .text
                main: li $t0, 0x100
                top:  addi $t0, $t0, 1
                      sw $t0, count
                      bne $t0, 0x2000, top
                done: li $t1, 0x77
                      nop
                """);
        menu("pane-memory");
        sees("21080001");
        Node gutter = ask(() -> lookup((Node node) ->
                        node instanceof Text text && text.getText().contains("21080001"))
                .query());
        clickOn(gutter);
        until(() -> lookup(".breakpoint").tryQuery().isPresent());
        push(KeyCode.F5);
        until(() -> status().startsWith("At a breakpoint")
                && cells("pane-registers").contains("00000100*"));
        until(() -> lookup(".current-line").tryQuery().isPresent());

        interact(() -> workspace.active().orElseThrow().goToLine(4));
        push(KeyCode.F9);
        interact(() -> lookup("#run-speed").queryAs(Slider.class).setValue(1.5));
        menu("debug-run-to");
        prompted("done");
        until(() -> status().startsWith("Running")
                && cells("pane-memory").stream().anyMatch(cell -> cell.matches("000001\\w\\w\\*")));
        interact(() -> lookup("#run-speed").queryAs(Slider.class).setValue(9));
        until(() -> status().startsWith("Arrived") && cells("pane-memory").contains("00002000*"));

        clickOn("#tool-debug-step");
        until(() -> cells("pane-registers").contains("00000077*"));
        clickOn("#tool-debug-step-back");
        until(() -> status().contains("(1 back)") && !cells("pane-registers").contains("00000077*"));
    }

    @Test
    void inputIsTypedIntoTheConsoleAndOutputCannotBeErased() {
        edit("li $a0, '>'\nli $v0, 11\nsyscall\nli $v0, 5\nsyscall\nadd $a0, $v0, $v0\nli $v0, 1\nsyscall");
        push(KeyCode.F5);
        until(() -> workbench.stage().getScene().getFocusOwner() instanceof TextArea);
        type(KeyCode.BACK_SPACE, KeyCode.DIGIT2, KeyCode.DIGIT1, KeyCode.ENTER);
        until(() -> lookup("#console").queryTextInputControl().getText().startsWith(">21\n42\n["));
    }

    @Test
    void aProgramsQuestionIsADialogThatStopTakesAway() {
        edit(".data\nq: .asciiz \"Again?\"\n.text\ntop: la $a0, q\nli $v0, 50\nsyscall\nmove $s0, $a0\nj top");
        menu("debug-run");
        answer("No");
        until(() -> cells("pane-registers").stream().anyMatch(cell -> cell.startsWith("00000001")));
        sees("Again?");
        menu("debug-stop");
        until(() -> lookup(".dialog-pane").tryQuery().isEmpty());
    }

    @Test
    void aRegisterIsEditedByKeyboard() {
        edit("nop\nnop");
        push(KeyCode.F10);
        until(() -> status().startsWith("At the start"));
        interact(() -> lookup("#pane-registers-grid").query().requestFocus());
        type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.RIGHT, KeyCode.ENTER);
        prompted("beef");
        until(() -> cells("pane-registers").contains("0000BEEF*"));
        assertThat(ask(() -> lookup("#pane-registers-grid").query().getAccessibleText()))
                .isEqualTo("$s1 0000BEEF changed");
    }

    @Test
    void theBoardComesForwardAndItsSwitchLightsAnLed() {
        edit("# mipsmith: machine=sword\ntop: lw $t0, -256($zero)\nsll $t0, $t0, 2\nsw $t0, -256($zero)\nj top");
        menu("debug-run");
        sees("PS/2 keyboard");
        clickOn("#switch-5");
        until(() -> lookup("#led-5").query().getPseudoClassStates().contains(PseudoClass.getPseudoClass("lit")));
        clickOn("#board-keyboard").type(KeyCode.A);
        sees("F0 1C");
    }

    @Test
    void keysGoThroughTheMemoryMappedKeyboardToItsDisplay() {
        edit(
                ".text\nlui $t0, 0xffff\ntop: lw $t1, 0($t0)\nbeqz $t1, top\nlw $t1, 4($t0)\naddi $t1, $t1, 1\nsw $t1, 12($t0)\nj top");
        menu("debug-run");
        until(() -> status().startsWith("Running"));
        until(() -> lookup("#bitmap").match(Node::isFocused).tryQuery().isPresent());
        write("a");
        until(() -> lookup("#terminal").match(Node::isFocused).tryQuery().isPresent());
        write("b");
        until(() -> lookup("#terminal").queryTextInputControl().getText().equals("bc"));
    }

    @Test
    void outputDoesNotCoverTheDifferenceThatATraceHas() throws IOException {
        edit("addi $v0, $zero, 1\naddi $a0, $zero, 2\nsyscall\naddi $t0, $zero, 3\nnop");
        picker.answers.add(Files.writeString(
                folder.resolve("cpu.txt"),
                "@00000000: $ 2 <= 00000001\n@00000004: $ 4 <= 00000002\n@0000000c: $ 8 <= 00000004\n"));
        menu("debug-compare");
        until(() -> status().startsWith("Arrived"));
        assertThat(ask(() -> ((TabPane) lookup(".tool-panes")
                                .match(tabs -> tabs.lookup("#trace-found") != null)
                                .query())
                        .getSelectionModel()
                        .getSelectedItem()
                        .getId()))
                .isEqualTo("pane-trace");
        assertThat(ask(() -> lookup("#trace-found").queryLabeled().getText())).isEqualTo("00000004");
    }

    @Test
    void everyPaneOpensBeforeAndDuringARunInBothLanguages() throws IOException {
        edit("addi $t0, $zero, 1\nnop");
        List<String> panes = List.of(
                "pane-floats",
                "pane-cp0",
                "pane-watch",
                "pane-variables",
                "pane-stack",
                "pane-calls",
                "pane-board",
                "pane-screen",
                "pane-bitmap",
                "pane-terminal",
                "pane-console",
                "pane-memory",
                "pane-breakpoints",
                "pane-trace");
        panes.forEach(this::menu);
        picker.answers.add(Files.writeString(folder.resolve("cpu.txt"), "@00000000: $ 8 <= 00000002\n"));
        menu("debug-compare");
        sees("First difference at step 1");
        menu("language-chinese");
        panes.forEach(this::menu);
        sees("第一处不同");
    }

    @Test
    void aGridHasItsFontInItsFirstFrame() {
        edit("nop");
        push(KeyCode.F10);
        until(() -> status().startsWith("At the start"));
        assertThat(ask(() -> {
                    menuItem("pane-floats").fire();
                    workbench.stage().getScene().getRoot().applyCss();
                    workbench.stage().getScene().getRoot().layout();
                    return lookup("#pane-floats-grid .label.mono").queryAllAs(Label.class).stream()
                            .map(cell -> cell.getFont().getFamily())
                            .toList();
                }))
                .containsOnly(ask(Theme::monospaceFamily));
    }

    @Test
    void theBitmapIsSetUpOnOneFormAndGetsRoomWhileItIsInFront() {
        edit(".text\nnop");
        menu("pane-calls");
        double before = ask(() -> placeOf("#pane-registers-grid").getHeight());
        menu("pane-bitmap");
        until(() -> placeOf("#bitmap").getHeight() > 300);
        clickOn("#bitmap-choices");
        interact(() -> lookup("#bitmap-unit-width").<Integer>queryComboBox().setValue(8));
        sees("unit 8×1");
        assertThat(ask(() -> lookup(".popover > .border").query().getEffect())).isNull();
        type(KeyCode.ESCAPE);
        until(() -> lookup("#bitmap").query().isFocused());
        menu("pane-calls");
        until(() -> Math.abs(placeOf("#pane-registers-grid").getHeight() - before) < 2);
    }
}
