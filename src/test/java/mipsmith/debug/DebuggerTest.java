package mipsmith.debug;

import static mipsmith.debug.Motion.Plain.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import mipsmith.asm.Asm;
import mipsmith.asm.Assembly;
import mipsmith.asm.Placement;
import mipsmith.debug.inspect.Expression;
import mipsmith.diag.Limits;
import mipsmith.diag.Refusal;
import mipsmith.image.Debuggee;
import mipsmith.image.Program;
import mipsmith.isa.Registers;
import mipsmith.sim.Computer;
import mipsmith.sim.RandomPrograms;
import mipsmith.sim.ScriptedHost;
import mipsmith.sim.Snapshot;
import mipsmith.sim.Tally;
import mipsmith.sim.device.Input;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DebuggerTest {
    private static final String FACTORIAL = """
            main: li $a0,4
                  li $s0,0x12345678
                  jal fact
                  sw $v0,result
            stop: j stop
            fact: addi $sp,$sp,-8
                  sw $ra,4($sp)
                  sw $a0,0($sp)
                  li $v0,1
                  beq $a0,$0,out
                  addi $a0,$a0,-1
                  jal fact
                  lw $a0,0($sp)
                  mul $v0,$v0,$a0
            out:  lw $ra,4($sp)
                  addi $sp,$sp,8
                  jr $ra
            result: dd 0
            """;

    private ScriptedHost host = new ScriptedHost();
    private Assembly assembly;
    private Debugger debugger;

    private void load(String source, String settings, long historyBytes) throws Refusal {
        assembly = Asm.valid(source, settings);
        debugger = new Debugger(new Debuggee(assembly.program(), assembly.debugInfo()), List.of(), host, historyBytes);
    }

    private void load(String source) throws Refusal {
        load(source, "machine=course", Timeline.HISTORY_BYTES);
    }

    private Stop go(Motion... motions) {
        for (Motion motion : motions) {
            debugger.start(motion);
            while (debugger.isMoving() && !debugger.isWaitingForInput()) {
                debugger.work(997);
            }
        }
        return debugger.stop();
    }

    private int line() {
        return assembly.map()
                        .codeAt(debugger.timeline.computer.pc())
                        .orElseThrow()
                        .span()
                        .line()
                + 1;
    }

    private int value(String expression) throws Refusal {
        return Expression.parse(expression, assembly::definition).valueIn(debugger.timeline.computer);
    }

    private List<Integer> addresses(int line) {
        return assembly.map().stopsFor("test.asm", line - 1).stream()
                .map(Placement::address)
                .toList();
    }

    private void breakAt(int line, String condition, int fromHit) throws Refusal {
        debugger.conditions.setBreakpoints(List.of(
                new Breakpoint(1, addresses(line), Expression.parse(condition, assembly::definition), fromHit)));
    }

    @Test
    void aStepIsAStatementOrAnInstruction() throws Refusal {
        load(FACTORIAL);
        go(STEP, STEP);
        assertThat(value("pc")).isEqualTo(12);
        go(STEP_BACK);
        assertThat(value("pc")).isEqualTo(4);
        debugger.stepByInstruction(true);
        go(STEP);
        assertThat(value("$s0")).isEqualTo(0x12340000);
        assertThat(go(STEP_BACK, STEP_BACK, STEP_BACK)).isEqualTo(Stop.Plain.AT_START);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "branch-nops=on delay-slots=on"})
    void overAndOutAreRightUnderRecursion(String settings) throws Refusal {
        load(FACTORIAL, settings, Timeline.HISTORY_BYTES);
        assertThat(go(STEP_OUT)).isEqualTo(Stop.Plain.NOT_IN_CALL);
        Motion toInnerCall = new Motion.RunTo(addresses(12));
        go(toInnerCall, toInnerCall, STEP_OVER);
        assertThat(List.of(line(), value("$v0"), value("0($sp)"))).containsExactly(13, 2, 3);
        go(STEP_OUT);
        assertThat(List.of(line(), value("$v0"), value("[$sp]"))).containsExactly(13, 6, 4);
        assertThat(go(STEP_OUT, RUN)).isEqualTo(Stop.Plain.ENDED);
        assertThat(value("[result]")).isEqualTo(24);
    }

    @Test
    void breakpointsHaveConditionsAndCountsInBothDirections() throws Refusal {
        load(FACTORIAL);
        breakAt(9, "$a0 < 4 && $a0 != 2", 2);
        assertThat(go(RUN)).isEqualTo(new Stop.AtBreakpoint(1));
        assertThat(value("$a0")).isEqualTo(1);
        go(RUN, RUN, RUN_BACK, RUN_BACK);
        assertThat(List.of(line(), value("$a0"))).containsExactly(9, 1);
        assertThat(go(RUN_BACK)).isEqualTo(Stop.Plain.AT_START);
        assertThat(debugger.conditions.hitCounts()).containsEntry(1, 3L);
    }

    @Test
    void aBreakpointSetLateInAHotLoopIsFoundGoingBack() throws Refusal {
        load("a: addiu $8,$8,1 ¶ nop ¶ j a");
        go(new Motion.ToStep(30_000_000));
        breakAt(2, "1", 1);
        assertThat(go(RUN_BACK)).isEqualTo(new Stop.AtBreakpoint(1));
        assertThat(value("$t0")).isEqualTo(10_000_000);
        go(RUN);
        assertThat(value("$t0")).isEqualTo(10_000_001);
    }

    @Test
    void aBreakpointOnTheFirstLineStopsOnce() throws Refusal {
        load(FACTORIAL);
        breakAt(1, "1", 1);
        assertThat(List.of(go(RUN), go(RUN))).containsExactly(new Stop.AtBreakpoint(1), Stop.Plain.ENDED);
    }

    @Test
    void writesAreWatchedAndFound() throws Refusal {
        load(FACTORIAL);
        Location result = new Location.Memory(value("result"), 4);
        debugger.conditions.setWatchpoints(List.of(new Watchpoint(7, result)));
        assertThat(go(RUN)).isEqualTo(new Stop.Watched(7, 16, 0, 24));
        assertThat(go(new Motion.ToLastWrite(new Location.Register(20)))).isEqualTo(Stop.Plain.NEVER_WRITTEN);
        assertThat(line()).isEqualTo(5);
        assertThat(go(new Motion.ToLastWrite(result), new Motion.ToLastWrite(new Location.Register(Registers.V0))))
                .isEqualTo(Stop.Plain.AT_LAST_WRITE);
        assertThat(List.of(line(), value("$v0"))).containsExactly(14, 6);
    }

    @Test
    void aBadReturnSaysWhereItsAddressCameFrom() throws Refusal {
        load("jal f ¶ f: li $ra,2 ¶ nop ¶ jr $ra");
        assertThat(go(RUN))
                .isInstanceOfSatisfying(
                        Stop.Faulted.class, stop -> assertThat(stop.writer()).hasValue(4));
        assertThat(line()).isEqualTo(4);
    }

    @Test
    void thePastAsksAndPrintsNothingAndAnEditStartsANewFuture() throws Refusal {
        host.waitsForInput = true;
        load("li $v0,5; syscall ¶ move $a0,$v0 ¶ li $v0,1; syscall");
        go(RUN);
        assertThat(debugger.isWaitingForInput()).isTrue();
        host.lines.addAll(List.of("oops", "7", "8"));
        assertThat(go(RUN)).isInstanceOf(Stop.Faulted.class);
        go(RUN, RUN_BACK, new Motion.ToStep(2), RUN);
        assertThat(host.printed()).isEqualTo("7");
        go(new Motion.ToStep(2));
        debugger.apply(new Input.SetRegister(Registers.V0, 9));
        go(RUN, STEP_BACK, STEP_BACK);
        assertThat(List.of(host.printed(), value("$a0"), host.lines.size())).containsExactly("79", 9, 1);
    }

    @Test
    void goingBackDoesNotWriteAFileAgain(@TempDir Path folder) throws Exception {
        host = new ScriptedHost(folder);
        load(
                "la $a0,n; li $a1,9; li $v0,13; syscall; move $a0,$v0; la $a1,n; li $a2,1; li $v0,15; syscall ¶ n: .asciiz \"f\"");
        go(RUN);
        assertThat(folder.resolve("f")).hasContent("f");
        Files.delete(folder.resolve("f"));
        go(RUN_BACK, RUN);
        assertThat(value("$v0")).isEqualTo(1);
        assertThat(folder.resolve("f")).doesNotExist();
    }

    @Test
    void raisingALineByHandEntersTheHandler() throws Refusal {
        load("li $8,0x80000800; mtc0 $8,Status ¶ a: nop; j a ¶ BaseAddre: 04000000 ¶ eret");
        go(STEP, STEP);
        debugger.apply(new Input.RaiseLine(2));
        assertThat(List.of(debugger.stop(), line())).containsExactly(Stop.Plain.ENTERED_HANDLER, 4);
    }

    @Test
    void historyKeepsItsBudgetAndStillReachesTheStart() throws Refusal {
        long budget = 4 * Limits.MEGABYTE;
        load("a: addiu $8,$8,4100; andi $9,$8,0xfffc; sll $9,$9,2; sw $8,64($9); j a", "machine=course", budget);
        debugger.start(RUN);
        while (debugger.timeline.step() < 100_000_000) {
            debugger.work(500_000);
            debugger.timeline.checkpoint();
            assertThat(debugger.timeline.bytes()).isLessThanOrEqualTo(budget);
        }
        go(new Motion.ToStep(11));
        assertThat(List.of(value("$t0"), value("[4100*4+64]"), value("[12300*4+64]")))
                .containsExactly(12300, 4100, 0);
    }

    @Property(tries = 200, seed = "4", shrinking = ShrinkingMode.OFF)
    void forwardThenBackEqualsLessForward(@ForAll long seed) throws Refusal {
        Random random = new Random(seed);
        String settings = RandomPrograms.SETTINGS.get(random.nextInt(RandomPrograms.SETTINGS.size()));
        String services = settings.contains("mars")
                ? "li $v0,5; syscall; addu $8,$8,$v0; li $a0,0; li $v0,41; syscall; move $9,$a0; li $a0,4; li $v0,9; syscall; "
                : "";
        host = new ScriptedHost(random.ints(20_000).mapToObj(Integer::toString).toArray(String[]::new));
        load(
                new RandomPrograms(random).program(settings).replace("l0: ", "l0: " + services),
                settings,
                Timeline.HISTORY_BYTES);
        Computer computer = debugger.timeline.computer;
        Snapshot start = computer.snapshot();
        TreeMap<Long, List<Object>> seen = new TreeMap<>();
        for (int stop = 0; stop < 12; stop++) {
            if (go(new Motion.ToStep(computer.steps() + 1 + random.nextInt(1500))) instanceof Stop.Faulted) {
                debugger.apply(new Input.SetPc(computer.pc() + 4));
            } else if (random.nextBoolean()) {
                debugger.apply(new Input.Switches(random.nextInt()));
                debugger.timeline.checkpoint();
            }
            seen.put(computer.steps(), RandomPrograms.state(computer, start));
        }
        List<Long> steps = new ArrayList<>(seen.keySet());
        Collections.shuffle(steps, random);
        for (long step : steps) {
            go(new Motion.ToStep(step));
            assertThat(RandomPrograms.state(computer, start)).isEqualTo(seen.get(step));
        }
    }

    @Property(tries = 60, seed = "15", shrinking = ShrinkingMode.OFF)
    void anObserverThatWentBackAndForwardIsOneThatWentStraight(@ForAll long seed) throws Refusal {
        Random random = new Random(seed);
        String settings = RandomPrograms.SETTINGS.get(random.nextInt(RandomPrograms.SETTINGS.size()));
        Program program = Asm.valid(new RandomPrograms(random).program(settings), settings)
                .program();
        Timeline timeline = new Timeline(program, List.of(), host, Timeline.HISTORY_BYTES, List.of(new Tally()));
        for (int stop = 0; stop < 8; stop++) {
            timeline.advance(timeline.step() + 1 + random.nextInt(1500));
            timeline.checkpoint();
        }
        for (int move = 0; move < 8; move++) {
            long step = random.nextLong(timeline.frontier() + 1);
            while (!timeline.approach(step, 997)) {
                assertThat(timeline.step()).isLessThan(step);
            }
            Computer straight = new Computer(program, new ScriptedHost());
            Tally expected = new Tally();
            straight.observe(expected);
            straight.run(step);
            assertThat(timeline.computer.observer(Tally.class).orElseThrow())
                    .usingRecursiveComparison()
                    .isEqualTo(expected);
        }
    }

    @Test
    void anEarlyWriteIsFoundFromTheEndOfALongRun() throws Refusal {
        load("li $9,5 ¶ sb $9,cell+1 ¶ a: addiu $8,$8,1 ¶ sw $8,cell+4 ¶ j a ¶ cell: dd 0, 0");
        go(new Motion.ToStep(30_000_000));
        debugger.start(new Motion.ToLastWrite(new Location.Memory(value("cell"), 4)));
        while (debugger.progress() < 0.5) {
            debugger.work(100_000);
        }
        debugger.pause();
        assertThat(debugger.timeline.step()).isEqualTo(30_000_000);
        assertThat(go(new Motion.ToLastWrite(new Location.Memory(value("cell"), 4))))
                .isEqualTo(Stop.Plain.AT_LAST_WRITE);
        assertThat(line()).isEqualTo(2);
    }

    @Test
    void anEditByHandIsNotBlamedOnAnInstruction() throws Refusal {
        load("li $9,5 ¶ nop ¶ nop ¶ nop");
        go(STEP, STEP);
        debugger.apply(new Input.SetRegister(9, 6));
        assertThat(go(STEP, new Motion.ToLastWrite(new Location.Register(9))))
                .isEqualTo(Stop.Plain.CHANGED_FROM_OUTSIDE);
        assertThat(line()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "$t0 ==", "$t99", "nowhere", "[4", "1 2", "1a"})
    void aBadExpressionIsRefused(String text) {
        assertThatThrownBy(() -> Expression.parse(text, Asm.valid("", "")::definition))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void stepsEachWayPassOverAnAnnulledDelaySlot() throws Refusal {
        load(
                ".set noreorder\nli $t0,2\na: addiu $t0,$t0,-1\nbnel $t0,$0,a\naddiu $t1,$t1,1\nnop\nnop",
                "machine=gnu",
                Timeline.HISTORY_BYTES);
        List<Integer> lines = new ArrayList<>();
        for (int step = 0; step < 12; step++) {
            go(step < 6 ? STEP : STEP_BACK);
            lines.add(line());
        }
        assertThat(lines).containsExactly(3, 4, 5, 3, 4, 6, 4, 3, 5, 4, 3, 2);
    }

    @ParameterizedTest
    @CsvSource({"little, 0x55443322, 0x5544", "big, 0x22334455, 0x4455"})
    void anExpressionReadsTheBytesAtAnAddressThatIsNotAligned(String endian, int word, int half) throws Refusal {
        load(".data ¶ v: .byte 0x11, 0x22, 0x33, 0x44, 0x55 ¶ .text ¶ nop", "endian=" + endian, Timeline.HISTORY_BYTES);
        assertThat(value("[v + 1]")).isEqualTo(word);
        assertThat(value("half[v + 3]")).isEqualTo(half);
    }
}
