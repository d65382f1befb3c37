package mipsmith.sim.jit;

import java.util.Map;
import mipsmith.sim.cpu.Bus;
import mipsmith.sim.cpu.Cpu;
import mipsmith.sim.cpu.Trap;
import mipsmith.sim.device.Device;
import mipsmith.sim.memory.CodeArea;

/** A stretch of a program as JVM code. Generated subclasses call back here for accesses outside ordinary RAM. */
abstract class Region {
    /** Leaves a region before an instruction that the interpreter must carry out. */
    static final class Exit extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exit() {
            super(null, null, false, false);
        }
    }

    final Cpu cpu;
    /** The most instructions that it runs between two checks of its budget of steps. */
    final int longestPath;

    int leftAtExit;

    private final RegionPlan plan;
    private final Bus bus;
    private final CodeArea area;
    private final Exit exit = new Exit();
    private long stepsWhenSpent;
    private boolean used = true;

    Region(RegionPlan plan) {
        this.plan = plan;
        cpu = plan.context.cpu();
        bus = plan.context.bus();
        area = plan.context.area();
        longestPath = plan.longestPath();
    }

    /** Runs from the processor's pc, and gives what is left of the budget. */
    abstract int run(int[] registers, int budget);

    /** Gives the number of instructions carried out. */
    final int enter(int budget) {
        used = true;
        stepsWhenSpent = cpu.steps + budget;
        int left = run(cpu.registers, budget);
        cpu.steps = stepsWhenSpent - left;
        return budget - left;
    }

    final int guardStart() {
        CodeArea shared = bus.memory.sharedCode;
        return shared == null ? 0 : shared.guardStart;
    }

    final int guardEnd() {
        CodeArea shared = bus.memory.sharedCode;
        return shared == null ? 0 : shared.guardStart + shared.guardLength;
    }

    final int load(int address, int size, int pc, int left) {
        prepare(address, pc, left);
        try {
            return bus.load(address, size);
        } catch (Trap trap) {
            throw leave(pc, left);
        }
    }

    final void store(int address, int value, int size, int pc, int left) {
        prepare(address, pc, left);
        Device device = bus.devices.at(address);
        CodeArea code = device == null ? bus.memory.codeAt(address) : null;
        if (device != null
                ? device.reschedules(address & ~3)
                : code != null && code.is(code.bank.indexOf(address), CodeArea.TRANSLATED)) {
            throw leave(pc, left);
        }
        try {
            bus.store(address, size, value);
        } catch (Trap trap) {
            throw leave(pc, left);
        }
    }

    private void prepare(int address, int pc, int left) {
        cpu.steps = stepsWhenSpent - left;
        // The first case depends on $sp, whose value is still in a local. The second replaces an array that this code
        // holds.
        if (bus.isBetweenHeapAndStack(address) || bus.memory.needsGrowingFor(address)) {
            throw leave(pc, left);
        }
    }

    private Exit leave(int pc, int left) {
        cpu.pc = pc;
        leftAtExit = left;
        return exit;
    }

    final void install() {
        for (int index : plan.words.keySet()) {
            area.guard(index);
            area.marks[index] |= CodeArea.TRANSLATED;
        }
        for (int index : plan.entries) {
            if (!area.is(index, CodeArea.ENTRY)) {
                plan.context.spots().entries[index] = this;
                area.mark(index, CodeArea.ENTRY, true);
            }
        }
    }

    final void uninstall() {
        for (int index : plan.words.keySet()) {
            area.marks[index] &= ~CodeArea.TRANSLATED;
            if (plan.context.spots().entries[index] == this) {
                plan.context.spots().entries[index] = null;
                area.mark(index, CodeArea.ENTRY, false);
            }
        }
    }

    /** Whether a word has been rewritten or given a breakpoint. A rewritten word is not translated again. */
    final boolean isStale() {
        boolean stale = false;
        for (Map.Entry<Integer, Integer> word : plan.words.entrySet()) {
            if (area.words[word.getKey()] != word.getValue()) {
                area.marks[word.getKey()] |= CodeArea.REWRITTEN;
            }
            stale |= area.is(word.getKey(), CodeArea.REWRITTEN | CodeArea.BREAKPOINT);
        }
        return stale;
    }

    /** Whether it has not run since this was last asked. */
    final boolean wasIdle() {
        boolean idle = !used;
        used = false;
        return idle;
    }
}
