package mipsmith.asm.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One line as GNU as cuts it: into labels and statements, without comments.
 *
 * @param openComment the column of a block comment that goes on into the next line; 0 if it began above, and -1 for none
 * @param preprocessorWord {@code if}, {@code define} and the like, for a comment that is meant for the C preprocessor
 */
public record GnuLine(
        List<GnuStatement> statements,
        int openComment,
        @Nullable String preprocessorWord,
        @Nullable Mistake oddPunctuation) {
    /** To GNU as these are comments, and so prose such as "#define the loop" must stay one. */
    private static final Pattern PREPROCESSOR =
            Pattern.compile("\\s*#(?:\\s*(include)\\s*[<\"]|\\s*(ifn?def)\\s+\\w+\\s*($|/[/*])|(if)\\b|(endif)\\b"
                    + "|(define)\\s+(?:[A-Z_][A-Z_0-9]*\\b|\\w+(?:\\(|\\s+[-$(\\d]|\\s*$)))");

    public static GnuLine parse(String line, boolean startsInComment) {
        return parse(line, startsInComment, null);
    }

    /** The columns of a line that lie in block comments. */
    public static BitSet blockComments(String line, boolean startsInComment) {
        BitSet columns = new BitSet();
        parse(line, startsInComment, columns);
        return columns;
    }

    private static GnuLine parse(String line, boolean startsInComment, @Nullable BitSet commentColumns) {
        char[] code = line.toCharArray();
        int comment = startsInComment ? 0 : -1;
        int at = 0;
        while (at < code.length) {
            if (comment >= 0 || line.startsWith("/*", at)) {
                int close = line.indexOf("*/", comment >= 0 ? at : at + 2);
                int end = close < 0 ? code.length : close + 2;
                comment = close < 0 ? at : -1;
                Arrays.fill(code, at, end, ' ');
                if (commentColumns != null) {
                    commentColumns.set(at, end);
                }
                at = end;
            } else if (code[at] == '#' || line.startsWith("//", at)) {
                break;
            } else {
                at = code[at] == '"' || code[at] == '\'' ? GnuText.endOfQuoted(line, at) : at + 1;
            }
        }
        String text = new String(code, 0, at);
        return new GnuLine(
                cut(new GnuText(text, 0, null)),
                comment,
                at < code.length && text.isBlank() ? preprocessorWord(line) : null,
                isAscii(text) ? null : LineParser.oddPunctuation(text, new Lexer(text).oddColumns()));
    }

    private static boolean isAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable String preprocessorWord(String line) {
        Matcher matcher = PREPROCESSOR.matcher(line);
        for (int group = 1; group <= matcher.groupCount() && matcher.lookingAt(); group++) {
            if (matcher.group(group) != null) {
                return matcher.group(group);
            }
        }
        return null;
    }

    /** Cuts a text that has no comments after each label and at each semicolon. */
    public static List<GnuStatement> cut(GnuText whole) {
        String text = whole.text;
        List<GnuStatement> statements = new ArrayList<>(2);
        for (int start = skipSpace(text, 0); start < text.length(); ) {
            int nameEnd = start;
            while (nameEnd < text.length() && Lexer.isNamePart(text.charAt(nameEnd))) {
                nameEnd++;
            }
            int end = skipSpace(text, nameEnd);
            if (nameEnd > start && end < text.length() && Punctuation.plain(text.charAt(end)) == ':') {
                statements.add(new GnuStatement(whole.part(start, nameEnd), nameEnd - start, true));
            } else {
                while (end < text.length() && Punctuation.plain(text.charAt(end)) != ';') {
                    char c = text.charAt(end);
                    end = c == '"' || c == '\'' ? GnuText.endOfQuoted(text, end) : end + 1;
                }
                int last = start + text.substring(start, end).stripTrailing().length();
                if (last > start) {
                    statements.add(new GnuStatement(whole.part(start, last), nameEnd - start, false));
                }
            }
            start = skipSpace(text, end + 1);
        }
        return statements;
    }

    private static int skipSpace(String text, int from) {
        int at = from;
        while (at < text.length()
                && (Punctuation.plain(text.charAt(at)) <= ' '
                        || Punctuation.plain(text.charAt(at)) == Punctuation.INVISIBLE)) {
            at++;
        }
        return at;
    }
}
