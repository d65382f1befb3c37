package mipsmith.asm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import mipsmith.asm.source.SettingsComment;
import mipsmith.asm.source.Source;
import mipsmith.diag.Hex;
import mipsmith.diag.Refusal;
import mipsmith.image.Image;
import mipsmith.image.Program;
import mipsmith.image.Section;
import mipsmith.machine.Setting;
import mipsmith.machine.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ADDU $V0, r4, $R5; subu $s8 $30 $Fp                   => 00851021 03def023
            addi $t0 $t1 -4                                       => 2128fffc
            la, $8,, 4,                                           => 3c080000 35080004
            addi R8 R9 -4                                          => 2128fffc
            lw $t0, -8($sp); sw $t0, ($sp); lw R8, 4 (R29)        => 8fa8fff8 afa80000 8fa80004
            ori $1, $0, (2+3)*4 - 7%4 + (1<<8|0x30>>4^1&3)        => 34010113
            ori $1, $0, ~0xffff0000 & 0b1010 ; ori $1,$0,'A'+1    => 3401000a 34010042
            ori $1,$0,'\\n'; ori $1,$0,';'; ori $1,$0,'中'        => 3401000a 3401003b 34014e2d
            addi $1,$0,0xffff; addi $1,$0,0xffffaaaa              => 2001ffff 2001aaaa
            lw $1, 0xC000($2)                                     => 8c41c000
            lui $1,%hi(X); addi $1,$1,%lo(X); X EQU 0x1234C000    => 3c011235 2021c000
            addi $1,$0,010                                        => 2001000a
            循环: j 循环; a.b_$: j a.b_$                          => 08000000 08000001
            add: b add; nop: j nop                                => 1000ffff 08000001
            nop; R8: j R8; jr R8; add R1,R2,R8; addi $1,$0,R8     => 00000000 08000001 01000008 00480820 20010004
            nop; R8: add $1,$2,R8                                 => 00000000 20410004
            x: j X; X: j x                                        => 08000001 08000000
            beq $1,$2,3; beq $1,$2,0xffff; j 0x3ffffff            => 10220003 1022ffff 0bffffff
            a: beq $0,$0,4+a                                      => 10000000
            mfc0 $1,badvaddr; mtc0 $1,Status,2; mfc0 $1,$14       => 40014000 40816002 40017000
            jalr $t0; jalr $s0,$t0; break; break 7; teq $1,$2,3   => 0100f809 01008009 0000000d 0007000d 002200f4
            clz $1,$2; clo $1,$2; mult $1,$2                      => 70400820 70400821 00220018
            li $8,32767; li $8,32768; li $8,-32769; li $8,0xffffffff => 20087fff 34088000 3c08ffff 35087fff 2008ffff
            lw $8,v($9); sw $8,v; v: dd 1                         => 8d280008 ac080008 00000001
            lw $8,0xC000; sw $8,0xC000                            => 3c080001 8d08c000 3c010001 ac28c000
            add $8,$9,40000                                       => 34019c40 01214020
            la $8,DataAddre ¶ DataAddre: 8 ¶ dd 5                 => 3c080000 35080008 00000005
            .word 1 -2, 1 - 2, 1-2                                => 00000001 fffffffe ffffffff ffffffff
            .byte 1 ¶ w: .half 2 ¶ .word w                        => 00020001 00000002
            .byte 1 ¶ .align 0 ¶ .half 0x0302 ¶ .byte 4           => 04030201
            .byte 1 ¶ a: .align 3 ¶ .word a                       => 00000001 00000000 00000008
            .ascii "a\\tb" ¶ .asciiz "\\"\\x41\\101"              => 22620961 00004141
            .word 7:2, 9 ¶ .word ¶ 1 ¶ 2                          => 00000007 00000007 00000009 00000001 00000002
            .float 1.5, -2, 1e-3 ¶ .double .5                     => 3fc00000 c0000000 3a83126f 00000000 00000000 3fe00000
            dd 10, ¶ // between ¶ add, b, ¶ face ¶ nop            => 00000010 00000add 0000000b 0000face 00000000
            face EQU 3; dd face, cafe                             => 00000003 0000cafe
            db '中', -1; dw 'a', "bc"                             => ffadb8e4 63620061
            db 1; v: resw 10; dd v                                => 00000001 00000000 00000000 00000000 00000000 00000000 00000002
            .text 8 ¶ j 1 ¶ .text 0 ¶ j 2                         => 08000002 00000000 08000001
            .section .data ¶ v: .word v ¶ .section .text ¶ nop;   => 00000000 00000004
            .data ¶ .word 1 ¶ .text ¶ nop; ¶ .data ¶ .word 2 ¶ .text ¶ j 0; => 00000000 08000000 00000001 00000002
            .space n ¶ a: .word n ¶ b: ¶ n = b-a                  => 00000000 00000004
            nop; #baseAddr 8 ¶ #baseAddr is a word ¶ j 1          => 00000000 00000000 08000001
            """)
    void givesTheseWords(String source, String words) throws Refusal {
        assertThat(Asm.words(source, "")).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            numbers=hex       => ori $1,$0,0b10; N EQU 10; ori $1,$0,N; resb 10; .byte 10 => 34010b10 34010010 00000000 00000000 000a0000
            data-numbers=dec  => db 10, 0x10                  => 0000100a
            endian=big        => db 1,2; dw 'a'; .asciiz "ab" => 01020061 61620000
            branch-nops=on    => div $1,$2,$3                 => 14600002 00000000 0000000d 0043001a 00000812
            origin=400        => a: j a                       => 08000100
            machine=sword     => .data ¶ v: .word 1 ¶ .text ¶ nop ¶ lw $1,v => 00000000 8c010000
            machine=tongji    => addi $1,$0,0xffff; li $8,1; break 1 => 2001ffff 24080001 0000004d
            machine=mars      => addi $8,$0,0xffff; li $8,010; j 0x400008 => 3c010000 3421ffff 00014020 24080008 08100002
            isa=add,j         => a: clear $1; nop; j a        => 00000820 00000000 08000000
            """)
    void settingsChangeTheWords(String settings, String source, String words) throws Refusal {
        assertThat(Asm.words(source, settings)).isEqualTo(words);
    }

    /** The words are those that MARS 4.5 dumps for the same line, with V at the start of its data plus 8. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            mars => addu $8,$9,5            => 3c010000 34210005 01214021
            mars => andi $8,-5              => 3c01ffff 3421fffb 01014024
            mars => ble $8,5,L              => 2101ffff 28210005 1420fffd
            mars => bgt $8,40000,L          => 3c010000 34219c41 0101082a 1020fffc
            mars => sge $8,$9,$10           => 012a402a 34010001 00284023
            mars => mulou $8,$9,$10         => 012a0019 00000810 10200001 0000000d 00004012
            mars => lw $8,40000($9)         => 34019c40 00290821 8c280000
            mars => lw $8,V+0xffffffff      => 3c011001 8c280007
            mars => la $8,5($9)             => 34010005 01214020
            mars => l.s $f2,5($9)           => 3c010000 00290821 c4220005
            mars => ulw $8,5($9)            => 3c010000 00290821 88280008 99280005
            mars => ld $8,($9)              => 8d280000 8d290004
            mars-compact-data => la $8,V    => 20080008
            mars-compact-data => lw $8,V($9) => 8d280008
            mars-compact-data => lw $8,V+4  => 3c010000 8c28000c
            """)
    void expandsAsMarsDoes(String machine, String line, String words) throws Refusal {
        assertThat(Asm.words(".data ¶ .space 8 ¶ V: .word 0 ¶ .text ¶ L: " + line, "machine=" + machine))
                .isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            nop                                          => course dec
            .word 1                                      => course dec
            .text ¶ nop                                  => mars dec
            .text ¶ nop // note                          => course dec
            .text ¶ nop; ¶ nop; ¶ nop                    => course dec
            .text ¶ nop; ¶ nop                           => mars dec
            .data ¶ dd 1                                 => course dec
            .text 0x3000 ¶ nop                           => mars-compact-data dec
            .data 0 ¶ .ktext 0x4180 ¶ eret               => mars-compact-data dec
            .data 0x200 ¶ .text ¶ nop                    => course dec
            main: syscall                                => mars dec
            main: nop                                    => course dec
            // mipsmith: endian=big ¶ .text ¶ nop        => mars dec
            `# mipsmith: machine=sword ¶ .text`          => sword dec
            `#baseAddr 0 ¶ nop // x`                     => course hex
            `#baseAddr 0 ¶ ori $1,$0,ff00`               => course hex
            `#baseAddr 0 ¶ lw $1,0C($0)`                 => course hex
            `#baseAddr 0 ¶ ori $1,$0,0x1f`               => course dec
            `#baseAddr 0 ¶ a: ori $1,$0,a`               => course dec
            `#baseAddr 0 ¶ // mipsmith: slt=unsigned`    => course dec
            `#BaseAddre: 0 ¶ nop // x`                   => course dec
            baseAddr 0 ¶ nop // x                        => course dec
            """)
    void detects(String source, String machineAndRadix) {
        Target target = Asm.valid(source, "").target();
        assertThat(target.machine().id() + " " + target.value(Setting.NUMBERS)).isEqualTo(machineAndRadix);
    }

    @Test
    void anOverrideWinsOverTheComment() {
        assertThat(Asm.valid("# mipsmith: machine=sword slt=unsigned", "machine=tongji")
                        .target()
                        .settings()
                        .toString())
                .isEqualTo("machine=tongji slt=unsigned");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            .text ¶ f: jr $ra ¶ main: nop                 => 00400004
            .text ¶ f: jr $ra ¶ nop ¶ main: nop           => 00400008
            .text ¶ nop ¶ main: nop                       => 00400000
            .text ¶ j main ¶ main: nop                    => 00400000
            .globl main ¶ nop ¶ main: nop                 => 00400004
            dd 1; BaseAddre: 20; nop                      => 00000020
            // mipsmith: entry=go ¶ nop ¶ go: nop         => 00000004
            // mipsmith: machine=sword ¶ BaseAddre: 20; nop => 00000000
            """)
    void startsAt(String source, String entry) {
        assertThat(Hex.word(Asm.valid(source, "").program().entry())).isEqualTo(entry);
    }

    @Test
    void aLoadGrowsWhenOtherLoadsPushItsLabelOutOfReach() throws Refusal {
        Image image = Asm.valid("lw $8,near; lw $9,far; .space 0x7ff4; near: dd 1; far: dd 2", "")
                .program()
                .image();
        assertThat(Asm.hex(image))
                .startsWith("3c080001 8d088004 3c090001 8d298008 ")
                .endsWith("00000001 00000002");
    }

    @Test
    void sectionsAreImagesOfTheirOwn() throws Refusal {
        Program program = Asm.valid("nop; DataAddre: 10; dd 7; BaseAddre: 04000004; eret", "")
                .program();
        assertThat(program.image(Set.of(Section.DATA))).isEqualTo(new Image(0x10, 7));
        assertThat(program.image(Set.of(Section.HANDLER))).isEqualTo(new Image(0x4000000, 0, 0x42000018));
        assertThat(program.leftOut(program.usualSections())).containsExactly(Section.HANDLER);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            nop                                 => hex => `# mipsmith: numbers=hex ¶ nop`
            nop // x                            => hex => // mipsmith: numbers=hex ¶ nop // x
            // mipsmith: slt=signed             => hex => // mipsmith: slt=signed numbers=hex
            // mipsmith: numbers = dec, isa=all => hex => // mipsmith: numbers=hex isa=all
            // mipsmith: isa=all numbers=dec    =>     => // mipsmith: isa=all
            """)
    void changingASettingEditsTheComment(String before, String value, String after) {
        Source source = Source.of("a", before);
        assertThat(source.with(SettingsComment.change(source, Setting.NUMBERS, value))
                        .text())
                .isEqualTo(after.replace(" ¶ ", "\n"));
    }

    @Test
    void namesOfInstructionsThatMarsLacksStayFreeForLabelsAndMacros() throws Refusal {
        String source =
                ".macro ext(%r) ¶ li %r,1 ¶ .end_macro ¶ .macro sync ¶ nop ¶ .end_macro ¶ cache: ext($8) ¶ ins: sync ¶ wait: j ins"
                        + " ¶ .word cache, ¶ wait";
        assertThat(Asm.words(source, "machine=course")).isEqualTo("20080001 00000000 08000001 00000000 00000008");
        assertThat(Asm.words("wait: nop ¶ ins: nop ¶ .data ¶ .word ins ¶ wait ¶ ins wait", "machine=course"))
                .isEqualTo("00000000 00000000 00000004 00000000 00000004 00000000");
    }

    @Test
    void aWholeNumberKeepsItsSignAsAFraction() throws Refusal {
        assertThat(Asm.words("B = 3000000000 ¶ .float 0xffffffff, B", "machine=course"))
                .isEqualTo("bf800000 4f32d05e");
    }
}
