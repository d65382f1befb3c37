package mipsmith.ui.hardware.datapath;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import mipsmith.analysis.timing.Design;
import mipsmith.analysis.timing.Excerpt.Occupant;
import mipsmith.analysis.timing.Stage;
import mipsmith.analysis.timing.TimedInstruction;
import mipsmith.analysis.timing.datapath.Control;
import mipsmith.analysis.timing.datapath.PipelinedDatapath;
import mipsmith.analysis.timing.datapath.SingleCycleDatapath;
import mipsmith.machine.Target;
import mipsmith.ui.hardware.cycle.CycleViewModel;
import mipsmith.ui.hardware.cycle.Moment;
import mipsmith.ui.hardware.cycle.Names;
import mipsmith.ui.hardware.figure.Figure;
import mipsmith.ui.workbench.kit.Texts;
import org.jspecify.annotations.Nullable;

/** The drawing of the present cycle, and a remark on whatever the drawing does not show. */
final class DatapathViewModel {
    final ObjectProperty<@Nullable Figure> figure = new SimpleObjectProperty<>();
    final StringProperty remark = new SimpleStringProperty("");

    private final Texts texts;

    DatapathViewModel(CycleViewModel cycles, Texts texts, ObservableValue<Boolean> showing) {
        this.texts = texts;

        cycles.whileShowing(showing, this::draw, texts.words());
    }

    private void draw(Moment now) {
        Names names = new Names(now.launch(), texts);
        Target target = now.launch().target();
        Design design = now.timing().design();
        if (now.isPipelined()
                ? now.excerpt().rows().isEmpty()
                : now.instruction().isEmpty()) {
            figure.set(null);
            remark.set(texts.get(now.excerpt().unfinished() ? "unfinished" : "racing"));
        } else if (now.isPipelined()) {
            Map<Stage, Occupant> stages = now.excerpt().occupants(now.cycle());
            figure.set(FiveStageDrawing.of(
                    PipelinedDatapath.read(now.excerpt(), now.cycle(), design, target), stages, design, names));
            remark.set(stages.entrySet().stream()
                    .filter(stage -> stage.getKey() != Stage.IF)
                    .flatMap(stage -> Stream.ofNullable(stage.getValue().row()))
                    .flatMap(row -> outside(row, names).stream())
                    .findFirst()
                    .orElse(
                            now.excerpt().afterMisses(now.cycle()) != now.cycle()
                                    ? texts.get("frozen")
                                    : now.isCutShort() ? texts.get("unfinished") : ""));
        } else {
            TimedInstruction row = now.instruction().orElseThrow();
            figure.set(SingleCycleDrawing.of(
                    SingleCycleDatapath.read(row, target),
                    names.instruction(row.pc(), row.instruction().word),
                    design.delaySlots(),
                    texts));
            remark.set(outside(row, names).orElse(unpipelinedRemark(row, design)));
        }
    }

    private Optional<String> outside(TimedInstruction row, Names names) {
        return Optional.of(texts.get(
                        row.raised() ? "outside-raises" : "outside", names.mention(row.pc(), row.instruction().word)))
                .filter(text -> row.raised() || !Control.covers(row.instruction().op));
    }

    private String unpipelinedRemark(TimedInstruction row, Design design) {
        if (design.delaySlots()
                && (row.values().inDelaySlot() || row.instruction().op.transfers())) {
            return texts.get("outside-slot");
        }
        return design.clocking() == Design.Clocking.MULTI_CYCLE
                ? texts.get("multi-cycle", row.cycles().fetch(), row.cycles().last())
                : "";
    }
}
