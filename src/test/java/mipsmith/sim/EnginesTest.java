package mipsmith.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import mipsmith.analysis.check.CheckCode;
import mipsmith.analysis.check.Checks;
import mipsmith.asm.Asm;
import mipsmith.image.DebugInfo;
import mipsmith.image.Debuggee;
import mipsmith.isa.Op;
import mipsmith.sim.device.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The translator against the interpreter: nobody must be able to tell them apart. */
class EnginesTest {
    @Test
    void randomProgramsWithRandomStopsGoThroughTheSameStates() {
        long steps = 0;
        long translated = 0;
        for (int seed = 0; seed < Integer.getInteger("programs", 64); seed++) {
            Random random = new Random(seed);
            String settings = RandomPrograms.SETTINGS.get(seed % RandomPrograms.SETTINGS.size());
            String source = new RandomPrograms(random).program(settings);
            Computer slow = new Computer(
                    Asm.valid(source, settings + " engine=interpreter").program(), new ScriptedHost());
            Computer fast = new Computer(Asm.valid(source, settings).program(), new ScriptedHost(), Run.EAGER);
            Snapshot slowStart = slow.snapshot();
            Snapshot fastStart = fast.snapshot();
            for (int stop = 0; stop < 16; stop++) {
                int[] breakpoints =
                        random.nextInt(4) == 0 ? new int[] {slow.pc() + 4 * random.nextInt(20)} : new int[0];
                slow.setBreakpoints(breakpoints);
                fast.setBreakpoints(breakpoints);
                long limit = slow.steps() + 1 + random.nextInt(3000);
                Halt halt = slow.run(limit);
                assertThat(fast.run(limit)).as("seed %d", seed).isEqualTo(halt);
                assertThat(RandomPrograms.state(fast, fastStart))
                        .as("seed %d", seed)
                        .isEqualTo(RandomPrograms.state(slow, slowStart));
                if (halt == Halt.FAULT) {
                    assertThat(fast.fault()).isEqualTo(slow.fault());
                    List.of(slow, fast).forEach(computer -> computer.apply(new Input.SetPc(computer.pc() + 4)));
                }
            }
            assertThat(slow.translatedSteps()).isZero();
            steps += fast.steps();
            translated += fast.translatedSteps();
        }
        assertThat(translated).isGreaterThan(steps / 3);
    }

    @Test
    void aShortProgramIsNeverTranslatedAndALongOneIs() {
        Computer computer = new Computer(Asm.valid("a: addiu $8,$8,1; j a", "").program(), new ScriptedHost());
        computer.run(1_000_000);
        assertThat(computer.translatedSteps()).isZero();
        computer.run(10_000_001);
        assertThat(computer.translatedSteps()).isGreaterThan(7_000_000);
        assertThat(computer.register(8)).isEqualTo(5_000_001);
    }

    @Test
    void aProgramTooLargeForOneMethodIsSplit() {
        String body = "lw $9,($sp); add $9,$9,$8; sw $9,($sp); addi $8,$8,1\n".repeat(500);
        Computer computer = new Computer(
                Asm.valid("li $10,20\na: " + body + "addi $10,$10,-1; bnez $10,a", "machine=mars")
                        .program(),
                new ScriptedHost(),
                Run.EAGER);
        assertThat(computer.run(1_000_000)).isEqualTo(Halt.ENDED);
        assertThat(computer.register(9)).isEqualTo(9_999 * 10_000 / 2);
        assertThat(computer.translatedSteps()).isGreaterThan(30_000);
    }

    @Test
    void bothEnginesRemarkOnALostReturnAddressAndOnNoSoundReturn() {
        String start = "li $8,500\ntop: jal f; addi $8,$8,-1; bnez $8,top\nli $9,1; jal f\nend: j end\ng: jr $ra\n";
        for (String engine : List.of("interpreter", "translator")) {
            for (String restore : List.of("move $ra,$s0", "movz $ra,$s0,$9")) {
                ScriptedHost host = new ScriptedHost();
                String source = start + "f: move $s0,$ra; jal g; " + restore + "; jr $ra";
                Computer computer =
                        new Computer(Asm.valid(source, "engine=" + engine).program(), host, Run.EAGER);
                computer.observe(Checks.of(
                        new Debuggee(computer.program(), DebugInfo.NONE),
                        finding -> !host.remarks.add(finding.message().code())));
                computer.run(20_000);
                assertThat(host.remarks.contains(CheckCode.RETURNS_AGAIN))
                        .as("%s: %s", engine, restore)
                        .isEqualTo(restore.startsWith("movz"));
            }
        }
    }

    /** The loop is translated long before its pointer leaves the first, small array. */
    @ParameterizedTest
    @CsvSource({"'li $s0,0x10010000', 1024", "'addiu $s0,$sp,-4', -1024"})
    void translatedCodeFollowsMemoryThatGrows(String start, int stride) {
        String source = ".text\n" + start + "; move $s1,$s0; li $t0,3000\n"
                + "a: lw $t1,0($s0); addu $t1,$t1,$t0; sw $t1,0($s0); addiu $s0,$s0,%1$d; addiu $t0,$t0,-1; bnez $t0,a\n"
                        .formatted(stride)
                + "b: addiu $s0,$s0,%d; lw $t1,0($s0); addu $t2,$t2,$t1; bne $s0,$s1,b".formatted(-stride);
        Computer computer = new Computer(Asm.valid(source, "machine=mars").program(), new ScriptedHost(), Run.EAGER);
        assertThat(computer.run(1_000_000)).isEqualTo(Halt.ENDED);
        assertThat(computer.translatedSteps()).isGreaterThan(20_000);
        assertThat(computer.register(10)).isEqualTo(3000 * 3001 / 2);
        assertThat(computer.word(computer.register(17))).isEqualTo(3000);
        assertThat(computer.snapshot().word(computer.register(17) + 2999 * stride))
                .isEqualTo(1);
        assertThat(computer.stackOverflow()).isNull();
        assertThat(computer.bytesBeyondArrays()).isZero();
    }

    /** So that a new row with no meaning, or with one in only one engine, fails here. */
    @ParameterizedTest
    @EnumSource(Op.class)
    void everyInstructionRunsAlikeInEveryEngine(Op op) {
        RandomPrograms random = new RandomPrograms(new Random(op.bits()));
        StringBuilder source = new StringBuilder("top: la $s0,cells\n");
        for (int line = 0; line < 8; line++) {
            source.append("li $%d,%d; mtc1 $%1$d,$f%d\n".formatted(8 + line, random.value(), line));
        }
        source.append(random.instruction(op, "$s0", "top"))
                .append("\naddiu $s1,$s1,1; j top\ncells: .word 0x81020384:16");
        List<List<Object>> states = new ArrayList<>();
        for (String engine : List.of("interpreter", "translator", "observed")) {
            String settings = engine.equals("observed") ? "" : "engine=" + engine;
            Computer computer =
                    new Computer(Asm.valid(source.toString(), settings).program(), new ScriptedHost(), Run.EAGER);
            if (engine.equals("observed")) {
                computer.observe(new Tally());
            }
            Snapshot start = computer.snapshot();
            computer.run(2000);
            states.add(RandomPrograms.state(computer, start));
        }
        assertThat(states.get(1)).isEqualTo(states.get(0));
        assertThat(states.get(2)).isEqualTo(states.get(0));
    }
}
