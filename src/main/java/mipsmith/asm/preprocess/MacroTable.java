package mipsmith.asm.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import mipsmith.asm.source.Source;
import mipsmith.asm.symbols.ExpansionSite;
import mipsmith.asm.symbols.Macro;
import mipsmith.asm.symbols.ProblemLog;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Directive;
import mipsmith.asm.syntax.ExpressionParser;
import mipsmith.asm.syntax.Lexer;
import mipsmith.asm.syntax.ParsedLine;
import mipsmith.asm.syntax.Statement;
import mipsmith.asm.syntax.Token;
import mipsmith.asm.syntax.Token.Kind;
import mipsmith.diag.Limits;
import mipsmith.diag.Span;
import org.jspecify.annotations.Nullable;

/** The macros and {@code .eqv} names of one file. Both work by replacing tokens. */
final class MacroTable implements LineCache.Definitions {
    /** What {@code .eqv} defined, with the span of its name. */
    private record Equivalent(Span name, List<Token> text) {}

    private final List<Macro> all = new ArrayList<>();
    private final Map<String, List<Macro>> byName = new HashMap<>();
    private final Map<String, Equivalent> equivalents = new HashMap<>();
    private final IdentityHashMap<Macro, Long> sizes = new IdentityHashMap<>();
    private long fingerprint;

    /**
     * A hash of the macros' names and of the {@code .eqv} definitions, which is all of this table that can affect
     * cached lines.
     */
    @Override
    public long fingerprint() {
        return fingerprint;
    }

    private void noteDefinition(String text) {
        fingerprint = mix(fingerprint, text);
    }

    static long mix(long hash, String text) {
        long mixed = hash;
        for (int i = 0; i <= text.length(); i++) {
            mixed = Long.rotateLeft(
                    (mixed + 1 + (i < text.length() ? text.charAt(i) : 1 << 16)) * 0x9e37_79b9_7f4a_7c15L, 29);
        }
        return mixed;
    }

    /** Reads the definition whose {@code .macro} is on this line, and gives the line of its end. */
    int define(Statement.RawDirective header, ExpansionSite site, int line, ProblemLog problems) {
        Source source = site.source();
        Set<String> labels = new HashSet<>();
        int end = line + 1;
        while (end < source.lineCount() && !readBodyLine(source.sourceLine(end).parsed(), labels)) {
            end++;
        }
        List<String> names = new ArrayList<>();
        List<Span> spans = new ArrayList<>();
        for (Token word : header.words) {
            if (word.isName() || word.kind() == Kind.PARAMETER) {
                names.add(word.text());
                spans.add(site.spanOf(word, line));
            } else if (!word.is('(') && !word.is(')') && !word.is(',')) {
                problems.error(ExpressionParser.unexpected(word));
            }
        }
        warnOfNeighbours(source.sourceLine(line).parsed(), header.end, problems);
        if (end < source.lineCount()) {
            problems.at(site, end);
            warnOfNeighbours(source.sourceLine(end).parsed(), 0, problems);
            problems.at(site, line);
        }
        if (end == source.lineCount()) {
            problems.error(header.mistake(AsmCode.MACRO_NOT_ENDED.with()));
        } else if (names.isEmpty()) {
            problems.error(header.mistake(AsmCode.DIRECTIVE_FORM.with(".macro name(%a, %b)")));
        } else {
            add(
                    new Macro(names.get(0), names.subList(1, names.size()), spans, source, line + 1, end, labels),
                    header,
                    problems);
        }
        return end;
    }

    /** A body is whole lines, so a statement on its first or last line, from a column on, is never assembled. */
    private void warnOfNeighbours(ParsedLine line, int column, ProblemLog problems) {
        for (Statement statement : line.statements()) {
            boolean isCode = statement instanceof Statement.Instruction named
                    ? has(named.name) || (!named.forms.isEmpty() && !UnknownStatementHints.isProse(named))
                    : statement instanceof Statement.RawDirective raw
                            ? raw.directive != Directive.END_MACRO
                            : statement instanceof Statement.DirectiveUse || statement instanceof Statement.Constant;
            if (isCode && statement.start >= column) {
                problems.warning(statement.mistake(AsmCode.BESIDE_MACRO_MARK.with()));
            }
        }
    }

    private void add(Macro macro, Statement header, ProblemLog problems) {
        all.add(macro);
        if (find(macro.name(), macro.parameters().size()) != null) {
            problems.warning(header.mistake(AsmCode.DUPLICATE_MACRO.with(macro.name())));
            return;
        }
        byName.computeIfAbsent(macro.name(), name -> new ArrayList<>()).add(macro);
        sizes.clear();
        noteDefinition(macro.name());
    }

    /** Every definition, even one that an earlier one hides. */
    List<Macro> all() {
        return all;
    }

    /** Collects labels, and tells whether the line ends the body. */
    private static boolean readBodyLine(ParsedLine line, Set<String> labels) {
        for (Statement statement : line.statements()) {
            if (statement instanceof Statement.Label label) {
                labels.add(label.name.text());
            } else if (statement instanceof Statement.Constant constant) {
                labels.add(constant.name.text());
            } else if (statement instanceof Statement.RawDirective raw && raw.directive == Directive.END_MACRO) {
                return true;
            }
        }
        return false;
    }

    /** False where the name already stands for something else. */
    boolean defineEquivalent(String name, Span span, List<Token> text) {
        noteDefinition(name + " " + key(text));
        Equivalent first = equivalents.putIfAbsent(name, new Equivalent(span, text));
        return first == null || key(first.text()).equals(key(text));
    }

