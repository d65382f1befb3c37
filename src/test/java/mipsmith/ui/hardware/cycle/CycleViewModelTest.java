package mipsmith.ui.hardware.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import mipsmith.debug.Update;
import mipsmith.machine.Setting;
import mipsmith.machine.Target;
import mipsmith.ui.debugging.run.Frame;
import mipsmith.ui.editing.document.Mark;
import mipsmith.ui.editing.document.SourceDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CycleViewModelTest extends CycleRig {
    private static final String LOAD_USE = "lw $8,0($0) ¶ addi $9,$8,7 ¶ nop";

    private void step(int direction) {
        long next = moment().cycle() + direction;
        cycles.step(direction);
        until(() -> moment().cycle() == next);
    }

    @ParameterizedTest
    @CsvSource({"pipeline, 00001123", "multi-cycle, 0000011112222", "single-cycle, 012"})
    void everyCycleIsShownOnceEachWayWithTheStepsThatHaveFinished(String timing, String steps) {
        timed("timing=" + timing, LOAD_USE);
        List<Long> seen = new ArrayList<>(List.of(moment().step()));
        while (seen.size() < steps.length()) {
            step(1);
            seen.add(moment().step());
        }
        assertThat(String.join("", seen.stream().map(String::valueOf).toList())).isEqualTo(steps);
        for (int cycle = steps.length() - 1; cycle >= 1; cycle--) {
            step(-1);
            assertThat(moment().step()).isEqualTo(seen.get(cycle - 1));
        }
    }

    @Test
    void withoutAPipelineOneMoreStepFinishesTheLastInstruction() {
        timed("timing=single-cycle", LOAD_USE);
        goTo(3);
        cycles.step(1);
        until(() -> moment().step() == 3);
        assertThat(moment().cycle()).isEqualTo(3);
        assertThat(moment().timing().totals().cycles()).isEqualTo(3);
    }

    @Test
    void anyCycleOfALongRunCanBeReached() {
        timed("timing=pipeline", "li $8,100000 ¶ l: addi $8,$8,-1 ¶ bnez $8,l");
        goTo(300_007);
        // Each round takes four cycles, with its stall and its flush. The addi of round n is in WB in cycle 4 n + 3.
        assertThat(register("$8")).isEqualTo(100_000 - 75_001);
        goTo(1003);
        assertThat(register("$8")).isEqualTo(100_000 - 250);
    }

    @Test
    void aFarCycleIsReachedExactlyWhenEveryFetchMisses() {
        timed("timing=pipeline icache=1x1x1 miss-cycles=3", "li $8,9000 ¶ l: addi $8,$8,-1 ¶ bnez $8,l");
        goTo(50_001);
        assertThat(moment().excerpt()
                        .row(moment().step())
                        .orElseThrow()
                        .cycles()
                        .last())
                .isBetween(49_990L, 50_001L);
    }

    @Test
    void steppingOntoInputAsksForItAndGoesOn() {
        timed("timing=pipeline", "li $2,5 ¶ syscall ¶ move $8,$2");
        goTo(5);
        assertThat(moment().isCutShort()).isTrue();
        cycles.step(1);
        untilFrame(now -> now.update().status() == Update.Status.WAITING);
        run.tell(session -> session.type("9\n"));
        until(() -> moment().cycle() == 6);
        assertThat(register("$2")).isEqualTo(9);
    }

    @Test
    void theGutterNamesStagesAndCounts() {
        GutterViewModel gutter = new GutterViewModel(cycles, fakes.workspace, showing);
        SourceDocument document = timed("timing=pipeline", LOAD_USE);
        goTo(3);
        assertThat(tags(document)).containsExactly("EX", "ID*", "IF*");
        runToEnd();
        gutter.showsCounts().set(true);
        assertThat(tags(document)).containsExactly("1×", "1× +1", "1× WB");
        run.stop();
        assertThat(document.marks()).isEmpty();
    }

    private static List<String> tags(SourceDocument document) {
        return document.marks().stream()
                .sorted(Comparator.comparingInt(Mark::line))
                .map(mark -> mark.tag().strip().replaceAll(" +", " "))
                .toList();
    }

    @Test
    void oneClickWritesTheSettingAndStarts() {
        SourceDocument document = load("nop\n");
        assertThat(cycles.moment()).isEmpty();
        cycles.turnOn(Target::isTimed, Setting.TIMING, "pipeline");
        until(() -> cycles.moment().isPresent());
        assertThat(document.source().line(0)).endsWith("mipsmith: timing=pipeline");
        assertThat(moment().isPipelined()).isTrue();
    }

    @Test
    void aModelIsTurnedOnInTheMainFileThoughAnotherIsInFront() throws Exception {
        SourceDocument main = file("main.asm", "# mipsmith: files=lib.asm\n.text\nmain: jal f\n");
        SourceDocument library = file("lib.asm", ".globl f\n.text\nf: nop\n");
        cycles.turnOn(Target::isTimed, Setting.TIMING, "pipeline");
        untilFrame(Frame::isStopped);
        assertThat(frame().launch().target().isTimed()).isTrue();
        assertThat(main.source().line(0)).contains("timing=pipeline");
        assertThat(library.modified().get()).isFalse();
    }
}
