package mipsmith.ui.debugging.tests;

import java.util.stream.Collectors;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.text.TextFlow;
import mipsmith.lab.grading.CaseResult;
import mipsmith.lab.grading.GradingCode;
import mipsmith.ui.debugging.panes.DebugPanes;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.Controls;
import mipsmith.ui.workbench.kit.Fxml;
import mipsmith.ui.workbench.kit.Rows;
import mipsmith.ui.workbench.kit.Texts;
import mipsmith.ui.workbench.kit.WrappingRow;
import mipsmith.ui.workbench.shell.Area;
import mipsmith.ui.workbench.shell.ToolPane;
import mipsmith.ui.workbench.shell.Workbench;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

public final class TestsView {
    private final TestsViewModel model;
    private final Texts texts;

    @FXML
    private HBox bar;

    @FXML
    private Label headline;

    @FXML
    private ListView<CaseResult> cases;

    private TestsView(TestsViewModel model, Texts texts) {
        this.model = model;
        this.texts = texts;
    }

    public static void install(DebugPanes panes) {
        Workbench workbench = panes.workbench();
        Texts texts = panes.services().texts().in("tests");

        TestsViewModel model = new TestsViewModel(
                panes.run(), panes.workspace(), panes.services(), DebugPanes.ownThread("mipsmith-tests"));
        ToolPane pane = workbench
                .addPane(Area.BOTTOM_RIGHT, texts, "pane-tests", () -> Fxml.load(new TestsView(model, texts), texts))
                .offerWhen(model.hasTests);
        model.hasTests.subscribe((before, now) -> {
            if (now) {
                pane.reveal();
            }
        });
        // A test file may have been put beside the source from outside.
        workbench.stage().focusedProperty().subscribe((before, now) -> model.look());
    }

    @FXML
    private void initialize() {
        headline.textProperty().bind(texts.live(model::headline, model.revision, model.hasTests));
        Button save = Controls.button(Command.of(texts, "tests-save", model::save));
        Controls.showWhen(save, model.canSave);
        bar.getChildren().add(save);
        cases.setItems(model.rows);
        cases.setCellFactory(list -> new Row());
        texts.words().subscribe((before, now) -> cases.refresh());
        Rows.onChosen(cases, () -> cases.getSelectionModel().getSelectedItem(), model::debug);
    }

    private final class Row extends WrappingRow<CaseResult> {
        @Override
        protected void fill(CaseResult result) {
            String cost =
                    result.cost().map(message -> "  " + texts.get(message)).orElse("");
            String reasons = result.reasons().stream()
                    .map(reason -> "\n" + texts.get(reason))
                    .collect(Collectors.joining());
            TextFlow flow = new TextFlow(
                    text(result.testCase().name(), "plain-text"),
                    text(cost, "muted-text"),
                    text(reasons, "plain-text"));

            FontIcon sign = new FontIcon(result.passed() ? Feather.CHECK : Feather.X_CIRCLE);
            sign.getStyleClass().add(result.passed() ? "sign-passed" : "sign-error");
            show(
                    sign,
                    flow,
                    texts.get((result.passed() ? GradingCode.PASSED : GradingCode.FAILED).with()) + " "
                            + result.testCase().name() + cost + reasons);
        }
    }
}
