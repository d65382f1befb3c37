package mipsmith.image.format;

/** Where a codec writes. A first pass only counts, so that a large file is allocated once and exactly. */
final class ByteSink {
    private final byte[] bytes;
    private int length;

    private ByteSink(int capacity) {
        bytes = new byte[capacity];
    }

    static ByteSink measuring() {
        return new ByteSink(0);
    }

    /** An empty output with room for what this one has counted. */
    ByteSink sized() {
        return new ByteSink(length);
    }

    byte[] bytes() {
        return bytes;
    }

    ByteSink put(int value) {
        if (bytes.length > 0) {
            bytes[length] = (byte) value;
        }
        length++;
        return this;
    }

    ByteSink text(String ascii) {
        for (int i = 0; i < ascii.length(); i++) {
            put(ascii.charAt(i));
        }
        return this;
    }

    /** The lowest bits of a value, in a radix that is a power of two. */
    ByteSink digits(int value, int bits, int radix, boolean upperCase) {
        int step = Integer.numberOfTrailingZeros(radix);
        String digits = upperCase ? "0123456789ABCDEF" : "0123456789abcdef";
        for (int shift = (bits - 1) / step * step; shift >= 0; shift -= step) {
            put(digits.charAt((value >>> shift) & (radix - 1)));
        }
        return this;
    }

    ByteSink word(int value, ImageStyle style) {
        if (style.radix() != 10) {
            return digits(value, style.wordBits(), style.radix(), style.upperCase());
        }
        int spare = Integer.SIZE - style.wordBits();
        return text(style.signed() ? Integer.toString((value << spare) >> spare) : Integer.toUnsignedString(value));
    }
}
