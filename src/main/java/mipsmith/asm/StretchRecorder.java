package mipsmith.asm;

import mipsmith.diag.Limits;
import org.jspecify.annotations.Nullable;

/** Keeps the plain lines of one file as {@link Stretch}es while they are read, and plays back those of earlier assemblies. */
final class StretchRecorder {
    private final Site site;
    private final Collector collector;
    private final Problems problems;
    private final Macros macros;
    private int passage;
    private Stretch.@Nullable Context recording;
    private int firstLine;
    private int firstIndex;
    private int problemsBefore;
    private long workBefore;

    StretchRecorder(Site site, Collector collector, Problems problems, Macros macros) {
        this.site = site;
        this.collector = collector;
        this.problems = problems;
        this.macros = macros;
    }

    /** Comes to a line. Where a stretch that still holds starts there, adds it to the program and gives it. */
    @Nullable
    Stretch arrive(int line, long work) {
        Source source = site.source();
        if (line >= source.firstLineOf(passage + 1)) {
            stop(line, work);
            passage = source.passageOf(line);
        }
        Stretch known = source.passage(passage).stretches[line - source.firstLineOf(passage)];
        if (known == null || !known.context.isSame(context()) || work + known.work > Limits.STATEMENTS) {
            return null;
        }
        stop(line, work);
        collector.add(known, site, line);
        return known;
    }

    /** Before a plain line is read. */
    void record(int line, long work) {
        if (recording == null) {
            recording = context();
            firstLine = line;
            firstIndex = collector.flow.size;
            problemsBefore = problems.errors() + problems.warnings();
            workBefore = work;
            collector.detection.takeRecent();
        }
    }

    /** Before any other line is read, and at the end. Lines that had a problem must be read anew to report it. */
    void stop(int line, long work) {
        if (recording != null && problems.errors() + problems.warnings() == problemsBefore) {
            Stretch stretch = new Stretch(
                    recording,
                    collector.flow,
                    firstIndex,
                    firstLine,
                    line - firstLine,
                    collector.detection.takeRecent(),
                    collector.listState(),
                    work - workBefore);
            site.source().passage(passage).stretches[firstLine - site.source().firstLineOf(passage)] = stretch;
            if (stretch.statements.length > 0) {
                collector.flow.stretches.add(firstIndex, stretch);
            }
        }
        recording = null;
    }

    private Stretch.Context context() {
        return new Stretch.Context(macros.fingerprint(), collector.listState());
    }
}
