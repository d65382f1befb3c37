package mipsmith.ui.debugging.run;

import java.util.Locale;
import java.util.OptionalInt;
import mipsmith.diag.Hex;
import mipsmith.ui.workbench.kit.Ascii;

/** The ways of showing a value of one, two or four bytes. */
public enum Radix {
    HEX("radix-hex"),
    SIGNED("radix-signed"),
    UNSIGNED("radix-unsigned"),
    BINARY("radix-binary"),
    CHARACTER("radix-character");

    private final String key;

    Radix(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }

    /** With its thousands set apart. */
    public static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    public String format(int value, int bytes) {
        int spare = 32 - 8 * bytes;
        long unsigned = Integer.toUnsignedLong(value << spare >>> spare);
        return switch (this) {
            case HEX -> Hex.digits(unsigned, 2 * bytes);
            case SIGNED -> Integer.toString(value << spare >> spare);
            case UNSIGNED -> Long.toString(unsigned);
            case BINARY -> Hex.bits(value, 8 * bytes);
            case CHARACTER -> characters(unsigned);
        };
    }

    private static String characters(long value) {
        StringBuilder text = new StringBuilder();
        for (long rest = value; rest != 0; rest >>>= 8) {
            text.insert(0, rest == '\n' ? "\\n" : String.valueOf(Ascii.shown((int) rest & 0xff)));
        }
        return value == 0 ? "'\\0'" : "'" + text + "'";
    }

    /** The most characters that a value takes. */
    public int width(int bytes) {
        return this == CHARACTER
                ? bytes + 3
                : format(1 << (8 * bytes - 1), bytes).length() + (this == UNSIGNED ? 1 : 0);
    }

    /** Bare digits in this radix, where it has digits of its own. Anything else is for an expression to read. */
    OptionalInt parse(String text) {
        if (this == BINARY && text.matches("[01]{1,32}")) {
            return OptionalInt.of(Integer.parseUnsignedInt(text, 2));
        }
        return this == HEX ? Hex.parse(text) : OptionalInt.empty();
    }
}
