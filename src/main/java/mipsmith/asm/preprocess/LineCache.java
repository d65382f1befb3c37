package mipsmith.asm.preprocess;

import java.util.ArrayList;
import java.util.List;
import mipsmith.asm.source.CachedLines;
import mipsmith.asm.source.Source;
import mipsmith.asm.source.SymbolKey;
import mipsmith.asm.symbols.ExpansionSite;
import mipsmith.asm.symbols.ProblemLog;
import mipsmith.asm.symbols.Symbol;
import mipsmith.asm.syntax.Directive;
import mipsmith.asm.syntax.ParsedLine;
import mipsmith.asm.syntax.Statement;
import mipsmith.diag.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Records the plain lines of one file as {@link CachedLines} while they are read, and replays those of earlier
 * assemblies.
 */
final class LineCache {
    /** What the lines above have defined. */
    interface Definitions {
        /** A hash of all of it that can change how a plain line is read. */
        long fingerprint();
    }

    private final ExpansionSite site;
    private final StatementCollector collector;
    private final ProblemLog problems;
    private final Definitions definitions;
    private int chunk;
    private CachedLines.@Nullable Context recording;
    private int firstLine;
    private int firstIndex;
    private int problemsBefore;
    private long workBefore;

    LineCache(ExpansionSite site, StatementCollector collector, ProblemLog problems, Definitions definitions) {
        this.site = site;
        this.collector = collector;
        this.problems = problems;
        this.definitions = definitions;
    }

    /** If valid cached lines start at this line, adds them to the program and returns them. */
    @Nullable
    CachedLines replay(int line, long work) {
        Source source = site.source();
        if (line >= source.firstLineOf(chunk + 1)) {
            stop(line, work);
            chunk = source.chunkOf(line);
        }
        CachedLines known = source.chunk(chunk).cachedLines[line - source.firstLineOf(chunk)];
        if (known == null || !known.context.isSame(context()) || work + known.work > Limits.STATEMENTS) {
            return null;
        }
        stop(line, work);
        collector.add(known, site, line);
        return known;
    }

    /** Starts recording, unless it has started. Called before a line that can be cached. */
    void record(int line, long work) {
        if (recording == null) {
            recording = context();
            firstLine = line;
            firstIndex = collector.statements.size;
            problemsBefore = problems.errors() + problems.warnings();
            workBefore = work;
            collector.detector.takeRecent();
        }
    }

    /** Stores what was recorded. Lines that had a problem are not stored, since only reading them again reports it. */
    void stop(int line, long work) {
        if (recording != null && problems.errors() + problems.warnings() == problemsBefore) {
            CachedLines cached = recorded(recording, line - firstLine, work - workBefore);
            site.source().chunk(chunk).cachedLines[firstLine - site.source().firstLineOf(chunk)] = cached;
            if (cached.statements.length > 0) {
                collector.statements.cachedRanges.add(firstIndex, cached);
            }
        }
        recording = null;
    }

    private CachedLines.Context context() {
        return new CachedLines.Context(definitions.fingerprint(), collector.rules, collector.lists.state());
    }

    private CachedLines recorded(CachedLines.Context context, int lineCount, long work) {
        StatementList statements = collector.statements;
        @Nullable Statement[] kept = new Statement[statements.size - firstIndex];
        int[] lines = new int[kept.length];
        List<CachedLines.Label> labels = new ArrayList<>();
        for (int i = 0; i < kept.length; i++) {
            lines[i] = statements.line(firstIndex + i) - firstLine;
            if (statements.get(firstIndex + i) instanceof Symbol label) {
                labels.add(new CachedLines.Label(SymbolKey.interned(label.name), label.start, label.end, i));
            } else {
                kept[i] = statements.get(firstIndex + i);
            }
        }
        return new CachedLines(
                context,
                lineCount,
                kept,
                lines,
                labels.toArray(new CachedLines.Label[0]),
                collector.detector.takeRecent(),
                collector.lists.state(),
                work);
    }

    /** Whether a line can be cached: it only adds statements to the list. */
    boolean canHold(ParsedLine line, MacroTable macros) {
        for (Statement statement : line.statements()) {
            boolean plain = statement instanceof Statement.Instruction instruction
                    ? !instruction.forms.isEmpty() && !macros.has(instruction.name)
                    : statement instanceof Statement.DirectiveUse use
                            ? isPlain(use)
                            : statement instanceof Statement.Label || statement instanceof Statement.Values;
            if (!plain) {
                return false;
            }
        }
        return true;
    }

    /**
     * A section's address affects the guess of the machine, and {@code .globl} and {@code .extern} are handled after
     * the last line.
     */
    private boolean isPlain(Statement.DirectiveUse use) {
        if (collector.drops(use)) {
            return false;
        }
        return use.directive.kind() == Directive.Kind.SECTION
                ? use.operands.isEmpty()
                : use.directive != Directive.GLOBL && use.directive != Directive.EXTERN;
    }
}
