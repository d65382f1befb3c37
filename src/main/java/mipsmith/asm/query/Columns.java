package mipsmith.asm.query;

/** Widths of text in a fixed-width font. */
public final class Columns {
    public static final int TAB = 4;

    private Columns() {}

    public static int of(String text) {
        return text.codePoints().reduce(0, Columns::after);
    }

    /** The column that a character leads to. A tab goes to its stop, and a Chinese character takes two. */
    public static int after(int column, int codePoint) {
        if (codePoint == '\t') {
            return column + TAB - column % TAB;
        }
        return column + width(codePoint);
    }

    public static int width(int c) {
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = (c >= 0x1100 && c <= 0x115f)
                || (c >= 0x2e80 && c <= 0xa4cf)
                || (c >= 0xac00 && c <= 0xd7a3)
                || (c >= 0xf900 && c <= 0xfaff)
                || (c >= 0xfe30 && c <= 0xfe6f)
                || (c >= 0xff00 && c <= 0xff60)
                || (c >= 0xffe0 && c <= 0xffe6)
                || (c >= 0x1f300 && c <= 0x3fffd);
        return wide ? 2 : 1;
    }
}
