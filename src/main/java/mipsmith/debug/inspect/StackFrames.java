package mipsmith.debug.inspect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import mipsmith.diag.Limits;
import mipsmith.image.Program;
import mipsmith.isa.Field;
import mipsmith.isa.Instructions;
import mipsmith.isa.Op;
import mipsmith.isa.Registers;
import mipsmith.isa.Trait;
import mipsmith.machine.Target;
import mipsmith.sim.Calculator;
import mipsmith.sim.Snapshot;
import mipsmith.sim.cpu.Ending;
import mipsmith.sim.cpu.MachineState;
import mipsmith.sim.service.Service;
import org.jspecify.annotations.Nullable;

/**
 * Divides the stack into the frames of the calls in progress. It follows each function's code from its entry to where it stands,
 * so a run pays nothing for it. One object serves one program, and remembers the functions that it has read.
 */
public final class StackFrames {
    /**
     * The words from {@code low} up to {@code high}, which belong to the function that stands at {@code pc}.
     *
     * @param entry where the function starts; empty for a stretch of the stack that could not be divided
     * @param saved the register that a word was stored from, by the word's address
     */
    public record StackFrame(OptionalInt entry, int pc, int low, int high, Map<Integer, Integer> saved) {}

    private static final int MOST_FRAMES = 1000;
    private static final int MOST_VISITS = 40_000;
    private static final int DEEPEST_CALLEE = 40;

    /** The states are those before each instruction. At a call, {@code atCall} has the one that the callee starts with. */
    private static final class Routine {
        final Map<Integer, FrameState> states = new HashMap<>();
        final Map<Integer, FrameState> atCall = new HashMap<>();
        final Deque<Integer> pending = new ArrayDeque<>();

        @Nullable
        FrameState atReturn;

        void reach(int address, FrameState state) {
            FrameState before = states.get(address);
            if (!states.merge(address, state, FrameState::meet).equals(before)) {
                pending.add(address);
            }
        }

        /** A function that is still being read is taken to restore {@code $sp}, as recursion needs. */
        OptionalInt movesStackBy() {
            return atReturn == null ? OptionalInt.of(0) : atReturn.stackPointer();
        }
    }

    private final Program program;
    private final Target target;
    private final Calculator calculator;
    private final Map<Integer, Routine> functions = new HashMap<>();

    public StackFrames(Program program) {
        this.program = program;
        target = program.target();
        calculator = Calculator.checking(target);
    }

    /** The innermost first. */
    public List<StackFrame> of(Snapshot machine) {
        int[] sites = machine.callSites(MOST_FRAMES);
        List<StackFrame> frames = new ArrayList<>();
        int low = machine.register(Registers.SP);
        int pc = machine.ending().equals(Optional.of(Ending.EXITED)) ? machine.pc() - 4 : machine.pc();
        for (int level = 0; level <= sites.length; level++) {
            OptionalInt entry = level < sites.length
                    ? calledFrom(sites[level], machine)
                    : level == machine.callDepth() ? OptionalInt.of(program.entry()) : OptionalInt.empty();
            Routine function = entry.isPresent() ? read(entry.getAsInt(), machine, 0) : new Routine();
            FrameState state = (level == 0 ? function.states : function.atCall).get(pc);
            int size = state == null ? -1 : -state.stackPointer().orElse(1);
            if (state == null || size < 0 || (size > 0 && !machine.exists(low + size - 4))) {
                // Whatever is left belongs to the outermost function, if this is that one.
                frames.add(new StackFrame(
                        level == machine.callDepth() ? entry : OptionalInt.empty(),
                        pc,
                        low,
                        topOfStack(low),
                        Map.of()));
                break;
            }
            int high = low + size;
            Map<Integer, Integer> saved = new HashMap<>();
            state.saved().forEach((offset, register) -> saved.put(high + offset, register));
            frames.add(new StackFrame(entry, pc, low, high, saved));
            low = high;
            pc = level < sites.length ? sites[level] : pc;
        }
        return frames;
    }

    /** Where the program has set up a stack of its own, its top is unknown, and this gives the pointer itself. */
    private int topOfStack(int pointer) {
        long used = (long) target.map().stackPointer() - pointer;
        boolean usual = target.machine().presetsStack()
                && used >= 0
                && used <= Limits.MEMORY_BYTES
                && target.map().data().holds(pointer);
        return usual ? target.map().stackPointer() : pointer;
    }

    private static OptionalInt calledFrom(int site, MachineState machine) {
        int word = machine.instruction(site);
        Op op = Instructions.decode(word);
        return op != null && op.hasTarget() ? OptionalInt.of(op.target(word, site)) : OptionalInt.empty();
    }

    private Routine read(int entry, MachineState machine, int depth) {
        Routine known = functions.get(entry);
        if (known != null) {
            return known;
        }
        Routine function = new Routine();
        functions.put(entry, function);
        function.reach(entry, FrameState.AT_ENTRY);
        for (int visits = 0; !function.pending.isEmpty(); visits++) {
            if (visits == MOST_VISITS) {
                // Half an analysis could be wrong, so all of it is dropped.
                function.states.clear();
                function.atCall.clear();
                function.atReturn = FrameState.AT_ENTRY.afterCall(OptionalInt.empty());
                break;
            }
            visit(function, function.pending.remove(), machine, depth);
        }
        return function;
    }

    private void visit(Routine function, int address, MachineState machine, int depth) {
        FrameState before = Objects.requireNonNull(function.states.get(address));
        int word = machine.instruction(address);
        Op op = address == program.end() ? null : Instructions.decode(word);
        if (op == null || op == Op.ERET) {
            return;
        }
        FrameState state = before.after(op, word, calculator);
        if (op == Op.SYSCALL
                && (before.holds(Registers.V0, Service.EXIT.number())
                        || before.holds(Registers.V0, Service.EXIT_WITH_CODE.number()))) {
            return;
        }
        if (!op.transfers()) {
            function.reach(address + 4, state);
            return;
        }
        int next = address + 4;
        FrameState withoutSlot = state;
        if (target.delaySlots()) {
            function.states.merge(next, state, FrameState::meet);
            Op inSlot = Instructions.decode(machine.instruction(next));
            state = inSlot == null ? state : state.after(inSlot, machine.instruction(next), calculator);
            next += 4;
        }
        if (op.is(Trait.CALL)) {
            function.atCall.put(address, state);
            boolean readable = op.hasTarget() && depth < DEEPEST_CALLEE;
            function.reach(
                    next,
                    state.afterCall(
                            readable
                                    ? read(op.target(word, address), machine, depth + 1)
                                            .movesStackBy()
                                    : OptionalInt.of(0)));
        } else if (op.hasTarget()) {
            function.reach(op.target(word, address), state);
            if (!isAlwaysTaken(op, word)) {
                function.reach(next, op.is(Trait.LIKELY) ? withoutSlot : state);
            }
        } else if (Field.RS.from(word) == Registers.RA) {
            function.atReturn = function.atReturn == null ? state : function.atReturn.meet(state);
        }
    }

    private static boolean isAlwaysTaken(Op op, int word) {
        return op == Op.J
                || (op == Op.BEQ && Field.RS.from(word) == Field.RT.from(word))
                || (op == Op.BGEZ && Field.RS.from(word) == Registers.ZERO);
    }
}
