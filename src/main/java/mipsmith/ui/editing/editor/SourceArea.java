package mipsmith.ui.editing.editor;

import java.util.Collection;
import javafx.application.Platform;
import javafx.scene.input.InputMethodEvent;
import mipsmith.ui.editing.document.Place;
import mipsmith.ui.editing.document.Selection;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.editing.document.TextChange;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyledDocument;
import org.fxmisc.richtext.model.TwoDimensional;
import org.fxmisc.richtext.util.UndoUtils;

/** A code area that mirrors a document, which keeps the text's history. */
final class SourceArea extends CodeArea {
    private final SourceDocument document;
    private boolean mirroring;

    SourceArea(SourceDocument document) {

        this.document = document;
        setUndoManager(UndoUtils.noOpUndoManager());
        mirror(() -> appendText(document.source().text()));
        getStyleClass().add("code");

        setOnInputMethodTextChanged(this::compose);
        showSelection();

        document.onChange(this::showChange);
        document.revision().subscribe((before, now) -> Platform.runLater(this::reportSelection));
        document.selection().subscribe((before, now) -> showSelection());
        caretPositionProperty().addListener((property, before, now) -> reportSelection());
        selectionProperty().addListener((property, before, now) -> reportSelection());
    }

    /** The document hears of an edit first, so that it is assembled while the lines in sight are being rebuilt. */
    @Override
    public void replace(int start, int end, StyledDocument<Collection<String>, String, Collection<String>> text) {
        if (!mirroring && (start < end || text.length() > 0)) {
            document.typed(new TextChange(positionOf(start), getText(start, end), text.getText()));
        }
        super.replace(start, end, text);
    }

    private void compose(InputMethodEvent event) {
        document.setComposing(true);
        handleInputMethodEvent(event);
        document.setComposing(
                event.getComposed().stream().anyMatch(run -> !run.getText().isEmpty()));
    }

    private void showChange(TextChange change) {
        int start = offsetOf(change.start());
        boolean insertsAboveView = start == 0 && getEstimatedScrollY() == 0;
        mirror(() -> replaceText(start, start + change.removed().length(), change.inserted()));
        if (insertsAboveView) {
            // The area holds on to its old first line, which would hide a new settings comment.
            showParagraphAtTop(0);
        }
    }

    /** Applies a change that came from the document, without reporting it back. */
    private void mirror(Runnable change) {
        mirroring = true;
        try {
            change.run();
        } finally {
            mirroring = false;
        }
    }

    private void showSelection() {
        if (!mirroring) {
            Selection wanted = document.selection().get();
            mirror(() -> selectRange(offsetOf(wanted.anchor()), offsetOf(wanted.caret())));
        }
    }

    private void reportSelection() {
        if (!mirroring) {
            mirror(() -> document.select(new Selection(positionOf(getAnchor()), positionOf(getCaretPosition()))));
        }
    }

    SourceDocument document() {
        return document;
    }

    Place positionOf(int offset) {
        TwoDimensional.Position position = offsetToPosition(Math.min(offset, getLength()), TwoDimensional.Bias.Forward);
        return new Place(position.getMajor(), position.getMinor());
    }

    int offsetOf(Place position) {
        return getAbsolutePosition(position.line(), position.column());
    }

    @Override
    public void undo() {
        document.undo();
    }

    @Override
    public void redo() {
        document.redo();
    }
}
