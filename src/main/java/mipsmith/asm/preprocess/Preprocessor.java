package mipsmith.asm.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipsmith.asm.source.AssemblyRequest;
import mipsmith.asm.source.CachedLines;
import mipsmith.asm.source.Source;
import mipsmith.asm.source.SourceLine;
import mipsmith.asm.symbols.ExpansionSite;
import mipsmith.asm.symbols.Macro;
import mipsmith.asm.symbols.ProblemLog;
import mipsmith.asm.symbols.Spelling;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Directive;
import mipsmith.asm.syntax.Expr;
import mipsmith.asm.syntax.Lexer;
import mipsmith.asm.syntax.LineParser;
import mipsmith.asm.syntax.Mistake;
import mipsmith.asm.syntax.ParsedLine;
import mipsmith.asm.syntax.Statement;
import mipsmith.asm.syntax.Token;
import mipsmith.diag.Code;
import mipsmith.diag.Limits;
import org.jspecify.annotations.Nullable;

/** Walks the lines of a program, expands includes and macros, joins continued data lists, and passes statements on. */
final class Preprocessor {
    /** The most macro lines whose substituted form is cached. */
    private static final int REMEMBERED_LINES = 50_000;

    private final AssemblyRequest request;
    private final ProblemLog problems;
    private final StatementCollector collector;
    private final UnknownStatementHints hints;
    /** Null unless references are recorded. */
    private final @Nullable NameRecorder names;

    private final BorrowedSpellings borrowed = new BorrowedSpellings();
    private final IncludedFiles files;
    private final Map<SourceLine, Map<String, Reading>> readings = new HashMap<>();
    private MacroTable macros = new MacroTable();
    private int remembered;
    /** The statements so far, plus a share for long lines and included files. The limit on a program applies to it. */
    private long work;
    /** Set when macros nest too deeply, to abandon every open expansion at once. */
    private boolean unwinding;

    /** A line after substitution. Its tokens are null if nothing was substituted. */
    private record Reading(ParsedLine parsed, @Nullable List<Token> tokens) {}

    /** The arguments of the macro that is being expanded, with a key that is equal for equal arguments. */
    private record Binding(Map<String, List<Token>> arguments, String key) {
        static final Binding NONE = new Binding(Map.of(), "");
    }

    Preprocessor(
            AssemblyRequest request,
            ProblemLog problems,
            StatementCollector collector,
            IncludedFiles files,
            Spelling spelling,
            @Nullable NameRecorder names) {
        this.request = request;
        this.names = names;
        this.files = files;
        this.problems = problems;
        this.collector = collector;
        hints = new UnknownStatementHints(spelling);
    }

    /** Whether the program passed the limit on its size, so that only part of it was read. */
    boolean gaveUp() {
        return work > Limits.STATEMENTS;
    }

    void read() {
        for (Source file : request.files()) {
            read(file);
        }
        borrowed.reportTakenNames(collector.symbols, problems);
    }

    private void read(Source source) {
        macros = new MacroTable();
        forgetReadings();
        ExpansionSite site = ExpansionSite.of(source);
        collector.startFile(site);
        readFile(site);
    }

    private void readFile(ExpansionSite site) {

        if (names != null) {
            names.seeFile(site, macros, !files.isAnyOpen());
        }
        files.enter(site.source());
        readLines(site, 0, site.source().lineCount(), Binding.NONE);
        files.leave();
    }

    private void readLines(ExpansionSite site, int from, int to, Binding binding) {
        // A macro's body is not cached, since what it gives depends on its use.
        LineCache cache = site.depth() == 0 && names == null ? new LineCache(site, collector, problems, macros) : null;
        int line = from;
        while (line < to && !gaveUp()) {
            request.stopIfCancelled();
            unwinding &= site.depth() > 0;
            if (unwinding) {
                return;
            }
            CachedLines known = cache == null ? null : cache.replay(line, work);
            if (known != null) {
                work += known.work;
                line += known.lineCount;
            } else {
                line = 1 + readLine(site, line, binding, cache);
            }
        }
        if (cache != null && !gaveUp()) {
            cache.stop(line, work);
        }
    }

    /** Gives the last line that it used up. */
    private int readLine(ExpansionSite site, int line, Binding binding, @Nullable LineCache cache) {
        SourceLine text = site.source().sourceLine(line);
        ParsedLine written = text.parsed();
        boolean blank = written.statements().length == 0;
        long workBefore = work;
        ParsedLine parsed = written;
        List<Token> tokens = null;
        if (!blank && (macros.hasEquivalents() || !binding.arguments().isEmpty())) {
            if (names != null) {
                names.seeLine(site, line, macros, binding.arguments().keySet());
            }
            Reading reading = substituted(text, binding);
            parsed = reading.parsed();
            tokens = reading.tokens();
        }
        if (!blank && parsed.is(ParsedLine.MAY_CONTINUE) && continuesList(parsed)) {
            parsed = tokens == null ? text.parsedAsValues() : LineParser.parse(tokens, true);
        }
        if (cache != null) {
            if (written.oddPunctuation() == null
                    && !written.is(ParsedLine.SETTINGS_COMMENT)
                    && cache.canHold(parsed, macros)) {
                cache.record(line, workBefore);
            } else {
                cache.stop(line, workBefore);
            }
        }
        problems.at(site, line);
        collector.seeLine(written, text.text, site);
        return blank ? line : readStatements(parsed, tokens, site, line);
    }

