package mipsmith.ui.editing.document;

import java.util.BitSet;
import mipsmith.asm.source.Source;
import mipsmith.asm.syntax.GnuLine;

/** Finds GNU as's block comments in the versions of one text. It reads only as far as it is asked, and after an edit goes on from there. */
final class BlockComments {
    private final BitSet startsInComment = new BitSet();
    private Source source;

    /** The last line for which {@link #startsInComment} is up to date. */
    private int known;

    BlockComments(Source source) {
        this.source = source;
    }

    /** Takes the next version, in which nothing has changed above a line. */
    void follow(Source next, int firstChanged) {
        source = next;
        known = Math.min(known, firstChanged);
    }

    BitSet columnsOf(int line) {
        for (; known < line; known++) {
            String text = source.line(known);
            boolean inside = startsInComment.get(known);
            boolean mayChange = text.contains(inside ? "*/" : "/*");
            startsInComment.set(
                    known + 1, mayChange ? GnuLine.parse(text, inside).openComment() >= 0 : inside);
        }
        String text = source.line(line);
        boolean inside = startsInComment.get(line);
        return inside || text.contains("/*") ? GnuLine.blockComments(text, inside) : new BitSet();
    }
}
