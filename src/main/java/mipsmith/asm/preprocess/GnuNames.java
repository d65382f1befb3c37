package mipsmith.asm.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipsmith.asm.symbols.Evaluator;
import mipsmith.asm.symbols.ExpansionSite;
import mipsmith.asm.symbols.ProblemLog;
import mipsmith.asm.symbols.Symbol;
import mipsmith.asm.syntax.Expr;
import mipsmith.asm.syntax.GnuCode;
import mipsmith.asm.syntax.GnuStatement;
import mipsmith.asm.syntax.Mistake;
import mipsmith.asm.syntax.Statement;
import mipsmith.asm.syntax.Token;

/**
 * GNU as lets one name mean several things in turn: {@code 1:}, the dot, and a constant that is set again. This gives each meaning
 * a name of its own, so that the later passes see ordinary symbols.
 */
final class GnuNames {
    private record Use(Token token, ExpansionSite site, int line) {}

    private final StatementCollector collector;
    private final ProblemLog problems;
    private final Evaluator evaluator;
    /** How many times each numbered label has been defined. */
    private final Map<String, Integer> counts = new HashMap<>();
    /** The first use of each {@code 1f} whose label has not come yet. */
    private final Map<String, Use> awaited = new LinkedHashMap<>();
    /** What the constants that were set again, and the names for registers, now stand for. */
    private final Map<String, String> replacements = new HashMap<>();

    /** The names that an {@code .eqv} uses. */
    private final Set<String> frozen = new HashSet<>();

    private int made;
    private long fingerprint;

    GnuNames(StatementCollector collector, ProblemLog problems, Evaluator evaluator) {
        this.collector = collector;
        this.problems = problems;
        this.evaluator = evaluator;
    }

    /** A hash of the replacements so far. */
    long fingerprint() {
        return fingerprint;
    }

    boolean changes(GnuStatement statement) {
        return statement.namesPlace || !replacements.isEmpty();
    }

    private String numbered(String digits, int ahead) {
        return digits + Symbol.INTERNAL + (counts.getOrDefault(digits, 0) + ahead);
    }

    void defineNumbered(GnuStatement label, ExpansionSite site, int line) {
        String name = numbered(label.name, 1);
        counts.put(label.name, counts.getOrDefault(label.name, 0) + 1);
        awaited.remove(name);
        collector.add(new Statement.Label(new Expr.Name(name, label.start, label.end)), site, line);
    }

    /** Replaces names from an index on. A dot becomes a label, which moves with the statement's alignment unless it is pinned. */
    List<Token> resolve(List<Token> tokens, int from, boolean pinned, ExpansionSite site, int line) {
        List<Token> resolved = new ArrayList<>(tokens);
        for (int i = from; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            String name = GnuStatement.isPlace(token)
                    ? place(token, pinned, site, line)
                    : token.isName() ? replacements.get(token.text()) : null;
            if (name != null) {
                resolved.set(
                        i,
                        new Token(
                                Token.Kind.NAME,
                                name,
                                token.start(),
                                token.end(),
                                token.spaced(),
                                token.depth(),
                                token.origin()));
            }
        }
        return resolved;
    }

    /** For a constant's value. A label just above may yet move along with aligned data, but GNU as takes the address that it has now. */
    List<Token> resolveNow(List<Token> tokens, ExpansionSite site, int line) {
        int firstWaiting = collector.statements.size;
        while (firstWaiting > collector.sections().runStart()
                && collector.statements.get(firstWaiting - 1) instanceof Symbol) {
            firstWaiting--;
        }
        List<Token> resolved = resolve(tokens, 0, true, site, line);
        for (int i = 0; i < resolved.size(); i++) {
            Token token = resolved.get(i);
            Expr.Name name = new Expr.Name(token.text(), token.depth(), token.origin(), token.start(), token.end());
            Symbol label = token.isName() ? collector.symbols.find(site, name) : null;
            if (label != null && label.isLabel && !label.isPinned && label.index >= firstWaiting) {
                collector.symbols.noteUse(label, name, site, line);
                resolved.set(
                        i,
                        new Token(
                                Token.Kind.NAME,
                                labelHere(token, true, site, line),
                                token.start(),
                                token.end(),
                                token.spaced()));
            }
        }
        return resolved;
    }

