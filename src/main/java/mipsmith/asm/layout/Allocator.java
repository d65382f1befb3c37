package mipsmith.asm.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import mipsmith.asm.preprocess.StatementList;
import mipsmith.asm.symbols.ProblemLog;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Directive;
import mipsmith.asm.syntax.Mistake;
import mipsmith.asm.syntax.Operand;
import mipsmith.asm.syntax.Statement;
import mipsmith.diag.Hex;
import mipsmith.diag.Limits;
import mipsmith.diag.Message;
import mipsmith.diag.Note;
import mipsmith.image.ImageCode;
import mipsmith.image.Section;
import mipsmith.machine.MemoryMap;
import mipsmith.machine.Range;
import mipsmith.machine.Setting;
import mipsmith.machine.Target;
import org.jspecify.annotations.Nullable;

/**
 * Hands out addresses. It keeps a location counter for each section, and reports what lies outside memory or overlaps.
 */
final class Allocator {
    /** A longer stretch of reserved space ends its fragment, so that its zeros need not be stored. */
    private static final int LARGEST_INLINE_HOLE = 4096;

    private static final long UNDECIDED = -1;

    /** The location counters. A section directive without an address resumes one of them. */
    private enum Track {
        TEXT,
        DATA,
        KERNEL_TEXT,
        KERNEL_DATA,
        EXTERN
    }

    final List<Fragment> fragments = new ArrayList<>();
    final Map<Directive, List<Long>> blockAddresses = new EnumMap<>(Directive.class);

    /** The most that anything has asked for since a section of GNU's was started. */
    int largestAlignment;

    private final Target target;
    private final MemoryMap map;
    private final ProblemLog problems;
    private final long[] places = new long[Track.values().length];
    private final long[] ends = new long[Section.values().length];
    private Track track = Track.TEXT;
    private Section section = Section.TEXT;
    private Range memory;
    private long here;
    private @Nullable Fragment fragment;
    private int origin = -1;
    private boolean outside;
    private boolean atVector;
    private long filled;

    Allocator(Target target, ProblemLog problems) {
        this.target = target;
        this.problems = problems;
        map = target.map();
        memory = map.text();
        here = memory.start();
        places[Track.DATA.ordinal()] = target.isUnified() ? UNDECIDED : Integer.toUnsignedLong(map.dataStart());
        places[Track.KERNEL_TEXT.ordinal()] =
                target.isMars() ? map.handler().start() : Integer.toUnsignedLong(target.vector());
        places[Track.KERNEL_DATA.ordinal()] = map.kernelData().start();
        places[Track.EXTERN.ordinal()] = Integer.toUnsignedLong(map.externStart());
    }

    long here() {
        return here;
    }

    boolean inData() {
        return section == Section.DATA || section == Section.KERNEL_DATA;
    }

    boolean hasHandler() {
        return ends[Section.HANDLER.ordinal()] > 0;
    }

    boolean inHandler() {
        return section == Section.HANDLER || track == Track.KERNEL_TEXT || atVector;
    }

    private Track trackOf(Directive directive) {
        if (directive == Directive.TEXT || directive == Directive.BASE_ADDRE) {
            return Track.TEXT;
        }
        if (directive == Directive.KTEXT) {
            return Track.KERNEL_TEXT;
        }
        if (target.machine().isFlat()) {
            return Track.DATA;
        }
        return directive == Directive.KDATA
                ? Track.KERNEL_DATA
                : directive == Directive.EXTERN ? Track.EXTERN : Track.DATA;
    }

    /** Whether this directive, without an address, opens data that must follow all the code. */
    boolean floats(Directive directive) {
        return track != Track.DATA && places[trackOf(directive).ordinal()] == UNDECIDED;
    }

    /** Once everything else is placed, makes the data that waited go on after the code. */
    void startFloatingData() {
        places[track.ordinal()] = here;
        track = Track.TEXT;
        places[Track.DATA.ordinal()] =
                Math.max(ends[Section.TEXT.ordinal()], map.text().start());
    }

    void resume(Directive directive, int index) {
        places[track.ordinal()] = here;
        moveTo(trackOf(directive), places[trackOf(directive).ordinal()], index);
    }

    void open(Statement.DirectiveUse use, long address, int index) {
        places[track.ordinal()] = here;
        Track wanted = trackOf(use.directive);
        boolean inHandlerArea = map.handler().contains(address) && !map.hasHandlerInText();
        moveTo(wanted == Track.TEXT && inHandlerArea ? Track.KERNEL_TEXT : wanted, address, index);
        Operand written = use.operands.get(0);
        if (!memory.contains(address)) {
            problems.error(new Mistake(AsmCode.ADDRESS_OUTSIDE_MEMORY.with(Hex.word((int) address), memory), written));
            outside = true;
        } else if (use.directive.isCourse()) {
            blockAddresses
                    .computeIfAbsent(use.directive, directive -> new ArrayList<>())
                    .add(address);
            boolean shared = target.isUnified() && section != Section.HANDLER;
            long placed = shared
                    ? Math.max(ends[Section.TEXT.ordinal()], ends[Section.DATA.ordinal()])
                    : ends[section.ordinal()];
            if (address < placed) {
                problems.error(new Mistake(
                                AsmCode.ADDRESS_GOES_BACK.with(Hex.word((int) address), Hex.word((int) placed)),
                                written)
                        .replacing(Hex.word((int) (placed + 3) & ~3)));
                here = placed;
            }
        }
    }

