package mipsmith.asm.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import mipsmith.asm.source.AssemblyRequest;
import mipsmith.asm.source.CachedLines;
import mipsmith.asm.source.Source;
import mipsmith.asm.source.SourceLine;
import mipsmith.asm.symbols.Evaluator;
import mipsmith.asm.symbols.ExpansionSite;
import mipsmith.asm.symbols.Macro;
import mipsmith.asm.symbols.ProblemLog;
import mipsmith.asm.symbols.Spelling;
import mipsmith.asm.symbols.UnknownNameHints;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Directive;
import mipsmith.asm.syntax.Expr;
import mipsmith.asm.syntax.GnuCode;
import mipsmith.asm.syntax.GnuLine;
import mipsmith.asm.syntax.GnuStatement;
import mipsmith.asm.syntax.Mistake;
import mipsmith.asm.syntax.ParsedLine;
import mipsmith.asm.syntax.Statement;
import mipsmith.asm.syntax.Token;
import mipsmith.diag.Limits;
import mipsmith.diag.Span;
import mipsmith.machine.Machine;
import mipsmith.machine.Settings;
import mipsmith.machine.Target;
import org.jspecify.annotations.Nullable;

/** Does for one file for GNU as what {@link Preprocessor} does for the others: walks its lines, and passes statements on. */
final class GnuPreprocessor implements LineCache.Definitions {
    /** A problem after which reading on would only find more of its kind. */
    static final class Refused extends Exception {
        private static final long serialVersionUID = 1;

        private final Mistake mistake;
        private final transient ExpansionSite site;
        private final int line;

        Refused(Mistake mistake, ExpansionSite site, int line) {
            super(null, null, false, false);
            this.mistake = mistake;
            this.site = site;
            this.line = line;
        }
    }

    private final AssemblyRequest request;
    private final ProblemLog problems;
    private final StatementCollector collector;
    private final IncludedFiles files;
    private final UnknownStatementHints hints;
    private final GnuSections sections;
    private final GnuNames names;
    private final GnuDirectives directives;
    private final GnuConditions conditions;
    private final Map<String, GnuMacro> macros = new HashMap<>();
    /** Null unless references are recorded. */
    private final @Nullable NameRecorder recorder;

    /** The body whose statements are being collected. */
    private @Nullable GnuMacro collecting;
    /** Where the names in the arguments of the innermost macro were written. Filled only while references are recorded. */
    private Map<String, Span> origins = Map.of();

    private @Nullable Refused openCondition;
    private long macroFingerprint;
    private long work;
    private int depth;
    private int expansions;
    private boolean leavingMacro;

    GnuPreprocessor(
            AssemblyRequest request,
            ProblemLog problems,
            StatementCollector collector,
            IncludedFiles files,
            Spelling spelling,
            @Nullable NameRecorder recorder) {
        this.request = request;
        this.problems = problems;
        this.collector = collector;
        this.files = files;
        this.recorder = recorder;
        sections = collector.sections();
        hints = new UnknownStatementHints(spelling);
        Target target = new Target(Settings.NONE.with(Machine.GNU));
        names = new GnuNames(
                collector,
                problems,
                Evaluator.early(collector.symbols, target, new UnknownNameHints(collector.symbols, spelling, target)));
        directives = new GnuDirectives(collector, sections, names, problems);
        conditions = new GnuConditions(problems, directives);
    }

    /** False where it gave up, so that only part of the file was read. */
    boolean read(Source source) {
        ExpansionSite site = ExpansionSite.of(source);
        work = collector.statements.size;
        collector.symbols.startFile(site);
        collector.setReordering(true);
        sections.startFile();
        try {
            readFile(site);
            if (directives.positionIndependent != null) {
                throw directives.positionIndependent;
            }
        } catch (Refused refused) {
            problems.at(refused.site, refused.line);
            problems.error(refused.mistake);
            return false;
        }
        names.endFile();
        return true;
    }

    @Override
    public long fingerprint() {
        return 4 * (macroFingerprint + 31 * names.fingerprint()) + directives.options;
    }

