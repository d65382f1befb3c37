package mipsmith.analysis.check;

import mipsmith.isa.Registers;
import org.jspecify.annotations.Nullable;

/** Where one call has saved registers on the stack, and how the calls that it made have moved the stack; for {@link UnbalancedStack}. */
final class SavedRegisters {
    /** No register below this one is saved for a caller. */
    private static final int FIRST = 16;

    /**
     * A return with {@code $sp} so many bytes above where it was at the call.
     *
     * @param total the sum over all such returns to one caller
     */
    record Imbalance(int function, int stackPointer, Finding.Moment jump, int bytes, int total) {}

    @Nullable
    Imbalance imbalance;

    private int saved;
    private final int[] addresses = new int[Registers.COUNT - FIRST];
    private final int[] values = new int[Registers.COUNT - FIRST];

    void clear() {
        saved = 0;
        imbalance = null;
    }

    void note(int register, int address, int value) {
        saved |= 1 << register;
        addresses[register - FIRST] = address;
        values[register - FIRST] = value;
    }

    boolean has(int register) {
        return (saved >> register & 1) != 0;
    }

    int addressOf(int register) {
        return addresses[register - FIRST];
    }

    int valueOf(int register) {
        return values[register - FIRST];
    }

    void copyFrom(SavedRegisters other) {
        imbalance = other.imbalance;
        saved = other.saved;
        System.arraycopy(other.addresses, 0, addresses, 0, addresses.length);
        System.arraycopy(other.values, 0, values, 0, values.length);
    }
}
