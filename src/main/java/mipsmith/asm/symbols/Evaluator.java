package mipsmith.asm.symbols;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Directive;
import mipsmith.asm.syntax.Escapes;
import mipsmith.asm.syntax.Expr;
import mipsmith.asm.syntax.GnuCode;
import mipsmith.asm.syntax.Lexer;
import mipsmith.asm.syntax.Mistake;
import mipsmith.asm.syntax.Numerals;
import mipsmith.asm.syntax.Operator;
import mipsmith.diag.Limits;
import mipsmith.machine.Target;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions. It also sets flags in {@link #findings} that say what a value depended on. */
public final class Evaluator {
    public static final int FAILED = 1;
    /** The value depends on a label's address. */
    public static final int LABEL = 1 << 1;
    /** A symbol was looked up, so the result cannot be cached. */
    public static final int SYMBOL = 1 << 2;
    /** A label was used before this pass had placed it. */
    public static final int GUESSED = 1 << 3;
    /** A bare number would mean something else in the other radix. */
    public static final int RADIX = 1 << 4;
    /** There is an error or a warning to report, so the result cannot be cached. */
    public static final int COMPLAINT = 1 << 5;

    /** Some part was written as bits: in hex or binary, as a character, or as half of an address. */
    public static final int BITS = 1 << 6;

    /** A constant was used above its definition, where GNU as does not know yet that it is one. */
    public static final int FORWARD = 1 << 7;

    private static final int DEEPEST_RECURSION = 10 * Limits.EXPRESSION_DEPTH;

    /** Where an expression stands, which decides how bare numbers read. */
    public enum Context {
        CODE,
        /** The operand of {@code la}: a name is never a hex number. */
        LABEL,
        /** A branch or jump target, which reads like {@link #LABEL}. */
        TARGET,
        COURSE_DATA,
        DECIMAL,
        HEX;

        private boolean isInCode() {
            return this == CODE || wantsLabel();
        }

        private boolean wantsLabel() {
            return this == LABEL || this == TARGET;
        }
    }

    public int findings;
    /** How many labels the last value added, less those that it subtracted. So it is 1 for an address, and 0 for a distance. */
    public int labelCount;
    /** The index of the statement, for {@link #FORWARD}. */
    public int position = Integer.MAX_VALUE;

    /** The statement's first number whose value depends on the radix. */
    public Expr.@Nullable Numeral radixDependent;

    private final SymbolTable symbols;
    private final UnknownNameHints hints;
    private final boolean hexCode;
    private final boolean hexData;
    private final boolean octal;
    private final boolean gnu;
    private final int globalPointer;
    private boolean wide;
    private Map<Directive, List<Long>> blocks = Map.of();
    private @Nullable ProblemLog problems;
    private ExpansionSite site = Symbol.UNDEFINED.site;
    private int line;
    private int pass;
    private boolean placing;
    private int depth;
    private @Nullable Symbol circular;
    /** While an address is evaluated, the name that it is counted from. */
    private @Nullable Expr addressBase;

    public Evaluator(SymbolTable symbols, Target target, UnknownNameHints hints) {
        this.symbols = symbols;
        this.hints = hints;
        hexCode = target.hexNumbers();
        hexData = target.hexData();
        gnu = target.isGnu();
        octal = target.isMars() || gnu;
        globalPointer = target.map().globalPointer();
    }

    /** For values that are needed while the program is still being read. A later evaluator takes none of its results. */
    public static Evaluator early(SymbolTable symbols, Target target, UnknownNameHints hints) {
        Evaluator early = new Evaluator(symbols, target, hints);
        early.pass = -1;
        return early;
    }

    /** Evaluates a constant as it is defined, so that a long chain needs no deep recursion. One that fails is tried again when it is used. */
    public void learn(Symbol constant) {
        start(constant.site, constant.line, null);
        evaluateConstant(constant);
        constant.pass = found(FAILED) ? 0 : pass;
    }

    /**
     * Begins a pass, and evaluates every constant again. While labels are being placed, a label further down still has
     * its old value.
     */
    public void startPass(boolean placingLabels, @Nullable ProblemLog constantProblems) {
        pass++;
        placing = placingLabels;
        // In order of definition, so that a long chain of constants needs no deep recursion.
        for (Symbol constant : symbols.constants()) {
            if (constantProblems != null || constant.pass != pass) {
                circular = null;
                start(constant.site, constant.line, constantProblems);
                evaluateConstant(constant);
                if (circular == constant || (circular != null && !circular.isLabel && circular.pass != pass)) {
                    fail(constant.mistake(AsmCode.CIRCULAR_CONSTANT.with(constant.name, Limits.EXPRESSION_DEPTH)));
                }
            }
        }
    }

    public void place(Symbol label, long address) {
        label.value = address;
        label.pass = pass;
    }

    /** The addresses that {@code BaseAddre} and {@code DataAddre} gave. */
    public void knowBlocks(Map<Directive, List<Long>> addresses) {
        blocks = addresses;
    }

    /** Begins a statement. Without a log this is a quiet pass, in which a problem only sets a flag. */
    public void start(ExpansionSite newSite, int newLine, @Nullable ProblemLog newProblems) {
        site = newSite;
        line = newLine;
        problems = newProblems;
        findings = 0;
        radixDependent = null;
        if (newProblems != null) {
            newProblems.at(newSite, newLine);
        }
    }

    public boolean found(int anyFinding) {
        return (findings & anyFinding) != 0;
    }

    public @Nullable Symbol find(Expr.Name name) {
        findings |= SYMBOL;
        return symbols.find(site, name);
    }

    /**
     * For a caller that has a problem to report: sets {@link #COMPLAINT}, and gives the log, which is null in a quiet
     * pass.
     */
    public @Nullable ProblemLog complain() {
        findings |= COMPLAINT;
        return problems;
    }

    public int fail(Mistake mistake) {
        findings |= FAILED | COMPLAINT;
        if (problems != null) {
            problems.error(mistake);
        }
        return 0;
    }

    public void warn(Mistake mistake) {
        ProblemLog listener = complain();
        if (listener != null) {
            listener.warning(mistake);
        }
    }

    /** A value that fits 32 bits, signed or not; 0 after a failure. */
    public long value(Expr expr, Context context) {
        int before = findings;
        findings &= ~(FAILED | LABEL);
        long value = evaluate(expr, context);
        // Addresses wrap round, so that label+0xfffffffc is label-4.
        value = found(LABEL) && value >> 32 == 1 ? value & 0xffff_ffffL : value;
        // GNU as computes ~0x80000000 in 64 bits, and then takes the lower half.
        value = gnu && value >> 32 == -1 ? (int) value : value;
        if (!found(FAILED) && (value < Integer.MIN_VALUE || value > 0xffff_ffffL)) {
            fail(new Mistake(AsmCode.TOO_LARGE.with(), expr));
        }
        value = found(FAILED) ? 0 : value;
        findings |= before;
        return value;
    }

    /** A value of up to 64 bits. */
    public long wideValue(Expr expr) {
        wide = true;
        long value = evaluate(expr, Context.DECIMAL);
        wide = false;
        return value;
    }

    /** The {@link #value} of a whole address. If its name is in the wrong case, only a label may stand in for it. */
    public long address(Expr expr, Context context) {
        addressBase = expr.withoutOffset();
        long value = value(expr, context);
        addressBase = null;
        return value;
    }

    private long evaluate(Expr expr, Context context) {
        labelCount = 0;
        if (expr instanceof Expr.Numeral numeral) {
            return numeral(numeral, context);
        }
        if (expr instanceof Expr.Name name) {
            return name(name, context);
        }
        if (expr instanceof Expr.Characters characters) {
            return character(characters);
        }
        depth++;
        long value = expr instanceof Expr.Unary unary ? unary(unary, context) : chain((Expr.Chain) expr, context);
        depth--;
        return value;
    }

    private boolean isHex(Context context) {
        return context.isInCode() ? hexCode : context == Context.COURSE_DATA ? hexData : context == Context.HEX;
    }

    private long numeral(Expr.Numeral numeral, Context context) {
        String text = numeral.text();
        boolean hex = isHex(context);
        long value = Numerals.read(text, hex ? 16 : 10);
        boolean inCode = context.isInCode();
        if (value == Numerals.MALFORMED) {
            findings |= FAILED;
            ProblemLog listener = complain();
            if (listener != null) {
                hints.reportNumber(numeral, inCode, listener);
            }
            return 0;
        }
        findings |= hex || Numerals.hasRadixPrefix(text) ? BITS : 0;
        if (inCode && text.length() > 1 && Numerals.isBare(text) && value != Numerals.read(text, hex ? 10 : 16)) {
            seeRadix(numeral);
        }
        long asOctal = octal && !hex && Numerals.isZeroPadded(text) ? Numerals.read(text, 8) : value;
        if (gnu && asOctal == Numerals.MALFORMED) {
            return fail(new Mistake(AsmCode.BAD_NUMBER.with(text), numeral));
        }
        if (!gnu && asOctal != value && asOctal != Numerals.MALFORMED) {
            warn(new Mistake(AsmCode.OCTAL.with(text, asOctal, value), numeral).replacing(Long.toString(value)));
        }
        value = asOctal == Numerals.MALFORMED ? value : asOctal;
        if (value != Numerals.TOO_LARGE) {
            return value;
        }
        OptionalLong all = gnu || wide
                ? Numerals.readWide(text, hex ? 16 : octal && Numerals.isZeroPadded(text) ? 8 : 10)
                : OptionalLong.empty();
        return all.isPresent() ? all.getAsLong() : fail(new Mistake(AsmCode.TOO_LARGE.with(), numeral));
    }

    private long character(Expr.Characters characters) {
        findings |= BITS;
        String quoted = characters.quoted();
        int code = Escapes.character(quoted);
        // Between single quotes, GNU as knows fewer escapes than in a string.
        if (gnu && quoted.length() == 2 && quoted.charAt(0) == '\\' && "0av".indexOf(quoted.charAt(1)) >= 0) {
            warn(new Mistake(GnuCode.PLAIN_CHARACTER.with(quoted, quoted.charAt(1), (int) quoted.charAt(1)), characters)
                    .replacing(Integer.toString(code)));
            return quoted.charAt(1);
        }
        return code >= 0 ? code : fail(new Mistake(AsmCode.NOT_ONE_CHARACTER.with(), characters));
    }

    private void seeRadix(Expr.Numeral numeral) {
        findings |= RADIX;
        radixDependent = radixDependent == null ? numeral : radixDependent;
    }

    private long name(Expr.Name name, Context context) {
        Symbol symbol = find(name);
        if (symbol != null) {
            return symbol(symbol, name, context);
        }
        if (!context.wantsLabel() && isHex(context) && Lexer.isHex(name.text())) {
            return numeral(new Expr.Numeral(name.text(), name.start(), name.end()), context);
        }
        if (gnu && name.text().equals("_gp")) {
            findings |= LABEL;
            labelCount = 1;
            return Integer.toUnsignedLong(globalPointer);
        }
        Directive block = Directive.named(name.text());
        if (block == Directive.BASE_ADDRE || block == Directive.DATA_ADDRE) {
            findings |= LABEL | (placing ? GUESSED : 0);
            List<Long> addresses = blocks.getOrDefault(block, List.of());
            return addresses.size() == 1
                    ? addresses.get(0)
                    : fail(new Mistake(AsmCode.AMBIGUOUS_BLOCK.with(block.spelling(), addresses.size()), name));
        }
        boolean wantsAddress = name.equals(addressBase);
        Symbol alike = gnu ? null : symbols.findInOtherCase(site, name.text(), wantsAddress);
        if (alike != null) {
            warn(new Mistake(AsmCode.WRONG_CASE.with(name.text(), alike.name), name).replacing(alike.name));
            return symbol(alike, name, context);
        }
        findings |= FAILED;
        ProblemLog listener = complain();
        if (listener != null) {
            hints.reportName(name, context == Context.CODE, wantsAddress, listener);
        }
        return 0;
    }

    private long symbol(Symbol symbol, Expr.Name use, Context context) {
        // A quiet pass does not know its line, and a reporting pass evaluates everything again.
        if (problems != null) {
            symbols.noteUse(symbol, use, site, line);
        }
        symbol.referenced = true;
        symbol.addressTaken |= context != Context.TARGET;
        if (symbol.isLabel) {
            labelCount = 1;
            findings |= LABEL | (placing && symbol.pass != pass ? GUESSED : 0);
            return symbol.value;
        }
        if (symbol.beingEvaluated || depth > DEEPEST_RECURSION) {
            circular = symbol;
            findings |= FAILED | COMPLAINT;
            return 0;
        }
        if (symbol.pass != pass) {
            // Whatever is wrong with a constant is reported once, where it is defined.
            int before = findings;
            ExpansionSite user = site;
            int userLine = line;
            ProblemLog listener = problems;
            Expr.Numeral witness = radixDependent;
            start(symbol.site, symbol.line, null);
            evaluateConstant(symbol);
            findings = before;
            site = user;
            line = userLine;
            problems = listener;
            radixDependent = witness;
        }
        labelCount = symbol.labelCount;
        findings |= (symbol.findings & ~(RADIX | FORWARD)) | (symbol.index > position ? FORWARD : 0);
        if ((symbol.findings & RADIX) != 0) {
            seeRadix(new Expr.Numeral(use.text(), use.start(), use.end()));
        }
        return symbol.value;
    }

    private void evaluateConstant(Symbol constant) {
        constant.beingEvaluated = true;
        depth += DEEPEST_RECURSION / Limits.EXPRESSION_DEPTH;
        constant.value = constant.definition == null
                ? 0
                : gnu ? evaluate(constant.definition, Context.CODE) : value(constant.definition, Context.CODE);
        constant.labelCount = labelCount;
        depth -= DEEPEST_RECURSION / Limits.EXPRESSION_DEPTH;
        constant.beingEvaluated = false;
        constant.findings = findings | (constant.definition == null ? FAILED : 0);
        constant.pass = pass;
    }

    private long unary(Expr.Unary unary, Context context) {
        int label = findings & (LABEL | FORWARD);
        // After a sign, a name such as ff may be a hex number even in a target.
        boolean signed = context.wantsLabel() && unary.isSign();
        long value = evaluate(unary.operand(), signed ? Context.CODE : context);
        if (unary.prefix() == Expr.Prefix.HIGH_HALF
                || unary.prefix() == Expr.Prefix.LOW_HALF
                || unary.prefix() == Expr.Prefix.FROM_GP) {
            findings = (findings & ~(LABEL | FORWARD)) | label | BITS;
            labelCount = 0;
        }
        labelCount = unary.prefix() == Expr.Prefix.MINUS ? -labelCount : labelCount;
        return switch (unary.prefix()) {
            case MINUS -> -value;
            case COMPLEMENT -> gnu || wide ? ~value : ~(int) value;
            case NOT -> value == 0 ? 1 : 0;
            case FROM_GP -> {
                int offset = (int) value - globalPointer;
                yield offset == (short) offset ? offset : fail(new Mistake(GnuCode.FAR_FROM_GP.with(), unary));
            }
            case HIGH_HALF -> ((value + 0x8000) >> 16) & 0xffff;
            case LOW_HALF -> (short) value;
            default -> value;
        };
    }

    private long chain(Expr.Chain chain, Context context) {
        long value = evaluate(chain.operands().get(0), context);
        int labels = labelCount;
        for (int i = 0; i < chain.operators().size(); i++) {
            Expr term = chain.operands().get(i + 1);
            Operator operator = chain.operators().get(i);
            long right = evaluate(term, context.wantsLabel() && !operator.isSum() ? Context.CODE : context);
            labels = operator == Operator.ADD
                    ? labels + labelCount
                    : operator == Operator.SUBTRACT ? labels - labelCount : 0;
            labelCount = labels;
            try {
                value = found(FAILED)
                        ? 0
                        : gnu
                                ? ExactArithmetic.applyAsGnu(operator, value, right)
                                : ExactArithmetic.apply(operator, value, right);
            } catch (ArithmeticException impossible) {
                fail(new Mistake((right == 0 ? AsmCode.DIVISION_BY_ZERO : AsmCode.TOO_LARGE).with(), term));
            }
        }
        return value;
    }
}
