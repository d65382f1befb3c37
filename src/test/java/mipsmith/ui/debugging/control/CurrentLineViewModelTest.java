package mipsmith.ui.debugging.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import javafx.beans.binding.StringBinding;
import mipsmith.ui.debugging.breakpoints.BreakpointsViewModel;
import mipsmith.ui.debugging.run.RunRig;
import mipsmith.ui.editing.document.Banner;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.workbench.kit.Command;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CurrentLineViewModelTest extends RunRig {
    private final StringBinding status =
            new RunStatusViewModel(run, services, new BreakpointsViewModel(run, fakes.workspace, services)).text();
    private final RunToViewModel destinations = new RunToViewModel(run, services);

    @BeforeEach
    void follow() {
        new CurrentLineViewModel(run, fakes.workspace, services).follow();
    }

    private static List<String> marks(Document document) {
        return document.marks().stream()
                .map(mark -> mark.line() + " " + mark.gutterStyle())
                .toList();
    }

    @Test
    void thePlaceInsideAPseudoInstructionIsShown() {
        SourceDocument document = load("nop\nli $t0, 0x12345678\nnop");
        run.byInstruction().set(true);
        step();
        assertThat(marks(document)).containsExactly("1 current-sign");
        step();
        assertThat(marks(document)).containsExactly("1 inside-sign");
        assertThat(status.get()).contains("2 of 2: ori $t0, $t0", "step 2");
        run.stop();
        assertThat(marks(document)).isEmpty();
    }

    @Test
    void editedCodeHasABannerAndNoMarkUntilTheEditIsUndone() {
        SourceDocument document = load("nop\nnop\nnop");
        insert(document, 0, "# new\n");
        step();
        assertThat(marks(document)).isEmpty();
        assertThat(document.banners())
                .singleElement()
                .satisfies(banner -> assertThat(banner.text().getValue()).contains("has changed"));
        document.undo();
        assertThat(marks(document)).containsExactly("1 current-sign");
        assertThat(document.banners()).isEmpty();
    }

    @Test
    void theStaleBannerRestarts() {
        SourceDocument document = load("nop");
        insert(document, 0, "# new\n");
        document.banners().get(0).actions().get(0).run();
        until(() -> !document.marks().isEmpty());
        assertThat(marks(document)).containsExactly("1 current-sign");
        assertThat(document.banners()).isEmpty();
    }

    @Test
    void aFaultIsExplainedAndLeadsToTheWriteToBlame() {
        SourceDocument document = fakes.source(".text\nli $ra, 5\nnop\njr $ra");
        after(run::run);
        assertThat(marks(document)).containsExactly("3 fault-sign");
        Banner banner = document.banners().get(0);
        assertThat(banner.text().getValue()).contains("test.asm:4", "$ra = 00000005, last written at test.asm:2");
        after(banner.actions().get(0)::run);
        assertThat(marks(document)).containsExactly("1 current-sign");
        assertThat(document.banners()).isEmpty();
    }

    @Test
    void aStepIntoAnIncludeOpensIt() throws Exception {
        Files.writeString(folder.resolve("lib.asm"), "leaf:\njr $ra\n");
        SourceDocument main = file("main.asm", ".text\njal leaf\nli $v0, 10\nsyscall\n.include \"lib.asm\"\n");
        loadFront();
        step();
        Document front = fakes.workspace.active().orElseThrow();
        assertThat(front.title().get()).isEqualTo("lib.asm");
        assertThat(marks(front)).containsExactly("1 current-sign");
        step();
        assertThat(fakes.workspace.active()).contains(main);
        assertThat(marks(front)).isEmpty();
    }

    @Test
    void runToTakesTheCursorALabelOrAnAddress() {
        SourceDocument document = fakes.source("nop\nnop\nhere: nop\nnop\nnop");
        document.goToLine(1);
        after(() -> destinations.runToCursor(document));
        assertThat(line()).isEqualTo(1);
        fakes.answers.addAll(List.of("here", "c", "1000"));
        after(destinations::askRunTo);
        assertThat(line()).isEqualTo(2);
        after(destinations::askRunTo);
        assertThat(line()).isEqualTo(3);
        destinations.askRunTo();
        until(fakes.answers::isEmpty);
        assertThat(fakes.lastSaid()).isEqualTo("There is no instruction at 00001000");
    }

    @Test
    void theLastWriteOfAMemoryCellIsFound() {
        fakes.source("sw $sp, 0x100($zero)\nsb $zero, 0x101($zero)\nnop\nnop");
        after(run::run);
        fakes.answers.add("[0x100]");
        after(destinations::askLastWrite);
        assertThat(line()).isEqualTo(1);
        assertThat(status.get()).contains("made the last write", "step 1 (3 back)");
    }

    @Test
    void aFaultOnAGuessedMachineOffersTheSettingThatCuresIt() {
        SourceDocument document = load("lui $t0, 0x7fff\nadd $t1, $t0, $t0");
        run.run();
        until(() -> document.banners().stream()
                .anyMatch(banner -> banner.text().getValue().contains("overflow=ignore")));
        List<Command> actions = document.banners().get(0).actions();
        actions.get(actions.size() - 1).run();
        assertThat(document.source().line(0)).contains("mipsmith: overflow=ignore");
    }

    @Test
    void pausingAMainThatKeepsStartingOverOffersMars() {
        SourceDocument document = load("main: addi $t0, $t0, 0\njr $ra");
        run.run();
        until(() -> frame().machine().steps() > 2);
        run.pause();
        until(() -> !document.banners().isEmpty());
        assertThat(document.banners().get(0).text().getValue()).contains("starting over");
        document.banners().get(0).actions().get(0).run();
        assertThat(document.source().line(0)).contains("mipsmith: machine=mars");
    }
}
