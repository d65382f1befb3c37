package mipsmith.asm.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mipsmith.asm.forms.Form;
import mipsmith.asm.forms.FormTable;
import mipsmith.asm.symbols.Spelling;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Directive;
import mipsmith.asm.syntax.Expr;
import mipsmith.asm.syntax.GnuCode;
import mipsmith.asm.syntax.LineParser;
import mipsmith.asm.syntax.Mistake;
import mipsmith.asm.syntax.Operand;
import mipsmith.asm.syntax.Statement;
import mipsmith.asm.syntax.Token;
import mipsmith.diag.Code;
import mipsmith.isa.Registers;
import org.jspecify.annotations.Nullable;

/** Works out what a statement whose first word is no instruction was meant to be. */
final class UnknownStatementHints {
    private final Spelling spelling;

    UnknownStatementHints(Spelling spelling) {
        this.spelling = spelling;
    }

    /** Whether what follows a semicolon, though it starts with a mnemonic, reads as words: "; add one to it". */
    static boolean isProse(Statement.Instruction statement) {
        if (namesRegister(statement)) {
            return false;
        }
        for (Form form : statement.forms) {
            if (statement.mistake == null && form.arity() == statement.operands.size() && !form.needsRegister()) {
                return false;
            }
        }
        return !statement.operands.isEmpty() || statement.mistake != null;
    }

    private static boolean namesRegister(Statement.Instruction statement) {
        if (statement.operands.isEmpty()) {
            return false;
        }
        Operand first = statement.operands.get(0);
        return first instanceof Operand.Register
                || (first instanceof Operand.Value value
                        && (value.bareRegister() != Registers.NONE
                                || (value.expr() instanceof Expr.Name name
                                        && name.text().startsWith("$"))));
    }

    Mistake explain(Statement.Instruction statement, List<Token> line, MacroTable macros) {
        String name = statement.name;
        if (macros.has(name)) {
            List<String> counts = macros.named(name).stream()
                    .map(macro -> Integer.toString(macro.parameters().size()))
                    .toList();
            int given = MacroTable.arguments(line, statement).size();
            return statement.mistake(AsmCode.MACRO_ARGUMENTS.with(name, String.join(" / ", counts), given));
        }
        String near = statement.forms.isEmpty() ? nearest(name, macros) : null;
        if (statement.afterSemicolon >= 0 && !(near != null && (namesRegister(statement) || isBare(statement, near)))) {
            return LineParser.prose(statement.afterSemicolon, statement.start, statement.end);
        }
        boolean directive = name.startsWith(".");
        if (!directive && lacksColon(statement, line, near)) {
            return new Mistake(AsmCode.MISSING_COLON.with(name), statement.start, statement.nameEnd)
                    .inserting(statement.nameEnd, ":");
        }
        Code code = directive ? AsmCode.UNKNOWN_DIRECTIVE : AsmCode.UNKNOWN_INSTRUCTION;
        return new Mistake(code.with(name), statement.start, statement.nameEnd).replacing(near);
    }

    /** For the {@code gnu} machine. An instruction that GNU as has is no misspelling, and the nearest name would do something else. */
    Mistake unknownInstruction(Statement.Instruction statement, List<Token> line) {
        String name = statement.name.toLowerCase(Locale.ROOT);
        boolean likely = name.matches("b[gl][et]u?l");
        if (likely
                || name.matches(
                        "[de]i|deret|sdbbp|pause|synci|prefx|rdhwr|(rd|wr)pgpr|(jr|jalr)\\.hb|jalx|[ls]uxc1|([mc][ft]|m[ft]h|[ls][wd])c2|cop2")) {
            Code code = likely ? GnuCode.LIKELY_NOT_SUPPORTED : GnuCode.INSTRUCTION_NOT_SUPPORTED;
            return new Mistake(code.with(statement.name), statement.start, statement.nameEnd);
        }
        return explain(statement, line, new MacroTable());
    }

    /** For the {@code gnu} machine, which has more directives to choose from. */
    Mistake unknownDirective(String name, int start, int end) {
        List<String> candidates = new ArrayList<>();
        for (Directive directive : Directive.values()) {
            candidates.add(directive.spelling());
        }
        String near = spelling.nearest(name, candidates);
        return new Mistake(AsmCode.UNKNOWN_DIRECTIVE.with(name), start, Math.min(start + name.length(), end))
                .replacing(name.equals(near) ? null : near);
    }

    private static boolean isBare(Statement.Instruction statement, String near) {
        return statement.operands.isEmpty() && FormTable.of(near).stream().anyMatch(form -> form.arity() == 0);
    }

    private static boolean lacksColon(Statement.Instruction statement, List<Token> line, @Nullable String near) {
        if (statement.end == statement.nameEnd) {
            return near == null
                    || !(isBare(statement, near) || FormTable.of(near).isEmpty());
        }
        for (Token token : line) {
            if (token.start() >= statement.nameEnd) {
                // "jj b" is a jump to a label that is spelled like a mnemonic.
                return LineParser.isKeyword(token)
                        && (near == null
                                || token.end() < statement.end
                                || token.text().startsWith("."));
            }
        }
        return false;
    }

    private @Nullable String nearest(String name, MacroTable macros) {
        List<String> candidates = new ArrayList<>(macros.names());
        for (String mnemonic : FormTable.commonMnemonics()) {
            if (FormTable.isKeyword(mnemonic)) {
                candidates.add(mnemonic);
            }
        }
        for (Directive directive : Directive.values()) {
            if (!directive.isOnlyGnu()) {
                candidates.add(directive.spelling());
            }
        }
        return spelling.nearest(name, candidates);
    }
}
