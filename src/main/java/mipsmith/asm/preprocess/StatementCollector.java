package mipsmith.asm.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import mipsmith.asm.source.AssemblyRequest;
import mipsmith.asm.source.CachedLines;
import mipsmith.asm.source.DataRules;
import mipsmith.asm.symbols.ExpansionSite;
import mipsmith.asm.symbols.ProblemLog;
import mipsmith.asm.symbols.ReferenceLog;
import mipsmith.asm.symbols.Symbol;
import mipsmith.asm.symbols.SymbolTable;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Directive;
import mipsmith.asm.syntax.Expr;
import mipsmith.asm.syntax.Mistake;
import mipsmith.asm.syntax.Numerals;
import mipsmith.asm.syntax.Operand;
import mipsmith.asm.syntax.OperandParser;
import mipsmith.asm.syntax.ParsedLine;
import mipsmith.asm.syntax.SettingsParser;
import mipsmith.asm.syntax.Statement;
import mipsmith.asm.syntax.Token;
import mipsmith.diag.Refusal;
import mipsmith.diag.Span;
import mipsmith.machine.Setting;
import mipsmith.machine.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Receives the preprocessor's statements. It builds the statement list, defines symbols, and reads settings comments.
 */
final class StatementCollector {

    final StatementList statements;
    final SymbolTable symbols;
    final DialectDetector detector = new DialectDetector();

    final DataLists lists;
    /** Null in a program that has none. */
    @Nullable
    PostponedDirectives postponed;

    final DataRules rules;
    private final ProblemLog problems;

    /** The indexes of the statements at which {@code .set noreorder} begins and ends, in turn. */
    final List<Integer> reorderingChanges = new ArrayList<>();

    /** Whether a compiler has signed the program. */
    boolean isCompiled;

    private @Nullable GnuSections sections;
    private Span entryComment;
    private Settings settings = Settings.NONE;

    StatementCollector(ProblemLog problems, int expectedStatements, AssemblyRequest request) {
        rules = request.rules();
        symbols = new SymbolTable(request.recordsReferences() ? new ReferenceLog() : null);
        this.problems = problems;
        lists = new DataLists(rules, problems);
        statements = new StatementList(expectedStatements);
        entryComment = problems.span(0, 0);
    }

    /** What the settings comments say. */
    Settings settings() {
        return settings;
    }

    /** Where the entry setting is written, or the start of the program. */
    Span entryComment() {
        return entryComment;
    }

    GnuSections sections() {
        if (sections == null) {
            sections = new GnuSections(statements);
        }
        return sections;
    }

    void setReordering(boolean reorders) {
        if (reorders != (reorderingChanges.size() % 2 == 0)) {
            reorderingChanges.add(statements.size);
        }
    }

    /** Whether it is passed over with a warning, as MARS does with a directive that it lacks. */
    boolean drops(Statement.DirectiveUse use) {
        return rules == DataRules.MARS_COMMAND && use.nameBeyondMars != null;
    }

    void startFile(ExpansionSite site) {
        setReordering(true);
        symbols.startFile(site);
        lists.startFile();
        if (statements.size > 0) {
            add(new Statement.DirectiveUse(Directive.TEXT, List.of(), 0, 0), site, 0);
        }
    }

    void seeLine(ParsedLine line, String text, ExpansionSite site) {
        detector.see(line);
        if (line.oddPunctuation() != null) {
            problems.warning(line.oddPunctuation());
        }
        if (line.is(ParsedLine.SETTINGS_COMMENT) && site.depth() == 0) {
            for (SettingsParser.Entry entry : SettingsParser.entries(text)) {
                try {
                    settings = settings.with(Setting.named(entry.key()), entry.value());
                    if (Setting.named(entry.key()) == Setting.ENTRY) {
                        entryComment = problems.span(entry.start(), entry.end());
                    }
                } catch (Refusal refusal) {
                    problems.error(new Mistake(refusal.reason(), entry.start(), entry.end()));
                }
            }
        }
    }

