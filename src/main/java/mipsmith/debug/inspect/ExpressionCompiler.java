package mipsmith.debug.inspect;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import mipsmith.asm.Definition;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Escapes;
import mipsmith.asm.syntax.Expr;
import mipsmith.asm.syntax.Numerals;
import mipsmith.asm.syntax.Operator;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Registers;
import mipsmith.machine.Endian;
import mipsmith.sim.cpu.MachineState;

/** Turns a parsed {@link Expression} into a function of a machine. */
final class ExpressionCompiler {
    private final Function<String, Optional<Definition>> symbols;

    ExpressionCompiler(Function<String, Optional<Definition>> symbols) {
        this.symbols = symbols;
    }

    ToIntFunction<MachineState> compile(Expr expr) throws Refusal {
        if (expr instanceof Expr.Name name) {
            return name(name.text());
        }
        if (expr instanceof Expr.Numeral numeral) {
            return constant(Numerals.read(numeral.text(), 10), AsmCode.BAD_NUMBER.with(numeral.text()));
        }
        if (expr instanceof Expr.Characters characters) {
            return constant(Escapes.character(characters.quoted()), AsmCode.UNEXPECTED.with(characters.quoted()));
        }
        if (expr instanceof Expr.Load load) {
            ToIntFunction<MachineState> address = compile(load.address());
            return state -> read(state, address.applyAsInt(state), load.bytes());
        }
        return expr instanceof Expr.Unary unary ? unary(unary) : chain((Expr.Chain) expr);
    }

    /** A byte at a time, since the address need not be aligned. */
    private static int read(MachineState state, int address, int bytes) {
        boolean big = state.target().endian() == Endian.BIG;
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            value = value << Byte.SIZE | state.read(address + (big ? i : bytes - 1 - i), 1);
        }
        return value;
    }

    private static ToIntFunction<MachineState> constant(long value, Message unreadable) throws Refusal {
        if (value >> Integer.SIZE != 0) {
            throw new Refusal(unreadable);
        }
        return state -> (int) value;
    }

    private ToIntFunction<MachineState> unary(Expr.Unary unary) throws Refusal {
        ToIntFunction<MachineState> operand = compile(unary.operand());
        return switch (unary.prefix()) {
            case MINUS -> state -> -operand.applyAsInt(state);
            case COMPLEMENT -> state -> ~operand.applyAsInt(state);
            case NOT -> state -> truth(operand.applyAsInt(state) == 0);
            default -> operand;
        };
    }

    private ToIntFunction<MachineState> chain(Expr.Chain chain) throws Refusal {
        ToIntFunction<MachineState> value = compile(chain.operands().get(0));
        for (int i = 0; i < chain.operators().size(); i++) {
            IntBinaryOperator operator = operator(chain.operators().get(i));
            ToIntFunction<MachineState> left = value;
            ToIntFunction<MachineState> right = compile(chain.operands().get(i + 1));
            value = state -> operator.applyAsInt(left.applyAsInt(state), right.applyAsInt(state));
        }
        return value;
    }

    private static IntBinaryOperator operator(Operator operator) {
        return switch (operator) {
            case LOGICAL_OR -> (a, b) -> truth(a != 0 || b != 0);
            case LOGICAL_AND -> (a, b) -> truth(a != 0 && b != 0);
            case EQUAL -> (a, b) -> truth(a == b);
            case NOT_EQUAL -> (a, b) -> truth(a != b);
            case AT_MOST -> (a, b) -> truth(a <= b);
            case AT_LEAST -> (a, b) -> truth(a >= b);
            case LESS -> (a, b) -> truth(a < b);
            case GREATER -> (a, b) -> truth(a > b);
            case OR -> (a, b) -> a | b;
            case XOR -> (a, b) -> a ^ b;
            case AND -> (a, b) -> a & b;
            case SHIFT_LEFT -> (a, b) -> a << b;
            case SHIFT_RIGHT -> (a, b) -> a >> b;
            case ADD -> (a, b) -> a + b;
            case SUBTRACT -> (a, b) -> a - b;
            case MULTIPLY -> (a, b) -> a * b;
            case DIVIDE -> (a, b) -> b == 0 ? 0 : a / b;
            case REMAINDER -> (a, b) -> b == 0 ? 0 : a % b;
        };
    }

    private static int truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private ToIntFunction<MachineState> name(String name) throws Refusal {
        int register = RegisterId.named(name);
        Optional<Definition> symbol = symbols.apply(name);
        if (symbol.isPresent()
                && (register == Registers.NONE || symbol.get().name().equals(name))) {
            int value = symbol.get().value();
            return state -> value;
        }
        if (register != Registers.NONE) {
            return state -> state.register(register);
        }
        if (Set.of("pc", "$pc", "ip").contains(name.toLowerCase(Locale.ROOT))) {
            return MachineState::pc;
        }
        throw new Refusal((name.startsWith("$") ? AsmCode.UNKNOWN_REGISTER : AsmCode.UNDEFINED_SYMBOL).with(name));
    }
}