    private Reading substituted(SourceLine line, Binding binding) {
        Map<String, Reading> known = readings.get(line);
        Reading reading = known == null ? null : known.get(binding.key());
        if (reading == null) {
            List<Token> tokens = Lexer.tokens(line.text);
            List<Token> replaced = macros.substitute(tokens, binding.arguments());
            work += replaced == null ? 0 : replaced.size() / 64;
            reading = replaced == null
                    ? new Reading(LineParser.tooLong(), null)
                    : replaced == tokens
                            ? new Reading(line.parsed(), null)
                            : new Reading(LineParser.parse(replaced, false), replaced);
            // Equal arguments at two uses have different origins.
            if (names == null && !binding.arguments().isEmpty() && remembered++ < REMEMBERED_LINES) {
                readings.computeIfAbsent(line, key -> new HashMap<>()).put(binding.key(), reading);
            }
        }
        return reading;
    }

    private void forgetReadings() {
        if (remembered > 0) {
            readings.clear();
            remembered = 0;
        }
    }

    private boolean continuesList(ParsedLine line) {
        Statement first = line.statements().length == 0 ? null : line.statements()[0];
        if (first instanceof Statement.Instruction named) {
            return !macros.has(named.name) && collector.lists.expectsValues(named);
        }
        return collector.lists.isOpen();
    }

    /** Gives the last line that it used up. */
    private int readStatements(ParsedLine parsed, @Nullable List<Token> tokens, ExpansionSite site, int line) {
        for (Statement statement : parsed.statements()) {
            if (++work > Limits.STATEMENTS) {
                problems.error(statement.mistake(AsmCode.PROGRAM_TOO_LARGE.with(Limits.STATEMENTS)));
                return line;
            }
            if (statement instanceof Statement.Instruction named) {
                if (macros.has(named.name) && expand(named, tokensOf(site, line, tokens), site, line)) {
                    problems.at(site, line);
                } else if (!named.forms.isEmpty()
                        && (named.afterSemicolon < 0 || !UnknownStatementHints.isProse(named))) {
                    collector.addInstruction(named, parsed.flags(), site, line);
                } else if (!readUnknown(named, parsed, tokensOf(site, line, tokens), site, line)) {
                    return line;
                }
            } else if (statement instanceof Statement.RawDirective raw) {
                if (raw.directive == Directive.MACRO) {
                    return macros.define(raw, site, line, problems);
                }
                readRawDirective(raw, site, line);
            } else {
                collector.add(statement, site, line);
            }
        }
        collector.lists.endLine(parsed);
        return line;
    }

    private static List<Token> tokensOf(ExpansionSite site, int line, @Nullable List<Token> substituted) {
        return substituted != null ? substituted : Lexer.tokens(site.source().line(line));
    }

    /** Deals with a name that is no instruction. False where that ends the line. */
    private boolean readUnknown(
            Statement.Instruction named, ParsedLine parsed, List<Token> tokens, ExpansionSite site, int line) {
        Statement.Instruction known = named.forms.isEmpty() ? borrowed.read(named, tokens, macros, site, line) : null;
        if (known != null) {
            collector.addInstruction(known, parsed.flags(), site, line);
            return true;
        }
        Mistake mistake = hints.explain(named, tokens, macros);
        Code code = mistake.message.code();
        if (code == AsmCode.UNKNOWN_DIRECTIVE) {
            collector.addUnknownDirective(mistake, site, line);
            return true;
        }
        problems.error(mistake);
        if (code == AsmCode.MISSING_COLON) {
            collector.add(new Statement.Label(new Expr.Name(named.name, named.start, named.nameEnd)), site, line);
            List<Token> rest = tokens.stream()
                    .filter(token -> token.start() >= named.nameEnd)
                    .toList();
            ParsedLine after = LineParser.parse(rest, false);
            collector.seeLine(
                    new ParsedLine(after.statements(), after.flags() & ~ParsedLine.SETTINGS_COMMENT, null), "", site);
            readStatements(after, rest, site, line);
        } else if (code != AsmCode.PROSE) {
            collector.addInstruction(named, parsed.flags(), site, line);
        }
        return code != AsmCode.PROSE && code != AsmCode.MISSING_COLON;
    }

