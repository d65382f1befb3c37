package mipsmith.asm.syntax;

import org.jspecify.annotations.Nullable;

/** One operand of a statement, with its columns. */
public sealed interface Operand {
    int start();

    int end();

    record Register(int number, boolean floating, int start, int end) implements Operand {}

    /** An expression. A lone name such as {@code R8} may also mean the {@code bareRegister}. */
    public record Value(Expr expr, int bareRegister) implements Operand {
        @Override
        public int start() {
            return expr.start();
        }

        @Override
        public int end() {
            return expr.end();
        }
    }

    /** {@code offset(base)}. The base is as written, and may be no register. */
    record Memory(@Nullable Expr offset, Expr.Name base, int register, int start, int end) implements Operand {}

    record Text(String quoted, int start, int end) implements Operand {}

    /** {@code value:count}. */
    record Repeat(Expr value, Expr count, int start, int end) implements Operand {}
}
