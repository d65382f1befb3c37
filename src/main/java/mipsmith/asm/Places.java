package mipsmith.asm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where each statement of a flow lies. */
final class Places {
    final int[] addresses;
    final int[] sizes;

    /** The number of each one's piece, plus 1. */
    private final int[] numbers;

    private List<Piece> pieces = List.of();

    Places(int count) {
        addresses = new int[count];
        sizes = new int[count];
        numbers = new int[count];
    }

    /** The pieces that statements are put in from now on. */
    void use(List<Piece> allocated) {
        pieces = allocated;
    }

    void put(int index, int address, int size, @Nullable Piece piece) {
        addresses[index] = address;
        sizes[index] = size;
        numbers[index] = piece == null ? 0 : piece.number + 1;
    }

    /** Null for a statement that takes no memory, or does not fit. */
    @Nullable
    Piece piece(int index) {
        return numbers[index] == 0 ? null : pieces.get(numbers[index] - 1);
    }
}