    /** GNU as evaluates an {@code .eqv} again at each use. One value serves for that only while nothing in it changes. */
    void freeze(List<Token> expression) throws Mistake {
        for (Token token : expression) {
            if (token.isName() && GnuStatement.isPlace(token)) {
                throw new Mistake(GnuCode.EQV_CHANGES.with(token.text()), token);
            }
            frozen.add(token.text());
        }
    }

    private String place(Token token, boolean pinned, ExpansionSite site, int line) {
        String digits = token.text().substring(0, token.text().length() - 1);
        if (token.text().endsWith("f")) {
            awaited.putIfAbsent(numbered(digits, 1), new Use(token, site, line));
            return numbered(digits, 1);
        }
        if (counts.containsKey(digits)) {
            return numbered(digits, 0);
        }
        if (!token.isName()) {
            problems.error(new Mistake(GnuCode.NO_NUMBERED_LABEL_ABOVE.with(digits), token));
        }
        return labelHere(token, pinned, site, line);
    }

    private String labelHere(Token token, boolean pinned, ExpansionSite site, int line) {
        Expr.Name here = new Expr.Name("." + Symbol.INTERNAL + ++made, token.start(), token.end());
        collector.addLabel(here, site, line).isPinned = pinned;
        return here.text();
    }

    boolean isDefined(Token name, ExpansionSite site) {
        return replacements.containsKey(name.text())
                || collector.symbols.find(site, new Expr.Name(name.text(), 0, 0)) != null;
    }

    void defineRegister(Token name, Token register) {
        replace(name.text(), register.text());
    }

    /** With {@code mayChange}, a constant that exists gets a new value for the lines below. */
    void defineConstant(Token name, Expr value, boolean mayChange, ExpansionSite site, int line) throws Mistake {
        Symbol first = collector.symbols.find(site, new Expr.Name(name.text(), 0, 0));
        String own = name.text();
        if (mayChange && (first != null ? !first.isLabel : replacements.containsKey(own))) {
            if (frozen.contains(own)) {
                throw new Mistake(GnuCode.EQV_CHANGES.with(own), name);
            }
            own += String.valueOf(Symbol.INTERNAL) + ++made;
            replace(name.text(), own);
        }
        evaluator.learn(collector.addConstant(
                new Expr.Name(own, Token.HERE, name.origin(), name.start(), name.end()), value, site, line));
    }

    private void replace(String name, String with) {
        replacements.put(name, with);
        fingerprint = MacroTable.mix(fingerprint, name + " " + with);
    }

    /** A value that decides which lines are read. After an error it is 0. */
    long valueNow(Expr expr, ExpansionSite site, int line) {
        evaluator.start(site, line, null);
        long value = evaluator.wideValue(expr);
        if (evaluator.found(Evaluator.FAILED | Evaluator.LABEL)) {
            problems.error(new Mistake(GnuCode.NOT_KNOWN_YET.with(), expr));
            return 0;
        }
        return value;
    }

    /** Reports each {@code 1f} that no label followed, and gives it one, so that it is reported only here. */
    void endFile() {
        for (Map.Entry<String, Use> missing : awaited.entrySet()) {
            Use use = missing.getValue();
            String digits = missing.getKey().substring(0, missing.getKey().indexOf(Symbol.INTERNAL));
            problems.at(use.site(), use.line());
            problems.error(new Mistake(GnuCode.NO_NUMBERED_LABEL_BELOW.with(digits), use.token()));
            collector.addConstant(
                    new Expr.Name(
                            missing.getKey(), use.token().start(), use.token().end()),
                    null,
                    use.site(),
                    use.line());
        }
    }
}
