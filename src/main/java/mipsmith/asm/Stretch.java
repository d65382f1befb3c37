package mipsmith.asm;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What reading some consecutive lines gave, kept so that later assemblies need not read them again. The lines hold only
 * labels, instructions, data and changes of section, so this is all that they do, wherever they move and for as long as the context is the
 * same. It is all in arrays, because visiting each line's objects is what makes a large program slow.
 */
final class Stretch {
    /** What was in force at the first line. */
    final Context context;

    final int lineCount;

    /** Null for a label, whose symbol belongs to one assembly. */
    final @Nullable Statement[] statements;

    /** For each statement, counted from the first. */
    final int[] lines;

    final Label[] labels;

    final Detection.Evidence evidence;
    final ListState listAfter;

    /** Toward the limit on the size of a program. */
    final long work;

    /** What the last assembly made of the statements. */
    volatile @Nullable Encoding encoding;

    /** A label, and which of the statements it is. */
    record Label(SymbolKey key, int start, int end, int index) {}

    /** All that can change how such lines read. {@code macros} is the {@link Macros#fingerprint}. */
    record Context(long macros, ListState list) {
        boolean isSame(Context other) {
            return macros == other.macros && list.isSame(other.list);
        }
    }

    /** Takes the statements of a flow from an index to its end. */
    Stretch(
            Context context,
            Flow flow,
            int from,
            int firstLine,
            int lineCount,
            Detection.Evidence evidence,
            ListState listAfter,
            long work) {
        this.context = context;
        this.lineCount = lineCount;
        this.evidence = evidence;
        this.listAfter = listAfter;
        this.work = work;
        statements = new Statement[flow.size - from];
        lines = new int[statements.length];
        List<Label> found = new ArrayList<>();
        for (int i = 0; i < statements.length; i++) {
            lines[i] = flow.line(from + i) - firstLine;
            if (flow.statement(from + i) instanceof Symbol label) {
                found.add(new Label(SymbolKey.kept(label.name), label.start, label.end, i));
            } else {
                statements[i] = flow.statement(from + i);
            }
        }
        labels = found.toArray(new Label[0]);
    }

    /** Whether a line does nothing but add to the flow. */
    static boolean canHold(ParsedLine line, Macros macros) {
        for (Statement statement : line.statements()) {
            boolean plain = statement instanceof Statement.Instruction instruction
                    ? !instruction.forms.isEmpty() && !macros.has(instruction.name)
                    : statement instanceof Statement.DirectiveUse use
                            ? isPlain(use)
                            : statement instanceof Statement.Label || statement instanceof Statement.Values;
            if (!plain) {
                return false;
            }
        }
        return true;
    }

    /** A section's address is evidence for the machine, and the directives that name symbols wait for the end. */
    private static boolean isPlain(Statement.DirectiveUse use) {
        return use.directive.kind() == Directive.Kind.SECTION
                ? use.operands.isEmpty()
                : use.directive != Directive.GLOBL && use.directive != Directive.EXTERN;
    }
}
