package mipsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Why {@code compare} says that a trace differs, and when it does not say. */
class CausesTest {
    private static final String BEIHANG = "--set machine=beihang";

    @TempDir
    Path folder;

    private String why(String source, String brief) throws IOException {
        Cli run = Traces.compare(folder, source, Traces.writes(brief), BEIHANG);
        assertThat(run.exit()).isEqualTo(1);
        return run.out();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            li $8,3 ¶ li $8,5 ¶ addu $9,$8,$0 | 3000:8=3 3004:8=5 3008:9=3 | Why: addu at a.asm:3 read R8($t0) before addiu at a.asm:2 had written it, and got the old 00000003: a forward is missing (from MEM to EX, for rs).
            li $8,3 ¶ li $8,5 ¶ nop ¶ subu $9,$0,$8 | 3000:8=3 3004:8=5 300c:9=fffffffd | (from WB to EX, for rt)
            li $8,3 ¶ li $8,5 ¶ nop ¶ nop ¶ addu $9,$8,$8 | 3000:8=3 3004:8=5 3010:9=8 | (from WB to ID, for rs or rt)
            li $8,3 ¶ li $8,5 ¶ li $9,6 ¶ addu $9,$8,$9 | 3000:8=3 3004:8=5 3008:9=6 300c:9=3 | missing for both operands
            li $8,3 ¶ lw $8,8($0) ¶ addiu $9,$8,1 | 3000:8=3 3004:8=0 3008:9=9 | the address that lw at a.asm:2 loads from
            li $8,3 ¶ lw $8,8($0) ¶ addiu $9,$8,1 | 3000:8=3 3004:8=0 3008:9=4 | a stall and then a forward (from WB to EX
            li $8,3 ¶ lw $8,8($0) ¶ sw $8,4($0) | 3000:8=3 3008:*4=3 3004:8=0 | a forward is missing (from WB to MEM, for rt)
            li $8,8 ¶ li $8,16 ¶ sw $0,4($8) | 3000:8=8 3008:*c=0 3004:8=10 | sw at a.asm:3 read R8($t0)
            li $8,1 ¶ nop ¶ bnez $8,l ¶ nop ¶ li $9,1 ¶ l: li $9,2 | 3000:8=1 3010:9=1 | (from MEM to ID, for rs)
            li $8,0x3014 ¶ li $8,0x3018 ¶ nop ¶ jr $8 ¶ nop ¶ li $9,1 ¶ li $9,2 | 3000:8=3014 3004:8=3018 3014:9=1 | Why: jr at a.asm:4 read
            li $8,3 ¶ li $9,7 ¶ li $8,5 ¶ mult $8,$9 ¶ mflo $10 | 3000:8=3 3004:9=7 3008:8=5 3010:10=15 | Why: mult at a.asm:4 read R8
            li $8,3 ¶ mtlo $8 ¶ nop ¶ nop ¶ mult $8,$8 ¶ mflo $10 | 3000:8=3 3014:10=3 | without the result of mult at a.asm:5: a stall is missing
            ori $0,$0,7 ¶ addiu $9,$0,1 | 3004:9=8 | read $0 as 00000007, which ori at a.asm:1 had just tried
            ori $0,$0,7 ¶ nop ¶ nop ¶ nop ¶ addiu $9,$0,1 | 3010:9=8 | must keep $0 at 0
            addiu $8,$0,-2 | 3000:8=fffe | with zeros, where the sign belongs
            ori $8,$0,0x8000 | 3000:8=ffff8000 | with the sign, where zeros belong
            li $8,0x1280 ¶ sw $8,0($0) ¶ lb $9,0($0) | 3000:8=1280 3004:*0=1280 3008:9=80 | did what lbu does
            li $8,0x1280 ¶ sw $8,0($0) ¶ lb $9,0($0) | 3000:8=1280 3004:*0=1280 3008:9=12 | at offset 1 of the word, and not those at offset 0
            li $8,0x12 ¶ sb $8,1($0) | 3000:8=12 3004:*0=120000 | at offset 2 of the word
            li $8,-2 ¶ mult $8,$8 ¶ mfhi $9 | 3000:8=fffffffe 3008:9=fffffffc | mult at a.asm:2 did what multu does
            jal l ¶ nop ¶ l: nop | 3000:31=3004 | plus 4, where this machine adds 8
            li $8,0x300c ¶ jalr $9,$8 ¶ nop ¶ nop | 3000:8=300c 3004:31=300c | to R31($ra), and not to R9($t1)
            li $8,1 ¶ div $8,$0 ¶ mflo $9 | 3000:8=1 3008:9=xxxxxxxx | div at a.asm:2 divides by zero
            lhu $8,1($0) ¶ .ktext ¶ mfc0 $9,$13 | 4180:9=28 | took lhu at a.asm:1 for a reserved instruction
            mfhi $9 | 3000:9=xxxxxxxx | reads HI before anything has set it
            li $8,1 ¶ li $9,2 | 3000:8=1 3000:8=1 3004:9=2 | printed twice
            """)
    void aCauseIsNamed(String source, String trace, String cause) throws IOException {
        assertThat(why(source, trace)).contains(cause);
    }

    /** A store may print before the write-back in front of it, but here that write never comes. */
    @ParameterizedTest
    @ValueSource(strings = {"3014:*0=7", "3014:*0=7 3018:10=1", "3014:*0=5 3018:10=1"})
    void aStoreAfterASkippedWriteDoesNotTakeTheBlameFromTheBranch(String rest) throws IOException {
        assertThat(why(
                        "li $9,7 ¶ li $8,1 ¶ beqz $8,l ¶ nop ¶ li $9,5 ¶ l: sw $9,0($0) ¶ li $10,1",
                        "3000:9=7 3004:8=1 " + rest))
                .contains("First difference at step 3, ")
                .doesNotContain("sw at");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            li $8,3 ¶ li $8,5 ¶ addu $9,$8,$0 | 3000:8=3 3004:8=5 3008:9=4
            li $8,3 ¶ li $8,5 ¶ nop ¶ nop ¶ nop ¶ addu $9,$8,$0 | 3000:8=3 3004:8=5 3014:9=3
            li $8,-8 ¶ sra $9,$8,1 ¶ sra $10,$8,2 | 3000:8=fffffff8 3004:9=fffffffc 3008:10=3ffffffe
            beq $0,$0,l ¶ nop ¶ li $9,1 ¶ l: li $9,2 | 3008:9=1
            li $8,5 | 3000:8=0
            """)
    void noneIsNamedUnlessItFitsThisStepAndThoseBefore(String source, String trace) throws IOException {
        assertThat(why(source, trace)).doesNotContain("Why", "cause");
    }

    @Test
    void causesThatCannotBeToldApartAreAllListed() throws IOException {
        assertThat(why("li $8,-1 ¶ sltu $10,$8,$9", "3000:8=ffffffff 3004:10=1"))
                .contains("Each of these causes", "- sltu at a.asm:2 did what slt does.", "the wrong way round");
    }

    @Test
    void aSingleCycleCpuHasNoHazardsAndShowsAWrongStoreAtTheLoad() throws IOException {
        String flags = "--set machine=tongji";
        String source =
                "lui $8,0x1001 ¶ li $9,0x1234 ¶ sw $9,0($8) ¶ sb $8,0($8) ¶ sh $9,2($8) ¶ lw $10,0($8) ¶ addu $11,$10,$0";
        String trace = Traces.of(folder, source, flags + " --trace tongji");
        assertThat(Traces.compare(folder, source, trace.replace("12341200", "00341200"), flags)
                        .out())
                .contains("Why: sh at a.asm:5 did what sb does.");
        assertThat(Traces.compare(folder, source, trace.replace("11: 12341200", "11: 00000000"), flags)
                        .out())
                .doesNotContain("forward");
        assertThat(Traces.compare(folder, source, trace.substring(0, trace.indexOf("pc:", 1)) + trace, flags)
                        .out())
                .contains("printed twice");
    }
}
