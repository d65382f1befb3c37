package mipsmith.diag;

import java.util.HexFormat;
import java.util.OptionalInt;

/** Hexadecimal and binary text, without the cost of a formatter. */
public final class Hex {
    private static final HexFormat UPPER = HexFormat.of().withUpperCase();

    private Hex() {}

    /** Eight upper-case digits. */
    public static String word(int value) {
        return UPPER.toHexDigits(value);
    }

    /** Eight lower-case digits. */
    public static String lowerWord(int value) {
        return HexFormat.of().toHexDigits(value);
    }

    /** The lowest {@code count} digits, in upper case. */
    public static String digits(long value, int count) {
        return UPPER.toHexDigits(value, count);
    }

    /** The lowest {@code count} bits, as ones and zeros. */
    public static String bits(int value, int count) {
        return Long.toBinaryString(1L << 32 | Integer.toUnsignedLong(value)).substring(33 - count);
    }

    /** Reads an unsigned 32-bit value, with or without {@code 0x}. */
    public static OptionalInt parse(String text) {
        String digits = text.regionMatches(true, 0, "0x", 0, 2) ? text.substring(2) : text;
        try {
            return digits.startsWith("+") ? OptionalInt.empty() : OptionalInt.of(Integer.parseUnsignedInt(digits, 16));
        } catch (NumberFormatException notHex) {
            return OptionalInt.empty();
        }
    }
}
