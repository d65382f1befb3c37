package mipsmith.ui.editing.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import mipsmith.ui.Fakes;
import mipsmith.ui.editing.document.Place;
import mipsmith.ui.editing.document.Selection;
import mipsmith.ui.editing.document.SourceDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypingTest {
    private final Fakes fakes = new Fakes();

    @Test
    void enterLandsUnderTheStatement() {
        SourceDocument document = fakes.source("");
        TypingViewModel typing = new TypingViewModel(document);
        Fakes.type(document, "main:");
        typing.enter();
        Fakes.type(document, "jr");
        typing.tab(false);
        Fakes.type(document, "$ra");
        typing.enter();
        typing.tab(true);
        Fakes.type(document, "again:  nop");
        typing.enter();
        assertThat(document.source().text()).isEqualTo("main:\n    jr  $ra\nagain:  nop\n        ");
    }

    @Test
    void completionAddsTheRestAndLeavesAWholeWordAlone() {
        SourceDocument document = fakes.source("");
        CompletionViewModel completion = new CompletionViewModel(document, fakes.services.texts());
        Fakes.type(document, "s");
        completion.update(false);
        assertThat(completion.choices).isEmpty();
        Fakes.type(document, "ub");
        completion.update(false);
        assertThat(completion.accept()).isFalse();
        completion.update(false);
        completion.move(1);
        assertThat(completion.accept()).isTrue();
        assertThat(document.source().text()).isEqualTo("subu ");
        assertThat(document.analysis().problems().get())
                .as("the operands are still to come")
                .isEmpty();
    }

    /** In the texts, | is Enter and > is Tab. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                ";a: .word 1|b: .word 2|main: li $t0, 1;a: .word 1|b: .word 2|main: li $t0, 1",
                ";main:   li $t0, 1|loop: nop|x:   nop|j loop;main:   li $t0, 1|loop:   nop|x:      nop|        j loop",
                ";main:|nop|loop:|nop|a_long_label: nop|nop;main:|    nop|loop:|    nop|a_long_label: nop|    nop",
                ";.data|>a: .word 1|b: .word 2|.text|main:|nop;.data|    a: .word 1|    b: .word 2|.text|main:|    nop",
                "main:|>>nop;|x: nop|y:|nop;main:|>>nop|x:>>nop|y:|>>nop",
                "  one:|      nop;|two:;  one:|      nop|  two:",
                "    nop;|# note: a|.word 0:4;    nop|    # note: a|    .word 0:4"
            })
    void labelsAndStatementsKeepTheirColumns(String start, String keys, String expected) {
        SourceDocument document = fakes.source(
                Objects.requireNonNullElse(start, "").replace('|', '\n').replace('>', '\t'));
        document.select(Selection.at(new Place(99, 99)));
        TypingViewModel typing = new TypingViewModel(document);
        keys.chars().forEach(key -> {
            switch (key) {
                case '|' -> typing.enter();
                case '>' -> typing.tab(false);
                default -> {
                    typing.aboutToType((char) key);
                    Fakes.type(document, Character.toString(key));
                }
            }
        });
        assertThat(document.source().text().replace('\n', '|').replace('\t', '>'))
                .isEqualTo(expected);
    }

    @Test
    void aBlockCommentIsNeitherCompletedNorIndented() {
        SourceDocument document = fakes.source("# mipsmith: machine=gnu\nmain: /* one\n    \n*/");
        CompletionViewModel completion = new CompletionViewModel(document, fakes.services.texts());
        document.select(Selection.at(new Place(2, 4)));
        Fakes.type(document, "sysc");
        completion.update(false);
        assertThat(completion.choices).isEmpty();
        new TypingViewModel(document).aboutToType(':');
        assertThat(document.source().line(2)).isEqualTo("    sysc");

        document.select(Selection.at(new Place(3, 2)));
        Fakes.type(document, " sysc");
        completion.update(false);
        assertThat(completion.choices).isNotEmpty();
    }
}
