package mipsmith.asm;

import java.util.List;
import mipsmith.diag.Message;
import org.jspecify.annotations.Nullable;

/** What a line says. Statements know their columns but not their line, so that they outlive edits elsewhere. */
abstract class Statement {
    final int start;
    final int end;

    Statement(int start, int end) {
        this.start = start;
        this.end = end;
    }

    Mistake mistake(Message message) {
        return new Mistake(message, start, end);
    }

    static final class Label extends Statement {
        final Expr.Name name;

        Label(Expr.Name name) {
            super(name.start(), name.end());
            this.name = name;
        }
    }

    /** {@code NAME EQU value} or {@code NAME = value}. The value is null where it could not be read. */
    static final class Constant extends Statement {
        final Expr.Name name;
        final @Nullable Expr value;

        Constant(Expr.Name name, @Nullable Expr value) {
            super(name.start(), name.end());
            this.name = name;
            this.value = value;
        }
    }

    /** A name with operands: an instruction, a macro's use, or a misspelling. */
    static final class Instruction extends Statement {
        final String name;
        final int nameEnd;
        final List<Form> forms;
        final List<Operand> operands;
        final @Nullable Mistake mistake;
        /** The column after the {@code ;} that comes before it on its line, or -1. */
        final int afterSemicolon;

        Instruction(Token name, int end, List<Operand> operands, @Nullable Mistake mistake, int afterSemicolon) {
            super(name.start(), end);
            this.forms = Forms.of(name.text());
            this.name = name.text();
            this.nameEnd = name.end();
            this.operands = operands;
            this.mistake = mistake;
            this.afterSemicolon = afterSemicolon;
        }
    }

    /** A directive with operands. */
    static final class DirectiveUse extends Statement {
        final Directive directive;
        final List<Operand> operands;

        DirectiveUse(Directive directive, List<Operand> operands, int start, int end) {
            super(start, end);
            this.directive = directive;
            this.operands = operands;
        }
    }

    /** A directive with plain words. */
    static final class Phrase extends Statement {
        final Directive directive;
        final List<Token> words;

        Phrase(Directive directive, List<Token> words, int start, int end) {
            super(start, end);
            this.directive = directive;
            this.words = words;
        }
    }

    /** Values with no directive before them on their line. */
    static final class Values extends Statement {
        final List<Operand> operands;

        Values(List<Operand> operands, int start, int end) {
            super(start, end);
            this.operands = operands;
        }
    }

    static final class Broken extends Statement {
        final Mistake mistake;

        Broken(Mistake mistake) {
            super(mistake.start, mistake.end);
            this.mistake = mistake;
        }
    }
}
