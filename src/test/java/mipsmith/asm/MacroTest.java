package mipsmith.asm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import mipsmith.asm.source.Source;
import mipsmith.diag.Diagnostic;
import mipsmith.diag.Note;
import mipsmith.diag.Refusal;
import mipsmith.diag.Span;
import mipsmith.machine.Range;
import mipsmith.machine.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacroTest {
    private static Assembly assemble(Map<String, String> files, String... mains) {
        Function<String, Source> read = name -> Source.of(name, files.get(name).replace(" ¶ ", "\n"));
        return Assembler.assemble(
                Arrays.stream(mains).map(read).toList(), Settings.NONE, (includer, name) -> read.apply(name));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            .macro m(%r,%v) ¶ ori %r,$0,%v ¶ .end_macro ¶ m($1,2) ¶ m $2 3 ¶ m($3, 1+3) => 34010002 34020003 34030004
            .macro m ¶ j 1 ¶ .end_macro ¶ .macro m($a) ¶ j $a ¶ .end_macro ¶ m() ¶ m(2) => 08000001 08000002
            .macro m ¶ x: j x ¶ .end_macro ¶ m ¶ m ¶ x: j x                            => 08000000 08000001 08000002
            .macro m(%to) ¶ j x ¶ j %to ¶ x: .end_macro ¶ x: m(x)                      => 08000002 08000000
            .macro in(%l) ¶ x: j %l ¶ .end_macro ¶ .macro out ¶ x: nop ¶ in(x) ¶ .end_macro ¶ nop ¶ out => 00000000 00000000 08000001
            .macro body ¶ j 7 ¶ .end_macro ¶ .macro twice(%m) ¶ %m() ¶ %m ¶ .end_macro ¶ twice(body) => 08000007 08000007
            .macro m(%a) ¶ lw $1,%a ¶ .end_macro ¶ m(4($sp)) ¶ m(-4($sp))              => 8fa10004 8fa1fffc
            .macro s(%t) ¶ .data ¶ t: .asciiz %t ¶ .text ¶ lb $1,t ¶ .end_macro ¶ s("a") ¶ s("b") => 80010008 8001000a 00620061
            .eqv R $t2 ¶ .eqv ZAP add R,$0,$0 ¶ ZAP                                    => 00005020
            ori $1,$0,N ¶ .eqv N 3 ¶ .word N+1:2                                       => 34010003 00000004 00000004
            """)
    void expands(String source, String words) throws Refusal {
        assertThat(Asm.words(source, "machine=course")).isEqualTo(words);
    }

    @Test
    void anErrorInAMacroPointsAtTheUseAndTheBody() {
        Diagnostic error = assemble(
                        Map.of("a", ".include \"lib\" ¶ m(99)", "lib", ".macro m(%n) ¶ sll $1,$1,%n ¶ .end_macro"), "a")
                .diagnostics()
                .get(0);
        assertThat(error.span()).isEqualTo(new Span("a", 1, 0, 5));
        assertThat(error.notes()).extracting(Note::span).containsExactly(new Span("lib", 1, 10, 12));
    }

    @Test
    void filesShareOnlyWhatTheyExport() throws Refusal {
        Map<String, String> files = Map.of(
                "a", ".extern shared 4 ¶ x: jal f ¶ j x ¶ la $8,shared ¶ .data",
                "b", ".globl f ¶ f: nop ¶ x: j x ¶ hidden:",
                "c", "j hidden");
        assertThat(Asm.hex(assemble(files, "a", "b").program().image()))
                .isEqualTo("0c100004 08100000 3c011000 34280000 00000000 08100005");
        assertThat(Asm.problems(assemble(files, "c", "b"))).isEqualTo("1:not-exported");
    }

    @Test
    void runawaysAreRefused() {
        assertThat(Asm.problems(assemble(Map.of("a", ".include \"b\"", "b", ".include \"a\""), "a")))
                .isEqualTo("1:includes-itself");
        Map<String, String> chain = new HashMap<>();
        StringBuilder doubling = new StringBuilder(".macro m0 ¶ nop ¶ .end_macro ¶ ");
        for (int i = 0; i < 70; i++) {
            chain.put("f" + i, ".include \"f" + (i + 1) + "\"");
            doubling.append(i < 40 ? ".macro m" + (i + 1) + " ¶ m" + i + " ¶ m" + i + " ¶ .end_macro ¶ " : "");
        }
        assertThat(Asm.problems(assemble(chain, "f0"))).isEqualTo("1:include-too-deep");
        assertThat(Asm.problems(Asm.assemble(doubling + "m40", ""))).isEqualTo("164:program-too-large");
        assertThat(Asm.problems(Asm.assemble(".macro m(%x) ¶ m(%x+%x) ¶ .end_macro ¶ m(1)", "")))
                .isEqualTo("4:line-too-long");
    }

    @Test
    void theMapLeadsFromUsesAndBodiesToAddresses() {
        SourceMap map = Asm.valid(".macro m ¶ nop ¶ li $8,0x12345 ¶ .end_macro ¶ m ¶ # gap ¶ m ¶ nop", "machine=course")
                .map();
        assertThat(map.at("test.asm", 4)).extracting(Placement::address).containsExactly(0, 4);
        assertThat(map.stopsFor("test.asm", 5)).extracting(Placement::address).containsExactly(12);
        assertThat(map.stopsFor("test.asm", 2)).extracting(Placement::address).containsExactly(4, 16);
        assertThat(map.statementAt(20)).isEqualTo(new Range(12, 24));
        assertThat(map.codeAt(20).orElseThrow().span().line()).isEqualTo(6);
        assertThat(map.codeAt(28)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        .macro m; nop ¶ jr $ra; .end_macro; .word 1 ¶ m => 1:beside-macro-mark? 2:beside-macro-mark? 2:beside-macro-mark?
        nop; .macro m; add one to it ¶ x: .end_macro; ¶ m => ''
        """)
    void whatSharesALineWithAMacrosMarksIsNotDroppedInSilence(String source, String problems) {
        assertThat(Asm.problems(Asm.assemble(source, "machine=course"))).isEqualTo(problems);
    }
}
