package mipsmith.ui.debugging.console;

import java.util.List;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import mipsmith.ui.debugging.run.RunViewModel;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.Controls;
import mipsmith.ui.workbench.kit.Texts;
import org.jspecify.annotations.Nullable;

/** One text, of which only what follows the output can be edited. */
final class ConsoleView {
    private final ConsoleViewModel model;
    private final RunViewModel run;
    private final Texts texts;
    private final ObservableValue<Boolean> showing;
    private int fixedLength;
    private boolean updating;

    @FXML
    private TextArea console;

    @FXML
    private HBox prompt;

    @FXML
    private Button endInput;

    ConsoleView(ConsoleViewModel model, RunViewModel run, Texts texts, ObservableValue<Boolean> showing) {
        this.texts = texts;
        this.model = model;
        this.run = run;
        this.showing = showing;
    }

    @FXML
    private void initialize() {
        console.setTextFormatter(new TextFormatter<String>(this::keepToDraft));
        console.editableProperty().bind(run.live());
        console.textProperty().subscribe((before, now) -> {
            if (!updating) {
                // The area is still in the middle of the edit.
                Platform.runLater(this::send);
            }
        });
        console.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        Command end = Command.of(texts, "console-end-input", model::endInput).when(run.live());
        console.setContextMenu(Controls.contextMenu(List.of(
                Command.of(texts, "console-copy", model::copy),
                Command.of(texts, "console-paste", console::paste).when(run.live()),
                Command.of(texts, "console-clear", model::clear),
                end)));
        endInput.setOnAction(event -> end.run());
        Controls.showWhen(prompt, model.waiting);
        run.onStart(first -> show(""));
        model.revision.subscribe((before, now) -> refresh());
        showing.subscribe(now -> refresh());
        Controls.keepEndInView(console);
    }

    private TextFormatter.@Nullable Change keepToDraft(TextFormatter.Change change) {
        if (updating || !change.isContentChange() || change.getRangeStart() >= fixedLength) {
            return change;
        }
        if (change.getText().isEmpty()) {
            return null;
        }
        int end = change.getControlText().length();
        change.setRange(end, end);
        change.selectRange(
                end + change.getText().length(), end + change.getText().length());
        return change;
    }

    private void pressed(KeyEvent event) {
        if (event.isControlDown() && event.getCode() == KeyCode.D) {
            model.endInput();
            event.consume();
        } else if (event.getCode() == KeyCode.ENTER) {
            console.end();
        } else if (event.isShortcutDown() && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
            // Undoing would take output away.
            event.consume();
        }
    }

    private String draft() {
        return console.getText().substring(Math.min(fixedLength, console.getLength()));
    }

    private void send() {
        String draft = draft();
        String rest = model.offer(draft);
        if (!rest.equals(draft)) {
            show(rest);
        }
    }

    private void refresh() {
        if (showing.getValue()) {
            show(draft());
        }
    }

    private void show(String draft) {
        // The area drops control characters, which would put the lengths out of step.
        String output = model.shown().replaceAll("[\\p{Cntrl}&&[^\n\t]]", "");
        fixedLength = output.length();
        if (!console.getText().equals(output + draft)) {
            updating = true;
            console.setText(output + draft);
            console.end();
            updating = false;
            console.layout();
            console.setScrollTop(Double.MAX_VALUE);
        }
    }
}
