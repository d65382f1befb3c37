package mipsmith.asm.syntax;

import java.util.ArrayList;
import java.util.List;
import mipsmith.asm.syntax.Token.Kind;
import mipsmith.isa.Registers;
import org.jspecify.annotations.Nullable;

/** Reads the operands of one statement, with or without commas. */
public final class OperandParser extends ExpressionParser {
    /** Compilers write a condition flag as {@code $fcc3}, where MARS has the bare number. */
    private static final String FLAG = "$fcc";

    private final List<Operand> operands = new ArrayList<>(3);
    private @Nullable Mistake mistake;

    public OperandParser(List<Token> tokens, int from, int limit, boolean dataList) {
        this(tokens, from, limit, dataList, false);
    }

    OperandParser(List<Token> tokens, int from, int limit, boolean dataList, boolean gnu) {
        super(tokens, from, limit, dataList ? Grammar.DATA_LIST : Grammar.OPERAND, gnu);
        try {
            if (gnu && dataList) {
                readSeparated();
            }
            while (at < limit) {
                // As in MARS, a comma counts as a space: "la, $a0, text" is in real programs.
                if (!accept(',')) {
                    operands.add(operand());
                }
            }
        } catch (Mistake found) {
            mistake = found;
        }
    }

    /** To GNU as, nothing between two commas is a zero, and two values with no comma are one. So a guess would give other bytes. */
    private void readSeparated() throws Mistake {
        while (at < limit) {
            operands.add(operand());
            if (at < limit && !accept(',')) {
                throw new Mistake(AsmCode.UNEXPECTED.with(tokens.get(at).text()), tokens.get(at));
            }
        }
        if (limit > 0 && sees(limit - 1, ',')) {
            throw new Mistake(AsmCode.VALUE_MISSING.with(","), tokens.get(limit - 1));
        }
    }

    /** GNU as joins strings that have no comma between them. */
    private Operand string(Token first) {
        StringBuilder joined = new StringBuilder();
        do {
            joined.append(tokens.get(at++).text());
        } while (gnu && at < limit && tokens.get(at).kind() == Kind.STRING);
        return new Operand.Text(joined.toString(), first.start(), lastEnd());
    }

    /** All of them, or those before the mistake. */
    public List<Operand> operands() {
        // Spelled out, because copying a list goes through two arrays.
        return switch (operands.size()) {
            case 1 -> List.of(operands.get(0));
            case 2 -> List.of(operands.get(0), operands.get(1));
            case 3 -> List.of(operands.get(0), operands.get(1), operands.get(2));
            default -> List.copyOf(operands);
        };
    }

    @Nullable
    Mistake mistake() {
        return mistake;
    }

    private Operand operand() throws Mistake {
        Token first = tokens.get(at);
        if (first.kind() == Kind.STRING) {
            return string(first);
        }
        int general = first.isName() ? general(first) : Registers.NONE;
        if (first.isName() && first.text().charAt(0) == '$') {
            int number = general == Registers.NONE ? Registers.floating(first.text()) : general;
            if (number != Registers.NONE) {
                at++;
                return new Operand.Register(number, general == Registers.NONE, first.start(), first.end());
            }
            if (first.text().length() == FLAG.length() + 1 && first.text().startsWith(FLAG)) {
                at++;
                return new Operand.Value(
                        new Expr.Numeral(first.text().substring(FLAG.length()), first.start(), first.end()),
                        Registers.NONE);
            }
        }
        if (general != Registers.NONE && (startsSignedValue(at + 1) || opensBase(at + 1, true))) {
            if (tokens.get(at + 1).spaced()) {
                at++;
                return new Operand.Value(name(first), general);
            }
        }
        boolean dataList = grammar == Grammar.DATA_LIST;
        if (opensBase(at, true)) {
            return memory(null, first.start());
        }
        Expr value = expression();
        if (!dataList && opensBase(at, false)) {
            return memory(value, value.start());
        }
        if (dataList && accept(':')) {
            Expr count = expression();
            return new Operand.Repeat(value, count, value.start(), count.end());
        }
        return new Operand.Value(value, value instanceof Expr.Name ? general : Registers.NONE);
    }

    /** To GNU as, {@code r8} is a name like any other. */
    private int general(Token name) {
        return gnu && name.text().charAt(0) != '$' ? Registers.NONE : Registers.general(name.text());
    }

    private boolean opensBase(int index, boolean onlyRegister) {
        if (!sees(index, '(') || index + 1 >= limit || !tokens.get(index + 1).isName()) {
            return false;
        }
        boolean register = general(tokens.get(index + 1)) != Registers.NONE;
        return register || (!onlyRegister && sees(index + 2, ')'));
    }

    private Operand memory(@Nullable Expr offset, int start) throws Mistake {
        Token open = tokens.get(at);
        Token base = tokens.get(at + 1);
        at += 2;
        close(open, ')');
        return new Operand.Memory(offset, name(base), general(base), start, lastEnd());
    }
}
