package mipsmith.ui.debugging.variables;

import java.nio.charset.StandardCharsets;
import mipsmith.asm.Variable;
import mipsmith.asm.query.Columns;
import mipsmith.diag.Hex;
import mipsmith.machine.Endian;
import mipsmith.sim.cpu.MachineState;
import mipsmith.ui.debugging.run.Radix;

/** The values of variables as text, and back. */
final class VariableText {
    private static final int MOST_BYTES_SHOWN = 2000;

    /** Fewer letters than this may well be a number, such as a colour. */
    private static final int LEAST_LETTERS = 4;

    private static final String ESCAPED = "\n\t\r\0\"\\";
    private static final String ESCAPES = "ntr0\"\\";

    private VariableText() {}

    static String number(MachineState machine, int address, Variable.Type type, Radix radix) {
        return switch (type) {
            case FLOAT -> Float.toString(Float.intBitsToFloat(machine.word(address)));
            case DOUBLE ->
                Double.toString(Double.longBitsToDouble((long) machine.word(address + highWord(machine)) << 32
                        | Integer.toUnsignedLong(machine.word(address + 4 - highWord(machine)))));
            default -> radix.format(machine.read(address, type.bytes()), type.bytes());
        };
    }

    /** The offset of the more significant word of a double. */
    static int highWord(MachineState machine) {
        return machine.target().endian() == Endian.BIG ? 0 : 4;
    }

    /** With escapes as in a source. Zeros at the end are left out. */
    static String text(MachineState machine, Variable variable) {
        return text(machine, variable, MOST_BYTES_SHOWN);
    }

    /** The assembler would read the text back as the same bytes, also those that are no character. */
    static String text(MachineState machine, Variable variable, int mostBytes) {
        byte[] bytes = new byte[Math.min(variable.size(), mostBytes)];
        int length = 0;
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) machine.read(variable.address() + i, 1);
            length = bytes[i] == 0 ? length : i + 1;
        }
        StringBuilder shown = new StringBuilder();
        for (int at = 0; at < length; ) {
            // In UTF-8, the leading ones of a first byte count the bytes of its character.
            int size = Math.min(length - at, Math.max(1, Integer.numberOfLeadingZeros(~bytes[at] << 24)));
            String character = new String(bytes, at, size, StandardCharsets.UTF_8);
            int escape = ESCAPED.indexOf(bytes[at]);
            // A digit after it would make an octal number of \0.
            boolean beforeDigit = bytes[at] == 0 && Character.isDigit(bytes[at + 1]);
            if (escape >= 0 && !beforeDigit) {
                shown.append('\\').append(ESCAPES.charAt(escape));
                at++;
            } else if (Character.isISOControl(character.charAt(0)) || character.contains("\uFFFD")) {
                shown.append("\\x").append(Hex.digits(bytes[at++] & 0xff, 2));
            } else {
                shown.append(character);
                at += size;
            }
        }
        return shown.toString();
    }

    /** Whether reserved space starts with letters up to a zero, as a buffer does once a line has been read into it. */
    static boolean looksLikeText(MachineState machine, Variable variable) {
        int length = 0;
        int last = 0;
        for (; length < Math.min(variable.size(), MOST_BYTES_SHOWN); length++) {
            int c = machine.read(variable.address() + length, 1);
            if (c == 0) {
                break;
            }
            if ((c < ' ' && c != '\n' && c != '\t' && c != '\r') || c > '~') {
                return false;
            }
            last = c;
        }
        return length >= LEAST_LETTERS
                || (length > 1
                        && last == '\n'
                        && variable.size() > length + 1
                        && text(machine, variable).endsWith("\\n"));
    }

    /** Cuts a text to so many columns, and marks the cut. */
    static String fitted(String text, int columns) {
        if (Columns.of(text) <= columns) {
            return text;
        }
        int end = 0;
        for (int used = 0;
                used + Columns.width(text.codePointAt(end)) < columns;
                end = text.offsetByCodePoints(end, 1)) {
            used += Columns.width(text.codePointAt(end));
        }
        return text.substring(0, end) + "…";
    }
}
