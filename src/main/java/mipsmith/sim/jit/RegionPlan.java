package mipsmith.sim.jit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import mipsmith.isa.Field;
import mipsmith.isa.Instructions;
import mipsmith.isa.Op;
import mipsmith.isa.Registers;
import mipsmith.isa.Trait;
import mipsmith.machine.Target;
import mipsmith.sim.cpu.Bus;
import mipsmith.sim.cpu.Cpu;
import mipsmith.sim.engine.Predecoder;
import mipsmith.sim.memory.CodeArea;
import mipsmith.sim.observer.Observers;
import org.jspecify.annotations.Nullable;

/** Chooses the instructions of a region: those that can be reached from its root, through calls too, up to a size. */
final class RegionPlan {
    /** How far from a jump by register its known targets are taken along, in words. */
    private static final int TABLE_REACH = 2048;

    record Context(Cpu cpu, Bus bus, HotSpots spots, Predecoder predecoder, Target target, Observers observers) {
        CodeArea area() {
            return spots.area;
        }
    }

    final Context context;
    /** The instructions that control can stand at, by index. A delay slot is written as part of its branch. */
    final TreeSet<Integer> members = new TreeSet<>();
    /** Every word whose change would make the translation wrong, by index. */
    final Map<Integer, Integer> words = new HashMap<>();
    /** The instructions that a jump or a branch leads to. */
    final Set<Integer> leaders = new HashSet<>();
    /** Where the region checks how many steps it may still take. Every loop passes one of these, or a jump by register, which checks too. */
    final Set<Integer> loopHeads = new HashSet<>();
    /** Where the region can be entered. */
    final TreeSet<Integer> entries = new TreeSet<>();

    final TreeSet<Integer> returnSites = new TreeSet<>();
    final TreeSet<Integer> indirectTargets = new TreeSet<>();
    final boolean delaySlots;

    private final CodeArea area;
    private final Deque<Integer> everRun = new ArrayDeque<>();
    private final Deque<Integer> neverRun = new ArrayDeque<>();
    private final Deque<Integer> afterCalls = new ArrayDeque<>();
    private int bytesLeft;

    RegionPlan(Context context, int root, int bytes) {
        this.context = context;
        area = context.area();
        delaySlots = context.target().delaySlots();
        bytesLeft = bytes;
        reach(root, true);
        while (bytesLeft > 0) {
            if (!everRun.isEmpty()) {
                follow(everRun.remove());
            } else if (!afterCalls.isEmpty() && bytesLeft > bytes / 4) {
                // These are added only if the region has room to spare, so that the next function is not cut in two.
                returnSites.add(afterCalls.peek());
                reach(afterCalls.remove(), true);
            } else if (!neverRun.isEmpty()) {
                follow(neverRun.remove());
            } else {
                break;
            }
        }
        for (int site : afterCalls) {
            if (members.contains(site)) {
                returnSites.add(site);
                reach(site, true);
            }
        }
        for (int index : members) {
            if (op(index).transfers()) {
                leaders.add(index + length(index));
            }
        }
        for (Set<Integer> subset : List.of(leaders, entries, returnSites, indirectTargets)) {
            subset.retainAll(members);
        }
    }

    int longestPath() {
        return members.size() * (delaySlots ? 2 : 1);
    }

    /** The row for a word that the plan holds, with the settings applied. */
    Op op(int index) {
        return context.predecoder().effective(Objects.requireNonNull(Instructions.decode(area.words[index])));
    }

    /** How many words a member covers, which is also how many steps it takes. */
    int length(int index) {
        return delaySlots && op(index).transfers() ? 2 : 1;
    }

    private void reach(int index, boolean entry) {
        if (index >= area.words.length) {
            return;
        }
        if (entry && entries.add(index)) {
            bytesLeft -= 40;
        }
        if (leaders.add(index)) {
            boolean ran = area.is(index, CodeArea.ENTRY | CodeArea.HAS_RUN);
            (ran ? everRun : neverRun).add(index);
            bytesLeft -= 20;
        }
    }

    private void follow(int start) {
        for (int index = start; bytesLeft > 0 && !members.contains(index); index++) {
            Op op = translatable(index);
            if (op == null) {
                // The interpreter carries this one out, so the region needs an entry right after it.
                reach(index + 1, true);
                return;
            }
            members.add(index);
            for (int part = index; part < index + length(index); part++) {
                words.put(part, area.words[part]);
                bytesLeft -= bytes(op(part));
            }
            if (op.transfers()) {
                branchOut(index, op);
                return;
            }
        }
    }

    private void branchOut(int index, Op op) {
        int next = index + length(index);
        if (op.hasTarget()) {
            int target = Predecoder.plainTarget(area, index, op);
            reach(target, target <= index && !op.is(Trait.CALL));
            if (target <= index) {
                loopHeads.add(target);
            }
        } else if (op == Op.JALR || Field.RS.from(area.words[index]) != Registers.RA) {
            for (int other = Math.max(index - TABLE_REACH, 0);
                    other < Math.min(index + TABLE_REACH, area.words.length);
                    other++) {
                if (area.is(other, CodeArea.INDIRECT_TARGET)) {
                    indirectTargets.add(other);
                    reach(other, true);
                }
            }
        }
        if (op.is(Trait.CALL)) {
            // What follows a call is translated once.
            // Else a long list of calls would be copied into every region near it.
            if (!area.is(next, CodeArea.ENTRY)) {
                afterCalls.add(next);
            }
        } else if (op.has(Field.BRANCH)) {
            reach(next, false);
        }
    }

    private @Nullable Op translatable(int index) {
        boolean barred =
                index >= area.words.length || area.is(index, CodeArea.BREAKPOINT | CodeArea.END | CodeArea.REWRITTEN);
        Op found = barred ? null : Instructions.decode(area.words[index]);
        if (found == null
                || context.predecoder().needsExecutor(found)
                || context.observers().anyWants(area.words[index])) {
            return null;
        }
        Op op = op(index);
        if (!op.transfers()) {
            return op.is(Trait.INTERPRETED | Trait.PARTIAL) ? null : op;
        }
        if (op.hasTarget() && Predecoder.plainTarget(area, index, op) < 0) {
            return null;
        }
        if (!delaySlots) {
            return op;
        }
        Op slot = index + 1 < area.words.length ? Instructions.decode(area.words[index + 1]) : null;
        return slot == null || slot.transfers() || translatable(index + 1) == null ? null : op;
    }

    /** About how much bytecode an instruction becomes. */
    private static int bytes(Op op) {
        if (op.is(Trait.LOAD | Trait.STORE | Trait.JUMPS_BY_REGISTER)) {
            return 60;
        }
        return op.transfers() || op == Op.ADD || op == Op.ADDI || op == Op.SUB || Predecoder.isArithmeticOnFloats(op)
                ? 35
                : 10;
    }
}