    private void readFile(ExpansionSite site) throws Refused {
        Source source = site.source();
        if (recorder != null) {
            recorder.seeFile(site, new MacroTable(), !files.isAnyOpen());
        }
        files.enter(source);
        LineCache cache = new LineCache(site, collector, problems, this);
        int conditionsBefore = conditions.depth();
        Refused openComment = null;
        for (int line = 0; line < source.lineCount(); line++) {
            request.stopIfCancelled();
            boolean mayCache = depth == 0
                    && recorder == null
                    && openComment == null
                    && collecting == null
                    && !conditions.skips()
                    && !sections.isForTools();
            CachedLines known = mayCache ? cache.replay(line, work) : null;
            if (known != null) {
                work += known.work;
                line += known.lineCount - 1;
                continue;
            }
            SourceLine text = source.sourceLine(line);
            GnuLine parsed = openComment != null ? GnuLine.parse(text.text, true) : text.parsedAsGnu();
            if (mayCache && canCache(parsed) && !text.parsed().is(ParsedLine.SETTINGS_COMMENT)) {
                cache.record(line, work);
            } else {
                cache.stop(line, work);
            }
            readLine(parsed, text, site, line);
            if (parsed.openComment() < 0) {
                openComment = null;
            } else if (openComment == null || parsed.openComment() > 0) {
                openComment = new Refused(
                        new Mistake(GnuCode.COMMENT_NOT_ENDED.with(), parsed.openComment(), parsed.openComment() + 2),
                        site,
                        line);
            }
        }
        cache.stop(source.lineCount(), work);
        files.leave();
        if (openComment != null) {
            throw openComment;
        }
        endBlocks(conditionsBefore, site);
    }

    private void endBlocks(int conditionsBefore, ExpansionSite site) throws Refused {
        if (collecting != null) {
            throw new Refused(
                    collecting.header.mistake(GnuCode.NOT_ENDED.with(
                            collecting.header.name, collecting.closer().spelling())),
                    site,
                    collecting.line);
        }
        conditions.closeTo(conditionsBefore, !leavingMacro);
    }

    private boolean canCache(GnuLine line) {
        for (GnuStatement statement : line.statements()) {
            boolean plain = statement.isPlain()
                    && !statement.namesPlace
                    && !statement.isNumberedLabel()
                    && macroOf(statement) == null;
            if (!plain && !GnuDirectives.isPassedOver(statement)) {
                return false;
            }
        }
        return line.openComment() < 0 && line.preprocessorWord() == null;
    }

    private void readLine(GnuLine parsed, SourceLine text, ExpansionSite site, int line) throws Refused {
        problems.at(site, line);
        collector.seeLine(
                new ParsedLine(
                        new Statement[0], text.parsed().flags() & ParsedLine.SETTINGS_COMMENT, parsed.oddPunctuation()),
                text.text,
                site);
        String word = parsed.preprocessorWord();
        if (word != null) {
            int start = text.text.indexOf('#');
            Refused refused = new Refused(
                    new Mistake(
                            GnuCode.NEEDS_PREPROCESSOR.with(word),
                            start,
                            text.text.stripTrailing().length()),
                    site,
                    line);
            // Prose may start with "#if" too, so only an #endif settles it.
            if (word.equals("if")) {
                openCondition = refused;
            } else if (!word.equals("endif")) {
                throw refused;
            } else if (openCondition != null) {
                throw openCondition;
            }
        }
        for (GnuStatement statement : parsed.statements()) {
            read(statement, site, line);
        }
    }

    private void spend(long amount, GnuStatement cause, ExpansionSite site, int line) throws Refused {
        work += amount;
        if (work > Limits.STATEMENTS) {
            throw new Refused(cause.mistake(AsmCode.PROGRAM_TOO_LARGE.with(Limits.STATEMENTS)), site, line);
        }
    }

    private void read(GnuStatement statement, ExpansionSite site, int line) throws Refused {
        spend(1 + statement.text.text.length() / 256, statement, site, line);
        problems.at(site, line);
        try {
            GnuMacro body = collecting;
            if (body != null) {
                if (!body.collect(statement, line)) {
                    collecting = null;
                    endBody(body, site);
                }
            } else if (conditions.read(statement, site, line)
                    || conditions.skips()
                    || GnuDirectives.isPassedOver(statement)) {
                if (recorder != null) {
                    recorder.seeRawDirective(site, line, new MacroTable());
                }
            } else {
                carryOut(statement, site, line);
            }
        } catch (Mistake mistake) {
            problems.error(mistake);
        }
    }