    /** Has the same effect as reading the cached lines again. */
    void add(CachedLines cached, ExpansionSite site, int firstLine) {
        int start = statements.size;
        statements.add(cached, site, firstLine);
        for (CachedLines.Label kept : cached.labels) {
            Symbol label = new Symbol(
                    kept.key(), kept.start(), kept.end(), site, statements.line(start + kept.index()), true, null);
            symbols.define(label, site.globals(), problems);
            label.index = start + kept.index();
            statements.set(label.index, label);
        }
        detector.see(cached.evidence);
        lists.restore(cached.listAfter);
    }

    void addInstruction(Statement.Instruction instruction, int lineFlags, ExpansionSite site, int line) {
        if (rules == DataRules.MARS_COMMAND && lists.inTextbookData() && !instruction.forms.isEmpty()) {
            return;
        }
        detector.seeInstructionOn(lineFlags);
        lists.seeInstruction();
        statements.add(instruction, site, line);
    }

    void addUnknownDirective(Mistake mistake, ExpansionSite site, int line) {
        postpone(new Statement.Broken(mistake), site, line);
    }

    private void postpone(Statement statement, ExpansionSite site, int line) {
        if (postponed == null) {
            postponed = new PostponedDirectives(this, problems);
        }
        postponed.add(statement, site, line);
    }

    /** A name for a plain number is a constant too, so that it can be listed, watched and used before its line. */
    void addEquivalent(Token name, List<Token> text, ExpansionSite site, int line) {
        Token last = text.get(text.size() - 1);
        boolean integer = last.kind() == Token.Kind.NUMBER && Numerals.read(last.text(), 10) >> 32 == 0;
        Expr.Name defined = new Expr.Name(name.text(), 0, name.origin(), name.start(), name.end());
        if (integer
                && (text.size() == 1 || (text.size() == 2 && text.get(0).isSign()))
                && symbols.find(site, defined) == null) {
            Operand only =
                    new OperandParser(text, 0, text.size(), false).operands().get(0);
            add(new Statement.Constant(defined, ((Operand.Value) only).expr()), site, line);
        }
    }

    void add(Statement statement, ExpansionSite site, int line) {
        if (statement instanceof Statement.Label label) {
            addLabel(label.name, site, line);
        } else if (statement instanceof Statement.DirectiveUse use) {
            addDirective(use, site, line);
        } else if (statement instanceof Statement.Values values) {
            addValues(values, site, line);
        } else if (statement instanceof Statement.Constant constant) {
            addConstant(constant.name, constant.value, site, line);
        } else if (statement instanceof Statement.Broken broken) {
            problems.error(broken.mistake);
        }
    }

    Symbol addLabel(Expr.Name name, ExpansionSite site, int line) {
        Symbol label = new Symbol(name, site, line, true, null);
        symbols.define(label, name, problems);
        label.index = statements.size;
        statements.add(label, site, line);
        return label;
    }

    Symbol addConstant(Expr.Name name, @Nullable Expr value, ExpansionSite site, int line) {
        Symbol constant = new Symbol(name, site, line, false, value);
        constant.index = statements.size;
        symbols.define(constant, name, problems);
        return constant;
    }

    private void addDirective(Statement.DirectiveUse use, ExpansionSite site, int line) {
        if (drops(use)) {
            addUnknownDirective(
                    use.mistake(AsmCode.UNKNOWN_DIRECTIVE.with(Objects.requireNonNull(use.nameBeyondMars))),
                    site,
                    line);
            return;
        }
        Directive directive = use.directive;
        lists.seeDirective(directive);
        if (directive.kind() == Directive.Kind.SECTION) {
            detector.see(use);
        }
        if (directive == Directive.GLOBL || directive == Directive.EXTERN) {
            postpone(use, site, line);
        } else {
            statements.add(use, site, line);
        }
    }

    private void addValues(Statement.Values values, ExpansionSite site, int line) {
        Directive directive = lists.directiveFor(values);
        if (directive != null) {

            statements.add(
                    new Statement.DirectiveUse(directive, values.operands, values.start, values.end), site, line);
        }
    }
}
