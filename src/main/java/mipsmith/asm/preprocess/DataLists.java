package mipsmith.asm.preprocess;

import mipsmith.asm.forms.FormTable;
import mipsmith.asm.source.DataListState;
import mipsmith.asm.source.DataRules;
import mipsmith.asm.symbols.ProblemLog;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Directive;
import mipsmith.asm.syntax.Expr;
import mipsmith.asm.syntax.Lexer;
import mipsmith.asm.syntax.Numerals;
import mipsmith.asm.syntax.Operand;
import mipsmith.asm.syntax.ParsedLine;
import mipsmith.asm.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** Follows the lists of data from line to line, to say which directive a line of bare values belongs to. */
final class DataLists {
    private static final int WORD_DIGITS = 8;

    private final DataRules rules;
    private final ProblemLog problems;

    // These are the parts of a DataListState.
    private @Nullable Directive list;
    private boolean listOpen;
    private Directive section = Directive.TEXT;
    private boolean bareListWarned;
    private Directive implied = Directive.WORD;
    private boolean readDecimalAsHex;

    DataLists(DataRules rules, ProblemLog problems) {
        this.rules = rules;
        this.problems = problems;
    }

    void startFile() {
        implied = Directive.WORD;
    }

    void seeInstruction() {
        list = null;
        listOpen = false;
    }

    void seeDirective(Directive directive) {
        list = directive.kind() == Directive.Kind.VALUES ? directive : null;
        if (list != null && !directive.isCourse()) {
            implied = directive == Directive.ASCII || directive == Directive.ASCIIZ ? Directive.WORD : directive;
        }
        bareListWarned = false;
        if (directive.kind() == Directive.Kind.SECTION) {
            section = directive;
        }
    }

    void endLine(ParsedLine line) {
        listOpen = list != null && line.is(ParsedLine.ENDS_IN_COMMA);
    }

    boolean isOpen() {
        return listOpen;
    }

    /** Whether a line that starts with this name goes on with a list. Under {@code .word}, labels need no comma. */
    boolean expectsValues(Statement.Instruction line) {
        return listOpen
                || (list == Directive.WORD
                        && inData()
                        && !FormTable.isKeyword(line.name)
                        && !line.name.startsWith(".")
                        && namesOnly(line));
    }

    private static boolean namesOnly(Statement.Instruction line) {
        for (Operand operand : line.operands) {
            if (!(operand instanceof Operand.Value value && value.expr() instanceof Expr.Name name)
                    || Directive.named(name.text()) != null) {
                return false;
            }
        }
        return true;
    }

    DataListState state() {
        return new DataListState(list, listOpen, section, bareListWarned, implied, readDecimalAsHex);
    }

    void restore(DataListState state) {
        list = state.directive();
        listOpen = state.open();
        section = state.section();
        bareListWarned = state.warned();
        implied = state.implied();
        readDecimalAsHex = state.readDecimalAsHex();
    }

    boolean inTextbookData() {
        return section == Directive.DATA || section == Directive.KDATA;
    }

    private boolean inData() {
        return inTextbookData() || section == Directive.DATA_ADDRE;
    }

    /** Whether {@link DataRules#MARS} would have read some bare number differently. */
    boolean readDecimalAsHex() {
        return readDecimalAsHex;
    }

    /** The directive for a line of bare values. Null after an error. */
    @Nullable
    Directive directiveFor(Statement.Values values) {
        Directive directive = list == null || (list.isCourse() && !listOpen) ? guessDirective(values) : list;
        list = directive == null ? list : directive;
        return directive;
    }

    /** For values that continue no list. Warns of the guess, or reports an error and gives null. */
    private @Nullable Directive guessDirective(Statement.Values values) {
        boolean startsList = inTextbookData() && list == null;
        boolean decimal = startsList;
        boolean bareWords = true;
        boolean numbers = true;
        for (Operand operand : values.operands) {
            decimal &= isDecimal(operand);
            bareWords &= isBareWord(operand);
            numbers &= operand instanceof Operand.Value || operand instanceof Operand.Repeat;
        }
        if (inData() && bareWords && (rules == DataRules.COURSE || !decimal)) {
            readDecimalAsHex |= decimal;
            if (!bareListWarned) {
                problems.warning(values.mistake(AsmCode.BARE_WORDS.with()).inserting(values.start, "dd "));
            }
            bareListWarned = true;
            return Directive.DD;
        }
        if (startsList && numbers) {
            problems.warning(values.mistake(AsmCode.BARE_VALUES.with(implied.spelling()))
                    .inserting(values.start, implied.spelling() + " "));
            return implied;
        }
        problems.error(values.mistake(AsmCode.STRAY_VALUES.with()));
        return null;
    }

    private static boolean isDecimal(Operand operand) {
        return operand instanceof Operand.Value value
                && value.expr() instanceof Expr.Numeral number
                && !Numerals.isZeroPadded(number.text())
                && Numerals.read(number.text(), 10) != Numerals.MALFORMED;
    }

    private static boolean isBareWord(Operand operand) {
        Expr expr = operand instanceof Operand.Value value ? value.expr() : null;
        String text =
                expr instanceof Expr.Name name ? name.text() : expr instanceof Expr.Numeral number ? number.text() : "";
        return text.length() == WORD_DIGITS && Lexer.isHex(text);
    }
}