    private @Nullable GnuMacro macroOf(GnuStatement statement) {
        return macros.isEmpty() || statement.isLabel || statement.directive != null
                ? null
                : macros.get(statement.name.toLowerCase(Locale.ROOT));
    }

    private void carryOut(GnuStatement statement, ExpansionSite site, int line) throws Mistake, Refused {
        Token marker = statement.positionIndependent;
        GnuMacro macro = macroOf(statement);
        if (sections.isForTools() && macro == null && (statement.isPlain() || statement.name.endsWith("leb128"))) {
            return;
        }
        if (macro != null) {
            expand(macro, statement, site, line);
        } else if (marker != null) {
            throw new Refused(new Mistake(GnuCode.POSITION_INDEPENDENT.with(marker.text()), marker), site, line);
        } else if (statement.isNumberedLabel()) {
            names.defineNumbered(statement, site, line);
        } else if (statement.isPlain()) {
            addPlain(statement, site, line);
        } else if (!steer(statement, site, line) && !directives.carryOut(statement, tokensOf(statement), site, line)) {
            throw Directive.changesBytes(statement.name)
                    ? statement.mistake(GnuCode.NOT_SUPPORTED.with(statement.name))
                    : hints.unknownDirective(statement.name, statement.start, statement.end);
        }
    }

    private List<Token> tokensOf(GnuStatement statement) {
        List<Token> tokens = statement.tokens();
        for (int i = 0; i < tokens.size() && !origins.isEmpty(); i++) {
            Token token = tokens.get(i);
            String written = problems.site().source().line(problems.line());
            if (token.isName() && written.startsWith("\\", token.start())) {
                tokens.set(
                        i,
                        new Token(
                                token.kind(),
                                token.text(),
                                token.start(),
                                token.end(),
                                token.spaced(),
                                token.depth(),
                                origins.get(token.text())));
            }
        }
        return tokens;
    }

    private void addPlain(GnuStatement statement, ExpansionSite site, int line) {
        if (statement.isLabel && !origins.isEmpty() && site.source().line(line).startsWith("\\", statement.start)) {
            collector.addLabel(
                    new Expr.Name(
                            statement.name, Token.HERE, origins.get(statement.name), statement.start, statement.end),
                    site,
                    line);
        } else if (statement.isLabel || (!names.changes(statement) && origins.isEmpty())) {
            add(statement.parsed, statement, site, line);
        } else if (statement.namesPlace
                && statement.directive != null
                && statement.directive.kind() == Directive.Kind.VALUES) {
            // In a list, a dot is the address of its own value.
            List<Token> tokens = tokensOf(statement);
            for (int from = 1, to = 1; from < tokens.size(); from = ++to) {
                while (to < tokens.size() && !tokens.get(to).is(',')) {
                    to++;
                }
                List<Token> one = new ArrayList<>(tokens.subList(from, to));
                one.add(0, tokens.get(0));
                add(statement.parse(names.resolve(one, 1, false, site, line)), statement, site, line);
            }
        } else {
            add(
                    statement.parse(names.resolve(tokensOf(statement), 1, statement.directive != null, site, line)),
                    statement,
                    site,
                    line);
        }
    }

    private void add(List<Statement> parsed, GnuStatement written, ExpansionSite site, int line) {
        for (Statement statement : parsed) {
            if (statement instanceof Statement.Instruction instruction) {
                if (instruction.forms.isEmpty()) {
                    problems.error(hints.unknownInstruction(instruction, written.tokens()));
                }
                collector.addInstruction(instruction.withOptions(directives.options), 0, site, line);
            } else {
                collector.add(statement, site, line);
            }
        }
    }

