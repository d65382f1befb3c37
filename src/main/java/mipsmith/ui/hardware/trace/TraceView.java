package mipsmith.ui.hardware.trace;

import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import mipsmith.analysis.trace.Verdict;
import mipsmith.ui.debugging.panes.DebugPanes;
import mipsmith.ui.debugging.run.RunViewModel;
import mipsmith.ui.hardware.timing.TimingPanes;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.Controls;
import mipsmith.ui.workbench.kit.Texts;
import mipsmith.ui.workbench.shell.Area;
import mipsmith.ui.workbench.shell.MenuName;
import mipsmith.ui.workbench.shell.ToolPane;

public final class TraceView {
    private final TraceViewModel model;
    private final Texts texts;

    @FXML
    private Label headline;

    @FXML
    private GridPane values;

    @FXML
    private Label subject;

    @FXML
    private Label expected;

    @FXML
    private Label found;

    @FXML
    private Label causes;

    @FXML
    private Label advice;

    @FXML
    private Label warnings;

    @FXML
    private HBox actions;

    private TraceView(TraceViewModel model, Texts texts) {
        this.model = model;
        this.texts = texts;
    }

    public static void install(DebugPanes panes, ReadOnlyIntegerProperty switches, TimingPanes timing) {
        RunViewModel run = panes.run();

        TraceViewModel model = new TraceViewModel(
                run,
                panes.workspace(),
                panes.services(),
                switches,
                timing::showForward,
                DebugPanes.ownThread("mipsmith-compare"));
        // Beside the Pipeline pane, so that the verdict and its picture are in view together.
        ToolPane pane =
                panes.add(Area.BOTTOM, "pane-trace", showing -> panes.load(new TraceView(model, panes.texts())));
        pane.available().set(false);
        model.result.subscribe((before, now) -> {
            if (now != null) {
                pane.reveal();
            } else {
                pane.available().set(false);
            }
        });
        panes.workbench()
                .addToMenu(
                        MenuName.DEBUG,
                        Command.of(panes.texts(), "debug-compare", model::choose)
                                .when(panes.workspace().anyOpen()));
        panes.workbench().onExit(model::cancel);
    }

    @FXML
    private void initialize() {
        headline.textProperty().bind(texts.live(model::headline, model.result));
        advice.textProperty().bind(texts.live(model::advice, model.result, model.outdated));
        model.outdated.subscribe(old -> advice.getStyleClass().setAll("label", old ? "pane-warning" : "muted"));
        headline.disableProperty().bind(model.outdated);
        values.disableProperty().bind(model.outdated);
        bind(subject, differs -> texts.sentence(differs.subject()));
        bind(expected, differs -> texts.get(differs.expected()));
        warnings.textProperty().bind(texts.live(model::warnings, model.result));
        Controls.showWhen(warnings, warnings.textProperty().isNotEmpty());
        causes.textProperty().bind(texts.live(model::causes, model.result));
        causes.disableProperty().bind(model.outdated);
        Controls.showWhen(causes, causes.textProperty().isNotEmpty());
        bind(found, Verdict.Differs::found);
        Controls.showWhen(values, subject.textProperty().isNotEmpty());
        ObservableValue<Boolean> busy =
                model.result.map(now -> now.verdict() == null).orElse(false);
        Button cancel = Controls.button(Command.of(texts, "dialog-cancel", model::cancel));
        Controls.showWhen(cancel, busy);
        actions.getChildren()
                .addAll(
                        Controls.button(Command.of(texts, "trace-go", model::goThere)
                                .when(Bindings.createBooleanBinding(
                                        () -> model.stepsBefore().isPresent() && !model.outdated.get(),
                                        model.result,
                                        model.outdated))),
                        Controls.button(
                                Command.of(texts, "trace-again", model::again).when(model.result.isNotNull())),
                        cancel);
    }

    private void bind(Label label, Function<Verdict.Differs, String> part) {
        label.textProperty().bind(texts.live(() -> model.difference().map(part).orElse(""), model.result));
    }
}
