package mipsmith.asm;

import mipsmith.diag.Span;
import org.jspecify.annotations.Nullable;

/** A label or constant of one assembly. A label is also the statement that places it. */
final class Symbol extends Statement {
    /** Holds the place of a macro's label until its line is reached. */
    static final Symbol UNDEFINED =
            new Symbol(new Expr.Name("", Token.HERE, 0, 0), Site.of(Source.of("", "")), 0, true, null);

    final SymbolKey key;
    final String name;
    final Site site;
    final int line;
    final boolean isLabel;
    /** A constant's expression; null for a label, and for a constant that could not be read. */
    final @Nullable Expr definition;

    long value;
    /** The pass in which the value was last set. */
    int pass;
    /** What {@link Evaluator} noticed while it worked a constant out. */
    int findings;

    /** A label's place in the flow. */
    int index;

    boolean inData;
    boolean called;
    boolean busy;
    boolean referenced;
    boolean exported;

    /** Whether its name was taken, so that nothing refers to it. */
    boolean isDuplicate;

    Symbol(Expr.Name name, Site site, int line, boolean isLabel, @Nullable Expr definition) {
        this(SymbolKey.of(name.text()), name.start(), name.end(), site, line, isLabel, definition);
    }

    Symbol(SymbolKey key, int start, int end, Site site, int line, boolean isLabel, @Nullable Expr definition) {
        super(start, end);
        this.key = key;
        name = key.text;
        this.site = site;
        this.line = line;
        this.isLabel = isLabel;
        this.definition = definition;
    }

    Span span() {
        return site.source().span(line, start, end);
    }
}
