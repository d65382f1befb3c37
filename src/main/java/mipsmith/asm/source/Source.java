package mipsmith.asm.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Lexer;
import mipsmith.asm.syntax.ParsedLine;
import mipsmith.diag.Edit;
import mipsmith.diag.Limits;
import mipsmith.diag.Refusal;
import mipsmith.diag.Span;
import org.jspecify.annotations.Nullable;

/**
 * One version of a source text. Immutable: an edit gives a new version that shares the untouched lines, with their
 * parses. Lines and columns count from 0.
 */
public final class Source {
    private static final int LONGEST_CHUNK = 256;
    private static final int MOST_SHARED_LINES = 1 << 15;

    private final String name;
    private final List<SourceChunk> chunks;
    private final int longestChunk;

    /** The first line of each chunk, and then the count of lines. */
    private final int[] starts;

    private Source(String name, List<SourceChunk> chunks, int longestChunk) {
        this.name = name;
        this.chunks = chunks;
        this.longestChunk = longestChunk;
        starts = new int[chunks.size() + 1];
        for (int i = 0; i < chunks.size(); i++) {
            starts[i + 1] = starts[i] + chunks.get(i).lines.length;
        }
    }

    /** A text whose lines end in line feeds. Diagnostics and includes know it by its name. */
    public static Source of(String name, String text) {
        return of(name, text, LONGEST_CHUNK);
    }

    public static Source of(String name, String text, int longestChunk) {
        return new Source(name, SourceChunk.cut(split(text), longestChunk), longestChunk);
    }

    /** Like {@link #of}, but first refuses a text with more statements than the limit, which could exhaust memory. */
    public static Source checked(String name, String text) throws Refusal {
        int statements = 0;
        boolean atStart = true;
        for (int at = 0; text.length() > 2 * Limits.STATEMENTS && at < text.length(); at++) {
            char c = text.charAt(at);
            if (atStart && Lexer.isNamePart(c) && ++statements > Limits.STATEMENTS) {
                throw new Refusal(AsmCode.PROGRAM_TOO_LARGE.with(Limits.STATEMENTS));
            }
            atStart = c == '\n' || (atStart && c <= ' ');
        }
        return of(name, text);
    }

    /** Long programs repeat many of their lines. Since a line is parsed alone, equal lines can be one, which is parsed and stored once. */
    private static List<SourceLine> split(String text) {
        List<SourceLine> lines = new ArrayList<>();
        @Nullable
        SourceLine[] recent = new SourceLine[Math.min(Integer.highestOneBit(text.length() | 1), MOST_SHARED_LINES)];
        for (int start = 0, end; start <= text.length(); start = end + 1) {
            end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            String written = text.substring(start, end);
            int slot = written.hashCode() & (recent.length - 1);
            SourceLine line = recent[slot];
            if (line == null || !line.text.equals(written)) {
                line = new SourceLine(written);
                recent[slot] = line;
            }
            lines.add(line);
        }
        return lines;
    }

    public Source replace(int line, int column, int endLine, int endColumn, String inserted) {
        int first = chunkOf(line);
        int last = chunkOf(endLine);
        List<SourceLine> lines =
                new ArrayList<>(Arrays.asList(chunk(first).lines).subList(0, line - starts[first]));
        lines.addAll(
                split(line(line).substring(0, column) + inserted + line(endLine).substring(endColumn)));
        lines.addAll(
                Arrays.asList(chunk(last).lines).subList(endLine + 1 - starts[last], starts[last + 1] - starts[last]));
        List<SourceChunk> all = new ArrayList<>(chunks.subList(0, first));
        all.addAll(SourceChunk.cut(lines, longestChunk));
        all.addAll(chunks.subList(last + 1, chunks.size()));
        return new Source(name, all, longestChunk);
    }

    /** With edits that were all made against this version. */
    public Source with(List<Edit> edits) {
        List<Edit> ordered = new ArrayList<>(edits);
        ordered.sort(Comparator.comparing(
                Edit::span,
                Comparator.comparingInt(Span::line)
                        .thenComparingInt(Span::start)
                        .reversed()));
        Source edited = this;
        for (Edit edit : ordered) {
            Span span = edit.span();
            edited = edited.replace(span.line(), span.start(), span.line(), span.end(), edit.text());
        }
        return edited;
    }

    public Source renamed(String newName) {
        return new Source(newName, chunks, longestChunk);
    }

    public String name() {
        return name;
    }

    public int lineCount() {
        return starts[chunks.size()];
    }

    public String line(int index) {
        return sourceLine(index).text;
    }

    public String text() {
        StringJoiner text = new StringJoiner("\n");
        for (SourceChunk chunk : chunks) {
            text.add(chunk.text());
        }
        return text.toString();
    }

    /** Quick for two versions of one source, whose shared chunks are not read. */
    public boolean hasSameText(Source other) {
        boolean same = lineCount() == other.lineCount();
        for (int i = 0; same && i < chunks.size(); i++) {
            boolean shared = i < other.chunks.size() && chunk(i) == other.chunk(i) && starts[i] == other.starts[i];
            for (int line = starts[i]; same && !shared && line < starts[i + 1]; line++) {
                same = line(line).equals(other.line(line));
            }
        }
        return same;
    }

    /** How a new comment starts here: {@code "// "} in a text that has such a comment, else {@code "# "}. */
    public String commentMarker() {
        for (int line = 0; line < lineCount(); line++) {
            if (sourceLine(line).parsed().is(ParsedLine.SLASH_COMMENT)) {
                return "// ";
            }
        }
        return "# ";
    }

    public SourceLine sourceLine(int index) {
        int chunk = chunkOf(index);
        return chunk(chunk).lines[index - starts[chunk]];
    }

    /** The index of the chunk that holds a line. */
    public int chunkOf(int line) {
        int found = Arrays.binarySearch(starts, line);
        return found >= 0 ? found : -found - 2;
    }

    public int chunkCount() {
        return chunks.size();
    }

    public SourceChunk chunk(int index) {
        return chunks.get(index);
    }

    public int firstLineOf(int chunk) {
        return starts[chunk];
    }

    public Span span(int line, int start, int end) {
        return new Span(name, line, start, end);
    }
}
