package mipsmith.asm.symbols;

import java.util.regex.Pattern;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Expr;
import mipsmith.asm.syntax.Mistake;
import mipsmith.asm.syntax.Numerals;

/** Reads a floating-point operand. */
public final class FloatOperands {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?[fFdD]?");

    private FloatOperands() {}

    /** Anything that is no decimal fraction is read as an integer expression. */
    public static double read(Expr expr, boolean single, Evaluator evaluator) {
        String text = Numerals.floatText(expr);
        if (!DECIMAL.matcher(text).matches()) {
            int before = evaluator.findings;
            evaluator.findings &= ~Evaluator.BITS;
            long whole = evaluator.value(expr, Evaluator.Context.DECIMAL);
            // As in MARS, 0xffffffff is -1. What was written in decimal keeps its sign.
            whole = evaluator.found(Evaluator.BITS) ? (int) whole : whole;
            evaluator.findings |= before;
            return (double) whole;
        }
        double value = single ? Float.parseFloat(text) : Double.parseDouble(text);
        return Double.isInfinite(value)
                ? evaluator.fail(new Mistake(AsmCode.FRACTION_TOO_LARGE.with(text), expr))
                : value;
    }
}
