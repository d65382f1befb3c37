package mipsmith.ui.hardware.timing;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import mipsmith.machine.Setting;
import mipsmith.machine.Target;
import mipsmith.ui.debugging.panes.DebugPanes;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.hardware.cache.CacheView;
import mipsmith.ui.hardware.cycle.CycleViewModel;
import mipsmith.ui.hardware.cycle.GutterViewModel;
import mipsmith.ui.hardware.cycle.TimingPaneView;
import mipsmith.ui.hardware.cycle.TimingPaneView.Body;
import mipsmith.ui.hardware.cycle.TimingPaneView.Model;
import mipsmith.ui.hardware.datapath.DatapathView;
import mipsmith.ui.hardware.pipeline.PipelineView;
import mipsmith.ui.hardware.pipeline.PipelineViewModel;
import mipsmith.ui.hardware.statistics.StatisticsView;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.Texts;
import mipsmith.ui.workbench.look.Look;
import mipsmith.ui.workbench.shell.Area;
import mipsmith.ui.workbench.shell.MenuName;
import mipsmith.ui.workbench.shell.ToolPane;

/** The Pipeline, Datapath, Cache and Statistics panes. Each has a tab only while the program in front has its model on. */
public final class TimingPanes {
    private static final Model PIPELINE = new Model(
            target -> target.value(Setting.TIMING).equals("pipeline"), Setting.TIMING, "pipeline", "pipeline-about");
    private static final Model DATAPATH = new Model(Target::isTimed, Setting.TIMING, "single-cycle", "datapath-about");
    private static final Model CACHE = new Model(
            target -> target.cache(Setting.DCACHE) != null || target.cache(Setting.ICACHE) != null,
            Setting.DCACHE,
            "8x4x1",
            "cache-about");
    private static final Model STATISTICS = new Model(Target::isTimed, Setting.TIMING, "pipeline", "statistics-about");

    private final DebugPanes panes;
    private final Texts texts;
    private final CycleViewModel cycles;
    private final PipelineViewModel chart;
    private final ToolPane pipeline;

    public TimingPanes(DebugPanes panes) {
        this.panes = panes;
        texts = panes.texts().in("timing");
        ObservableValue<Boolean> dark = new Look(panes.services().preferences()).isDark();
        BooleanProperty watched = new SimpleBooleanProperty();
        BooleanProperty chartShowing = new SimpleBooleanProperty();
        BooleanProperty stagesShowing = new SimpleBooleanProperty();
        cycles = new CycleViewModel(panes.run(), watched);
        chart = new PipelineViewModel(cycles, panes.workspace(), texts, chartShowing);
        BooleanProperty counts = new GutterViewModel(cycles, panes.workspace(), stagesShowing).showsCounts();

        pipeline = add(
                        Area.BOTTOM_RIGHT,
                        "pane-pipeline",
                        PIPELINE,
                        showing -> PipelineView.of(chart, cycles, panes.services(), dark))
                .roomy(1100, 520);
        ToolPane datapath = add(
                        Area.BOTTOM_RIGHT,
                        "pane-datapath",
                        DATAPATH,
                        showing -> DatapathView.of(cycles, panes.services(), dark, showing))
                .roomy(1340, 640);
        ToolPane cache = add(
                        Area.BOTTOM_RIGHT, "pane-cache", CACHE, showing -> CacheView.of(cycles, panes, dark, showing))
                .roomy(900, 520);
        ToolPane statistics = add(
                Area.RIGHT,
                "pane-statistics",
                STATISTICS,
                showing -> StatisticsView.of(cycles, panes.workspace(), texts, counts, showing));
        chartShowing.bind(pipeline.showing());
        stagesShowing.bind(pipeline.showing().or(datapath.showing()));
        watched.bind(stagesShowing.or(cache.showing()).or(statistics.showing()).or(counts));

        panes.workbench().addStylesheet(TimingPanes.class, "timing.css");
        List<Command> steps = TimingPaneView.stepCommands(cycles, texts);
        panes.workbench().addToMenu(MenuName.DEBUG, steps.get(1), steps.get(0));
    }

    private ToolPane add(Area area, String key, Model model, Function<ObservableValue<Boolean>, Body> body) {
        return panes.add(
                        area,
                        texts,
                        key,
                        showing -> TimingPaneView.around(body.apply(showing), model, cycles, panes.workspace(), texts))
                .offerWhen(panes.workspace()
                        .activeProperty()
                        .flatMap(Document::target)
                        .map(model.isOn()::test)
                        .orElse(false));
    }

    /**
     * Opens the Pipeline pane at the cycle in which a register is forwarded to the instruction of a step, with that forward
     * selected; where there is no such forward, at the instruction's cycle in EX. The run must be live and pipelined.
     *
     * @param step counted from 1
     */
    public void showForward(long step, int register) {
        pipeline.reveal();
        chart.showForward(step, register);
    }
}