    private void moveTo(Track newTrack, long address, int index) {
        track = newTrack;
        here = address;
        boolean code = track == Track.TEXT || track == Track.KERNEL_TEXT;
        boolean mayBeHandler = map.hasHandlerInText() ? track == Track.KERNEL_TEXT : code || target.isUnified();
        section = map.handler().contains(address) && mayBeHandler
                ? Section.HANDLER
                : code ? Section.TEXT : track == Track.KERNEL_DATA ? Section.KERNEL_DATA : Section.DATA;
        memory = section.range(target);
        atVector = target.settings().has(Setting.VECTOR)
                && target.machine().hasServices()
                && (int) address == target.vector();
        fragment = null;
        origin = index;
        outside = false;
    }

    /** Goes on with one of GNU's sections, which follow each other in memory. */
    void startSection(boolean code, long address) {
        moveTo(code ? Track.TEXT : Track.DATA, address, -1);
        largestAlignment = 1;
    }

    void skipTo(long address) {
        here = address;
    }

    void align(int unit) {
        largestAlignment = Math.max(largestAlignment, unit);
        here = (here + unit - 1) & -unit;
    }

    boolean hasRoom(int size) {
        return !outside && here + size <= memory.end() && filled + LARGEST_INLINE_HOLE + size <= Limits.IMAGE_BYTES;
    }

    /**
     * Allocates a statement's bytes. Returns the fragment that holds them, or null if they do not fit. Reserved bytes
     * are not {@code defined}.
     */
    @Nullable
    Fragment take(long size, boolean defined, StatementList statements, int index) {
        long start = here;
        here += size;
        filled += defined ? size : 0;
        if (outside || here > memory.end() || filled > Limits.IMAGE_BYTES) {
            if (!outside) {
                statements.pointAt(index, problems);
                problems.error(statements
                        .get(index)
                        .mistake(
                                here > memory.end()
                                        ? AsmCode.PAST_END_OF_MEMORY.with(here - memory.end(), memory)
                                        : ImageCode.IMAGE_TOO_LARGE.with(Limits.IMAGE_BYTES / Limits.MEGABYTE)));
            }
            filled -= defined ? size : 0;
            outside = true;
            return null;
        }
        if (fragment == null || (defined && start - fragment.filledEnd > LARGEST_INLINE_HOLE)) {
            if (size == 0) {
                return null;
            }
            fragment = new Fragment(section, start, origin < 0 ? index : origin, fragments.size());
            fragments.add(fragment);
        } else if (defined) {
            filled += start - fragment.filledEnd;
        }
        fragment.end = here;
        fragment.filledEnd = defined ? here : fragment.filledEnd;
        ends[section.ordinal()] = Math.max(ends[section.ordinal()], here);
        return fragment;
    }

    void reportOverlaps(StatementList statements) {
        if (fragments.size() < 2) {
            return;
        }
        // Each key packs the memory, the address and the fragment's index, so that sorting needs no comparator.
        long[] sorted = new long[fragments.size()];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = memoryOf(fragments.get(i)) << 56 | fragments.get(i).start << 24 | i;
        }
        Arrays.sort(sorted);
        BitSet blamed = new BitSet();
        Fragment furthest = null;
        for (long key : sorted) {
            Fragment next = fragments.get((int) key & 0xffffff);
            boolean sameMemory = furthest != null && memoryOf(furthest) == memoryOf(next);
            if (furthest != null && sameMemory && next.start < furthest.end) {
                Fragment later = next.origin > furthest.origin ? next : furthest;
                Fragment earlier = later == next ? furthest : next;
                if (!blamed.get(later.origin)) {
                    blamed.set(later.origin);
                    statements.pointAt(later.origin, problems);
                    Message message = AsmCode.OVERLAP.with(
                            new Range(later.start, later.end),
                            new Range(earlier.start, earlier.end),
                            statements.line(earlier.origin) + 1);
                    problems.error(
                            statements.get(later.origin).mistake(message),
                            new Note(AsmCode.OVERLAPPED_BLOCK.with(), statements.span(earlier.origin)));
                }
            }
            furthest = furthest != null && sameMemory && furthest.end >= next.end ? furthest : next;
        }
    }

    private long memoryOf(Fragment some) {
        return target.isSplit() && some.section == Section.DATA ? 1 : 0;
    }
}