    /** Carries out a directive that decides what is read next. False for any other. */
    private boolean steer(GnuStatement statement, ExpansionSite site, int line) throws Mistake, Refused {
        if (statement.directive == null) {
            return false;
        }
        switch (statement.directive) {
            case MACRO, REPT, IRP, IRPC -> collecting = new GnuMacro(statement, site.source(), line);
            case ENDM, ENDR ->
                throw statement.mistake(GnuCode.NOT_OPENED.with(
                        statement.name, statement.directive == Directive.ENDM ? ".macro" : ".rept"));
            case EXITM -> {
                if (depth == 0) {
                    throw statement.mistake(GnuCode.NOT_OPENED.with(statement.name, ".macro"));
                }
                leavingMacro = true;
            }
            case PURGEM -> {
                macros.remove(statement.rest().toLowerCase(Locale.ROOT));
                macroFingerprint = MacroTable.mix(macroFingerprint, "-" + statement.rest());
            }
            case INCLUDE -> {
                List<Token> tokens = statement.tokens();
                Source included =
                        files.named(tokens.subList(1, tokens.size()), statement.start, statement.end, site.source());
                spend(included.lineCount() / 16, statement, site, line);
                Map<String, Span> outer = origins;
                origins = Map.of();
                readFile(site.including(included));
                origins = outer;
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void endBody(GnuMacro body, ExpansionSite site) throws Mistake, Refused {
        GnuStatement header = body.header;
        problems.at(site, body.line);
        if (header.directive == Directive.REPT) {
            long count = directives.count(header, site, body.line);
            if (count < 0) {
                throw header.mistake(AsmCode.NEGATIVE_COUNT.with(count));
            }
            for (long left = count; left > 0 && readBody(body, Map.of(), site); left--) {
                spend(1, header, site, body.line);
            }
        } else if (body.name().isEmpty()) {
            throw header.mistake(AsmCode.DIRECTIVE_FORM.with(header.name + " name, a, b"));
        } else if (!body.isMacro()) {
            for (String value : body.values()) {
                if (!readBody(body, Map.of(body.name(), value), site)) {
                    break;
                }
            }
        } else if (macros.putIfAbsent(body.name().toLowerCase(Locale.ROOT), body) != null) {
            throw header.mistake(GnuCode.MACRO_EXISTS.with(body.name()));
        } else {
            macroFingerprint = MacroTable.mix(macroFingerprint, body.name());
        }
    }

    private void expand(GnuMacro macro, GnuStatement use, ExpansionSite site, int line) throws Mistake, Refused {
        Map<String, String> values = macro.bind(use);
        values.put("@", Integer.toString(expansions++));
        Map<String, Span> outer = origins;
        if (recorder != null) {
            Map<String, Span> written = new HashMap<>();
            for (Token token : tokensOf(use)) {
                written.putIfAbsent(token.text(), site.spanOf(token, line));
            }
            origins = written;
        }
        Macro named = new Macro(macro.name(), List.of(), List.of(), macro.source, macro.line, macro.line, Set.of());
        readBody(
                macro,
                values,
                site.expanding(named, line, new Statement.Label(new Expr.Name(use.name, use.start, use.end))));
        origins = outer;
    }

    /** False where {@code .exitm} ended it. */
    private boolean readBody(GnuMacro body, Map<String, String> values, ExpansionSite site) throws Refused {
        request.stopIfCancelled();
        if (++depth > Limits.NESTING_DEPTH) {
            throw new Refused(
                    body.header.mistake(AsmCode.MACRO_TOO_DEEP.with(body.name(), Limits.NESTING_DEPTH)),
                    site,
                    body.line);
        }
        int conditionsBefore = conditions.depth();
        for (int i = 0; i < body.body.size() && !leavingMacro; i++) {
            GnuMacro.Line line = body.body.get(i);
            List<GnuStatement> statements = GnuMacro.substitute(line.statement(), values);
            if (statements == null) {
                throw new Refused(
                        line.statement().mistake(AsmCode.LINE_TOO_LONG.with(Limits.LINE_CHARS / Limits.MEGABYTE)),
                        site,
                        line.number());
            }
            for (GnuStatement statement : statements) {
                read(statement, site, line.number());
            }
        }
        endBlocks(conditionsBefore, site);
        depth--;
        boolean left = leavingMacro;
        leavingMacro = false;
        return !left;
    }
}
