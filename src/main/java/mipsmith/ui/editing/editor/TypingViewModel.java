package mipsmith.ui.editing.editor;

import java.util.List;
import mipsmith.asm.query.AutoIndent;
import mipsmith.asm.query.Formatting;
import mipsmith.ui.editing.document.Place;
import mipsmith.ui.editing.document.Selection;
import mipsmith.ui.editing.document.SourceDocument;

/** What Tab, Enter and Home do in a source, and the indenting that goes with typing. */
final class TypingViewModel {
    private final SourceDocument document;

    TypingViewModel(SourceDocument document) {
        this.document = document;
    }

    void tab(boolean back) {
        Selection selected = document.selection().get();
        int first = selected.start().line();
        if (back) {
            document.apply(Formatting.outdent(document.source(), first, selected.lastLine()));
        } else if (first != selected.end().line()) {
            document.apply(Formatting.indent(document.source(), first, selected.lastLine()));
        } else {
            document.complete(selected, Formatting.tab(document.source(), before(selected)));
        }
    }

    /** Call this just before a character goes into the text. */
    void aboutToType(char typed) {
        if (!document.hasSelection().get() && !document.isCaretInBlockComment()) {
            Place caret = document.caret();
            AutoIndent.beforeTyping(document.source(), caret.line(), caret.column(), typed)
                    .ifPresent(edit -> document.apply(List.of(edit)));
        }
    }

    void enter() {
        aboutToType('\n');
        Selection selected = document.selection().get();
        document.replace(
                selected,
                "\n" + AutoIndent.after(document.source(), selected.start().line(), before(selected)));
    }

    /** To the first thing on the line, and from there to its very start. */
    void home(boolean selecting) {
        Place caret = document.caret();
        String line = document.source().line(caret.line());
        int indent = line.length() - line.stripLeading().length();
        Place place = new Place(caret.line(), caret.column() == indent ? 0 : indent);
        document.select(new Selection(selecting ? document.selection().get().anchor() : place, place));
        document.scrollTo(caret.line());
    }

    private String before(Selection selected) {
        return document.source()
                .line(selected.start().line())
                .substring(0, selected.start().column());
    }
}
