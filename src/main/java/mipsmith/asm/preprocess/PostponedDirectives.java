package mipsmith.asm.preprocess;

import java.util.List;
import mipsmith.asm.source.DataRules;
import mipsmith.asm.symbols.ExpansionSite;
import mipsmith.asm.symbols.ProblemLog;
import mipsmith.asm.symbols.Symbol;
import mipsmith.asm.symbols.SymbolTable;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Directive;
import mipsmith.asm.syntax.Expr;
import mipsmith.asm.syntax.GnuCode;
import mipsmith.asm.syntax.Operand;
import mipsmith.asm.syntax.Statement;
import mipsmith.diag.Severity;
import mipsmith.machine.Machine;
import mipsmith.machine.Setting;

/** The directives that are handled after the last line, when every name and the machine are known. */
final class PostponedDirectives {
    private final StatementList postponed = new StatementList(0);
    private final StatementCollector collector;
    private final StatementList statements;
    private final SymbolTable symbols;
    private final ProblemLog problems;

    PostponedDirectives(StatementCollector collector, ProblemLog problems) {
        this.collector = collector;
        this.problems = problems;
        statements = collector.statements;
        symbols = collector.symbols;
    }

    /** A {@code .globl}, an {@code .extern}, or the mistake of an unknown directive. */
    void add(Statement statement, ExpansionSite site, int line) {
        postponed.add(statement, site, line);
    }

    /** Exports what {@code .globl} names, and makes room for what {@code .extern} names and no file defines. */
    void link() {
        for (Directive directive : List.of(Directive.GLOBL, Directive.EXTERN)) {
            for (int i = 0; i < postponed.size; i++) {
                if (postponed.get(i) instanceof Statement.DirectiveUse use && use.directive == directive) {
                    link(use, postponed.site(i), postponed.line(i));
                }
            }
        }
    }

    private void link(Statement.DirectiveUse use, ExpansionSite site, int line) {
        problems.at(site, line);
        boolean extern = use.directive == Directive.EXTERN;
        List<Operand> operands = use.operands;
        boolean wellFormed = !operands.isEmpty() && (!extern || operands.size() <= 2);
        for (Operand operand : extern && wellFormed ? operands.subList(0, 1) : operands) {
            if (!(operand instanceof Operand.Value value && value.expr() instanceof Expr.Name name)) {
                wellFormed = false;
                continue;
            }
            Symbol symbol = symbols.find(site, name);
            if (symbol == null && extern && operands.size() == 2) {
                statements.add(new Statement.DirectiveUse(Directive.EXTERN, List.of(), use.start, use.end), site, line);
                symbol = collector.addLabel(name, site, line);
                statements.add(
                        new Statement.DirectiveUse(Directive.SPACE, operands.subList(1, 2), use.start, use.end),
                        site,
                        line);
            }
            if (symbol != null) {
                symbols.noteUse(symbol, name, site, line);
                symbols.export(symbol, problems);
            }
        }
        if (!wellFormed) {
            problems.at(site, line);
            problems.error(use.mistake(AsmCode.DIRECTIVE_FORM.with(extern ? ".extern name size" : ".globl name")));
        }
    }

    /** MARS passes over directives that it does not know, and programs rely on that. But none that changes bytes is passed over here. */
    void reportUnknownDirectives(boolean tolerated) {
        for (int i = 0; i < postponed.size; i++) {
            if (postponed.get(i) instanceof Statement.Broken unknown) {
                postponed.pointAt(i, problems);
                String name = String.valueOf(unknown.mistake.message.arguments().get(0));
                if (collector.rules != DataRules.MARS_COMMAND
                        && Directive.namedOnAnyMachine(name) != null
                        && (!tolerated || Directive.changesBytes(name))) {
                    problems.offering(
                            Severity.ERROR,
                            unknown.mistake(GnuCode.NEEDS_GNU.with(name)),
                            Setting.MACHINE,
                            Machine.GNU.id());
                } else if (collector.rules != DataRules.MARS_COMMAND && Directive.changesBytes(name)) {
                    problems.error(unknown.mistake(GnuCode.NOT_SUPPORTED.with(name)));
                } else if (tolerated) {
                    problems.warning(unknown.mistake);
                } else {
                    problems.error(unknown.mistake);
                }
            }
        }
    }
}
