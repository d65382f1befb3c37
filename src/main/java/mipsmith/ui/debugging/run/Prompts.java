package mipsmith.ui.debugging.run;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipsmith.debug.Location;
import mipsmith.debug.inspect.Expression;
import mipsmith.diag.Hex;
import mipsmith.diag.Refusal;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Registers;
import mipsmith.sim.cpu.MachineState;
import mipsmith.ui.workbench.kit.Services;
import mipsmith.ui.workbench.kit.Texts;

/** Asks the user for values, addresses and locations, and takes only what makes sense for the run. */
public final class Prompts {
    private static final Pattern MEMORY = Pattern.compile("(?i)(byte|half|word)?\\s*\\[(.*)]");
    private static final Pattern BASED = Pattern.compile("(.*)(\\(\\s*\\$\\w+\\s*\\))");

    /** Turns what was typed into what was asked for. */
    public interface Reading<T> {
        T of(String text) throws Refusal;
    }

    private final RunViewModel run;
    private final Services services;
    private final Texts texts;

    public Prompts(RunViewModel run, Services services) {
        this.services = services;
        texts = services.texts().in("debugger");
        this.run = run;
    }

    public <T> Optional<T> ask(String title, String label, String initial, Reading<T> reading) {
        AtomicReference<T> read = new AtomicReference<>();
        return services.dialogs()
                .prompt(title, label, initial, text -> {
                    try {
                        read.set(reading.of(text.strip()));
                        return Optional.empty();
                    } catch (Refusal refusal) {
                        return Optional.of(texts.sentence(refusal.reason()));
                    }
                })
                .map(text -> read.get());
    }

    /** For a field of so many bits, which takes a signed or an unsigned value. */
    public Optional<Integer> askValue(String name, int old, int bits, Radix radix, MachineState machine) {
        Radix typed = radix == Radix.CHARACTER ? Radix.HEX : radix;
        return ask(
                texts.get("edit-title", name),
                texts.get("edit-label", texts.get(typed.key())),
                typed.format(old, (bits + 7) / 8),
                text -> {
                    int value = value(text, typed, machine);
                    if (bits < 32 && value >>> bits != 0 && value >> (bits - 1) != -1) {
                        throw new Refusal(InputCode.TOO_WIDE.with(bits));
                    }
                    return value;
                });
    }

    /** Gives the bits of a float or of a double. */
    public Optional<Long> askFraction(String name, String old, boolean isDouble) {
        return ask(texts.get("edit-title", name), texts.get("edit-fraction"), old, text -> {
            try {
                return isDouble
                        ? Double.doubleToRawLongBits(Double.parseDouble(text))
                        : Float.floatToRawIntBits(Float.parseFloat(text));
            } catch (NumberFormatException unreadable) {
                throw new Refusal(InputCode.NOT_A_FRACTION.with());
            }
        });
    }

    /** Bare digits are hex, unless a label is spelled so. */
    public int address(String text, MachineState machine) throws Refusal {
        return value(text, Radix.HEX, machine);
    }

    private int value(String text, Radix radix, MachineState machine) throws Refusal {
        OptionalInt bare = isSymbol(text) ? OptionalInt.empty() : radix.parse(text);
        return bare.isPresent()
                ? bare.getAsInt()
                : Expression.parse(text, run.symbols()::definition).valueIn(machine);
    }

    private boolean isSymbol(String text) {
        return run.symbols()
                .definition(text)
                .filter(symbol -> symbol.name().equals(text))
                .isPresent();
    }

    /** Refuses what could never be a location, for when there is no machine to work one out on. */
    public void checkLocation(String text) throws Refusal {
        Matcher memory = MEMORY.matcher(text);
        String inner = memory.matches() ? memory.group(2).strip() : text;
        if (Hex.parse(inner).isEmpty()) {
            Expression.parse(inner, run.symbols()::definition);
        }
    }

    /** A register, or memory as {@code total}, {@code 4($sp)}, {@code [$sp]} or {@code byte[text + 1]}. */
    public Location location(String text, MachineState machine) throws Refusal {
        int register = isSymbol(text) ? Registers.NONE : RegisterId.named(text);
        if (register != Registers.NONE) {
            return new Location.Register(register);
        }
        Matcher memory = MEMORY.matcher(text);
        Matcher based = BASED.matcher(text);
        String unit = memory.matches() && memory.group(1) != null ? memory.group(1) : "";
        int address = address(
                memory.matches()
                        ? memory.group(2).strip()
                        : based.matches() ? based.group(1) + "+" + based.group(2) : text,
                machine);
        if (!machine.exists(address)) {
            throw new Refusal(InputCode.NO_MEMORY_AT.with(Hex.word(address)));
        }
        return new Location.Memory(address, unit.equalsIgnoreCase("byte") ? 1 : unit.equalsIgnoreCase("half") ? 2 : 4);
    }

    /** As {@link #location} reads it. */
    public static String spell(Location location) {
        if (location instanceof Location.Memory memory) {
            return (memory.size() == 1 ? "byte" : memory.size() == 2 ? "half" : "") + "[0x" + Hex.word(memory.address())
                    + "]";
        }
        return RegisterId.name(((Location.Register) location).id());
    }
}
