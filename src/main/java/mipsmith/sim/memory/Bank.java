package mipsmith.sim.memory;

import java.util.Arrays;
import mipsmith.machine.Range;
import org.jspecify.annotations.Nullable;

/** Memory in one array, each word as {@code lw} reads it. */
public record Bank(int base, int[] words) {
    static final int PAGE_WORDS = 1024;

    Bank(long start, long end) {
        this((int) start, new int[(int) ((end - start + 3) / 4)]);
    }

    Bank widenedTo(Range range) {
        Bank wide = new Bank(range.start(), range.end());
        System.arraycopy(words, 0, wide.words, wide.indexOf(base), words.length);
        return wide;
    }

    /** The index of the word that holds an address, or -1. */
    public int indexOf(int address) {
        int index = (address - base) >>> 2;
        return index < words.length ? index : -1;
    }

    /** The contents by page, sharing each page that is unchanged since an earlier copy. */
    int[][] pages(int @Nullable [][] earlier, int[] zeroPage) {
        int[][] pages = new int[(words.length + PAGE_WORDS - 1) / PAGE_WORDS][];
        for (int page = 0; page < pages.length; page++) {
            int[] before = earlier == null ? zeroPage : earlier[page];
            int from = page * PAGE_WORDS;
            pages[page] = differs(page, before) ? Arrays.copyOfRange(words, from, from + PAGE_WORDS) : before;
        }
        return pages;
    }

    boolean differs(int page, int[] contents) {
        int from = page * PAGE_WORDS;
        int length = Math.min(PAGE_WORDS, words.length - from);
        return !Arrays.equals(words, from, from + length, contents, 0, length);
    }
}
