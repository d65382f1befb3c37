package mipsmith.asm.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipsmith.asm.source.Source;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Directive;
import mipsmith.asm.syntax.GnuCode;
import mipsmith.asm.syntax.GnuLine;
import mipsmith.asm.syntax.GnuStatement;
import mipsmith.asm.syntax.GnuText;
import mipsmith.asm.syntax.Lexer;
import mipsmith.asm.syntax.Mistake;
import mipsmith.diag.Limits;
import org.jspecify.annotations.Nullable;

/** The body of a {@code .macro}, {@code .rept} or {@code .irp} for GNU as, with its parameters. */
final class GnuMacro {
    record Line(GnuStatement statement, int number) {}

    private record Parameter(String name, String usual, boolean isRequired, boolean takesRest) {}

    final GnuStatement header;
    final Source source;
    final int line;
    final List<Line> body = new ArrayList<>();

    private final List<Parameter> parameters = new ArrayList<>();
    /** How many bodies of its own kind are open inside it. */
    private int depth;

    GnuMacro(GnuStatement header, Source source, int line) {
        this.header = header;
        this.source = source;
        this.line = line;
        List<String> words = isMacro() ? arguments(header.rest().replaceAll("\\s*=\\s*", "=")) : List.of();
        for (String word : words.subList(Math.min(1, words.size()), words.size())) {
            String[] sides = word.split("=", 2);
            String[] parts = sides[0].split(":", 2);
            String kind = parts.length > 1 ? parts[1] : "";
            if (!word.isEmpty()) {
                parameters.add(new Parameter(
                        parts[0],
                        sides.length > 1 ? unquoted(sides[1]) : "",
                        kind.equals("req"),
                        kind.equals("vararg")));
            }
        }
    }

    boolean isMacro() {
        return header.directive == Directive.MACRO;
    }

    /** The first word after the directive: a macro's name, or the parameter of an {@code .irp}. */
    String name() {
        return header.rest().substring(0, nameEnd(header.rest(), 0));
    }

    Directive closer() {
        return isMacro() ? Directive.ENDM : Directive.ENDR;
    }

    /** Takes the next statement into the body. False where it ends the body instead. */
    boolean collect(GnuStatement statement, int number) {
        Directive directive = statement.directive;
        boolean repeats = directive == Directive.REPT || directive == Directive.IRP || directive == Directive.IRPC;
        depth += (isMacro() ? directive == Directive.MACRO : repeats) ? 1 : directive == closer() ? -1 : 0;
        return depth >= 0 && body.add(new Line(statement, number));
    }

    /** The values that an {@code .irp} or {@code .irpc} goes through. With none, it goes round once. */
    List<String> values() {
        String rest = header.rest().substring(name().length()).strip();
        rest = rest.startsWith(",") ? rest.substring(1).strip() : rest;
        List<String> values = new ArrayList<>();
        for (String value : header.directive == Directive.IRP
                ? arguments(rest)
                : List.of(unquoted(rest).split("", -1))) {
            if (header.directive == Directive.IRP || (rest.startsWith("\"") ? !value.isEmpty() : !value.isBlank())) {
                values.add(unquoted(value));
            }
        }
        return values.isEmpty() ? List.of("") : values;
    }

    /** The value of each parameter in a use, by place or as {@code name=value}. */
    Map<String, String> bind(GnuStatement use) throws Mistake {
        List<String> given = arguments(use.rest());
        Map<String, String> values = new HashMap<>();
        int next = 0;
        for (int i = 0; i < given.size(); i++) {
            String argument = given.get(i);
            String key = argument.substring(0, nameEnd(argument, 0));
            String after = argument.substring(key.length()).strip();
            if (after.startsWith("=") && !after.startsWith("==") && has(key)) {
                values.put(key, unquoted(after.substring(1).strip()));
            } else if (next == parameters.size()) {
                throw use.mistake(AsmCode.MACRO_ARGUMENTS.with(name(), parameters.size(), given.size()));
            } else if (parameters.get(next).takesRest()) {
                values.put(parameters.get(next).name(), String.join(",", given.subList(i, given.size())));
                break;
            } else {
                values.put(parameters.get(next++).name(), unquoted(argument));
            }
        }
        for (Parameter parameter : parameters) {
            if (values.getOrDefault(parameter.name(), "").isEmpty()) {
                if (parameter.isRequired()) {
                    throw use.mistake(GnuCode.MISSING_ARGUMENT.with(name(), parameter.name()));
                }
                values.put(parameter.name(), parameter.usual());
            }
        }
        return values;
    }

    private boolean has(String name) {
        for (Parameter parameter : parameters) {
            if (parameter.name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** Commas part arguments, and so does a space between two words outside parentheses. */
    static List<String> arguments(String text) {
        List<String> arguments = new ArrayList<>();
        int start = 0;
        int depth = 0;
        char last = ',';
        for (int at = 0, end; at < text.length(); at = end) {
            char c = text.charAt(at);
            end = c == '"' || c == '\'' ? GnuText.endOfQuoted(text, at) : at + 1;
            boolean newWord = at > 0 && text.charAt(at - 1) <= ' ' && isWordPart(last) && isWordPart(c);
            if (depth == 0 && (c == ',' || newWord)) {
                arguments.add(text.substring(start, at).strip());
                start = c == ',' ? end : at;
            }
            depth += c == '(' ? 1 : c == ')' && depth > 0 ? -1 : 0;
            last = c <= ' ' ? last : c;
        }
        if (start < text.length()) {
            arguments.add(text.substring(start).strip());
        }
        return arguments;
    }

    private static boolean isWordPart(char c) {
        return Lexer.isNamePart(c) || c == '"' || c == '\'' || c == '%';
    }

    static String unquoted(String text) {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1)
                : text;
    }

    private static int nameEnd(String text, int from) {
        int end = from;
        while (end < text.length() && Lexer.isNamePart(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Replaces each {@code \name} that has a value, {@code \@} among them, and drops each {@code \()}. Null where the text grows too long. */
    static @Nullable List<GnuStatement> substitute(GnuStatement statement, Map<String, String> values) {
        String text = statement.text.text;
        if (values.isEmpty() || text.indexOf('\\') < 0) {
            return List.of(statement);
        }
        GnuText.Builder result = new GnuText.Builder(statement.text);
        for (int at = 0, end; at < text.length(); at = end) {
            end = at + 1;
            String value = null;
            if (text.startsWith("\\()", at)) {
                end = at + 3;
                value = "";
            } else if (text.charAt(at) == '\\') {
                end = text.startsWith("@", end) ? end + 1 : nameEnd(text, end);
                value = values.get(text.substring(at + 1, end));
            }
            if (value == null) {
                result.keep(at, end);
            } else if (result.length() + value.length() > Limits.LINE_CHARS) {
                return null;
            } else {
                result.replace(at, end, value);
            }
        }
        return GnuLine.cut(result.build());
    }
}
