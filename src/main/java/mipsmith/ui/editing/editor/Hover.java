package mipsmith.ui.editing.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Separator;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import mipsmith.asm.Assembly;
import mipsmith.asm.query.Meaning;
import mipsmith.asm.query.SourceToken;
import mipsmith.diag.Diagnostic;
import mipsmith.sim.service.Service;
import mipsmith.ui.editing.document.Place;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.workbench.kit.Controls;
import mipsmith.ui.workbench.kit.Texts;
import mipsmith.ui.workbench.shell.Workbench;
import org.fxmisc.richtext.event.MouseOverTextEvent;

/** The popup that explains what the pointer rests on. It stays while the pointer is on it, so that fixes can be clicked. */
final class Hover {
    private static final int REST_MILLIS = 450;
    private static final int LINGER_MILLIS = 350;

    private final SourceArea area;
    private final LineAnnotations annotations;
    private final Workbench workbench;
    private final HoverContent content;
    private final Popup popup = new Popup();
    private final VBox box = new VBox();
    private Runnable cancelHide = () -> {};

    /** Grows when the user moves on, so that an answer that comes too late is dropped. */
    private int request;

    Hover(SourceArea area, LineAnnotations annotations, Workbench workbench) {
        this.area = area;
        this.annotations = annotations;
        this.workbench = workbench;
        content = new HoverContent(workbench.services().texts(), workbench.workspace(), this::hide);
        box.getStyleClass().addAll("editor-popup", "hover-popup");
        popup.getContent().add(box);
        popup.setAutoHide(true);
        popup.setConsumeAutoHidingEvents(false);
        popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_LEFT);
        box.setOnMouseEntered(event -> cancelHide.run());
        box.setOnMouseExited(event -> hideSoon());
        area.setMouseOverTextDelay(java.time.Duration.ofMillis(REST_MILLIS));
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, event -> {
            // A pointer that was left on the text must not interrupt the typing.
            if (!area.document().analysis().isTyping()) {
                showAt(event.getCharacterIndex());
            }
        });
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> hideSoon());
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> hide());
        area.addEventFilter(ScrollEvent.SCROLL, event -> hide());
        area.focusedProperty().subscribe((before, now) -> hide());
    }

    void showAt(int offset) {
        int mine = ++request;
        SourceDocument document = area.document();
        Place place = area.positionOf(offset);
        Runnable preparation = workbench.editorHooks().hoverPreparation(document);
        document.analysis()
                .ask(
                        assembly -> {
                            preparation.run();
                            return Meaning.at(assembly, place.line(), place.column());
                        },
                        (assembly, meaning) -> {
                            if (mine == request) {
                                showAt(offset, assembly, meaning);
                            }
                        });
    }

    private void showAt(int offset, Assembly assembly, Optional<Meaning> meaning) {
        SourceDocument document = area.document();
        Place place = area.positionOf(offset);
        List<Node> blocks = problems(
                place.line(),
                problem -> problem.span().start() <= place.column() + 1
                        && place.column() <= problem.span().end());
        if (!document.blockComments(place.line()).get(place.column())) {
            workbench
                    .editorHooks()
                    .hoverTexts(document, place)
                    .forEach(text -> blocks.add(HoverContent.prose(text, "mono")));
            ServiceCalls.on(assembly, place.line())
                    .filter(service -> SourceToken.at(document.source(), place.line(), place.column())
                            .isPresent())
                    .ifPresent(service -> blocks.add(serviceBlock(service)));
            meaning.map(content::meaning).ifPresent(blocks::add);
        }
        int length = document.source().line(place.line()).length();
        if (length > 0) {
            int from = place.column() < length ? offset : offset - 1;
            area.getCharacterBoundsOnScreen(from, from + 1).ifPresent(bounds -> show(blocks, bounds));
        }
    }

    private Node serviceBlock(Service service) {
        Texts texts = workbench.services().texts();
        return new VBox(
                4,
                Controls.label(texts.get("service-title", service.number(), service), "headline"),
                HoverContent.prose(ServiceHelp.describe(service, texts)));
    }

    /** Makes a gutter's sign explain its line's problems. */
    void explain(Node sign, int line) {
        sign.setOnMouseEntered(
                event -> show(problems(line, problem -> true), sign.localToScreen(sign.getBoundsInLocal())));
        sign.setOnMouseExited(event -> hideSoon());
    }

    private List<Node> problems(int line, Predicate<Diagnostic> wanted) {
        List<Node> blocks = new ArrayList<>();
        area.document()
                .analysis()
                .current()
                .ifPresent(assembly -> annotations.problems(line).stream()
                        .filter(wanted)
                        .limit(3)
                        .forEach(problem -> blocks.add(content.problem(problem, assembly))));
        return blocks;
    }

    private void show(List<Node> blocks, Bounds at) {
        cancelHide.run();
        popup.hide();
        box.getChildren().clear();
        for (Node block : blocks) {
            if (!box.getChildren().isEmpty()) {
                box.getChildren().add(new Separator());
            }
            box.getChildren().add(block);
        }
        if (!blocks.isEmpty()) {
            popup.show(area, at.getMinX() - 12, at.getMaxY() + 1);
            Popups.keepOffLine(popup, at);
        }
    }

    private void hide() {
        request++;
        popup.hide();
    }

    private void hideSoon() {
        request++;
        cancelHide.run();
        cancelHide = workbench.services().threads().after(LINGER_MILLIS, () -> {
            if (!box.isHover()) {
                popup.hide();
            }
        });
    }
}
