package mipsmith.cli;

import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import mipsmith.cli.console.CliCode;
import mipsmith.diag.Message;
import mipsmith.isa.Registers;
import mipsmith.machine.Machine;
import mipsmith.machine.Range;
import org.jspecify.annotations.Nullable;

/** MARS's command line: bare words in any order and case. */
final class MarsOptions {
    enum Display {
        HEX,
        DEC,
        ASCII
    }

    record Dump(String segment, String format, String file) {}

    private static final Set<String> SWITCHES = Set.of(
            "a", "b", "d", "da", "ad", "db", "h", "ic", "me", "nc", "np", "ne", "p", "sm", "smc", "we", "col1", "ig");
    private static final Map<String, Machine> LAYOUTS = Map.of(
            "Default",
            Machine.MARS,
            "CompactDataAtZero",
            Machine.MARS_COMPACT_DATA,
            "CompactTextAtZero",
            Machine.MARS_COMPACT_TEXT,
            "CompactLargeText",
            Machine.BEIHANG);

    final List<String> files = new ArrayList<>();
    final List<String> programArguments = new ArrayList<>();
    final List<String> registers = new ArrayList<>();
    final List<Range> ranges = new ArrayList<>();
    final List<Dump> dumps = new ArrayList<>();
    final List<Message> complaints = new ArrayList<>();
    Machine machine = Machine.MARS;
    Display display = Display.HEX;
    long stepLimit = Long.MAX_VALUE;
    int assemblyErrorCode;
    int runErrorCode;

    private final Set<String> given = new HashSet<>();

    MarsOptions(List<String> words) {
        // Copying them all at once would link a lambda.
        Deque<String> left = new ArrayDeque<>();
        for (String word : words) {
            left.add(word);
        }
        while (!left.isEmpty()) {
            String word = left.remove();
            String lower = word.toLowerCase(Locale.ROOT);
            if (lower.equals("pa")) {
                programArguments.addAll(left);
                left.clear();
            } else if (lower.equals("dump") && left.size() >= 3) {
                dumps.add(new Dump(left.remove(), left.remove(), left.remove()));
            } else if (lower.equals("mc") && LAYOUTS.containsKey(Objects.toString(left.peek()))) {
                machine = Objects.requireNonNull(LAYOUTS.get(left.remove()));
            } else if (SWITCHES.contains(lower)) {
                given.add(lower);
            } else if (!readValue(word, lower)) {
                complaints.add(CliCode.MARS_BAD_ARGUMENT.with(word));
            }
        }
    }

    boolean has(String name) {
        return given.contains(name);
    }

    boolean onlyAssembles() {
        return has("a") || has("ad") || has("da");
    }

    private boolean readValue(String word, String lower) {
        OptionalLong code =
                lower.startsWith("ae") || lower.startsWith("se") ? number(word.substring(2)) : OptionalLong.empty();
        String register = word.startsWith("$") ? word : "$" + word;
        OptionalLong count = number(word);
        Range range = range(word);
        if (lower.equals("hex") || lower.equals("dec") || lower.equals("ascii")) {
            display = Display.valueOf(lower.toUpperCase(Locale.ROOT));
        } else if (code.isPresent()) {
            assemblyErrorCode = lower.startsWith("ae") ? (int) code.getAsLong() : assemblyErrorCode;
            runErrorCode = lower.startsWith("se") ? (int) code.getAsLong() : runErrorCode;
        } else if (Registers.general(register) != Registers.NONE || Registers.floating(register) != Registers.NONE) {
            // So a bare number up to 31 is a register, and no step limit, as in MARS.
            registers.add(register);
        } else if (new File(word).exists()) {
            files.add(word);
        } else if (count.isPresent()) {
            stepLimit = count.getAsLong() > 0 ? count.getAsLong() : Long.MAX_VALUE;
        } else if (range != null) {
            ranges.add(range);
        } else {
            return false;
        }
        return true;
    }

    private static OptionalLong number(String text) {
        try {
            return OptionalLong.of(Long.decode(text));
        } catch (NumberFormatException notNumber) {
            return OptionalLong.empty();
        }
    }

    /** From {@code first-last}, with the last word inside. */
    static @Nullable Range range(String text) {
        int dash = text.indexOf('-', 1);
        long first = dash < 0 ? 1 : number(text.substring(0, dash)).orElse(1) & 0xffff_ffffL;
        long last = dash < 0 ? 1 : number(text.substring(dash + 1)).orElse(1) & 0xffff_ffffL;
        return first % 4 == 0 && last % 4 == 0 && first <= last ? new Range(first, last + 4) : null;
    }
}
