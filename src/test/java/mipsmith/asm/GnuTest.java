package mipsmith.asm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import mipsmith.asm.query.Names;
import mipsmith.asm.source.Includes;
import mipsmith.asm.source.Source;
import mipsmith.diag.Refusal;
import mipsmith.image.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Source for GNU as, without the tools. {@link GnuSourceTest} compares the words with theirs. */
class GnuTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            .org 0 ¶ nop // a comment                         => gnu
            .text ¶ .section .rodata                          => gnu
            .bss                                              => gnu
            1: nop; ¶ b 1b;                                   => gnu
            .text ¶ .type f,@function ¶ .size f,4             => gnu
            .text ¶ .type f,@function ¶ .set noreorder        => gnu
            /* ¶ dd a comment ¶ */ ¶ .org 0                   => gnu
            `# mipsmith: machine=gnu`                         => gnu
            .text ¶ .type f,@function                         => mars
            .text ¶ .set noreorder ¶ .rdata ¶ .section .data  => mars
            .data ¶ .word 1, ¶ 0:8                            => mars
            .text ¶ .org 0 ¶ .ktext                           => mars
            BaseAddre: 0 ¶ .org 0                             => course
            .org 0 # mipsmith: machine=sword                  => sword
            """)
    void itIsGuessedOnlyFromWhatMarsLacks(String source, String machine) {
        assertThat(Asm.assemble(source, "").target().machine().id()).isEqualTo(machine);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            .data ¶ .byte 1 ¶ .long 2 ¶ .short 3 ¶ .4byte 4 ¶ .asciz "a"       => 00000001 00000002 00040003 00610000
            .data ¶ .fill 2,2,7 ¶ .skip 1,9 ¶ .balign 8,1 ¶ .quad -0x100000000 => 00070007 01010109 00000000 ffffffff
            .long: .else: j .else ¶ j .long                                    => 08000000 08000000
            """)
    void theDataDirectivesOtherNamesWorkEverywhere(String source, String words) throws Refusal {
        assertThat(Asm.words(source, "machine=course")).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            .org 8 ¶ .rept 2 ¶ .endr ¶ .comm a,4 ¶ .incbin "a"  => 1:needs-gnu 2:needs-gnu 3:needs-gnu 4:needs-gnu 5:not-supported
            .type f,@function ¶ .equ A,1                        => 1:unknown-directive? 2:unknown-directive?
            nop /* one */ ¶ /* two */ ¶ li $2,1 /* three */    => 1:block-comment 2:block-comment 3:block-comment
            .set noreorder ¶ a: b a ¶ li $8,1 ¶ b a ¶ li $8,1   => 3:slot-is-not-run?
            .set noreorder ¶ a: b a ¶ nop ¶ b a ¶ c: li $8,1 ¶ .set reorder ¶ b a ¶ li $8,1 => ``
            """)
    void otherMachinesDropNothingInSilence(String source, String problems) {
        assertThat(Asm.problems(Asm.assemble(source, "machine=mars"))).isEqualTo(problems);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            a b,a  b        => 1
            4 ($sp),4($sp)  => 1
            a b,ab          => 0
            $a $b,$a$b      => 0
            "a + b","a+b"   => 0
            """)
    void textsAreComparedWithoutTheirSpacing(String texts, int equal) throws Refusal {
        assertThat(Asm.words(".text ¶ .ifc " + texts + " ¶ .word 1 ¶ .else ¶ .word 0 ¶ .endif", "machine=gnu"))
                .startsWith("0000000" + equal);
    }

    @Test
    void theMarsCommandDropsWhatMarsDrops() throws Refusal {
        Source source = Source.of("a", ".data\n.long 5\n.org 8\n.fill 3\n.word 6");
        for (int round = 0; round < 2; round++) {
            Assembly assembly =
                    Assembler.assembleLikeMars(List.of(source), Asm.settings("machine=mars"), Includes.NONE);
            assertThat(Asm.problems(assembly))
                    .isEqualTo("2:unknown-directive? 3:unknown-directive? 4:unknown-directive?");
            assertThat(assembly.program().image(Set.of(Section.DATA)).words()).containsExactly(6);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            `#include "regdef.h" ¶ li v0,1`                      => 1:needs-preprocessor
            `#define LED 0x100 ¶ li $2,LED`                      => 1:needs-preprocessor
            `nop ¶ #if A > 1 ¶ nop ¶ #endif`                     => 2:needs-preprocessor
            `#define the loop ¶ #if it is zero ¶ # 1 "a.c"`      => ``
            .abicalls ¶ lw $2,%got(x)($28) ¶ lw $2,%call16(f)($28) => 2:position-independent
            .abicalls ¶ la $2,x                                  => 1:position-independent
            .abicalls ¶ .option pic0 ¶ nop                       => ``
            .module fp=64 ¶ .set mips16                          => 1:other-architecture
            jal printf ¶ jal prnt                                => 1:no-library 2:undefined-symbol
            b 1b ¶ b 2f ¶ b 2f                                   => 1:no-numbered-label-above 2:no-numbered-label-below
            nop ¶ /* a ¶ b                                       => 2:comment-not-ended
            .macro m ¶ nop                                       => 1:not-ended
            .if 1 ¶ .else ¶ .else                                => 1:not-ended 3:not-opened
            .endr ¶ .endm ¶ .set pop ¶ .popsection ¶ .exitm      => 1:not-opened 2:not-opened 3:not-opened 4:not-opened 5:not-opened
            a: .if a ¶ .endif ¶ .rept N ¶ .endr ¶ N = 1          => 1:not-known-yet 3:not-known-yet
            .rept 3 ¶ addd $2,$2,$2 ¶ .endr                      => 2:unknown-instruction
            .rept 1<<40 ¶ .endr                                  => 1:program-too-large
            .macro m a:req ¶ .endm ¶ m ¶ m 1,2 ¶ .macro M ¶ .endm => 3:missing-argument 4:macro-arguments 5:macro-exists
            .macro m ¶ m ¶ .endm ¶ m                             => 4:macro-too-deep
            .macro m a ¶ m \\a\\a\\a\\a ¶ .endm ¶ m x                => 4:line-too-long
            .set noat ¶ blt $2,$3,. ¶ .set noreoder              => 2:needs-at 3:unknown-option?
            div $8,$9 ¶ mfhi $2 ¶ div $8,$9 ¶ div $0,$8,$9 ¶ mflo $2 => 1:division-overwrites?
            .set noreorder ¶ b . ¶ li $2,0x12345                 => 3:slot-holds-several?
            b 8 ¶ li $2,09 ¶ .equiv A,1 ¶ .equiv A,2             => 1:branch-to-number 2:bad-number 4:duplicate-symbol
            .byte 1 ¶ nop ¶ .org 4 ¶ .balign 3 ¶ .fill 1,8,1     => 2:instruction-misaligned 3:org-goes-back 4:not-a-power-of-two 5:directive-form
            .data 0x10010000 ¶ .kitex ¶ .octa 1 ¶ .error "no"    => 1:section-address 2:unknown-directive 3:not-supported 4:own-message
            lw $2,%gp_rel(a)($28) ¶ .space 0x10000 ¶ a:          => 1:far-from-gp
            bgel $2,$3,. ¶ di ¶ bgel: b bgel                     => 1:likely-not-supported 2:instruction-not-supported
            K=1 ¶ .eqv E,K+1 ¶ K=2 ¶ .eqv F,.                    => 3:eqv-changes 4:eqv-changes
            .byte 1,,2 ¶ .byte 1, ¶ .word 2 ! 1 ¶ .fill 3,,2     => 1:unexpected 2:value-missing 3:unexpected 4:unexpected
            li $2,'\\0' ¶ li $2,'\\n'                              => 1:plain-character?
            .file 1 "a.c" ¶ .loc 1 2 view .V ¶ .cfi_endproc ¶ .section .debug_info,"" ¶ .uleb128 .V ¶ .4byte no => ``
            """)
    void oneMistakeGivesOneProblem(String source, String problems) {
        assertThat(Asm.problems(Asm.assemble(source, "machine=gnu"))).isEqualTo(problems);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            .data; a: .word 1; .text; r1: .word a, r1, 1+2<<1, 010  => 00000010 00000000 00000005 00000008 00000001
            i=1; .rept 3; .byte i; .set i,i*2; .endr; .byte i       => 08040201
            .set to,$9; move to,to; .set to,$8; not to              => 01204825 01004027
            s: .ascii "abc"; n = . - s; .align 2; li $2,n; la $2,n  => 00636261 24020003 24020003
            .macro m n; .if \\n; .exitm; .endif; .word 7; .endm; m 1; m 0 => 00000007
            .asciz "a" "b", "c"; .byte '\\0'                         => 63006261 00003000
            s: .ascii "abc"; e: n = e - s; .word n, e               => 00636261 00000003 00000004
            .data; .byte 1; e: .text; .data; .word e                => 00000001 00000001
            .pushsection .text,1; .word 1; .popsection; .word 2     => 00000002 00000001
            .section .debug_trap,"ax"; ehb; .section .notes; .word 5 => 000000c0 00000000 00000000 00000000 00000005
            li.d $f2,0.1                                            => 3c019999 3421999a 44811000 3c013fb9 34219999 44e11000
            lw $2,%gp_rel(a)($28); .comm a,4,4                      => 8f828010 00000000 00000000 00000000 00000000
            """)
    void words(String source, String words) throws Refusal {
        assertThat(Asm.words(source, "machine=gnu")).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({"main: nop; __start: nop; _start: nop, 8", "nop; main: nop, 4", ".word 1; nop, 4"})
    void aRunStartsAtTheUsualLabel(String source, int entry) {
        assertThat(Asm.valid(source, "machine=gnu").program().entry()).isEqualTo(entry);
    }

    @Test
    void filesShareGlobalsAndEachSectionGathersItsParts() throws Refusal {
        List<Source> files = List.of(
                Source.of("a", ".data\n1: .word f\n.text\n.word 1b"), Source.of("b", ".globl f\nf: 1: .word 1b"));
        Assembly assembly = Assembler.assemble(files, Asm.settings("machine=gnu origin=100"), Includes.NONE);
        assertThat(assembly.program().image().words()).containsExactly(0x120, 0, 0, 0, 0x110, 0, 0, 0, 0x110);
    }

    @Test
    void aRenameFollowsANameIntoAMacroAndIntoDirectives() {
        Assembly assembly = Asm.valid(".macro go to ¶ b \\to ¶ .endm ¶ .type f,@function ¶ f: go f ¶ .size f,.-f", "");
        Definition label = Names.definitionAt(assembly, 4, 0).orElseThrow();
        assertThat(Names.objection(assembly, label, "loop")).isEmpty();
        assertThat(assembly.with(Names.rename(assembly, label, "loop")).source().text())
                .isEqualTo(".macro go to\nb \\to\n.endm\n.type loop,@function\nloop: go loop\n.size loop,.-loop");
    }

    @Test
    void afterAnyEditTheCachesGiveWhatAFreshAssemblyGives() throws Refusal {
        List<String> edits = List.of(
                "",
                "nop",
                "/*",
                "*/",
                ".set noreorder",
                ".set K, 9",
                ".if 0",
                ".endif",
                ".data",
                "1: b 1b",
                ".macro nop",
                ".endm",
                "'");
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Source source = Source.of("a", new RandomGnuSource(seed).source(), 16);
            Assembler.assemble(source);
            for (int round = 0; round < 12; round++) {
                int line = random.nextInt(source.lineCount());
                Source edited = source.replace(
                        line,
                        0,
                        line,
                        random.nextInt(source.line(line).length() + 1),
                        edits.get(random.nextInt(edits.size())) + "\n");
                Assembly cached = Assembler.assemble(edited);
                Assembly fresh = Assembler.assemble(Source.of("a", edited.text()));
                assertThat(cached.diagnostics()).as("seed %d", seed).isEqualTo(fresh.diagnostics());
                assertThat(cached.program().image())
                        .as("seed %d", seed)
                        .isEqualTo(fresh.program().image());
                source = cached.hasErrors() ? source : edited;
            }
        }
    }
}
