package mipsmith.analysis.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mipsmith.asm.Asm;
import mipsmith.asm.Assembly;
import mipsmith.image.Debuggee;
import mipsmith.sim.Computer;
import mipsmith.sim.ScriptedHost;
import mipsmith.sim.Snapshot;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The checks use their objects again, so a checkpoint must share none of them with the run. */
class GoingBackTest {
    private static final int STEPS = 70;
    private static final String EXIT = "li $v0,10; syscall\n";

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(
                        CheckCode.REGISTER_LOST,
                        "li $s0,2\na: move $t0,$s0\njal f\naddi $s0,$s0,-1\nmove $a0,$t0\nli $t0,7\njal g\nbnez $s0,a\n"
                                + EXIT + "f: addi $t0,$s0,5; move $v0,$t0; jr $ra\ng: li $t0,9; move $v0,$t0; jr $ra"),
                Arguments.of(
                        CheckCode.UNBALANCED_STACK,
                        "jal f\njal h\n" + EXIT
                                + "f: addi $sp,$sp,-4; sw $ra,0($sp); jal g\nlw $t0,4($sp); lw $ra,0($sp); addi $sp,$sp,8; jr $t0\n"
                                + "g: addi $sp,$sp,-4; jr $ra\nh: addi $sp,$sp,-8; sw $ra,4($sp); addi $sp,$sp,8; jr $ra"),
                Arguments.of(CheckCode.RETURNS_AGAIN, "jal f\n" + EXIT + "f: jal g\nnop\njr $ra\ng: jr $ra"),
                Arguments.of(
                        CheckCode.ADDRESS_PRINTED,
                        ".data\nn: .word 5\n.text\nla $t0,n\nmove $t1,$t0\nmove $a0,$t1\nli $v0,1\nsyscall\nmove $t1,$v0\nmove $a0,$t1\n"
                                + EXIT));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aReplayFromAnyStepFindsWhatTheRunFoundAfterIt(CheckCode expected, String source) {
        Assembly assembly = Asm.valid(source, "machine=mars");
        Computer computer = new Computer(assembly.program(), new ScriptedHost());
        List<Finding> found = new ArrayList<>();
        computer.observe(
                Checks.of(new Debuggee(assembly.program(), assembly.debugInfo()), finding -> !found.add(finding)));
        List<Snapshot> snapshots = new ArrayList<>();
        while (computer.steps() < STEPS && !computer.hasEnded()) {
            snapshots.add(computer.snapshot());
            computer.run(computer.steps() + 1);
        }
        List<Finding> straight = List.copyOf(found);
        assertThat(straight).extracting(finding -> finding.message().code()).contains(expected);
        for (Snapshot snapshot : snapshots) {
            found.clear();
            computer.restore(snapshot);
            computer.run(STEPS);
            assertThat(found)
                    .as("from step %d", snapshot.steps())
                    .isEqualTo(straight.stream()
                            .filter(finding -> finding.shows().step() > snapshot.steps())
                            .toList());
        }
    }
}
