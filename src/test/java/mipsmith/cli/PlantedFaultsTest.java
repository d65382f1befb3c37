package mipsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipsmith.OutsideTool;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With its defaults, {@code verify} finds each fault that is planted in a Verilog CPU, shrinks it, and names no wrong cause. */
@Tag("outside")
class PlantedFaultsTest {
    private static final Path PIPELINE = Path.of("src/test/resources/mipsmith/analysis/timing/pipeline.v");
    private static final Pattern KEPT = Pattern.compile("these (\\d+) are enough");

    @TempDir
    Path folder;

    private Cli verify(String right, String wrong, String parameter, String flags)
            throws IOException, InterruptedException {
        String source = Files.readString(PIPELINE);
        assertThat(source).contains(right);
        Files.writeString(folder.resolve("cpu.v"), source.replace(right, wrong));
        OutsideTool.run(folder, "iverilog", "-Pbench." + parameter, "-o", "cpu", "cpu.v");
        return Cli.run(
                folder,
                "verify --set machine=beihang " + flags
                        + " --image @/code.txt -o @/f.asm -- vvp -n @/cpu +image=@/code.txt");
    }

    private static void checkShrunk(Cli run) {
        Matcher kept = KEPT.matcher(run.out());
        assertThat(run.exit()).as(run.toString()).isEqualTo(1);
        assertThat(kept.find()).as(run.toString()).isTrue();
        assertThat(Integer.parseInt(kept.group(1))).as(run.out()).isLessThanOrEqualTo(12);
    }

    /** The cause must be the only one that is named. */
    private static void check(Cli run, String cause) {
        checkShrunk(run);
        assertThat(run.out()).containsPattern("(Why|One cause that gives exactly this): .*" + cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            forward_rs_wb_to_id     | from WB to ID, for rs
            forward_rt_wb_to_id     | from WB to ID, for rt
            forward_rs_mem_to_id    | from MEM to ID, for rs
            forward_rt_mem_to_id    | from MEM to ID, for rt
            forward_rs_mem_to_ex    | from MEM to EX, for rs
            forward_rt_mem_to_ex    | from MEM to EX, for rt
            forward_rs_wb_to_ex     | from WB to EX, for rs
            forward_rt_wb_to_ex     | from WB to EX, for rt
            forward_rt_wb_to_mem    | from WB to MEM, for rt
            stall_load_use          | a stall
            stall_branch_after_alu  | a stall
            stall_multiply_unit     | a stall is missing, which must last until the multiply unit
            """)
    void aMissingForwardOrStall(String wire, String cause) throws Exception {
        check(verify("wire " + wire + " =", "wire " + wire + " = 0 &&", "DELAY_SLOTS=1", ""), cause);
    }

    /** A jr then goes to the load's address, outside the program, so the cause has to come from a branch in a later program. */
    @ParameterizedTest
    @ValueSource(strings = {"", "--set isa=add,sub,ori,lw,sw,beq,lui,jal,jr"})
    void aFaultThatSendsTheCpuOutOfTheProgram(String flags) throws Exception {
        String wire = "wire stall_branch_after_load =";
        Cli run = verify(wire, wire + " 0 &&", "DELAY_SLOTS=1", flags);
        checkShrunk(run);
        assertThat(run.out().lines().filter(line -> line.matches("(Why|One cause|- ).*")))
                .isNotEmpty()
                .allMatch(line -> line.contains("a stall"));
    }

    /** Only a CPU that forwards lui from EX has a use for this path, since no branch can stand in the slot of a call. */
    @ParameterizedTest
    @ValueSource(strings = {"rs", "rt"})
    void aMissingEarlyForward(String operand) throws Exception {
        String wire = "wire forward_" + operand + "_ex_to_id =";
        check(
                verify(wire, wire + " 0 &&", "FORWARDING=3", "--set forwarding=earliest"),
                "from EX to ID, for " + operand);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '"', textBlock = """
            $signed(b) >>> word[10:6] ¦ b >> word[10:6] ¦ sra .* did what srl does
            $signed(b) >>> a[4:0] ¦ b >> a[4:0] ¦ srav .* did what srlv does
            b << a[4:0] ¦ b << a ¦ only the low five bits
            ~(a | b) ¦ a | b ¦ nor .* did what or does
            $signed(a) < $signed(sign_extended) ¦ a < sign_extended ¦ slti .* did what sltiu does
            a < sign_extended ¦ a < zero_extended ¦ sltiu .* with zeros
            a ^ zero_extended ¦ a ^ sign_extended ¦ xori .* with the sign
            $signed(a) > 0 ¦ a > 0 ¦ bgtz .* unsigned
            a[31] && !is_unsigned ¦ 1'b0 ¦ (mult|div) .* did what (multu|divu) does
            extends_sign && shifted[7] ¦ 1'b0 ¦ lb .* did what lbu does
            extends_sign && shifted[15] ¦ shifted[15] ¦ lhu .* did what lh does
            mem_old >> lane ¦ mem_old >> (is_byte ? 24 - lane : lane) ¦ lbu? .* used the bytes at offset
            {mem_result[1:0], 3'b0} ¦ {mem_result[1] && !(mem.store && is_half), mem_result[0], 3'b0} ¦ sh .* at offset 0 of the word
            ex.rs != 0 && mem.destination == ex.rs ¦ (ex.rs != 0 || mem_word[31:29] == 1) && mem.destination == ex.rs ¦ read .0 as .* neither forwarded
            ex.link ? ex_pc + AFTER_BRANCH ¦ ex.link ? ex_pc + 4 ¦ its own address plus 4
            jal ? 5'd31 ¦ link ? 5'd31 ¦ jalr .* to R31
            """)
    void aWrongInstruction(String right, String wrong, String cause) throws Exception {
        check(verify(right, wrong, "DELAY_SLOTS=1", ""), cause);
    }

    @Test
    void aNeedlessStall() throws Exception {
        Cli run = verify("", "", "COMPARES_FIELDS=1", "--cycles");
        assertThat(run.out()).contains("cycle late", "With interlock=fields the whole trace agrees");
    }

    @ParameterizedTest
    @CsvSource({"DELAY_SLOTS=1, --cycles", "DELAY_SLOTS=0, --cycles --set delay-slots=off --programs 5"})
    void theSoundCpuPasses(String parameter, String flags) throws Exception {
        Cli run = verify("", "", parameter, flags);
        assertThat(run.out()).startsWith("The CPU agrees");
        assertThat(run.exit()).isZero();
    }
}
