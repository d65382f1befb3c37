package mipsmith.asm.query;

import java.util.ArrayList;
import java.util.List;
import mipsmith.diag.Hex;
import mipsmith.isa.Field;
import mipsmith.isa.Instructions;
import mipsmith.isa.Op;
import mipsmith.isa.Registers;
import org.jspecify.annotations.Nullable;

/**
 * A run of bits in an instruction's word.
 *
 * @param bits as ones and zeros; for an operand whose value is not known, its name's first letter repeated
 * @param value what the bits mean, or nothing where they are not known
 */
public record BitField(String name, int high, int low, String bits, String value) {
    /** From the most significant down. Empty for a word that is no instruction. */
    public static List<BitField> of(int word) {
        Op op = Instructions.decode(word);
        return op == null ? List.of() : split(op, word, true);
    }

    /** With only the bits that every such instruction has. */
    static List<BitField> of(Op op) {
        return split(op, op.bits(), false);
    }

    private static List<BitField> split(Op op, int word, boolean known) {
        List<BitField> fields = new ArrayList<>();
        for (int high = Integer.SIZE - 1; high >= 0; ) {
            Field operand = operandAt(op, high);
            int low = operand != null ? operand.shift() : fixedLow(op, high);
            int width = high - low + 1;
            int value = (word >>> low) & ((1 << width) - 1);
            String bits = Hex.bits(value, width);
            if (operand == null) {
                fields.add(new BitField(
                        fixedName(high, low),
                        high,
                        low,
                        bits,
                        value > 9 ? "0x" + Hex.digits(value, 2) : Integer.toString(value)));
            } else {
                String name = operand == Field.BRANCH ? "offset" : operand == Field.JUMP ? "target" : operand.label();
                fields.add(new BitField(
                        name, high, low, known ? bits : "-".repeat(width), known ? meaning(operand, word) : ""));
            }
            high = low - 1;
        }
        return fields;
    }

    private static @Nullable Field operandAt(Op op, int bit) {
        return op.fields().stream()
                .filter(field -> field.shift() + field.width() - 1 == bit)
                .findFirst()
                .orElse(null);
    }

    /** Fixed bits are cut where the R format cuts them, and where an operand starts. */
    private static int fixedLow(Op op, int high) {
        int low = high;
        while (low > 0 && (low < 6 || low > 26 || (low - 6) % 5 != 0) && operandAt(op, low - 1) == null) {
            low--;
        }
        return low;
    }

    private static String fixedName(int high, int low) {
        return high - low < 4
                ? ""
                : switch (low) {
                    case 26 -> "op";
                    case 21 -> "rs";
                    case 16 -> "rt";
                    case 11 -> "rd";
                    case 6 -> "shamt";
                    default -> "funct";
                };
    }

    private static String meaning(Field field, int word) {
        int value = field.from(word);
        return switch (field.kind()) {
            case REGISTER, BASE -> Registers.name(value);
            case FLOAT, DOUBLE -> "$f" + value;
            case COPROCESSOR -> "$" + value;
            case JUMP -> "0x" + Hex.digits(value, 7);
            case UNSIGNED -> field == Field.UIMM ? "0x" + Hex.digits(value, 4) : Integer.toString(value);
            case SIGNED, OFFSET, BRANCH -> Integer.toString(value);
        };
    }
}
