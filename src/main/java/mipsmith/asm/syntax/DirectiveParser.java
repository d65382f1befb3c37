package mipsmith.asm.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a directive that has operands. One that fills bytes with a value becomes a list with one repeated value. */
final class DirectiveParser {
    private DirectiveParser() {}

    /** Adds the directive, as far as it could be read, and before it any mistake in it. */
    static void parse(Directive directive, Token name, List<Token> rest, boolean gnu, List<Statement> into) {
        int end = rest.isEmpty() ? name.end() : rest.get(rest.size() - 1).end();
        List<Token> tokens = directive.kind() == Directive.Kind.PADDING ? withFiller(rest) : rest;
        OperandParser parser =
                new OperandParser(tokens, 0, tokens.size(), gnu || directive.kind() == Directive.Kind.VALUES, gnu);
        List<Operand> operands = parser.operands();
        Mistake mistake = parser.mistake();
        Directive meant = directive;
        if (directive == Directive.FILL || (directive == Directive.SPACE && operands.size() == 2)) {
            Operand repeat = repeated(operands, directive == Directive.FILL ? 2 : 1);
            meant = directive == Directive.FILL && operands.size() > 1 ? ofSize(operands.get(1)) : Directive.BYTE;
            if (meant == null || repeat == null) {
                String form = directive == Directive.FILL ? ".fill 16, 1 | 2 | 4, value" : ".space 16, value";
                into.add(new Statement.Broken(new Mistake(AsmCode.DIRECTIVE_FORM.with(form), name.start(), end)));
                return;
            }
            operands = List.of(repeat);
        }
        if (mistake != null) {
            into.add(new Statement.Broken(mistake));
        }
        if (mistake == null || !operands.isEmpty()) {
            into.add(new Statement.DirectiveUse(
                    meant, operands, name.start(), end, directive.isBeyondMars(name.text()) ? name.text() : null));
        }
    }

    /** {@code .p2align 4,,15} leaves out the byte to fill with. */
    private static List<Token> withFiller(List<Token> tokens) {
        for (int i = 1; i < tokens.size(); i++) {
            Token comma = tokens.get(i);
            if (comma.is(',') && tokens.get(i - 1).is(',')) {
                List<Token> filled = new ArrayList<>(tokens);
                filled.add(i, new Token(Token.Kind.NUMBER, "0", comma.start(), comma.start(), false));
                return filled;
            }
        }
        return tokens;
    }

    /** The count comes first, and the value, which may be left out, at an index. */
    private static @Nullable Operand repeated(List<Operand> operands, int valueIndex) {
        if (operands.isEmpty()
                || operands.size() > valueIndex + 1
                || !(operands.get(0) instanceof Operand.Value count)) {
            return null;
        }
        Expr value = operands.size() <= valueIndex
                ? new Expr.Numeral("0", count.end(), count.end())
                : operands.get(valueIndex) instanceof Operand.Value given ? given.expr() : null;
        return value == null ? null : new Operand.Repeat(value, count.expr(), count.start(), value.end());
    }

    private static @Nullable Directive ofSize(Operand size) {
        long bytes = size instanceof Operand.Value value && value.expr() instanceof Expr.Numeral numeral
                ? Numerals.read(numeral.text(), 10)
                : 0;
        return bytes == 1
                ? Directive.BYTE
                : bytes == 2 ? Directive.TWO_BYTES : bytes == 4 ? Directive.FOUR_BYTES : null;
    }
}
