package mipsmith.analysis.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import mipsmith.analysis.timing.Timing;
import mipsmith.analysis.trace.form.TraceObserver;
import mipsmith.isa.DecodedWord;
import mipsmith.isa.Field;
import mipsmith.isa.Op;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Registers;
import mipsmith.isa.Trait;
import mipsmith.machine.Machine;
import mipsmith.machine.Scheme;
import mipsmith.sim.Calculator;
import mipsmith.sim.Computer;
import mipsmith.sim.Halt;
import mipsmith.sim.Snapshot;
import mipsmith.sim.device.Timers;
import mipsmith.sim.observer.Step;
import org.jspecify.annotations.Nullable;

/** Our own run of the program, advanced as far as a comparison needs it, with a memory of its latest steps. */
final class ReferenceRun extends TraceObserver {
    private static final int STEPS_KEPT = 256;

    /**
     * A write to a general register, or to the word of memory at an aligned address.
     *
     * @param timedBits those of the value that depend on a CPU's speed, and so can only be taken from its trace
     * @param stretch how often the run had entered or left a handler
     */
    record Write(long step, int pc, boolean toMemory, int place, int value, int timedBits, long stretch) {}

    /** A place to come back to, at which no write is waiting. */
    record Mark(Snapshot snapshot, List<Executed> latest, long returns) {}

    final Computer computer;
    /** The writes that have been made and not yet compared. */
    final List<Write> writes = new ArrayList<>();
    /** The general registers before the last step. */
    final int[] previous = new int[Registers.COUNT];
    /** The general registers that have been written, one bit each. */
    int written;

    private final Deque<Executed> latest = new ArrayDeque<>();
    private Halt halt;

    private @Nullable Timing timing;

    /** What the next instruction will find. An observer hears of it only afterwards. */
    private int hi;

    private int lo;
    private int memory;

    private long returns;

    ReferenceRun(Computer computer, @Nullable Timing timing) {
        super(computer);
        this.computer = computer;
        this.timing = timing;
        halt = computer.hasEnded() ? Halt.ENDED : Halt.LIMIT;
        if (timing != null) {
            computer.observe(timing);
        }
        computer.observe(this);
    }

    Mark mark() {
        return new Mark(computer.snapshot(), List.copyOf(latest), returns);
    }

    /** Goes back to a mark, and takes an interrupt there. */
    void interruptAt(Mark mark) {
        computer.restore(mark.snapshot());
        timing = computer.observer(Timing.class).orElse(null);
        remember(computer);
        latest.clear();
        latest.addAll(mark.latest());
        writes.clear();
        returns = mark.returns();
        halt = Halt.LIMIT;
        computer.interrupt();
    }

    /** The word of memory that held an address before one of the latest steps. */
    int wordBefore(Executed step, int address) {
        for (Executed later : between(step.number(), steps())) {
            if (later.is(Trait.STORE) && (later.address() ^ address) >>> 2 == 0) {
                return later.inputs().memory();
            }
        }
        return computer.word(address);
    }

    private void lookAhead() {
        hi = computer.register(RegisterId.HI);
        lo = computer.register(RegisterId.LO);
        int word = computer.instruction(computer.pc());
        // The opcodes of loads and stores have their top bit set.
        memory = word < 0 ? computer.word(computer.register(Field.BASE.from(word)) + (short) word) : 0;
    }

    boolean isOver() {
        return halt == Halt.ENDED || hasFaulted();
    }

    boolean hasFaulted() {
        return halt == Halt.FAULT;
    }

    /** How many steps it has taken, counting an instruction that stopped the run. */
    long steps() {
        return latest.isEmpty() ? 0 : latest.getLast().number();
    }

    /** Null for a step that is too long ago, or not yet taken. */
    @Nullable
    Executed at(long number) {
        for (Iterator<Executed> back = latest.descendingIterator(); back.hasNext(); ) {
            Executed step = back.next();
            if (step.number() == number) {
                return step;
            }
        }
        return null;
    }

    /** Oldest first. */
    List<Executed> between(long first, long last) {
        return latest.stream()
                .filter(step -> step.number() >= first && step.number() <= last)
                .toList();
    }

    /** Takes so many steps, or fewer if one writes. */
    void advance(long steps) {
        lookAhead();
        halt = computer.run(computer.steps() + steps);
        if (hasFaulted()) {
            int pc = computer.pc();
            record(Executed.withoutEffect(computer.steps() + 1, pc, computer.instruction(pc)));
        }
    }

    @Override
    protected void stepped(int pc, int word, @Nullable DecodedWord instruction, Step step) {
        boolean general = instruction != null && instruction.destination < Registers.COUNT;
        Calculator.Inputs inputs = new Calculator.Inputs(
                before[Field.RS.from(word)],
                before[Field.RT.from(word)],
                general ? before[Objects.requireNonNull(instruction).destination] : 0,
                hi,
                lo,
                memory);
        returns += word == Op.ERET.bits() ? 1 : 0;
        long cycle = timing == null ? 0 : timing.cycles();
        record(new Executed(step.number(), pc, word, instruction, inputs, step.taken(), step.next(), cycle));
        lookAhead();
    }

    private void record(Executed step) {
        System.arraycopy(before, 0, previous, 0, previous.length);
        if (latest.size() == STEPS_KEPT) {
            latest.removeFirst();
        }
        latest.add(step);
    }

    @Override
    protected void wroteRegister(int register, int value, Step step) {
        written |= 1 << register;
        writes.add(new Write(step.number(), step.pc(), false, register, value, timedBits(value, step), stretch()));
        step.stop();
    }

    private long stretch() {
        return computer.exceptionsTaken() + returns;
    }

    private int timedBits(int value, Step step) {
        if (computer.target().machine() != Machine.BEIHANG) {
            return 0;
        }
        int word = computer.instruction(step.pc());
        if (Op.MFC0.matches(word) && Field.CP0.from(word) == Registers.CAUSE) {
            return Scheme.BEIHANG.lineMask();
        }
        return Op.LW.matches(word) ? Timers.timedBits(before[Field.BASE.from(word)] + (short) word, value) : 0;
    }

    @Override
    protected void stored(int address, int value, Step step) {
        writes.add(new Write(step.number(), step.pc(), true, address, value, 0, stretch()));
        step.stop();
    }
}
