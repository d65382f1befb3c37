package mipsmith.ui.hardware.statistics;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import mipsmith.ui.debugging.run.Launch;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.hardware.cycle.CycleViewModel;
import mipsmith.ui.hardware.cycle.Moment;
import mipsmith.ui.hardware.cycle.TimingPaneView;
import mipsmith.ui.hardware.statistics.StatisticsViewModel.Row;
import mipsmith.ui.hardware.statistics.StatisticsViewModel.Table;
import mipsmith.ui.workbench.kit.Controls;
import mipsmith.ui.workbench.kit.Fxml;
import mipsmith.ui.workbench.kit.Texts;

public final class StatisticsView {
    private static final double BAR = 90;
    private static final double WIDEST_TABLE = 420;

    private final Workspace workspace;
    private final Texts texts;

    @FXML
    private Label headline;

    @FXML
    private FlowPane tables;

    private StatisticsView(Workspace workspace, Texts texts) {
        this.workspace = workspace;
        this.texts = texts;
    }

    public static TimingPaneView.Body of(
            CycleViewModel cycles,
            Workspace workspace,
            Texts texts,
            BooleanProperty counts,
            ObservableValue<Boolean> showing) {
        StatisticsView view = new StatisticsView(workspace, texts);
        Node node = Fxml.load(view, texts);

        cycles.whileShowing(showing, view::show, texts.words());
        CheckBox gutter = new CheckBox();
        gutter.setId("statistics-gutter");
        gutter.textProperty().bind(texts.live("statistics-gutter"));
        gutter.selectedProperty().bindBidirectional(counts);
        return new TimingPaneView.Body(node, List.of(gutter));
    }

    private void show(Moment now) {
        StatisticsViewModel model = new StatisticsViewModel(now, texts);
        headline.setText(model.headline());
        tables.getChildren()
                .setAll(model.tables().stream()
                        .map(table -> grid(table, now.launch()))
                        .toList());
    }

    private Node grid(Table table, Launch launch) {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("statistics-table");
        grid.prefWidthProperty().bind(tables.widthProperty().map(width -> Math.min(width.doubleValue(), WIDEST_TABLE)));
        grid.add(Controls.label(table.title(), "headline"), 0, 0);
        addFigures(grid, 0, table.headings(), "muted");
        int y = 1;
        for (Row row : table.rows()) {
            Labeled name = nameOf(row, launch);
            name.setMinWidth(0);
            GridPane.setHgrow(name, Priority.ALWAYS);
            grid.add(name, 0, y);
            addFigures(grid, y, row.figures(), "figure");
            if (row.share() >= 0) {
                grid.add(bar(row.share()), row.figures().size() + 1, y);
            }
            y++;
        }
        return grid;
    }

    private Labeled nameOf(Row row, Launch launch) {
        Launch.Line line = row.line();
        if (line == null) {
            return new Label(row.name());
        }
        Hyperlink link = new Hyperlink(row.name());
        link.setMnemonicParsing(false);
        link.setOnAction(event -> launch.open(workspace, line).ifPresent(document -> document.goToLine(line.index())));
        return link;
    }

    private static void addFigures(GridPane grid, int y, List<String> figures, String style) {
        for (int i = 0; i < figures.size(); i++) {
            Label label = Controls.label(figures.get(i), style);
            label.setMinWidth(Region.USE_PREF_SIZE);
            GridPane.setHalignment(label, HPos.RIGHT);
            grid.add(label, i + 1, y);
        }
    }

    private static Node bar(double share) {
        Region filled = new Region();
        filled.setPrefWidth(BAR * share);
        HBox track = new HBox(filled);
        track.getStyleClass().add("share");
        track.setMinWidth(BAR);
        return track;
    }
}
