package mipsmith.asm.layout;

import java.util.Arrays;
import java.util.List;
import mipsmith.asm.preprocess.StatementList;
import mipsmith.asm.syntax.Statement;
import mipsmith.machine.Endian;
import org.jspecify.annotations.Nullable;

/** The address, size and fragment of each statement, by its index in the statement list. */
public final class AddressTable {
    public final int[] addresses;
    public final int[] sizes;

    /** For the first statement of a run that was placed from the cache, the run's length; else 0. */
    final short[] runLengths;
    /** The number of each statement's fragment plus 1, or 0 for none. */
    private final int[] numbers;

    private List<Fragment> fragments = List.of();

    AddressTable(int count) {
        addresses = new int[count];
        sizes = new int[count];
        numbers = new int[count];
        runLengths = new short[count];
    }

    /** Begins a layout pass, which has fragments of its own. */
    void use(List<Fragment> allocated) {
        fragments = allocated;
        Arrays.fill(runLengths, (short) 0);
    }

    List<Fragment> fragments() {
        return fragments;
    }

    void put(int index, int address, int size, @Nullable Fragment fragment) {
        addresses[index] = address;
        sizes[index] = size;
        numbers[index] = fragment == null ? 0 : fragment.number + 1;
    }

    /** Null for a statement that takes no memory, or does not fit. */
    public @Nullable Fragment fragment(int index) {
        return numbers[index] == 0 ? null : fragments.get(numbers[index] - 1);
    }

    /** The word at an offset in an instruction statement; a nop for any other statement. */
    public int instructionWord(StatementList statements, int index, int offset, Endian endian) {
        Fragment fragment = fragment(index);
        return fragment == null || !(statements.get(index) instanceof Statement.Instruction)
                ? 0
                : fragment.wordAt(Integer.toUnsignedLong(addresses[index]) + offset, endian);
    }
}
