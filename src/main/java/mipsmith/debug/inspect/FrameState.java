package mipsmith.debug.inspect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import mipsmith.isa.Field;
import mipsmith.isa.Op;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Registers;
import mipsmith.isa.Trait;
import mipsmith.sim.Calculator;

/**
 * What is known of a function's stack frame at one of its instructions, on every path that leads there. Immutable. Places on the
 * stack are offsets from the value that {@code $sp} had when the function was entered.
 *
 * @param values the registers whose value is known
 * @param saved the register that each word of the frame was stored from, by {@link RegisterId}
 */
record FrameState(Map<Integer, Value> values, Map<Integer, Integer> saved) {
    /** A constant, or a place on the stack. */
    public record Value(int number, boolean onStack) {}

    static final FrameState AT_ENTRY =
            new FrameState(Map.of(Registers.ZERO, new Value(0, false), Registers.SP, new Value(0, true)), Map.of());

    /** {@code $v0} to {@code $a3}, one bit each. */
    private static final int SERVICE_RESULTS = 0b1111_1100;

    OptionalInt stackPointer() {
        return place(Registers.SP);
    }

    private OptionalInt place(int register) {
        Value value = values.get(register);
        return value != null && value.onStack ? OptionalInt.of(value.number) : OptionalInt.empty();
    }

    boolean holds(int register, int constant) {
        return new Value(constant, false).equals(values.get(register));
    }

    /** What holds on both of two paths. */
    FrameState meet(FrameState other) {
        return new FrameState(common(values, other.values), common(saved, other.saved));
    }

    private static <V> Map<Integer, V> common(Map<Integer, V> first, Map<Integer, V> second) {
        Map<Integer, V> both = new HashMap<>(first);
        both.entrySet().retainAll(second.entrySet());
        return both;
    }

    FrameState after(Op op, int word, Calculator calculator) {
        Map<Integer, Value> newValues = new HashMap<>(values);
        int writes = op == Op.SYSCALL ? SERVICE_RESULTS : op.registersWritten(word);
        newValues.keySet().removeIf(register -> (writes >>> register & 1) != 0);
        if (writes != 0) {
            result(op, word, calculator)
                    .ifPresent(value -> newValues.put(Integer.numberOfTrailingZeros(writes), value));
        }
        return withValues(newValues, op.is(Trait.STORE) ? afterStore(op, word) : saved);
    }

    /** After a call that moves {@code $sp} by so much, if that is known. Like any convention, this trusts it to keep {@code $fp}. */
    FrameState afterCall(OptionalInt moved) {
        Map<Integer, Value> kept = new HashMap<>(values);
        kept.keySet().retainAll(List.of(Registers.ZERO, Registers.FP));
        if (moved.isPresent() && stackPointer().isPresent()) {
            kept.put(Registers.SP, new Value(stackPointer().getAsInt() + moved.getAsInt(), true));
        }
        return withValues(kept, saved);
    }

    /** Words that have been popped lose their names. */
    private FrameState withValues(Map<Integer, Value> newValues, Map<Integer, Integer> newSaved) {
        FrameState next = new FrameState(newValues, new HashMap<>(newSaved));
        int from = stackPointer().orElse(Integer.MIN_VALUE);
        next.stackPointer().ifPresent(to -> next.saved.keySet().removeIf(offset -> offset >= from && offset < to));
        return next;
    }

    private Map<Integer, Integer> afterStore(Op op, int word) {
        Map<Integer, Integer> slots = new HashMap<>(saved);
        place(Field.BASE.from(word)).ifPresent(base -> {
            int offset = base + Field.OFFSET.from(word);
            int register = Field.RT.from(word);
            slots.remove(offset & ~3);
            if (op == Op.SW && register != Registers.ZERO) {
                slots.put(offset, register);
            } else if (op == Op.SWC1) {
                slots.put(offset, RegisterId.FLOAT + register);
            } else if (op == Op.SDC1) {
                slots.remove(offset + 4);
            }
        });
        return slots;
    }

    private Optional<Value> result(Op op, int word, Calculator calculator) {
        Value none = new Value(0, false);
        Value s = op.has(Field.RS) ? values.get(Field.RS.from(word)) : none;
        Value t = op.has(Field.RT) ? values.get(Field.RT.from(word)) : none;
        if (s == null || t == null) {
            return Optional.empty();
        }
        boolean staysOnStack =
                switch (op) {
                    case ADD, ADDU, ADDI, ADDIU -> s.onStack != t.onStack;
                    case SUB, SUBU -> s.onStack && !t.onStack;
                    case OR -> (s.onStack && t.equals(none)) || (t.onStack && s.equals(none));
                    default -> false;
                };
        OptionalInt number = calculator.valueOf(op, word, s.number, t.number);
        return number.isPresent() && (staysOnStack || !(s.onStack || t.onStack))
                ? Optional.of(new Value(number.getAsInt(), staysOnStack))
                : Optional.empty();
    }
}
