package mipsmith.ui.editing.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javafx.beans.property.SimpleStringProperty;
import mipsmith.asm.Assembler;
import mipsmith.asm.Assembly;
import mipsmith.asm.syntax.GnuLine;
import mipsmith.diag.Fix;
import mipsmith.trial.TrialCode;
import mipsmith.ui.Fakes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceDocumentTest {
    private final Fakes fakes = new Fakes();

    @Test
    void undoTakesBackAWordAtATimeAndFindsTheSavedState() {
        SourceDocument document = fakes.source("");
        Fakes.type(document, "jr $ra");
        document.undo();
        assertThat(document.source().text()).isEqualTo("jr ");
        assertThat(document.modified().get()).isTrue();
        document.undo();
        assertThat(document.modified().get()).isFalse();
        document.redo();
        document.redo();
        assertThat(document.source().text()).isEqualTo("jr $ra");
    }

    @Test
    void anyEditsUndoAndRedoExactly() {
        Random random = new Random(1);
        SourceDocument document = fakes.source("a: nop\n  j a\n\nadd $1,$2,$3");
        String first = document.source().text();
        for (int i = 0; i < 300; i++) {
            document.select(new Selection(
                    new Place(random.nextInt(6), random.nextInt(9)), new Place(random.nextInt(6), random.nextInt(9))));
            document.replace(
                    document.selection().get(),
                    List.of("", "x", "\n", "nop\n  nop\n", "a\r\nb").get(random.nextInt(5)));
            Fakes.type(document, "b c".substring(random.nextInt(4)));
        }
        String last = document.source().text();
        while (document.canUndo().get()) {
            document.undo();
        }
        assertThat(document.source().text()).isEqualTo(first);
        while (document.canRedo().get()) {
            document.redo();
        }
        assertThat(document.source().text()).isEqualTo(last);
    }

    @Test
    void theLineBeingTypedShowsItsProblemsOnlyAfterARest() {
        SourceDocument document = fakes.source("\nj nowhere");
        Fakes.type(document, "ad");
        assertThat(document.analysis().problems().get())
                .extracting(problem -> problem.span().line())
                .containsExactly(1);
        fakes.pass(1500);
        assertThat(document.analysis().problems().get())
                .extracting(problem -> problem.span().line())
                .containsExactly(0, 1);
    }

    @Test
    void leavingTheLineShowsItsProblemsAtOnce() {
        SourceDocument document = fakes.source("\n");
        Fakes.type(document, "ad");
        document.goToLine(1);
        assertThat(document.analysis().problems().get()).hasSize(1);
    }

    @Test
    void staleWorkIsDropped() {
        SourceDocument document = fakes.source("");
        List<String> assembled = new ArrayList<>();
        document.analysis()
                .assembly()
                .subscribe((before, now) -> assembled.add(now.source().text()));
        fakes.whileBusy(() -> Fakes.type(document, "nop"));
        assertThat(assembled).containsExactly("nop");
    }

    @Test
    void aMarkFollowsItsLine() {
        SourceDocument document = fakes.source("one\n  two\nthree");
        Mark mark = new Mark(1, "", "", new SimpleStringProperty());
        document.marks().add(mark);
        document.replace(Selection.at(new Place(1, 5)), "\nafter");
        assertThat(mark.line()).isEqualTo(1);
        document.replace(Selection.at(new Place(1, 0)), "before\n");
        assertThat(mark.line()).isEqualTo(2);
        document.replace(new Selection(new Place(0, 0), new Place(2, 0)), "");
        assertThat(document.source().line(mark.line())).isEqualTo("  two");
    }

    @Test
    void anIncludedFileCountsAsItsTabHasIt(@TempDir Path folder) throws Exception {
        Path part = Files.writeString(folder.resolve("part.asm"), "nop");
        SourceDocument main = (SourceDocument)
                fakes.workspace.load(Files.writeString(folder.resolve("main.asm"), ".include \"part.asm\"\nj added"));
        assertThat(main.analysis().problems().get()).hasSize(1);

        Fakes.type((SourceDocument) fakes.workspace.load(part), "added: ");
        fakes.workspace.activeProperty().set(main);

        assertThat(main.analysis().problems().get()).isEmpty();
    }

    @Test
    void aFixForAnOlderTextIsNotApplied() {
        SourceDocument document = fakes.source("addd $1,$2,$3");
        Assembly old = document.analysis().latest().orElseThrow();
        Fakes.type(document, "  ");
        fakes.workspace.apply(old, old.diagnostics().get(0).fixes().get(0).edits());
        assertThat(document.source().text()).isEqualTo("  addd $1,$2,$3");
    }

    @Test
    void aFrameTakesAnAssemblyThatIsDoneAndGoesOnWithoutOneThatIsNot() {
        SourceDocument document = fakes.source("nop");
        fakes.whileBusy(() -> {
            document.replace(Selection.at(new Place(0, 0)), "j nowhere\n");
            document.analysis().catchUp();
            assertThat(document.analysis().current()).isEmpty();
        });
        fakes.whileUiBusy(() -> {
            document.replace(Selection.at(new Place(0, 0)), "j nowhere\n");
            assertThat(document.analysis().current()).isEmpty();
            document.analysis().catchUp();
            assertThat(document.analysis().problems().get()).hasSize(2);
        });
    }

    @Test
    void anErrorThatAnotherMachineCuresOffersThatMachineOnceTheTypingRests() {
        SourceDocument document = fakes.source("ori $t3, 0x3456");
        fakes.pass(2000);
        Fix offer = document.analysis().problems().get().get(0).fixes().stream()
                .filter(fix -> fix.title().code() == TrialCode.CURES_ERROR)
                .findFirst()
                .orElseThrow();
        assertThat(Assembler.assemble(document.source().with(offer.edits())).hasErrors())
                .isFalse();
    }

    @Test
    void blockCommentsFollowEditsAsAFreshReadingFindsThem() {
        SourceDocument document = fakes.source("# mipsmith: machine=gnu\n" + "nop\n".repeat(20));
        List<String> pieces = List.of("/*", "*/", "\n", "\"", "#", "");
        Random random = new Random(3);
        int linesInside = 0;
        for (int edit = 0; edit < 300; edit++) {
            int at = 1 + random.nextInt(document.lineCount() - 1);
            Place start =
                    new Place(at, random.nextInt(document.source().line(at).length() + 1));
            Place end = random.nextInt(4) == 0 && at + 1 < document.lineCount() ? new Place(at + 1, 0) : start;
            document.replace(new Selection(start, end), pieces.get(random.nextInt(pieces.size())));
            boolean inside = false;
            for (int line = 0, asked = random.nextInt(document.lineCount()); line <= asked; line++) {
                String text = document.source().line(line);
                assertThat(document.blockComments(line)).isEqualTo(GnuLine.blockComments(text, inside));
                inside = GnuLine.parse(text, inside).openComment() >= 0;
                linesInside += inside ? 1 : 0;
            }
        }
        assertThat(linesInside).isPositive();
    }

    @Test
    void aQuestionIsAnsweredOffTheUiThreadUnlessTheTextChangesMeanwhile() {
        SourceDocument document = fakes.source("a: j a");
        List<Integer> answers = new ArrayList<>();
        Runnable ask = () -> document.analysis()
                .ask(assembly -> assembly.definitions().size(), (assembly, count) -> answers.add(count));
        fakes.whileBusy(() -> {
            ask.run();
            assertThat(answers).isEmpty();
        });
        fakes.whileBusy(() -> {
            ask.run();
            Fakes.type(document, "b: ");
        });
        assertThat(answers).containsExactly(1);
    }
}
