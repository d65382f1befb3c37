package mipsmith.asm;

import java.util.Arrays;
import mipsmith.diag.Span;

/**
 * The statements of a whole program in order, with includes and macros expanded, and where each came from. It has no
 * large array of references, since making one for every keystroke would keep the collector busy.
 */
final class Flow {
    private static final int PAGE_BITS = 10;
    private static final int PAGE = 1 << PAGE_BITS;

    int size;

    /** Whether it is one file from top to bottom, with no macro used. */
    boolean inLineOrder = true;

    final FlowRanges<Stretch> stretches = new FlowRanges<>();

    private final FlowRanges<Site> sites = new FlowRanges<>();
    private Statement[][] pages = new Statement[1][];
    private int[] lines;

    Flow(int expected) {
        lines = new int[expected];
    }

    Statement statement(int index) {
        return pages[index >>> PAGE_BITS][index % PAGE];
    }

    Site site(int index) {
        return sites.value(sites.before(index));
    }

    int line(int index) {
        return lines[index];
    }

    /** Where a flow that is {@link #inLineOrder} has its first statement on or after a line. */
    int firstFrom(int line) {
        int found = Arrays.binarySearch(lines, 0, size, line);
        while (found > 0 && lines[found - 1] == line) {
            found--;
        }
        return found >= 0 ? found : -found - 1;
    }

    Span span(int index) {
        return site(index).source().span(lines[index], statement(index).start, statement(index).end);
    }

    /** Makes the next problems those of a statement's line. */
    void pointAt(int index, Problems problems) {
        problems.at(site(index), lines[index]);
    }

    void set(int index, Statement statement) {
        pages[index >>> PAGE_BITS][index % PAGE] = statement;
    }

    void add(Statement statement, Site site, int line) {
        makeRoom(1, site, line);
        set(size, statement);
        lines[size++] = line;
    }

    /** Its labels are left for the caller to {@link #set}. */
    void add(Stretch stretch, Site site, int firstLine) {
        int count = stretch.statements.length;
        if (count == 0) {
            return;
        }
        makeRoom(count, site, firstLine + stretch.lines[0]);
        stretches.add(size, stretch);
        for (int done = 0, part; done < count; done += part) {
            part = Math.min(count - done, PAGE - (size + done) % PAGE);
            System.arraycopy(stretch.statements, done, pages[(size + done) >>> PAGE_BITS], (size + done) % PAGE, part);
        }
        for (int line : stretch.lines) {
            lines[size++] = firstLine + line;
        }
    }

    @SuppressWarnings("ReferenceEquality") // Each site is one use of a macro, however alike two are.
    private void makeRoom(int count, Site site, int line) {
        Site last = size == 0 ? null : sites.value(sites.count() - 1);
        inLineOrder &=
                site.depth() == 0 && (last == null || (site.source() == last.source() && line >= lines[size - 1]));
        if (site != last) {
            sites.add(size, site);
        }
        if (size + count > lines.length) {
            lines = Arrays.copyOf(lines, size + size / 2 + count);
        }
        for (int page = (size + PAGE - 1) >>> PAGE_BITS; page << PAGE_BITS < size + count; page++) {
            pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
            pages[page] = new Statement[PAGE];
        }
    }
}
