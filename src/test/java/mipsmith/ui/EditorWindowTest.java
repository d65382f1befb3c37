package mipsmith.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import mipsmith.machine.Machine;
import mipsmith.machine.Settings;
import mipsmith.ui.editing.document.ImageDocument;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.workbench.platform.CrashDialog;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class EditorWindowTest extends WindowRig {
    private String editorText() {
        return ask(() -> ((CodeArea) workbench.stage().getScene().getFocusOwner()).getText());
    }

    @Test
    void aMistakeIsReportedMendedAndExported() throws Exception {
        menu("file-new");
        until(() -> workbench.stage().getScene().getFocusOwner() instanceof CodeArea);
        write("addd $t0, $t1, $t2\n");
        sees("There is no instruction 'addd'");
        until(() -> lookup(".squiggle-error").tryQuery().isPresent()
                && lookup(".gutter .sign-error").tryQuery().isPresent());

        clickOn(".fix");
        sees("012A4020");
        sees("No problems");
        Path coe = folder.resolve("sum.coe");
        picker.answers.add(coe);
        menu("build-coe");
        sees("Wrote " + coe);
        assertThat(Files.readString(coe)).containsIgnoringCase("012a4020;");

        picker.answers.add(coe);
        menu("file-open-coe");
        until(() -> lookup(".hex-instruction").queryAllAs(Text.class).stream()
                .anyMatch(text -> text.getText().equals("add $t0, $t1, $t2")));
        menu("build-disassemble");
        until(() -> workspace
                .activeSource()
                .filter(source -> source.source().text().matches("(?s).*add +\\$t0, \\$t1, \\$t2.*"))
                .isPresent());
    }

    @Test
    void keysCompleteFixAndUndo() {
        SourceDocument document = edit("");
        write("sysc");
        until(() -> lookup("#completions").tryQuery().isPresent());
        type(KeyCode.ENTER, KeyCode.ENTER);
        write("addd $1,$2,$3 ");
        push(KeyCode.ALT, KeyCode.ENTER);
        until(() -> document.source().text().equals("syscall\nadd $1,$2,$3 "));
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(editorText()).isEqualTo("syscall\naddd $1,$2,$3 ");
    }

    @Test
    void theEditorAndItsDocumentNeverDiffer() {
        SourceDocument document = edit("a: nop\n  j a\n");
        CodeArea area = lookup(".code-area").query();
        Random random = new Random(5);
        for (int i = 0; i < 300; i++) {
            assertThat(ask(() -> {
                        int from = random.nextInt(area.getLength() + 1);
                        String text = List.of("", "x", "\n", "字 nop\r\n").get(random.nextInt(4));
                        switch (random.nextInt(5)) {
                            case 0 -> document.undo();
                            case 1 -> document.redo();
                            case 2 -> document.replace(document.selection().get(), text);
                            default ->
                                area.replaceText(from, Math.min(area.getLength(), from + random.nextInt(4)), text);
                        }
                        return List.of(
                                area.getText() + area.getCurrentParagraph() + area.getCaretColumn(),
                                document.source().text()
                                        + document.caret().line()
                                        + document.caret().column());
                    }))
                    .satisfies(both -> assertThat(both.get(0)).isEqualTo(both.get(1)));
        }
    }

    @Test
    void deleteInAPaneLeavesTheTextAlone() {
        SourceDocument document = edit("j nowhere");
        menu("edit-select-all");
        menu("code-problems");
        until(workbench::paneHasFocus);
        type(KeyCode.DELETE);
        assertThat(ask(() -> document.source().text())).isEqualTo("j nowhere");
    }

    @Test
    void anImageIsTypedOver() {
        menu("file-new-image");
        until(() -> workbench.stage().getScene().getFocusOwner().getStyleClass().contains("hex-grid"));
        write("0000000c");
        sees("syscall");
        push(KeyCode.SHORTCUT, KeyCode.ENTER);
        type(KeyCode.ENTER);
        write("jr $ra\n");
        assertThat(ask(() -> ((ImageDocument) workspace.active().orElseThrow())
                        .image()
                        .words()))
                .containsExactly(0xc, 0x03e00008);
    }

    @Test
    void theLastTabsAndTheLookComeBack() throws Exception {
        Path source = Files.writeString(folder.resolve("a.asm"), "nop\nnop\n");
        Path image = Files.writeString(folder.resolve("b.hex"), "0000000c\n");
        Settings sword = Settings.NONE.with(Machine.SWORD);
        interact(() -> {
            workspace.open(image).orElseThrow().choose(sword);
            workspace.open(source).orElseThrow().goToLine(1);
        });
        menu("language-chinese");
        menu("file-exit");

        start();

        sees("第 2 行");
        assertThat(ask(() -> workbench.stage().getTitle())).isEqualTo("a.asm - Mipsmith");
        assertThat(ask(() -> workspace.documents().get(0).chosenSettings())).isEqualTo(sword);
        until(() -> workbench.stage().getScene().getFocusOwner() instanceof CodeArea);
    }

    @Test
    void theVeryFirstKeyHasAnEditorToGoTo() throws Exception {
        interact(workbench::exit);
        start(Files.writeString(folder.resolve("a.asm"), "nop\n").toString());
        assertThat(firstFocus).containsInstanceOf(CodeArea.class);
    }

    @Test
    void aMissingFileOnTheCommandLineIsExplained() {
        interact(workbench::exit);
        start(folder.resolve("nothing.asm").toString());
        sees("no such file");
        answer("Close");
    }

    @Test
    void anUnexpectedExceptionIsShownAndTheTextSurvives() {
        edit("nop");
        new CrashDialog(workbench.stage(), workbench.services())
                .uncaughtException(Thread.currentThread(), new IllegalStateException("planted"));
        answer("Copy Details");
        assertThat(ask(() -> workbench.services().clipboard().text())).contains("IllegalStateException: planted");
        answer("Close");
        assertThat(editorText()).isEqualTo("nop");
    }

    @Test
    void aNewSettingsCommentIsInSight() {
        SourceDocument document = edit("nop\n".repeat(200));
        CodeArea area = lookup(".code-area").query();
        until(() -> area.allParToVisibleParIndex(0).isPresent());
        interact(() -> document.choose(Settings.NONE.with(Machine.SWORD)));
        sees("mipsmith:");
        assertThat(ask(area::firstVisibleParToAllParIndex)).isZero();
    }

    @Test
    void narrowingTheCompletionsLogsNoStyleWarning() {
        edit("");
        write("addi $t0, $t1, 1\nsysc");
        until(() -> lookup("#completions").tryQuery().isPresent());
        assertThat(ask(() -> lookup("#completions").queryListView().getItems())).hasSize(1);
    }

    @Test
    void completionsCanBeLeftUntilAskedFor() {
        interact(() -> workbench
                .services()
                .preferences()
                .flag("editor.completes", true)
                .set(false));
        SourceDocument document = edit("");
        write("sysc\nsy");
        push(KeyCode.SHORTCUT, KeyCode.PERIOD);
        write("sc");
        type(KeyCode.ENTER);
        until(() -> document.source().text().equals("sysc\nsyscall"));
    }

    @Test
    void aLongExpansionEndsInsideTheEditor() {
        edit(".text\nush $t0, 0x10010001   # a comment that takes up much of the line");
        sees("→ lui");
        until(() -> placeOf(".expansion").getWidth() > 0);
        assertThat(ask(() ->
                        placeOf(".expansion").getMaxX() - placeOf(".code-area").getMaxX()))
                .isNegative();
        assertThat(ask(() -> lookup(".expansion .text").queryText().getText())).endsWith("...");
    }

    @Test
    void theSettingsOpenOnTheMachine() {
        edit("nop");
        menu("build-settings");
        until(() -> lookup("#setting-machine").match(Node::isFocused).tryQuery().isPresent());
        answer("Cancel");
    }

    @Test
    void typedLabelsMakeNoStaircaseAndMoCompletesToMove() {
        edit("");
        write("a: .word 1\nb: .word 2\nmain: mo");
        until(() -> lookup("#completions").tryQuery().isPresent());
        type(KeyCode.ENTER);
        assertThat(editorText()).isEqualTo("a: .word 1\nb: .word 2\nmain: move ");
    }

    @Test
    void rareSettingsAreFoldedAwayUnlessOneIsChosen() {
        edit("# mipsmith: slt=unsigned\nnop");
        menu("build-settings");
        sees("Instruction set");
        assertThat(ask(() -> lookup(".titled-pane").queryAllAs(TitledPane.class).stream()
                        .filter(TitledPane::isExpanded)
                        .map(Node::getId)
                        .toList()))
                .contains("group-machine", "group-processor")
                .doesNotContain("group-memory");
        answer("Cancel");
    }

    @Test
    void aServiceIsCompletedNamedExplainedAndFoundInTheReference() {
        edit("");
        write(".text\nli $v0, ");
        sees("read integer");
        write("print_s");
        type(KeyCode.ENTER, KeyCode.ENTER);
        write("syscall");
        assertThat(editorText()).isEqualTo(".text\nli $v0, 4\nsyscall");
        until(() -> lookup("   ▸ print string").queryAllAs(Node.class).stream()
                        .filter(Label.class::isInstance)
                        .count()
                == 2);
        type(KeyCode.ESCAPE);
        menu("code-explain");
        sees("Service 4: print string");
        menu("help-reference");
        sees("la $a0, text\nli $v0, 4\nsyscall");
        interact(() -> lookup("#search").queryTextInputControl().setText("print"));
        sees("Prints $a0 as a signed decimal number.");
    }

    @Test
    void aProgramInTwoFilesIsJoinedByAFixThenRenamedAndStoppedAcrossThem() throws Exception {
        Path library = Files.writeString(folder.resolve("lib.asm"), ".globl twice\n.text\ntwice: li $t0, 42\njr $ra\n");
        Path file = Files.writeString(folder.resolve("main.asm"), ".text\nmain: jal twice\nli $v0, 10\nsyscall\n");
        SourceDocument main = (SourceDocument) ask(() -> workspace.load(file));
        sees("Add lib.asm");
        clickOn(".fix");
        sees("No problems");
        SourceDocument other = (SourceDocument) ask(() -> workspace.load(library));
        interact(() -> other.goToLine(2));
        sees("0040000C");
        menu("code-rename");
        until(() -> lookup("#answer").tryQuery().isPresent());
        interact(() -> lookup("#answer").queryTextInputControl().setText("doubled"));
        answer("OK");
        until(() -> main.source().text().contains("jal doubled")
                && other.source().text().startsWith(".globl doubled"));
        menu("debug-breakpoint");
        menu("debug-run");
        sees("At a breakpoint");
        assertThat(ask(() -> workspace.active().orElseThrow())).isSameAs(other);
    }

    @Test
    void blockCommentsAreColouredOnTheGnuMachineAlone() {
        SourceDocument document = edit("# mipsmith: machine=gnu\nli $t0, /* one\nadd # two */ 3\n.ascii \"/* x\"\nnop");
        CodeArea area = lookup(".code-area").query();
        until(() -> area.getStyleOfChar(2, 0).contains("syntax-comment"));
        assertThat(ask(() -> area.getStyleOfChar(1, 8))).contains("syntax-comment");
        assertThat(ask(() -> area.getStyleOfChar(2, 13))).contains("syntax-number");
        assertThat(ask(() -> area.getStyleOfChar(4, 0))).contains("syntax-mnemonic");
        interact(() -> document.choose(Settings.NONE.with(Machine.MARS)));
        until(() -> area.getStyleOfChar(2, 0).contains("syntax-mnemonic"));
    }
}
