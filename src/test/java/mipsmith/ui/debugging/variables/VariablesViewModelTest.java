package mipsmith.ui.debugging.variables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import mipsmith.asm.Variable;
import mipsmith.ui.debugging.run.RunRig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariablesViewModelTest extends RunRig {
    private final VariablesViewModel variables = new VariablesViewModel(run, services);

    private List<String> rows() {
        variables.fit(60, 40);
        return IntStream.range(0, variables.rowCount())
                .mapToObj(row -> row(variables, row))
                .toList();
    }

    private void change(int row, int column, String typed) {
        rows();
        variables.select(row, column);
        fakes.answers.add(typed);
        variables.activate();
    }

    @ParameterizedTest
    @ValueSource(strings = {"little", "big"})
    void eachLabelIsShownAsItsDirectiveDeclaresIt(String endian) {
        load("# mipsmith: endian=" + endian + "\n" + """
            .data
            list: .word 4, -9
                  .word 7
            name: .asciiz "Ada\\n"
            small: .byte 1, 255
            mixed: .half 3
                   .float 1.5
            pi: .double 3.25
            buffer: .space 8
            odd: .space 3
            .text
            sw $sp, list+4
            nop""");
        step();
        assertThat(rows())
                .containsExactly(
                        "list word[3] 4 2147479548* 7",
                        "name text \"Ada\\n\"",
                        "small byte[2] 1 -1",
                        "mixed half 3",
                        "mixed+4 float 1.5",
                        "pi double 3.25",
                        "buffer word[2] 0 0",
                        "odd byte[3] 0 0 0");
        change(5, 2, "-0.1");
        until(() -> rows().contains("pi double -0.1*"));
    }

    @Test
    void theCoursesDirectivesAreReadToo() {
        load("j go;\ntotal: dd 10;\nhello: db 'hello',0;\ntwo: db 1,2;\nroom: resw 2;\ngo: nop;");
        assertThat(rows())
                .containsExactly("total word 16", "hello text \"hello\"", "two byte[2] 1 2", "room half[2] 0 0");
    }

    @Test
    void aNumberAndATextAreEditedAndATextThatIsTooLongIsRefused() {
        load(".data\nlist: .word 1, 2\nname: .asciiz \"Ada\"\nnext: .byte 5\n.text\nnop");
        change(0, 3, "-7");
        until(() -> rows().get(0).equals("list word[2] 1 -7*"));
        change(1, 2, "\"Grace\"");
        assertThat(fakes.lastSaid()).isEqualTo("That takes 5 bytes, and there is room for 3");
        change(1, 2, "\" B\"");
        until(() -> rows().subList(1, 3).equals(List.of("name text \" B\"*", "next byte 5")));
    }

    @Test
    void reservedSpaceIsShownAsTextOnceItHoldsSomeButNotForAColour() {
        load(
                ".data\nline: .space 8\npixels: .space 8\n.text\nli $t0, 0x64636261\nsw $t0, line\nli $t0, 0x404040\nsw $t0, pixels");
        after(run::run);
        assertThat(rows()).containsExactly("line text \"abcd\"*", "pixels word[2] 4210752* 0");
        variables.select(0, 2);
        variables.showAs(Variable.Type.HALF);
        assertThat(rows().get(0)).startsWith("line half[4] 25185*");
    }

    @Test
    void aLongArrayIsFoldedAndSaysWhenItsHiddenPartChanges() {
        load(".data\nbig: .word 0:1000\nafter: .word 1\n.text\nsw $sp, big+3996\nnop");
        step();
        assertThat(rows()).hasSize(6);
        assertThat(rows().get(4)).matches("\\[\\d+] … \\d+ more\\*");
        variables.select(4, 2);
        variables.activate();
        assertThat(rows().get(variables.rowCount() - 2)).endsWith("2147479548*");
    }

    @Test
    void dataInAnInstructionMemoryOfItsOwnIsNotListed() {
        load("# mipsmith: machine=sword\ntop: j top\ntable: dd 5");
        assertThat(rows()).isEmpty();
    }

    @Test
    void aTextKeepsItsUnprintableBytesThroughAnEdit() {
        load(".data\ns: .asciiz \"\\x1b[1m\\xb0字\\x001a\"\n.text\nnop");
        assertThat(rows()).containsExactly("s text \"\\x1B[1m\\xB0字\\x001a\"");
        change(0, 2, "\"\\x1B[2m\\xB0字\\x001a\"");
        until(() -> rows().equals(List.of("s text \"\\x1B[2m\\xB0字\\x001a\"*")));
        assertThat(frame().machine().word(0x10010000)).isEqualTo(0x6d325b1b);
    }
}
