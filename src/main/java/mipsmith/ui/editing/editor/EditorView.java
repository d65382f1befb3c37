package mipsmith.ui.editing.editor;

import java.util.Objects;
import javafx.application.Platform;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import mipsmith.asm.query.Names;
import mipsmith.asm.syntax.Lexer;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.Place;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.workbench.kit.Controls;
import mipsmith.ui.workbench.kit.Texts;
import mipsmith.ui.workbench.look.Look;
import mipsmith.ui.workbench.shell.Workbench;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.jspecify.annotations.Nullable;

/** The editor of one source. */
final class EditorView {
    /** How many lines stay in view under a line that is revealed. */
    private static final int LINES_OF_CONTEXT = 4;

    private final SourceDocument document;
    private final Workbench workbench;
    private final SourceArea area;
    private final VirtualizedScrollPane<SourceArea> scroller;
    private final TypingViewModel typing;
    private final CompletionViewModel completion;
    private final FixViewModel fixes;
    private final Hover hover;
    private final VisibleLinePainter painter;
    private final Look look;
    private @Nullable CompletionPopup completionPopup;

    EditorView(SourceDocument document, Workbench workbench) {
        this.document = document;
        this.workbench = workbench;
        Texts texts = workbench.services().texts();
        area = new SourceArea(document);
        area.accessibleTextProperty()
                .bind(texts.live(() -> texts.get("editor-of", document.title().get()), document.title()));
        scroller = new VirtualizedScrollPane<>(area);
        typing = new TypingViewModel(document);
        completion = new CompletionViewModel(document, texts);
        fixes = new FixViewModel(document, workbench.workspace(), workbench.services());
        LineAnnotations annotations = new LineAnnotations(document, texts);
        hover = new Hover(area, annotations, workbench);
        look = new Look(workbench.services().preferences());
        painter = new VisibleLinePainter(area, annotations, look.showsWords(), this::newGutterRow);
        painter.start();
        area.setOnContextMenuRequested(this::showContextMenu);
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        // Text that an input method composes comes with no typed key, so it brings up no completions.
        area.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
        area.addEventFilter(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, event -> completion.dismiss());
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> completion.dismiss());
        area.addEventFilter(ScrollEvent.SCROLL, event -> completion.dismiss());
        area.addEventHandler(MouseEvent.MOUSE_CLICKED, this::clicked);
        area.focusedProperty().subscribe((before, now) -> completion.dismiss());
        area.heightProperty().subscribe((before, now) -> keepCaretInView(before.doubleValue(), now.doubleValue()));
        document.onReveal(reveal -> {
            if (reveal.focus()) {
                area.requestFocus();
            }
            Platform.runLater(() -> reveal(reveal));
        });
    }

    Node node() {
        return scroller;
    }

    void complete(boolean asked) {
        if (completionPopup == null) {
            completionPopup =
                    new CompletionPopup(area, completion, workbench.services().texts());
        }
        completion.update(asked);
        completionPopup.show();
    }

    void beforeFrame() {
        painter.beforeFrame();
    }

    void explainCaret() {
        hover.showAt(area.getCaretPosition());
    }

    /** Applies the one fix of the caret's line, or offers its several. */
    void fix() {
        fixes.fix(choices -> {
            Bounds caret = area.getCaretBounds().orElse(area.localToScreen(new BoundingBox(0, 0, 0, 0)));
            Controls.contextMenu(choices).show(area.getScene().getWindow(), caret.getMinX(), caret.getMaxY());
        });
    }

    private void pressed(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key.isModifierKey()) {
            return;
        }
        boolean plain = !event.isControlDown() && !event.isAltDown() && !event.isMetaDown();
        if (!completion.choices.isEmpty() && plain && steersCompletion(key)) {
            event.consume();
            return;
        }
        if (!plain || key.isNavigationKey() || key == KeyCode.DELETE) {
            completion.dismiss();
        }
        if (plain && (key == KeyCode.TAB || key == KeyCode.ENTER || key == KeyCode.HOME)) {
            event.consume();
            switch (key) {
                case TAB -> typing.tab(event.isShiftDown());
                case ENTER -> typing.enter();
                default -> typing.home(event.isShiftDown());
            }
        } else if (workbench.services().texts().keymap().isMac() && MacTextKeys.apply(event, area, typing)) {
            event.consume();
        } else if (!plain && area.getScene().getAccelerators().keySet().stream().anyMatch(keys -> keys.match(event))) {
            // The area would consume some of the menus' shortcuts, so they are passed to its parent.
            event.consume();
            scroller.fireEvent(event.copyFor(scroller, scroller));
        }
    }

    private boolean steersCompletion(KeyCode key) {
        switch (key) {
            case UP -> completion.move(-1);
            case DOWN -> completion.move(1);
            case ESCAPE -> completion.dismiss();
            case ENTER -> {
                return completion.accept();
            }
            case TAB -> {
                boolean accepted = completion.takesTab() && completion.accept();
                completion.dismiss();
                return accepted;
            }
            case BACK_SPACE -> {
                Platform.runLater(() -> complete(false));
                return false;
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void typed(KeyEvent event) {
        String text = event.getCharacter();
        if (text.isEmpty()
                || Character.isISOControl(text.charAt(0))
                || event.isControlDown()
                || event.isMetaDown()
                || event.isAltDown()) {
            return;
        }
        typing.aboutToType(text.charAt(0));
        boolean wasOpen = !completion.choices.isEmpty();
        completion.dismiss();
        if (wasOpen || look.completesUnasked()) {
            Platform.runLater(() -> {
                if (Lexer.isNamePart(text.charAt(0))
                        || completion.expectsService(document.caret().column())) {
                    complete(false);
                }
            });
        }
    }

    private void clicked(MouseEvent event) {
        if (event.isShortcutDown() && event.getButton() == MouseButton.PRIMARY) {
            Place place = area.positionOf(area.hit(event.getX(), event.getY()).getInsertionIndex());
            document.analysis()
                    .ask(
                            assembly -> Names.definitionAt(assembly, place.line(), place.column()),
                            (assembly, found) -> found.ifPresent(
                                    symbol -> workbench.workspace().show(symbol.span())));
        }
    }

    private GutterRow newGutterRow(int line) {
        GutterRow row = new GutterRow(line, area, hover::explain);
        row.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                event.consume();
                area.requestFocus();
                workbench.editorHooks().gutterClicked(document, line);
            }
        });
        row.addEventHandler(MouseEvent.MOUSE_DRAGGED, MouseEvent::consume);
        return row;
    }

    private void showContextMenu(ContextMenuEvent event) {
        if (!event.isKeyboardTrigger()) {
            int clicked = area.hit(event.getX(), event.getY()).getInsertionIndex();
            if (clicked < area.getSelection().getStart()
                    || clicked > area.getSelection().getEnd()) {
                area.moveTo(clicked);
            }
        }
        area.requestFocus();
        workbench.editorHooks().contextMenu().show(area.getScene().getWindow(), event.getScreenX(), event.getScreenY());
        event.consume();
    }

    /** The area's own list of the lines in view can be out of date, so they are worked out from its scroll position. */
    private double lineHeight() {
        return Objects.requireNonNullElse(area.totalHeightEstimateProperty().getValue(), 0.0) / document.lineCount();
    }

    /** A bar that opens under the editor must not push the caret's line out of view. */
    private void keepCaretInView(double oldHeight, double newHeight) {
        double top = document.caretLine().get() * lineHeight() - area.getEstimatedScrollY();
        if (newHeight < oldHeight && top < oldHeight && top + lineHeight() > newHeight) {
            Platform.runLater(() -> scrollTo(document.caretLine().get()));
        }
    }

    /** Scrolls as little as shows a line with its neighbours, or centres one that is far away. */
    private void scrollTo(int line) {
        double lineHeight = lineHeight();
        if (lineHeight <= 0) {
            area.showParagraphAtCenter(line);
            return;
        }
        int rows = Math.max(1, (int) (area.getHeight() / lineHeight));
        double first = area.getEstimatedScrollY() / lineHeight;
        int below = Math.min(line + Math.min(LINES_OF_CONTEXT, rows / 3), document.lineCount() - 1);
        if (line < first - 2 || line > first + rows + 1) {
            area.showParagraphAtTop(Math.max(0, line - rows / 2));
        } else if (line < first + 1) {
            area.showParagraphAtTop(Math.max(0, rows > 2 ? line - 1 : line));
        } else if (below + 1 > first + area.getHeight() / lineHeight) {
            area.showParagraphAtBottom(below);
        }
    }

    private void reveal(Document.Reveal reveal) {
        if (area.getScene() == null) {
            return;
        }
        // A tab that has just come to the front has no size yet.
        area.getScene().getRoot().applyCss();
        area.getScene().getRoot().layout();
        int line = Math.min(reveal.line(), document.lineCount() - 1);
        boolean atCaret = line == document.caretLine().get();
        if (atCaret) {
            // From the left edge, so that a short line is not shown from its middle.
            area.scrollXToPixel(0);
        }
        scrollTo(line);
        area.layout();
        if (atCaret && area.getCaretBounds().isEmpty()) {
            area.requestFollowCaret();
        }
        if (reveal.focus()) {
            area.requestFocus();
        }
    }
}
