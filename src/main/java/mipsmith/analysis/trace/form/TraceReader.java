package mipsmith.analysis.trace.form;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import mipsmith.isa.Registers;
import org.jspecify.annotations.Nullable;

/** Picks the lines of a trace out of whatever a simulator printed: banners, times in front, any case. */
public final class TraceReader {
    public enum Kind {
        PC,
        INSTRUCTION,
        REGISTER,
        REGISTER_WRITE,
        MEMORY_WRITE
    }

    /** A hex value as the trace has it, which may hold {@code x} and {@code z}. */
    public record Value(String text, int bits, boolean known) {
        public boolean is(int wanted) {
            return known && bits == wanted;
        }
    }

    /** One recognised line. A write has all three values; the others have only the last, and a register its number. The time in front of a write is in thousandths, or negative where it has none. */
    public record Entry(Kind kind, long line, Value pc, Value place, Value value, long time) {
        public boolean isWrite() {
            return kind == Kind.REGISTER_WRITE || kind == Kind.MEMORY_WRITE;
        }
    }

    private static final Value NONE = new Value("", 0, false);
    /** Room for a whole step on one line. The rest of a longer line is dropped, so that it cannot fill the memory. */
    private static final int LONGEST_LINE = 4096;
    /** In digits. A longer one would not fit. */
    private static final int LONGEST_TIME = 15;

    /** So many values are read before the names are settled. */
    private static final int SAMPLE = 256;

    /** A value with whatever name the trace gives it. A write has no name. */
    private record Found(String name, Entry entry) {}

    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private final char[] text = new char[LONGEST_LINE];
    private int buffered;
    private int taken;
    private int length;
    private int at;
    private long line;
    private boolean afterReturn;
    private final FieldNames names = new FieldNames();
    private final Deque<Found> found = new ArrayDeque<>();
    private String lastName = "";
    private @Nullable Entry ahead;

    public TraceReader(Reader reader) throws IOException {
        this.reader = reader;
        while (found.size() < SAMPLE && readLine()) {
            parseLine();
        }
        for (Found value : found) {
            if (!value.entry().isWrite() && isHex(value.entry().value())) {
                names.consider(value.name(), value.entry().kind() == Kind.REGISTER);
            }
        }
    }

    @Nullable
    public Entry peek() throws IOException {
        while (ahead == null && (!found.isEmpty() || readLine())) {
            if (found.isEmpty()) {
                parseLine();
            } else {
                ahead = recognise(found.remove());
            }
        }
        return ahead;
    }

    private @Nullable Entry recognise(Found value) {
        Entry entry = value.entry();
        if (entry.isWrite()) {
            return entry;
        }
        Kind kind = names.kindOf(value.name(), entry.kind() == Kind.REGISTER);
        // A banner may say "PC: ready". Any other unreadable value is a difference, and must not be passed over.
        if (kind == null || (kind == Kind.PC && !isHex(entry.value()))) {
            return null;
        }
        return kind == entry.kind() ? entry : new Entry(kind, entry.line(), NONE, NONE, entry.value(), -1);
    }

    private static boolean isHex(Value value) {
        return value.known() || value.text().chars().allMatch(TraceReader::isDigit);
    }

    private static boolean isDigit(int c) {
        return Character.digit(c, 16) >= 0 || c == 'x' || c == 'z';
    }

    @Nullable
    public Entry next() throws IOException {
        Entry entry = peek();
        ahead = null;
        return entry;
    }

    private boolean readLine() throws IOException {
        length = 0;
        line++;
        while (true) {
            if (taken == buffered) {
                taken = 0;
                buffered = Math.max(reader.read(buffer), 0);
                if (buffered == 0) {
                    return length > 0;
                }
            }
            char c = buffer[taken++];
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (c != '\n' && c != '\r' && length < text.length) {
                text[length++] = c >= 'A' && c <= 'Z' ? (char) (c | 0x20) : c;
            } else if ((c == '\n' || c == '\r') && !secondHalf) {
                return true;
            }
        }
    }

    private void parseLine() {
        at = 0;
        while (at < length) {
            int start = at;
            boolean begins = text[at] == '$' || isLetter(text[at]);
            Found value = text[at] == '@' ? write() : begins ? field() : null;
            if (value != null) {
                found.add(value);
            } else {
                at = begins ? nameEnd(start) : start + 1;
            }
        }
    }

