package mipsmith.sim.jit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import mipsmith.machine.Target;
import mipsmith.sim.cpu.Bus;
import mipsmith.sim.cpu.Cpu;
import mipsmith.sim.cpu.Trap;
import mipsmith.sim.engine.Engine;
import mipsmith.sim.engine.Predecoder;
import mipsmith.sim.memory.Bank;
import mipsmith.sim.memory.CodeArea;
import mipsmith.sim.memory.Memory;
import mipsmith.sim.observer.Observers;
import org.jspecify.annotations.Nullable;

/**
 * Interprets until it finds where a program spends its time, and runs those regions as JVM bytecode. A region gives
 * every unusual case back to the interpreter, untouched, so the rules of the machine are written once.
 */
public final class Translator implements Engine {
    /** A region that is left more often is often entered in an inner loop, and Java then compiles its loops to run at half the speed. */
    private static final int LONGEST_BUDGET = 1 << 21;

    private static final int SAMPLE_HEAT = 256;
    private static final int NEIGHBOURHOOD = 16;
    private static final int LONGEST_SEARCH = 200;
    private static final long STEPS_BETWEEN_SWEEPS = 1L << 30;

    /**
     * Decides when code is hot enough to translate.
     *
     * @param warmUp the step before which nothing is sampled, so that short programs never load the translator
     * @param heat how hot an address must be: a sample adds {@link #SAMPLE_HEAT}, and a region's exit to it adds one
     */
    public record Policy(long warmUp, int sampleInterval, int heat) {
        public static final Policy USUAL = new Policy(2_000_000, 2039, 40 * SAMPLE_HEAT);
    }

    private final Cpu cpu;
    private final Bus bus;
    private final Memory memory;
    private final Observers observers;
    private final Predecoder predecoder;
    private final Target target;
    private final Policy policy;
    private final List<Region> regions = new ArrayList<>();
    private final List<HotSpots> sampledAreas = new ArrayList<>();
    private Engine interpreter;

    /** The arrays that the regions were made for. */
    private Bank ram;

    private Bank stack;

    private long untilSample;
    private int searchLeft;
    private long translatedSteps;
    private long nextSweep = STEPS_BETWEEN_SWEEPS;

    public Translator(Cpu cpu, Bus bus, Engine interpreter, Observers observers, Target target, Policy policy) {
        this.cpu = cpu;
        this.bus = bus;
        this.interpreter = interpreter;
        this.observers = observers;
        predecoder = new Predecoder(target);
        this.target = target;
        this.policy = policy;
        memory = bus.memory;
        ram = memory.ram;
        stack = memory.stack;
        untilSample = policy.sampleInterval();
    }

    /** Takes a new interpreter, and forgets every region, since the observers or the arrays of memory have changed. */
    public void startOver(Engine newInterpreter) {
        interpreter = newInterpreter;
        for (Region region : regions) {
            region.uninstall();
        }
        regions.clear();
    }

    public long translatedSteps() {
        return translatedSteps;
    }

    @Override
    public void run(long stepLimit) throws Trap {
        long start = cpu.steps;
        boolean leftRegion = false;
        while (cpu.steps < stepLimit && !cpu.attention) {
            if (ram.words() != memory.ram.words() || stack.words() != memory.stack.words()) {
                ram = memory.ram;
                stack = memory.stack;
                startOver(interpreter);
            }
            CodeArea area = memory.fetchableAt(cpu.pc);
            int index = area == null ? 0 : area.bank.indexOf(cpu.pc);
            if (area == null || area.is(index, CodeArea.BREAKPOINT | CodeArea.END)) {
                if (cpu.steps > start) {
                    return;
                }
                interpreter.run(cpu.steps + 1);
            } else if (area.translationStale) {
                area.translationStale = false;
                drop(Region::isStale);
            } else if (area.is(index, CodeArea.ENTRY) && enter(spotsOf(area).entries[index], stepLimit - cpu.steps)) {
                leftRegion = true;
                continue;
            } else {
                if (leftRegion) {
                    warm(1);
                }
                interpret(stepLimit);
            }
            leftRegion = false;
        }
    }

    /** False where the region could not carry out a single instruction. */
    private boolean enter(@Nullable Region region, long room) {
        if (region == null
                || room < 2L * region.longestPath
                || cpu.inDelaySlot
                || cpu.callDepth > Integer.MAX_VALUE - LONGEST_BUDGET) {
            return false;
        }
        int done = region.enter((int) Math.min(room, LONGEST_BUDGET));
        translatedSteps += done;
        if (translatedSteps > nextSweep) {
            nextSweep += STEPS_BETWEEN_SWEEPS;
            drop(Region::wasIdle);
        }
        return done > 0;
    }

    /** A sample goes to the next address that is jumped to, because a region is best begun there. */
    private void interpret(long stepLimit) throws Trap {
        if (searchLeft > 0) {
            int straightOn = cpu.pc + 4;
            interpreter.run(cpu.steps + 1);
            if (cpu.pc != straightOn || --searchLeft == 0) {
                searchLeft = 0;
                warm(SAMPLE_HEAT);
            }
            return;
        }
        if (cpu.steps < policy.warmUp()) {
            interpreter.run(Math.min(stepLimit, policy.warmUp()));
            return;
        }
        long before = cpu.steps;
        interpreter.run(before + Math.min(stepLimit - before, untilSample));
        untilSample -= cpu.steps - before;
        if (untilSample <= 0) {
            untilSample = policy.sampleInterval();
            searchLeft = LONGEST_SEARCH;
        }
    }

    private void warm(int heat) {
        CodeArea area = memory.fetchableAt(cpu.pc);
        int index = area == null ? 0 : area.bank.indexOf(cpu.pc);
        if (area == null || area.is(index, CodeArea.ENTRY)) {
            return;
        }
        HotSpots spots = spotsOf(area);
        spots.heat[index] += heat;
        if (spots.heat[index] < policy.heat()) {
            return;
        }
        int root = firstWarmBefore(spots, index);
        spots.heat[root] = 0;
        Region region =
                RegionWriter.translate(new RegionPlan.Context(cpu, bus, spots, predecoder, target, observers), root);
        if (region != null) {
            regions.add(region);
            region.install();
        }
    }

    private HotSpots spotsOf(CodeArea area) {
        for (int i = 0; i < sampledAreas.size(); i++) {
            if (sampledAreas.get(i).area == area) {
                return sampledAreas.get(i);
            }
        }
        HotSpots spots = new HotSpots(area);
        sampledAreas.add(spots);
        return spots;
    }

    /** Where many neighbours are about as hot, starting from the first covers them with few regions. */
    private int firstWarmBefore(HotSpots spots, int hot) {
        int first = hot;
        for (int index = hot - 1;
                index >= Math.max(first - NEIGHBOURHOOD, 0) && !spots.area.is(index, CodeArea.ENTRY);
                index--) {
            first = spots.heat[index] > policy.heat() / 8 ? index : first;
        }
        return first;
    }

    /** A region's class is unloaded once nothing refers to it. */
    private void drop(Predicate<Region> unwanted) {
        List<Region> dropped = regions.stream().filter(unwanted).toList();
        if (!dropped.isEmpty()) {
            regions.removeAll(new HashSet<>(dropped));
            dropped.forEach(Region::uninstall);
            regions.forEach(Region::install);
        }
    }
}
