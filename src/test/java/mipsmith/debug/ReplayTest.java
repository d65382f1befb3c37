package mipsmith.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mipsmith.analysis.timing.Excerpt;
import mipsmith.analysis.timing.RandomProgram;
import mipsmith.analysis.timing.Timed;
import mipsmith.analysis.timing.Timing;
import mipsmith.asm.Asm;
import mipsmith.asm.Assembly;
import mipsmith.diag.Refusal;
import mipsmith.image.Debuggee;
import mipsmith.sim.ScriptedHost;
import mipsmith.sim.device.Input;
import org.junit.jupiter.api.Test;

/** Any part of a timed run can be told again, and going back counts nothing twice. */
class ReplayTest {
    private static final String SETTINGS =
            "timing=pipeline overflow=ignore predictor=two-bit branch-stage=ex dcache=4x1x2 cache-replace=random miss-cycles=7";
    private static final String SOURCE = RandomProgram.of(5, 300);

    private static Debugger debug(String source, String... input) throws Refusal {
        Assembly assembly = Asm.valid(source, "machine=mars-compact-data " + SETTINGS);
        return new Debugger(
                new Debuggee(assembly.program(), assembly.debugInfo()),
                List.of(),
                new ScriptedHost(input),
                Timeline.HISTORY_BYTES);
    }

    private static void move(Debugger debugger, Motion motion) {
        debugger.start(motion);
        while (debugger.isMoving()) {
            debugger.work(97);
            debugger.timeline.checkpoint();
        }
    }

    @Test
    void anExcerptFromThePastOrTheFutureIsThatPartOfTheWholeRun() throws Refusal {
        Timed whole = Timed.run(SOURCE, SETTINGS);
        Debugger debugger = debug(SOURCE);
        move(debugger, new Motion.ToStep(400));
        for (int first : new int[] {390, 1, 3, 200, 98, 420}) {
            assertThat(debugger.timeline.excerpt(first, first + 19).rows())
                    .usingRecursiveComparison()
                    .isEqualTo(whole.rows().subList(first - 1, first + 19));
        }
        assertThat(debugger.timeline.frontier()).isEqualTo(400);
        move(debugger, new Motion.ToStep(150));
        move(debugger, Motion.Plain.RUN);
        assertThat(debugger.timeline
                        .checkpoint()
                        .observer(Timing.class)
                        .orElseThrow()
                        .totals())
                .isEqualTo(whole.totals());
    }

    @Test
    void goingToACycleStopsAfterTheLastStepThatHasFinishedByThen() throws Refusal {
        Timed whole = Timed.run(SOURCE, SETTINGS);
        Debugger debugger = debug(SOURCE);
        for (long cycle : new long[] {700, 701, 20, 1, 333, 1_000_000, 500}) {
            move(debugger, new Motion.ToCycle(cycle));
            long step = debugger.timeline.step();
            assertThat(cyclesAt(debugger, step)).isLessThanOrEqualTo(cycle);
            assertThat(step == whole.rows().size() || cyclesAt(debugger, step + 1) > cycle)
                    .isTrue();
        }
    }

    private static long cyclesAt(Debugger debugger, long step) {
        move(debugger, new Motion.ToStep(step));
        return debugger.timeline.computer.observer(Timing.class).orElseThrow().cycles();
    }

    @Test
    void lookingAheadReadsNoInputAndLookingBackSeesWhatWasTypedAndEdited() throws Refusal {
        Debugger debugger = debug("li $2,5 ¶ syscall ¶ addu $8,$2,$9", "41");
        Excerpt ahead = debugger.timeline.excerpt(1, 9);
        assertThat(ahead.rows()).hasSize(1);
        assertThat(ahead.unfinished()).isTrue();
        move(debugger, new Motion.ToStep(2));
        debugger.apply(new Input.SetRegister(9, 1));
        Excerpt all = debugger.timeline.excerpt(1, 9);
        assertThat(all.rows().get(2).values().result()).isEqualTo(42);
        assertThat(all.unfinished()).isFalse();
    }

    @Test
    void aCycleInTheStallOfTheLastInstructionLiesBeforeTheEnd() throws Refusal {
        Debugger debugger = debug("nop ¶ lw $8,0($0) ¶ add $9,$8,$8");
        move(debugger, Motion.Plain.RUN);
        long stalled = cyclesAt(debugger, 3) - 1;
        for (Debugger from : List.of(debugger, debug("nop ¶ lw $8,0($0) ¶ add $9,$8,$8"))) {
            move(from, new Motion.ToCycle(stalled));
            assertThat(from.timeline.step()).isEqualTo(2);
        }
    }
}