    private void readRawDirective(Statement.RawDirective raw, ExpansionSite site, int line) {
        if (names != null) {
            names.seeRawDirective(site, line, macros);
        }
        switch (raw.directive) {
            case INCLUDE -> {
                include(raw, site);
                problems.at(site, line);
            }
            case SET -> {
                String option = raw.words.size() == 1 ? raw.words.get(0).text() : "";
                if (option.equals("reorder") || option.equals("noreorder")) {
                    collector.setReordering(option.equals("reorder"));
                }
            }
            case EQV -> defineEquivalent(raw, site, line);
            case END_MACRO -> problems.error(raw.mistake(AsmCode.END_WITHOUT_MACRO.with()));
            case EQU -> problems.error(raw.mistake(AsmCode.CONSTANT_FORM.with()));
            case SECTION -> problems.error(raw.mistake(AsmCode.DIRECTIVE_FORM.with(".section .text, .section .data")));
            default -> {}
        }
    }

    private void defineEquivalent(Statement.RawDirective raw, ExpansionSite site, int line) {
        List<Token> words = raw.words;
        int from = words.size() > 1 && words.get(1).is(',') ? 2 : 1;
        if (words.size() <= from || !words.get(0).isName()) {
            problems.error(raw.mistake(AsmCode.DIRECTIVE_FORM.with(".eqv NAME text")));
            return;
        }
        Token name = words.get(0);
        List<Token> text = new ArrayList<>();
        for (Token word : words.subList(from, words.size())) {
            text.add(toCopy(word, word.depth(), site, line));
        }
        if (!macros.defineEquivalent(name.text(), site.spanOf(name, line), text)) {
            problems.error(new Mistake(AsmCode.DUPLICATE_EQV.with(name.text()), name));
            return;
        }
        forgetReadings();
        if (names != null) {
            names.seeEquivalent(name, site, line, macros);
        }
        collector.addEquivalent(name, text, site, line);
    }

    /** A token that will be copied into other lines, marked with where it comes from. */
    private Token toCopy(Token token, int depth, ExpansionSite site, int line) {
        return new Token(
                token.kind(),
                token.text(),
                token.start(),
                token.end(),
                token.spaced(),
                depth,
                names == null ? null : site.spanOf(token, line));
    }

    private void include(Statement.RawDirective raw, ExpansionSite site) {
        try {
            Source included = files.named(raw.words, raw.start, raw.end, site.source());
            work += included.lineCount() / 16;
            refuseIfTooLarge(raw, 0);
            readFile(site.including(included));
        } catch (Mistake mistake) {
            problems.error(mistake);
        }
    }

    private boolean refuseIfTooLarge(Statement cause, long more) {
        if (work + more > Limits.STATEMENTS) {
            problems.error(cause.mistake(AsmCode.PROGRAM_TOO_LARGE.with(Limits.STATEMENTS)));
            work += more;
        }
        return gaveUp();
    }

    /** False where no macro of the name takes that many arguments. */
    private boolean expand(Statement.Instruction use, List<Token> tokens, ExpansionSite site, int line) {
        List<List<Token>> given = MacroTable.arguments(tokens, use);
        Macro macro = macros.find(use.name, given.size());
        if (macro == null) {
            return false;
        }
        if (names != null) {
            names.seeMacroUse(macro, tokens.get(MacroTable.indexOfName(tokens, use)), site, line);
        }
        if (site.depth() >= Limits.NESTING_DEPTH) {
            problems.error(use.mistake(AsmCode.MACRO_TOO_DEEP.with(use.name, Limits.NESTING_DEPTH)));
            unwinding = true;
        } else if (!unwinding && !refuseIfTooLarge(use, macros.size(macro, 0))) {
            // Only the body's statements count toward the limit. A use of an empty macro counts as one, so that it is
            // limited too.
            work -= macros.size(macro, 0) > 0 ? 1 : 0;
            ExpansionSite body = site.expanding(macro, line, use);
            readLines(body, macro.firstLine(), macro.endLine(), bind(macro, given, site, line));
            // A label may share the line of .end_macro.
            problems.at(body, macro.endLine());
            for (Statement last :
                    macro.source().sourceLine(macro.endLine()).parsed().statements()) {
                if (last instanceof Statement.Label) {
                    collector.add(last, body, macro.endLine());
                }
            }
        }
        return true;
    }

    private Binding bind(Macro macro, List<List<Token>> given, ExpansionSite site, int line) {
        Map<String, List<Token>> arguments = new HashMap<>();
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < given.size(); i++) {
            List<Token> stamped = new ArrayList<>();
            for (Token token : given.get(i)) {
                int depth = token.depth() == Token.HERE ? site.depth() : token.depth();
                stamped.add(toCopy(token, depth, site, line));
            }
            arguments.put(macro.parameters().get(i), stamped);
            key.append(MacroTable.key(stamped)).append('\n');
        }
        return new Binding(arguments, key.toString());
    }
}
