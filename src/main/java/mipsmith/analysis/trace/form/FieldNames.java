package mipsmith.analysis.trace.form;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one trace calls its pc, its instruction word and its registers. A testbench may also print values with like names, such as
 * {@code epc}, so only one name of each kind is read: the usual one if the trace has it, else the first that fits.
 */
final class FieldNames {
    private static final Pattern PC =
            Pattern.compile("(?!.*(next|new|jump|branch))(\\w*_|my|cur|current|cpu|the)?pc(_?(out|o|reg|addr|value))?");
    private static final Pattern INSTRUCTION =
            Pattern.compile("(?!.*next)(\\w*_|my|cur)?(inst|instr|instruction|ins|ir)(_?(out|o|word))?");
    private static final Pattern REGISTER = Pattern.compile("(?!.*(cp0|fp|float))(\\w*reg\\w*|\\$?r|\\$|rf|gpr|grf)_?");

    private @Nullable String pc;
    private @Nullable String instruction;
    private @Nullable String register;

    /** Takes note of a name from the trace's first lines. A numbered name comes without its number. */
    void consider(String name, boolean numbered) {
        if (numbered) {
            register = choose(register, name, "regfile", REGISTER);
        } else {
            pc = choose(pc, name, "pc", PC);
            instruction = choose(instruction, name, "instr", INSTRUCTION);
        }
    }

    private static @Nullable String choose(@Nullable String chosen, String name, String usual, Pattern fitting) {
        return name.equals(usual) || (chosen == null && fitting.matcher(name).matches()) ? name : chosen;
    }

    /** Null for a name that is none of the three. A kind that the first lines lacked may still turn up. */
    TraceReader.@Nullable Kind kindOf(String name, boolean numbered) {
        if (numbered ? register == null : pc == null || instruction == null) {
            consider(name, numbered);
        }
        if (numbered) {
            return name.equals(register) ? TraceReader.Kind.REGISTER : null;
        }
        return name.equals(pc) ? TraceReader.Kind.PC : name.equals(instruction) ? TraceReader.Kind.INSTRUCTION : null;
    }
}
