package mipsmith.asm.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mipsmith.asm.syntax.Token.Kind;
import mipsmith.diag.Code;
import mipsmith.diag.Limits;
import mipsmith.diag.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads expressions from tokens, for the assembler's operands and for the debugger's watches and conditions. */
public class ExpressionParser {
    enum Grammar {
        OPERAND,
        /** As an operand, but {@code 1 -2} is two values. For GNU as, values need their commas instead. */
        DATA_LIST,
        /** With comparisons, logic and memory, and without {@code %hi} and {@code %lo}. */
        DEBUGGER
    }

    private static final Map<String, Integer> LOAD_SIZES = Map.of("byte", 1, "half", 2, "word", 4);

    final List<Token> tokens;
    /** The index after the last token that may be read. */
    final int limit;

    final Grammar grammar;
    /** With the operators and the precedence of GNU as. */
    final boolean gnu;

    int at;
    private int depth;

    ExpressionParser(List<Token> tokens, int from, int limit, Grammar grammar, boolean gnu) {
        this.gnu = gnu;
        this.tokens = tokens;
        this.limit = limit;
        this.grammar = grammar;
        at = from;
    }

    /** Reads a whole text as one of the debugger's expressions. */
    public static Expr parseWatch(String text) throws Refusal {
        List<Token> tokens = joinOperators(Lexer.tokens(text));
        if (tokens.isEmpty()) {
            throw new Refusal(AsmCode.EXPECTED_VALUE.with());
        }
        // The debugger nests one function call for each operator, so the length is limited too.
        if (tokens.size() > Limits.EXPRESSION_DEPTH) {
            throw new Refusal(AsmCode.EXPRESSION_TOO_DEEP.with(Limits.EXPRESSION_DEPTH));
        }
        ExpressionParser parser = new ExpressionParser(tokens, 0, tokens.size(), Grammar.DEBUGGER, false);
        try {
            Expr whole = parser.expression();
            if (parser.at < tokens.size()) {
                throw new Refusal(AsmCode.UNEXPECTED.with(tokens.get(parser.at).text()));
            }
            return whole;
        } catch (Mistake mistake) {
            throw new Refusal(mistake.message);
        }
    }

    /** The lexer gives {@code <=} and the like as two marks, since most source has no such operators. */
    static List<Token> joinOperators(List<Token> marks) {
        List<Token> tokens = new ArrayList<>();
        for (Token token : marks) {
            Token last = tokens.isEmpty() || token.spaced() ? null : tokens.get(tokens.size() - 1);
            if (last != null
                    && last.kind() == Kind.MARK
                    && token.kind() == Kind.MARK
                    && Operator.marked(last.text() + token.text()) != null) {
                tokens.set(
                        tokens.size() - 1,
                        new Token(Kind.MARK, last.text() + token.text(), last.start(), token.end(), last.spaced()));
            } else {
                tokens.add(token);
            }
        }
        return tokens;
    }

    static Expr.Name name(Token token) {
        return new Expr.Name(token.text(), token.depth(), token.origin(), token.start(), token.end());
    }

    boolean sees(int index, char mark) {
        return index < limit && tokens.get(index).is(mark);
    }

    boolean accept(char mark) {
        boolean seen = sees(at, mark);
        at += seen ? 1 : 0;
        return seen;
    }

    int lastEnd() {
        return tokens.get(at - 1).end();
    }

    void close(Token open, char mark) throws Mistake {
        if (accept(mark)) {
            return;
        }
        if (at < limit && !sees(at, ',')) {
            throw unexpected(tokens.get(at));
        }
        throw new Mistake(AsmCode.UNCLOSED_PARENTHESIS.with(), open.start(), lastEnd())
                .inserting(lastEnd(), String.valueOf(mark));
    }

    /** A sign with a space before it and none after. */
    boolean startsSignedValue(int index) {
        return index + 1 < limit
                && tokens.get(index).isSign()
                && tokens.get(index).spaced()
                && !tokens.get(index + 1).spaced();
    }

    Expr expression() throws Mistake {
        if (grammar == Grammar.DEBUGGER) {
            return chain(0);
        }
        // Most operands are one token, and need not descend through every precedence.
        boolean lone = at < limit
                && tokens.get(at).kind() != Kind.MARK
                && (at + 1 == limit || sees(at + 1, ',') || sees(at + 1, '('));
        return lone ? unary() : chain(gnu ? 0 : Operator.LOWEST_IN_SOURCE);
    }

    private Expr chain(int precedence) throws Mistake {
        if (precedence > Operator.HIGHEST) {
            return grammar == Grammar.DEBUGGER ? offsetAndBase() : unary();
        }
        Expr first = chain(precedence + 1);
        Operator next = operator(precedence);
        if (next == null) {
            return first;
        }
        List<Expr> terms = new ArrayList<>(List.of(first));
        List<Operator> operators = new ArrayList<>();
        for (; next != null; next = operator(precedence)) {
            at++;
            operators.add(next);
            terms.add(chain(precedence + 1));
        }
        return new Expr.Chain(terms, operators, first.start(), lastEnd());
    }

