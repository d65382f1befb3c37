package mipsmith.ui.editing.editor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import mipsmith.asm.query.TokenRole;
import mipsmith.asm.syntax.Lexer;
import mipsmith.asm.syntax.Token;
import mipsmith.diag.Diagnostic;
import mipsmith.diag.Span;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** Gives a line its style classes, from the assembler's own lexer and the problems on it. */
final class Highlighter {
    /** A longer line stays plain, since each styled stretch is a node. */
    private static final int LONGEST_LINE = 2000;

    private Highlighter() {}

    /** The line has spaces at the columns of its block comments. */
    static StyleSpans<Collection<String>> spans(
            String line, BitSet blockComments, List<Diagnostic> problems, List<Span> matches) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        if (line.isEmpty() || line.length() > LONGEST_LINE) {
            return spans.add(List.of(), line.length()).create();
        }
        String[] colours = new String[line.length()];
        String[] squiggles = new String[line.length()];
        List<Token> tokens = Lexer.tokens(line);
        List<TokenRole> roles = TokenRole.of(tokens);
        for (int i = 0; i < tokens.size(); i++) {
            Arrays.fill(
                    colours,
                    tokens.get(i).start(),
                    tokens.get(i).end(),
                    "syntax-" + roles.get(i).name().toLowerCase(Locale.ROOT));
        }
        blockComments.stream().forEach(column -> colours[column] = "syntax-comment");
        for (Span match : matches) {
            Arrays.fill(
                    squiggles, Math.min(match.start(), line.length()), Math.min(match.end(), line.length()), "match");
        }
        for (Diagnostic problem : problems) {
            // Something missing at the end of the line is shown under its last character.
            int start = Math.min(problem.span().start(), line.length() - 1);
            int end = Math.min(Math.max(problem.span().end(), start + 1), line.length());
            for (int i = start; i < end; i++) {
                squiggles[i] = problem.isError()
                        ? "squiggle-error"
                        : Objects.requireNonNullElse(squiggles[i], "squiggle-warning");
            }
        }
        for (int start = 0, end = 1; start < line.length(); end++) {
            if (end == line.length()
                    || !Objects.equals(colours[end], colours[start])
                    || !Objects.equals(squiggles[end], squiggles[start])) {
                spans.add(
                        Stream.of(colours[start], squiggles[start])
                                .filter(Objects::nonNull)
                                .toList(),
                        end - start);
                start = end;
            }
        }
        return spans.create();
    }
}
