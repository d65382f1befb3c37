package mipsmith.cli;

import java.util.function.Consumer;
import mipsmith.cli.MarsOptions.Display;
import mipsmith.cli.console.CliCode;
import mipsmith.diag.Hex;
import mipsmith.isa.RegisterId;
import mipsmith.machine.Range;
import mipsmith.sim.cpu.MachineState;
import mipsmith.words.Words;

/** Registers and memory as MARS's command line prints them, which scripts read. */
final class MarsDisplay {
    private static final int WORDS_PER_LINE = 4;
    private static final String CONTROL_LETTERS = "0.......btnvfr";

    private final MarsOptions options;
    private final MachineState machine;

    MarsDisplay(MarsOptions options, MachineState machine) {
        this.options = options;
        this.machine = machine;
    }

    String register(String name) {
        int id = RegisterId.named(name);
        int bits = machine.register(id);
        boolean floating = id >= RegisterId.FLOAT;
        String value = floating && options.display == Display.DEC
                ? Float.toString(Float.intBitsToFloat(bits))
                : word(bits, options.display);
        if (floating && id % 2 == 0) {
            int high = machine.register(id + 1);
            value += "\t"
                    + switch (options.display) {
                        case HEX -> "0x" + Hex.lowerWord(high) + Hex.lowerWord(bits);
                        case DEC -> Double.toString(machine.pair(id));
                        case ASCII -> ascii(high) + ascii(bits);
                    };
        }
        return (options.has("b") ? "" : name + "\t") + value + "\n";
    }

    void memory(Range range, Consumer<String> out, Words words) {
        for (long row = range.start(); row < range.end(); row += 4 * WORDS_PER_LINE) {
            StringBuilder line = new StringBuilder(options.has("b") ? "" : "Mem[0x" + Hex.lowerWord((int) row) + "]\t");
            for (long address = row; address < Math.min(row + 4 * WORDS_PER_LINE, range.end()); address += 4) {
                line.append(
                        machine.exists((int) address)
                                ? word(machine.word((int) address), options.display)
                                : words.text(CliCode.MARS_BAD_ADDRESS.with((int) address)));
                line.append('\t');
            }
            out.accept(line + "\n");
        }
    }

    static String word(int value, Display display) {
        return switch (display) {
            case HEX -> "0x" + Hex.lowerWord(value);
            case DEC -> Integer.toString(value);
            case ASCII -> ascii(value);
        };
    }

    private static String ascii(int word) {
        StringBuilder text = new StringBuilder();
        for (int shift = 24; shift >= 0; shift -= 8) {
            int c = word >>> shift & 0xff;
            char letter = c < CONTROL_LETTERS.length() ? CONTROL_LETTERS.charAt(c) : '.';
            text.append(c >= ' ' && c < 0x7f ? "  " + (char) c : letter == '.' ? "  ." : " \\" + letter);
        }
        return text.toString();
    }
}