    private static boolean isLetter(char c) {
        return c >= 'a' && c <= 'z';
    }

    private int nameEnd(int start) {
        int end = start + 1;
        while (end < length && (isLetter(text[end]) || text[end] == '_' || (text[end] >= '0' && text[end] <= '9'))) {
            end++;
        }
        return end;
    }

    /** {@code name: value}, where a register's name ends in its number, with or without brackets or a space. */
    private @Nullable Found field() {
        int start = at;
        at = nameEnd(start);
        while (text[at - 1] >= '0' && text[at - 1] <= '9') {
            at--;
        }
        String name = name(start, at);
        boolean bracketed = accept("[") || accept("(");
        Value number = decimal();
        boolean numbered = number.known() && number.bits() < Registers.COUNT;
        if ((bracketed && !(accept("]") || accept(")")))
                || (!numbered && !number.text().isEmpty())
                || !(accept(":") || accept("="))) {
            return null;
        }
        int valueStart = at;
        Value value = hex();
        if (!value.known() && !isHex(value)) {
            // It may be the name of the next value, as in "step: pc=0".
            at = valueStart;
        }
        return value.text().isEmpty()
                ? null
                : new Found(name, new Entry(numbered ? Kind.REGISTER : Kind.PC, line, NONE, number, value, -1));
    }

    /** Most lines repeat the name of the line before, and need no new string. */
    private String name(int start, int end) {
        boolean same = lastName.length() == end - start;
        for (int i = 0; same && i < end - start; i++) {
            same = lastName.charAt(i) == text[start + i];
        }
        lastName = same ? lastName : new String(text, start, end - start);
        return lastName;
    }

    /** The number before the at sign, with any fraction and unit: {@code 120@}, {@code 12.50 ns @}. */
    private long timeBefore() {
        int end = at;
        while (end > 0 && (text[end - 1] == ' ' || text[end - 1] == ':' || "munpfs".indexOf(text[end - 1]) >= 0)) {
            end--;
        }
        int start = end;
        while (start > 0 && (text[start - 1] == '.' || (text[start - 1] >= '0' && text[start - 1] <= '9'))) {
            start--;
        }
        long time = 0;
        int scale = 1000;
        boolean inFraction = false;
        for (int i = start; i < end; i++) {
            if (text[i] == '.') {
                inFraction = true;
            } else if (!inFraction || scale > 1) {
                time = time * 10 + text[i] - '0';
                scale /= inFraction ? 10 : 1;
            }
        }
        return start == end || end - start > LONGEST_TIME ? -1 : time * scale;
    }

    private @Nullable Found write() {
        long time = timeBefore();
        at++;
        Value pc = hex();
        Kind kind = !accept(":") ? null : accept("$") ? Kind.REGISTER_WRITE : accept("*") ? Kind.MEMORY_WRITE : null;
        Value place = kind == Kind.REGISTER_WRITE ? number(10) : hex();
        Value value = accept("<=") ? hex() : NONE;
        return kind == null || value.text().isEmpty()
                ? null
                : new Found("", new Entry(kind, line, pc, place, value, time));
    }

    private void skipSpace() {
        while (at < length && text[at] <= ' ') {
            at++;
        }
    }

    private boolean accept(String word) {
        skipSpace();
        for (int i = 0; i < word.length(); i++) {
            if (at + i >= length || text[at + i] != word.charAt(i)) {
                return false;
            }
        }
        at += word.length();
        return true;
    }

    private Value decimal() {
        skipSpace();
        return at < length && text[at] >= '0' && text[at] <= '9' ? number(10) : NONE;
    }

    private Value hex() {
        return number(16);
    }

    /** The letters and digits from here on. With an {@code x}, a {@code z} or any other stray letter, the value is not known. */
    private Value number(int radix) {
        skipSpace();
        int start = at;
        while (at < length && Character.isLetterOrDigit(text[at])) {
            at++;
        }
        // In eight digits, a leading "0x" is a zero and an unknown digit.
        start += at - start == 10 && text[start] == '0' && text[start + 1] == 'x' ? 2 : 0;
        int bits = 0;
        boolean known = at > start && at - start <= 8;
        for (int i = start; i < at; i++) {
            int digit = Character.digit(text[i], radix);
            known &= digit >= 0;
            bits = bits * radix + digit;
        }
        return new Value(new String(text, start, at - start), bits, known);
    }
}
