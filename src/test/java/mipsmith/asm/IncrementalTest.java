package mipsmith.asm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import mipsmith.asm.source.CachedEncoding;
import mipsmith.asm.source.CachedLines;
import mipsmith.asm.source.Includes;
import mipsmith.asm.source.Source;
import mipsmith.diag.Refusal;
import mipsmith.image.Block;
import mipsmith.machine.Settings;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class IncrementalTest {
    /** Many of these change how other lines read. */
    private static final List<String> PIECES = List.of(
            "\n",
            "\n",
            "\n",
            ",",
            ";",
            ":",
            " ",
            "1",
            "//",
            "#",
            "$",
            "(",
            "\"",
            "a",
            "R8",
            "a: ",
            "b: ",
            "R8: ",
            "add $t0,$t1,$t2\n",
            "add $at,$0,R8\n",
            "addi $1,$2,10\n",
            "li $8,40000\n",
            "lw $8,14($0)\n",
            "lw $8,a($9)\n",
            "la $8,b\n",
            "blt $8,N,a\n",
            "j b\n",
            "j R8\n",
            "jal a\n",
            "j 12\n",
            "b 3\n",
            "ori $1,$1,ff\n",
            "li $1,010\n",
            "ulw $8,3($8)\n",
            "break 1\n",
            "N EQU 20\n",
            "dd 1,\n",
            "add, b\n",
            "db 'a',13\n",
            ".word a\n",
            ".space 0x7ff0\n",
            ".data\n",
            ".text\n",
            ".text 0x3000\n",
            "#baseAddr 0100\n",
            "DataAddre: 9000\n",
            ".eqv ff 7\n",
            ".macro m(%x)\n",
            "c: addi $1,$1,%x\n",
            ".end_macro\n",
            "m(2)\n",
            "// mipsmith: numbers=hex\n",
            "# mipsmith: machine=tongji endian=big\n",
            "# mipsmith: branch-nops=on isa=tongji31\n",
            "beq $0,$0,(8)\n",
            "jal b\n",
            "la $4,a\n",
            "lw $8,b\n",
            "la $8,N\n",
            "l.s $f0,N($9)\n",
            ".ascii \"x\"\n",
            "1, 2\n",
            ".byte 300\n",
            ".align 0\n",
            ".half 1:3\n",
            "0000000a 0000000b\n",
            ".eqv a 8\n",
            ".eqv nop j b\n",
            "nop\n",
            ".macro j(%x)\n",
            "main: syscall\n",
            ".ktext\n",
            "bne $8,$0,a\n",
            "push $8\n",
            "begin\n",
            "end\n",
            "li$2,1\n",
            "addi $4,$0,0xc350\n",
            "ori $4,$0,0x20000\n",
            "12345678\n",
            "jr $ra\n");

    private static List<Object> outcome(Assembly assembly) {
        List<Object> parts = new ArrayList<>(List.of(
                assembly.diagnostics(),
                assembly.definitions(),
                assembly.target().settings(),
                assembly.program().entry()));
        for (Block block : assembly.program().blocks()) {
            parts.add(List.of(block.section(), block.start(), block.length(), ByteBuffer.wrap(block.bytes())));
        }
        for (Placement placement : assembly.map().placements()) {
            parts.add(List.of(placement.span(), placement.address(), placement.size()));
        }
        return parts;
    }

    @Property(tries = 300, seed = "20261218", shrinking = ShrinkingMode.OFF)
    void anyEditsGiveWhatAFreshAssemblyGives(@ForAll long seed) {
        Random random = new Random(seed);
        // Short chunks, so that an edit leaves most of them standing.
        Source source = Source.of("a", "", 1 + random.nextInt(6));
        for (int edit = 0; edit < 60; edit++) {
            int line = random.nextInt(source.lineCount());
            int endLine = Math.min(line + (random.nextInt(6) == 0 ? 1 : 0), source.lineCount() - 1);
            int column =
                    random.nextInt(4) > 0 ? 0 : random.nextInt(source.line(line).length() + 1);
            int endColumn = endLine > line
                    ? 0
                    : Math.min(column + random.nextInt(8) / 6, source.line(line).length());
            source = source.replace(line, column, endLine, endColumn, PIECES.get(random.nextInt(PIECES.size())));
            assertThat(outcome(Assembler.assemble(source)))
                    .as(source.text())
                    .isEqualTo(outcome(Assembler.assemble(Source.of("a", source.text()))));
        }
    }

    @Test
    void anEditReadsAndEncodesOnlyItsOwnChunkAgain() {
        Source before = Source.of("a", ".eqv N 3\nnop\na: li $8,N\nj a\n.word 1,\n2", 2);
        Assembler.assemble(before);
        List<CachedLines> kept = List.of(before.chunk(1).cachedLines[0], before.chunk(2).cachedLines[0]);
        List<CachedEncoding> encodings =
                kept.stream().map(cached -> cached.encoding).toList();

        Assembly after = Assembler.assemble(before.replace(1, 0, 1, 0, "nop\n"));

        for (int i = 0; i < 2; i++) {
            assertThat(before.chunk(1 + i).cachedLines[0]).isSameAs(kept.get(i));
            assertThat(kept.get(i).encoding).isNotNull().isSameAs(encodings.get(i));
        }
        assertThat(after.map().at("a", 4).get(0).word(0)).isEqualTo(0x08100002);
    }

    @Test
    void aCachedLineStillAsksForMarsReadingOfItsBareNumber() {
        String text = ".data\n0000000a 0000000b\nnop\n12345678\n";
        Source source = Source.of("a", text, 1);
        List<Object> first = outcome(Assembler.assemble(source));
        assertThat(outcome(Assembler.assemble(source))).isEqualTo(first);
    }

    @Test
    void aBranchToAFixedAddressFollowsItsOwnMove() {
        Source before = Source.of("a", "nop\nbeq $0,$0,(16)", 1);
        assertThat(Assembler.assemble(before).map().at("a", 1).get(0).word(0)).isEqualTo(0x10000002);
        assertThat(Assembler.assemble(before.replace(0, 0, 0, 0, "nop\n"))
                        .map()
                        .at("a", 2)
                        .get(0)
                        .word(0))
                .isEqualTo(0x10000001);
    }

    @Test
    void versionsAreComparedByTheirText() {
        Source before = Source.of("a", "a\nb\nc\nd\ne", 2);
        Source edited = before.replace(3, 0, 3, 1, "x");
        assertThat(edited.hasSameText(before)).isFalse();
        assertThat(edited.replace(3, 0, 3, 1, "d").hasSameText(before)).isTrue();
        assertThat(before.replace(4, 1, 4, 1, "\n").hasSameText(before)).isFalse();
    }

    @Test
    void anEditReparsesOnlyTheLinesThatItTouches() {
        Source before = Source.of("a", "a: nop\nnop\nj a");
        Assembler.assemble(before);
        Source after = before.replace(1, 3, 1, 3, "\nnop");
        Assembler.assemble(after);
        assertThat(after.sourceLine(0).parsed()).isSameAs(before.sourceLine(0).parsed());
        assertThat(after.sourceLine(1).parsed())
                .isNotSameAs(before.sourceLine(1).parsed());
        assertThat(after.sourceLine(3).parsed()).isSameAs(before.sourceLine(2).parsed());
    }

    @Test
    void anAssemblyThatIsCancelledAtAnyPointSpoilsNothing() {
        String text = ".macro m\nnop\n.end_macro\na: li $8,1\nm\nj a\n.data\n.word a,\n2";
        List<Object> fresh = outcome(Assembler.assemble(Source.of("a", text)));
        int cancelled = 0;
        for (boolean finished = false; !finished; ) {
            Source source = Source.of("a", text, 2);
            AtomicInteger checksLeft = new AtomicInteger(cancelled);
            try {
                Assembler.assemble(
                        List.of(source), Settings.NONE, Includes.NONE, () -> checksLeft.getAndDecrement() <= 0);
                finished = true;
            } catch (CancellationException expected) {
                cancelled++;
            }
            assertThat(outcome(Assembler.assemble(source))).isEqualTo(fresh);
        }
        assertThat(cancelled).isGreaterThan(text.split("\n", -1).length);
    }

    @Test
    void equalLinesShareOneParseAndKeepTheirOwnMeanings() throws Refusal {
        Source twice = Source.of("a", "nop\nnop");
        assertThat(twice.sourceLine(1)).isSameAs(twice.sourceLine(0));
        assertThat(Asm.words("j x ¶ b x ¶ x: ¶ b x ¶ .eqv x 3 ¶ j x", "machine=course"))
                .isEqualTo("08000002 10000000 1000ffff 08000003");
        assertThat(Asm.problems(Asm.assemble("j y ¶ nop ¶ j y", "")))
                .isEqualTo("1:undefined-symbol 3:undefined-symbol");
    }
}
