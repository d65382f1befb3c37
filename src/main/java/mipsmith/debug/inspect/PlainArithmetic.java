package mipsmith.debug.inspect;

import java.util.OptionalInt;
import mipsmith.isa.Field;
import mipsmith.isa.Op;
import mipsmith.machine.Target;

/** The few instructions that pseudo-instructions use to make a constant, an address or a comparison. It lets a view look ahead. */
final class PlainArithmetic {
    private PlainArithmetic() {}

    /** The result for these values of rs and rt. Empty for any other instruction, and for one that overflows. */
    static OptionalInt result(Op op, int word, int s, int t, Target target) {
        int second = op.has(Field.SIMM) ? Field.SIMM.from(word) : op.has(Field.UIMM) ? Field.UIMM.from(word) : t;
        return switch (op) {
            case ADDU, ADDIU -> OptionalInt.of(s + second);
            case SUBU -> OptionalInt.of(s - second);
            case ADD, ADDI -> checked((long) s + second, target);
            case SUB -> checked((long) s - second, target);
            case OR, ORI -> OptionalInt.of(s | second);
            case XOR, XORI -> OptionalInt.of(s ^ second);
            case NOR -> OptionalInt.of(~(s | second));
            case LUI -> OptionalInt.of(second << 16);
            case SLT, SLTI -> less(s, second, target.unsignedSlt());
            case SLTU, SLTIU -> less(s, second, true);
            default -> OptionalInt.empty();
        };
    }

    private static OptionalInt checked(long sum, Target target) {
        return sum != (int) sum && target.trapsOverflow() ? OptionalInt.empty() : OptionalInt.of((int) sum);
    }

    private static OptionalInt less(int first, int second, boolean unsigned) {
        return OptionalInt.of((unsigned ? Integer.compareUnsigned(first, second) < 0 : first < second) ? 1 : 0);
    }
}
