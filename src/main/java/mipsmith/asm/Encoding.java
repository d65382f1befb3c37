package mipsmith.asm;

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

    byte[] bytes = {};

    Encoding(String dialect, int count) {
        this.dialect = dialect;
        flags = new short[count];
        offsets = new int[count + 1];
        units = new byte[count];
        gaps = new Gap[count];
        runEnds = new int[count];
    }

    boolean is(int index, int anyFlag) {
        return (flags[index] & anyFlag) != 0;
    }

    int size(int from, int to) {
        return offsets[to] - offsets[from];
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
