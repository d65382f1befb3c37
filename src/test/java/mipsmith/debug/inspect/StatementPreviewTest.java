package mipsmith.debug.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import mipsmith.asm.Asm;
import mipsmith.sim.Calculator;
import mipsmith.sim.Computer;
import mipsmith.sim.ScriptedHost;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementPreviewTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            add $1, $8, $8  | trap   |
            add $1, $8, $8  | ignore | true
            addu $1, $8, $8 | trap   | true
            sra $1, $8, 4   | trap   | false
            mflo $1         | trap   |
            lw $1, 0($0)    | trap   |
            movn $1, $8, $0 | trap   |
            """)
    void aBranchIsForetoldOnlyFromAValueThatIsSureToCome(String first, String overflow, Boolean taken) {
        Computer computer = new Computer(
                Asm.valid("lui $8, 0x7fff ¶ " + first + " ¶ bltz $1, t ¶ nop ¶ t: nop", "overflow=" + overflow)
                        .program(),
                new ScriptedHost());
        computer.run(1);
        assertThat(StatementPreview.of(computer, computer.pc() + 8, Calculator.checking(computer.target()))
                        .taken())
                .isEqualTo(Optional.ofNullable(taken));
    }
}
