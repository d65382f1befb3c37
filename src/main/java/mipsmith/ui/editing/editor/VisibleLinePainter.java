package mipsmith.ui.editing.editor;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.IntFunction;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import mipsmith.ui.editing.document.Mark;
import mipsmith.ui.editing.document.SourceDocument;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.jspecify.annotations.Nullable;

/** Keeps the styles and the gutter of the lines in sight up to date. Other lines cost nothing. */
final class VisibleLinePainter {
    /** Lines styled beyond each edge, so that scrolling seldom shows a plain one. */
    private static final int MARGIN = 25;

    private final SourceArea area;
    private final SourceDocument document;
    private final LineAnnotations annotations;
    private final ObservableValue<Boolean> withWords;
    private final Set<GutterRow> rows = Collections.newSetFromMap(new WeakHashMap<>());
    private final InvalidationListener onChange = source -> request(true);
    private final IntFunction<GutterRow> newRow;
    private boolean requested;
    private boolean annotationsChanged;

    VisibleLinePainter(
            SourceArea area,
            LineAnnotations annotations,
            ObservableValue<Boolean> withWords,
            IntFunction<GutterRow> newRow) {
        this.area = area;
        this.annotations = annotations;
        this.newRow = newRow;
        document = area.document();
        this.withWords = withWords;
    }

    void start() {
        // Styling the top lines now saves laying them out a second time.
        annotations.update(document.analysis().assembly().get());
        style(0, Math.min(document.lineCount(), 2 * MARGIN));
        area.setParagraphGraphicFactory(line -> {
            GutterRow row = newRow.apply(line);
            row.show(annotations, withWords.getValue());

            rows.add(row);
            request(false);
            return row;
        });
        document.analysis().assembly().subscribe((before, now) -> request(true));
        document.analysis().problems().subscribe((before, now) -> request(true));
        document.revision().subscribe((before, now) -> request(false));
        document.matches().subscribe((before, now) -> request(false));
        document.marks().addListener(onChange);
        area.widthProperty().subscribe((before, now) -> rows.forEach(GutterRow::requestLayout));
        withWords.addListener(new WeakInvalidationListener(onChange));
        annotations.language().addListener(new WeakInvalidationListener(onChange));
        request(true);
    }

    private void request(boolean newAnnotations) {
        annotationsChanged |= newAnnotations;
        if (!requested) {
            requested = true;
            // The area may be in the middle of a change or a layout.
            Platform.runLater(this::paint);
        }
    }

    void beforeFrame() {
        document.analysis().catchUp();
        paint();
    }

    private void paint() {
        if (!requested) {
            return;
        }
        requested = false;
        rows.removeIf(row -> row.getScene() == null || row.line() >= document.lineCount());
        if (annotationsChanged) {
            annotationsChanged = false;
            annotations.update(document.analysis().assembly().get());
            rows.forEach(row -> row.show(annotations, withWords.getValue()));
        }
        // The area's own list of visible lines gives stale indices, but every line in sight has a gutter row.
        BitSet lines = new BitSet();
        rows.forEach(row ->
                lines.set(Math.max(0, row.line() - MARGIN), Math.min(document.lineCount(), row.line() + MARGIN)));

        for (int first = lines.nextSetBit(0); first >= 0; first = lines.nextSetBit(lines.nextClearBit(first))) {
            style(first, lines.nextClearBit(first));
        }
    }

    /** Restyles the lines whose styles are out of date. Neighbouring lines are done in one change, which is faster. */
    private void style(int first, int end) {
        StyleSpansBuilder<Collection<String>> run = null;
        int runStart = first;
        for (int line = first; line <= end; line++) {
            StyleSpans<Collection<String>> wanted = line == end ? null : wantedIfOther(line);
            if (wanted != null && run == null) {
                run = new StyleSpansBuilder<>();
                runStart = line;
                run.addAll(wanted);
            } else if (wanted != null && run != null) {
                run.add(List.of(), 1).addAll(wanted);
            } else if (run != null) {
                area.setStyleSpans(runStart, 0, run.create());
                run = null;
            }
        }
        for (int line = first; line < end; line++) {
            List<String> wanted = annotations.marks(line).stream()
                    .map(Mark::lineStyle)
                    .filter(style -> !style.isEmpty())
                    .toList();
            if (!wanted.equals(List.copyOf(area.getParagraph(line).getParagraphStyle()))) {
                area.setParagraphStyle(line, wanted);
            }
        }
    }

    private @Nullable StyleSpans<Collection<String>> wantedIfOther(int line) {
        String text = document.withoutBlockComments(line);
        StyleSpans<Collection<String>> wanted = Highlighter.spans(
                text, document.blockComments(line), annotations.problems(line), annotations.matches(line));
        return text.isEmpty() || wanted.equals(area.getStyleSpans(line)) ? null : wanted;
    }
}
