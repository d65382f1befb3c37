package mipsmith.debug.inspect;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import mipsmith.asm.Definition;
import mipsmith.asm.syntax.ExpressionParser;
import mipsmith.diag.Refusal;
import mipsmith.sim.cpu.MachineState;

/**
 * A condition or a watch: registers, symbols, numbers, C's operators, {@code pc}, and memory as {@code [address]},
 * {@code half[address]}, {@code byte[address]} or {@code 4($sp)}. Values are 32 bits and compare signed.
 */
public final class Expression {
    private final String text;
    private final ToIntFunction<MachineState> value;

    private Expression(String text, ToIntFunction<MachineState> value) {
        this.text = text;
        this.value = value;
    }

    /** {@code symbols} finds a label or a constant by its name. */
    public static Expression parse(String text, Function<String, Optional<Definition>> symbols) throws Refusal {
        return new Expression(text, new ExpressionCompiler(symbols).compile(ExpressionParser.parseWatch(text)));
    }

    public String text() {
        return text;
    }

    /** Never fails: dividing by zero, and memory that does not exist, give 0. */
    public int valueIn(MachineState state) {
        return value.applyAsInt(state);
    }
}
