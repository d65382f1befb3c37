package mipsmith.sim;

import static org.assertj.core.api.Assertions.assertThat;

import mipsmith.asm.Asm;
import mipsmith.debug.inspect.Expression;
import mipsmith.diag.Hex;
import mipsmith.diag.Refusal;
import mipsmith.sim.jit.Translator;

/** Runs a small program for a test. */
record Run(Computer computer, Halt halt, ScriptedHost host) {
    /** Translates everything at once. */
    static final Translator.Policy EAGER = new Translator.Policy(0, 3, 1);

    static Run of(String source, String settings, String... input) {
        return on(new ScriptedHost(input), source, settings);
    }

    static Run on(ScriptedHost host, String source, String settings) {
        Computer computer = new Computer(Asm.valid(source, settings).program(), host);
        Halt halt = computer.run(2_000_000);
        // A run comes back early when the stack first overflows.
        return new Run(
                computer,
                halt == Halt.LIMIT && computer.stackOverflow() != null ? computer.run(2_000_000) : halt,
                host);
    }

    /** Checks {@code expression=hex} pairs, such as {@code $t0=ff [0x100]=1}. */
    void expect(String values) throws Refusal {
        for (String pair : values.strip().split(" +", -1)) {
            String[] sides = pair.split("=", -1);
            int value =
                    Expression.parse(sides[0], Asm.valid("", "")::definition).valueIn(computer);
            assertThat(Hex.word(value)).as(sides[0]).isEqualTo(Hex.word(Integer.parseUnsignedInt(sides[1], 16)));
        }
    }
}