    /** Where {@code .eqv} defined a name, or null. */
    @Nullable
    Span equivalentNamed(String name) {
        Equivalent equivalent = equivalents.get(name);
        return equivalent == null ? null : equivalent.name();
    }

    boolean hasEquivalents() {
        return !equivalents.isEmpty();
    }

    boolean has(String name) {
        return !byName.isEmpty() && byName.containsKey(name);
    }

    boolean hasInAnyCase(String name) {
        return byName.keySet().stream().anyMatch(name::equalsIgnoreCase);
    }

    Set<String> names() {
        return new TreeSet<>(byName.keySet());
    }

    List<Macro> named(String name) {
        return byName.getOrDefault(name, List.of());
    }

    @Nullable
    Macro find(String name, int argumentCount) {
        for (Macro macro : named(name)) {
            if (macro.parameters().size() == argumentCount) {
                return macro;
            }
        }
        return null;
    }

    /**
     * The least number of statements that one use expands to. It lets a huge expansion be refused before it is built.
     */
    long size(Macro macro, int depth) {
        Long known = sizes.get(macro);
        if (known != null || depth > Limits.NESTING_DEPTH) {
            return known == null ? 0 : known;
        }
        sizes.put(macro, 0L);
        long size = 0;
        for (int line = macro.firstLine(); line < macro.endLine(); line++) {
            for (Statement statement : macro.source().sourceLine(line).parsed().statements()) {
                size++;
                if (statement instanceof Statement.Instruction use && has(use.name)) {
                    Macro inner = find(
                            use.name,
                            arguments(Lexer.tokens(macro.source().line(line)), use)
                                    .size());
                    size += inner == null ? 0 : Math.max(size(inner, depth + 1) - 1, 0);
                }
            }
        }
        size = Math.min(size, Integer.MAX_VALUE);
        sizes.put(macro, size);
        return size;
    }

    /**
     * Replaces parameters and {@code .eqv} names. Returns the same list if there are none, and null if the line grows
     * too long.
     */
    @Nullable
    List<Token> substitute(List<Token> tokens, Map<String, List<Token>> arguments) {
        List<Token> result = new ArrayList<>();
        boolean changed = false;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            List<Token> text = null;
            if (token.isName() || token.kind() == Kind.PARAMETER) {
                text = arguments.get(token.text());
                boolean beingDefined = i > 0 && tokens.get(i - 1).text().equalsIgnoreCase(Directive.EQV.spelling());
                Equivalent equivalent = text != null || beingDefined ? null : equivalents.get(token.text());
                text = equivalent == null ? text : equivalent.text();
            }
            changed |= text != null;
            if (text == null) {
                result.add(token);
            } else if (result.size() + text.size() > Limits.LINE_CHARS / 2) {
                return null;
            } else {
                for (int j = 0; j < text.size(); j++) {
                    Token part = text.get(j);
                    boolean spaced = j == 0 ? token.spaced() : part.spaced();
                    result.add(new Token(
                            part.kind(), part.text(), token.start(), token.end(), spaced, part.depth(), part.origin()));
                }
            }
        }
        return changed ? result : tokens;
    }

    /** The arguments of a use, from the tokens of its line. Parentheses around them and commas are optional. */
    static List<List<Token>> arguments(List<Token> line, Statement.Instruction use) {
        return argumentsAfter(line, indexOfName(line, use));
    }

    static int indexOfName(List<Token> line, Statement.Instruction use) {
        int from = 0;
        while (line.get(from).start() != use.start || !line.get(from).text().equals(use.name)) {
            from++;
        }
        return from;
    }

    static List<List<Token>> argumentsAfter(List<Token> line, int name) {
        int from = name + 1;
        int to = from;
        while (to < line.size() && !line.get(to).is(';') && line.get(to).kind() != Kind.COMMENT) {
            to++;
        }
        if (to - from >= 2 && line.get(from).is('(') && line.get(to - 1).is(')')) {
            from++;
            to--;
        }
        List<List<Token>> arguments = new ArrayList<>();
        int start = from;
        int depth = 0;
        for (int at = from; at <= to; at++) {
            boolean comma = at < to && depth == 0 && line.get(at).is(',');
            if (at == to || comma || (depth == 0 && at > start && startsArgument(line, at, to))) {
                if (at > start) {
                    arguments.add(line.subList(start, at));
                }
                start = comma ? at + 1 : at;
            }
            depth += at == to ? 0 : line.get(at).is('(') ? 1 : line.get(at).is(')') ? -1 : 0;
        }
        return arguments;
    }

    private static boolean startsArgument(List<Token> line, int at, int to) {
        Token before = line.get(at - 1);
        Token token = line.get(at);
        boolean signed = token.isSign()
                && token.spaced()
                && at + 1 < to
                && !line.get(at + 1).spaced();
        return (before.kind() != Kind.MARK || before.is(')')) && (token.kind() != Kind.MARK || signed);
    }

    /** A key that is equal for token lists that parse the same. */
    static String key(List<Token> tokens) {
        StringBuilder key = new StringBuilder();
        for (Token token : tokens) {
            key.append(token.kind().ordinal())
                    .append(token.spaced() ? ' ' : '_')
                    .append(token.depth());
            key.append(':').append(token.text()).append('\n');
        }
        return key.toString();
    }
}
