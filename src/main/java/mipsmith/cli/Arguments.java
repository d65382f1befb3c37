package mipsmith.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import mipsmith.cli.console.CliCode;
import mipsmith.diag.Hex;
import mipsmith.diag.Refusal;
import mipsmith.files.FilePaths;
import mipsmith.machine.Settings;
import mipsmith.machine.TargetCode;
import org.jspecify.annotations.Nullable;

/**
 * A command's words, sorted into files and flags. Read by hand, because loading a library for it takes longer than assembling and
 * running a small program, and because every complaint must exist in both languages.
 */
final class Arguments {
    final List<String> files = new ArrayList<>();
    /** What follows {@code --}. */
    final List<String> rest = new ArrayList<>();

    private final Map<Option, List<String>> values = new EnumMap<>(Option.class);

    Arguments(List<String> words, Option... own) throws UsageError {
        List<Option> known = new ArrayList<>(List.of(own));
        known.addAll(List.of(Option.SET, Option.LANGUAGE));
        Iterator<String> left = words.iterator();
        while (left.hasNext()) {
            String word = left.next();
            if (word.equals("--")) {
                left.forEachRemaining(rest::add);
            } else if (word.startsWith("-") && word.length() > 1) {
                read(word, left, known);
            } else {
                files.add(word);
            }
        }
    }

    private void read(String word, Iterator<String> left, List<Option> known) throws UsageError {
        int equals = word.indexOf('=');
        String flag = equals < 0 ? word : word.substring(0, equals);
        for (Option option : known) {
            if (option.flag.equals(flag) || (option == Option.OUTPUT && flag.equals("-o"))) {
                if (option.takesValue ? equals < 0 && !left.hasNext() : equals >= 0) {
                    throw new UsageError(
                            (option.takesValue ? CliCode.OPTION_NEEDS_VALUE : CliCode.OPTION_TAKES_NO_VALUE)
                                    .with(flag));
                }
                List<String> given = new ArrayList<>(all(option));
                given.add(equals >= 0 ? word.substring(equals + 1) : option.takesValue ? left.next() : "");
                values.put(option, given);
                return;
            }
        }
        throw new UsageError(CliCode.UNKNOWN_OPTION.with(flag));
    }

    boolean has(Option option) {
        return values.containsKey(option);
    }

    List<String> all(Option option) {
        return values.getOrDefault(option, List.of());
    }

    /** The last one given. */
    @Nullable
    String value(Option option) {
        List<String> given = all(option);
        return given.isEmpty() ? null : given.get(given.size() - 1);
    }

    /** The position of the value among the choices, or -1 where the flag is not given. */
    int choice(Option option, List<String> choices) throws UsageError {
        String value = value(option);
        int index = value == null ? -1 : choices.indexOf(value.toLowerCase(Locale.ROOT));
        if (value != null && index < 0) {
            throw new UsageError(CliCode.BAD_CHOICE.with(option.flag, value, String.join(", ", choices)));
        }
        return index;
    }

    long count(Option option, long absent) throws UsageError {
        String value = value(option);
        return value == null ? absent : count(option, value);
    }

    static long count(Option option, String text) throws UsageError {
        try {
            long count = Long.parseLong(text);
            if (count >= 0) {
                return count;
            }
        } catch (NumberFormatException notNumber) {
            // Refused below, like a negative one.
        }
        throw new UsageError(CliCode.NEEDS_COUNT.with(option.flag, text));
    }

    static int hex(Option option, String text) throws UsageError {
        OptionalInt value = Hex.parse(text);
        if (value.isEmpty()) {
            throw new UsageError(CliCode.NEEDS_HEX.with(option.flag, text));
        }
        return value.getAsInt();
    }

    static int wordAddress(Option option, String text) throws UsageError {
        int address = hex(option, text);
        if (address % 4 != 0) {
            throw new UsageError(TargetCode.SETTING_NEEDS_HEX.with(option.flag, text));
        }
        return address;
    }

    Settings settings() throws UsageError {
        Settings settings = Settings.NONE;
        try {
            for (String assignment : all(Option.SET)) {
                settings = settings.with(assignment);
            }
        } catch (Refusal refusal) {
            throw new UsageError(refusal.reason());
        }
        return settings;
    }

    List<Path> paths(int least, int most) throws UsageError, Refusal {
        if (files.size() < least || files.size() > most) {
            throw new UsageError(
                    files.size() < least
                            ? CliCode.TOO_FEW_FILES.with(least)
                            : CliCode.TOO_MANY_FILES.with(files.get(most)));
        }
        List<Path> paths = new ArrayList<>();
        for (String file : files) {
            paths.add(FilePaths.of(file));
        }
        return paths;
    }

    /** For a command that passes nothing on to a program, {@code --} only ends the flags. */
    Arguments restAsFiles() {
        files.addAll(rest);
        rest.clear();
        return this;
    }
}
