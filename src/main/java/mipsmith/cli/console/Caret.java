package mipsmith.cli.console;

import mipsmith.asm.query.Columns;

/** A source line with a caret under a part of it, lined up under tabs and wide characters. */
final class Caret {
    private static final String INDENT = "    ";
    private static final String CUT = "...";

    private Caret() {}

    /** Two lines. Of a long line, only so many columns on each side of the start are shown. */
    static String under(String line, int start, int end, int context) {
        int at = Math.min(start, line.length());
        int from = Math.max(at - context, 0);
        int to = Math.min(at + context, line.length());
        StringBuilder text = new StringBuilder(INDENT + (from > 0 ? CUT : ""));
        StringBuilder marks = new StringBuilder(" ".repeat(text.length()));
        for (int column = from; column < to; column += Character.charCount(line.codePointAt(column))) {
            int c = line.codePointAt(column);
            // A control character could move the terminal's cursor.
            text.appendCodePoint(c != '\t' && Character.isISOControl(c) ? ' ' : c);
            if (column < at) {
                marks.append(c == '\t' ? "\t" : " ".repeat(Columns.width(c)));
            } else if (column == at) {
                marks.append('^').append("~".repeat(Math.max(Columns.width(c) - 1, 0)));
            } else if (column < end) {
                marks.append(c == '\t' ? "\t" : "~".repeat(Columns.width(c)));
            }
        }
        return text + (to < line.length() ? CUT : "") + "\n" + marks + (at == line.length() ? "^" : "");
    }
}
