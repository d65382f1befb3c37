package mipsmith.ui.editing.problems;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import mipsmith.diag.Diagnostic;
import mipsmith.ui.workbench.kit.Controls;
import mipsmith.ui.workbench.kit.Rows;
import mipsmith.ui.workbench.kit.Texts;
import mipsmith.ui.workbench.kit.WrappingRow;
import mipsmith.ui.workbench.shell.MarkSigns;

final class ProblemsView {
    private final ProblemsViewModel model;
    private final Texts texts;

    @FXML
    private ListView<Diagnostic> problems;

    @FXML
    private Label unlisted;

    ProblemsView(ProblemsViewModel model, Texts texts) {
        this.model = model;
        this.texts = texts;
    }

    @FXML
    private void initialize() {
        problems.setItems(model.rows);
        problems.setCellFactory(list -> new Row());
        texts.words().subscribe((before, now) -> problems.refresh());
        Rows.onChosen(problems, () -> problems.getSelectionModel().getSelectedItem(), model::show);
        ObservableValue<Integer> count = model.unlisted();
        unlisted.textProperty().bind(texts.live(() -> texts.get("problems-unlisted", count.getValue()), count));
        Controls.showWhen(unlisted, count.map(more -> more > 0));
    }

    private final class Row extends WrappingRow<Diagnostic> {
        @Override
        protected void fill(Diagnostic problem) {
            String message = texts.sentence(problem.message());
            String more = Stream.concat(
                            Stream.of(texts.tip(problem.message())),
                            problem.notes().stream()
                                    .map(note -> Rows.place(note.span()) + ": " + texts.get(note.message())))
                    .collect(Collectors.joining("\n"))
                    .strip();
            String place = Rows.place(problem.span());
            TextFlow flow = new TextFlow(text(place + "  ", "muted-text"), text(message, "plain-text"));

            VBox lines = new VBox(1, flow);
            List<Node> fixes = problem.fixes().stream()
                    .map(fix -> link(texts.sentence(fix.title()), () -> model.apply(fix)))
                    .toList();
            HBox onward = new HBox(14);
            model.toCause(problem).ifPresent(go -> onward.getChildren().add(link(texts.get("problem-to-cause"), go)));
            model.toManual(problem).ifPresent(go -> onward.getChildren().add(link(texts.get("manual-more"), go)));
            lines.getChildren().add(onward);
            if (!more.isEmpty()) {
                lines.getChildren().add(new TextFlow(text(more, "muted-text")));
            }
            // The only fix of a run's finding is to silence it, which should be the last thing to try.
            lines.getChildren()
                    .addAll(model.isFromRun(problem) ? lines.getChildren().size() : 1, fixes);
            show(
                    MarkSigns.severity(problem.isError()),
                    lines,
                    (texts.get(problem.isError() ? "problem-error" : "problem-warning", place, message) + "\n" + more)
                            .strip());
        }

        private Node link(String title, Runnable action) {
            Hyperlink link = new Hyperlink(title);
            link.getStyleClass().add("fix");
            link.setWrapText(true);

            link.setOnAction(event -> action.run());
            link.addEventHandler(MouseEvent.MOUSE_CLICKED, MouseEvent::consume);
            return link;
        }
    }
}
