package mipsmith.asm;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The sizes and bytes of a {@link Stretch}'s statements, as far as no other line can change them. Nothing changes it once
 * its stretch has it.
 */
final class Encoding {
    static final int SIZED = 1;
    static final int INSTRUCTION = 1 << 1;
    static final int LABEL = 1 << 2;

    /** Its bytes are known, but for any gap. */
    static final int WRITTEN = 1 << 3;

    static final int NAMES_AT = 1 << 4;
    static final int USES_AT = 1 << 5;

    /** It has a number that would mean something else in the other radix. */
    static final int RADIX_MATTERS = 1 << 6;

    static final int HAS_GAP = 1 << 7;

    /** It has a gap that {@linkplain Gap#decidesSize decides its size}. */
    static final int NEEDS_LABEL = 1 << 8;

    /** A directive that only moves the place. */
    static final int NO_BYTES = 1 << 9;

    /** A run that must be placed singly is looked over again at each of its statements. */
    private static final int LONGEST_RUN = 512;

    /** The settings that it holds under. */
    final String dialect;

    final short[] flags;

    /** Where each statement starts in {@link #bytes}, and then where the last ends. One that is not sized takes none. */
    final int[] offsets;

    /** What a data statement aligns itself to. */
    final byte[] units;

    final @Nullable Gap[] gaps;

    /**
     * For a sized statement, the index after its run. A run is one data statement, or instructions with the labels
     * between them, and so lies in memory just as it does in {@link #bytes}.
     */
    final int[] runEnds;

    /** For a gap whose label is in the stretch too, how many statements further on that is; else 0. */
    final int[] toLabel;

    byte[] bytes = {};

    Encoding(String dialect, int count) {
        this.dialect = dialect;
        flags = new short[count];
        offsets = new int[count + 1];
        units = new byte[count];
        gaps = new Gap[count];
        runEnds = new int[count];
        toLabel = new int[count];
    }

    boolean is(int index, int anyFlag) {
        return (flags[index] & anyFlag) != 0;
    }

    int size(int from, int to) {
        return offsets[to] - offsets[from];
    }

    /** Most branches stay near, and their labels then need no looking up. */
    void findLabels(Stretch.Label[] labels) {
        Map<SymbolKey, Integer> own = new HashMap<>();
        for (Stretch.Label label : labels) {
            own.put(label.key(), label.index());
        }
        for (int i = 0; i < gaps.length; i++) {
            Gap gap = gaps[i];
            toLabel[i] = gap == null ? 0 : own.getOrDefault(gap.label(), i) - i;
        }
    }

    void findRuns() {
        int end = 0;
        for (int i = flags.length - 1; i >= 0; i--) {
            if (is(i, INSTRUCTION)) {
                end = end == 0 || end - i > LONGEST_RUN ? i + 1 : end;
            } else if (!is(i, LABEL)) {
                end = 0;
            }
            runEnds[i] = is(i, INSTRUCTION) ? end : i + 1;
        }
    }
}
