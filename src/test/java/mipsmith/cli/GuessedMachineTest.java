package mipsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An error or a fault that another machine or setting would not give offers that one. */
class GuessedMachineTest {
    @TempDir
    Path folder;

    private Cli run(String command, String source, String input) throws IOException {
        Files.writeString(folder.resolve("a.asm"), source.replace(" ¶ ", "\n"));
        return Cli.run(folder, command + " @/a.asm", input);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check | ori $t3, 0x3456                                  | machine=mars
            check | .data 0 ¶ a: .word 9 ¶ .text 0 ¶ lw $8, a        | memory=split
            check | addi $8, $0, 0x10010040;                         | machine=mars
            run   | lui $8, 0x7fff ¶ add $9, $8, $8                  | overflow=ignore
            run   | lui $8, 0x1001 ¶ sw $8, 0($8)                    | machine=mars
            run   | .text ¶ li $8, 0 ¶ sw $8, 0($8)                  | machine=mars-compact-data
            run --max-steps 999 | main: li $8, 5 ¶ addi $9, $8, 1 ¶ jr $ra | machine=mars
            run --max-steps 999 | main: move $16, $ra ¶ jal f ¶ move $ra, $16 ¶ jr $ra ¶ f: jr $ra | machine=mars
            run   | .text ¶ li $8, 5 ¶ sw $8, 4($0) ¶ lw $9, 0x2000($0) ¶ .data ¶ .word 1 | machine=mars-compact-data
            """)
    void theNearestCureIsOffered(String command, String source, String cure) throws IOException {
        assertThat(run(command, source, "").err()).contains("only guessed", cure);
        assertThat(run(command + " --set " + cure, source, "").exit()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check                      | addi $8, $0, nowhere
            check --set machine=course | ori $t3, 0x3456
            run --set machine=course   | lui $8, 0x7fff ¶ add $9, $8, $8
            run                        | .text ¶ li $8, 1 ¶ teq $8, $8
            run                        | .text ¶ lw $t0, 4($a1)
            run                        | .text ¶ add $a0, $a0, $a2 ¶ lb $t0, 0($a0)
            run                        | .text ¶ move $s2, $a0 ¶ sb $t0, 0($s2)
            run                        | .data ¶ v: .word 1, 2 ¶ .text ¶ lw $8, v+1
            run                        | .text ¶ jal f ¶ f: li $ra, 0 ¶ addi $sp, $sp, -4 ¶ jr $ra
            """)
    void nothingIsOfferedWhereNothingCuresOrTheMachineWasChosen(String command, String source) throws IOException {
        assertThat(run(command, source, "").err()).contains("error").doesNotContain("only guessed");
    }

    @Test
    void aTrialReplaysTheInputAndWritesNothing() throws IOException {
        String source = """
                .data
                name: .asciiz "%s"
                .text
                li $v0, 5 ¶ syscall ¶ add $s0, $v0, $v0
                la $a0, name ¶ li $a1, 1 ¶ li $v0, 13 ¶ syscall
                li $a0, 7 ¶ li $v0, 1 ¶ syscall
                """.formatted(folder.resolve("out.txt").toString().replace('\\', '/'));
        Cli run = run("run", source, "2000000000\n");
        assertThat(run.err()).contains("overflow=ignore");
        assertThat(run.out()).isEmpty();
        assertThat(folder.resolve("out.txt")).doesNotExist();
    }

    @Test
    void theOfferIsAFixWithEdits() throws IOException {
        assertThat(run("check --json", "ori $t3, 0x3456", "").out()).contains("\"text\": \"# mipsmith: machine=mars");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            999 --set machine=course | main: addi $8, $8, 1 ¶ jr $ra
            999                      | main: jal f ¶ j main ¶ f: jr $ra
            9                        | main: li $8, 50 ¶ l: addi $8, $8, -1 ¶ bnez $8, l ¶ jr $ra
            """)
    void aRunThatHasNotStartedOverOrWhoseMachineWasChosenGetsNoOffer(String flags, String source) throws IOException {
        assertThat(run("run --max-steps " + flags, source, "").err())
                .contains("limit")
                .doesNotContain("only guessed");
    }
}