    /** The next token, if it is an operator of this precedence. */
    private @Nullable Operator operator(int precedence) {
        if (at >= limit
                || tokens.get(at).kind() != Kind.MARK
                || (grammar == Grammar.DATA_LIST && !gnu && depth == 0 && startsSignedValue(at))) {
            return null;
        }
        Operator operator = Operator.marked(tokens.get(at).text());
        return operator != null && (gnu ? operator.gnuPrecedence : operator.precedence) == precedence ? operator : null;
    }

    /** In the debugger, {@code 4($sp)} is the word at that address. */
    private Expr offsetAndBase() throws Mistake {
        Expr offset = unary();
        if (!sees(at, '(')) {
            return offset;
        }
        Expr base = enclosed(tokens.get(at++), ')');
        Expr sum = new Expr.Chain(List.of(offset, base), List.of(Operator.ADD), offset.start(), lastEnd());
        return new Expr.Load(sum, Integer.BYTES, offset.start(), lastEnd());
    }

    private Expr unary() throws Mistake {
        if (at >= limit) {
            Token last = tokens.get(limit - 1);
            throw new Mistake(AsmCode.VALUE_MISSING.with(last.text()), last);
        }
        Token token = tokens.get(at++);
        Integer size = grammar == Grammar.DEBUGGER ? loadSize(token) : null;
        if (size != null) {
            return new Expr.Load(
                    enclosed(token.isName() ? tokens.get(at++) : token, ']'), size, token.start(), lastEnd());
        }
        return switch (token.kind()) {
            case NUMBER -> new Expr.Numeral(token.text(), token.start(), token.end());
            case NAME -> name(token);
            case CHARACTERS -> new Expr.Characters(token.text(), token.start(), token.end());
            case PARAMETER, MARK -> prefixed(token);
            default -> throw unexpected(token);
        };
    }

    /** For the token just read, if it starts {@code [address]} or {@code byte[address]}. */
    private @Nullable Integer loadSize(Token token) {
        if (token.is('[')) {
            return Integer.BYTES;
        }
        return token.isName() && sees(at, '[') ? LOAD_SIZES.get(token.text().toLowerCase(Locale.ROOT)) : null;
    }

    private Expr prefixed(Token token) throws Mistake {
        boolean debugger = grammar == Grammar.DEBUGGER;
        Expr.Prefix prefix =
                switch (token.text().toLowerCase(Locale.ROOT)) {
                    case "+" -> Expr.Prefix.PLUS;
                    case "-" -> Expr.Prefix.MINUS;
                    case "~" -> Expr.Prefix.COMPLEMENT;
                    case "(" -> Expr.Prefix.PARENTHESES;
                    case "%gp_rel", "%gprel" -> gnu ? Expr.Prefix.FROM_GP : null;
                    case "!" -> debugger || gnu ? Expr.Prefix.NOT : null;
                    case "%hi" -> debugger ? null : Expr.Prefix.HIGH_HALF;
                    case "%lo" -> debugger ? null : Expr.Prefix.LOW_HALF;
                    default -> null;
                };
        int slash = token.is('*') ? at - 2 : at - 1;
        if (prefix == null && !debugger && slash >= 0 && sees(slash, '/') && sees(slash + 1, '*')) {
            throw new Mistake(
                    GnuCode.BLOCK_COMMENT.with(),
                    tokens.get(slash).start(),
                    tokens.get(slash + 1).end());
        }
        if (prefix == null) {
            throw debugger ? new Mistake(AsmCode.UNEXPECTED.with(token.text()), token) : unexpected(token);
        }
        if (++depth > Limits.EXPRESSION_DEPTH) {
            throw new Mistake(AsmCode.EXPRESSION_TOO_DEEP.with(Limits.EXPRESSION_DEPTH), token);
        }
        Expr operand = prefix == Expr.Prefix.PARENTHESES ? enclosed(token, ')') : unary();
        depth--;
        return new Expr.Unary(prefix, operand, token.start(), lastEnd());
    }

    private Expr enclosed(Token open, char mark) throws Mistake {
        Expr inside = expression();
        close(open, mark);
        return inside;
    }

    public static Mistake unexpected(Token token) {
        if (token.kind() == Kind.UNCLOSED_STRING) {
            return new Mistake(AsmCode.UNCLOSED_STRING.with(), token);
        }
        if (token.kind() == Kind.PARAMETER) {
            Code code = token.isPositionIndependent() ? GnuCode.POSITION_INDEPENDENT : AsmCode.UNKNOWN_PARAMETER;
            return new Mistake(code.with(token.text()), token);
        }
        Mistake mistake = new Mistake(AsmCode.UNEXPECTED.with(token.text()), token);
        return token.kind() == Kind.MARK
                ? mistake.withFix(AsmCode.FIX_REMOVE.with(token.text()), token.start(), token.end(), "")
                : mistake;
    }
}
