package mipsmith.debug.inspect;

import mipsmith.diag.Hex;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Registers;
import mipsmith.sim.cpu.MachineState;

/** Registers and memory in the assignment's layout. */
public final class RegisterDump {
    private static final int PER_LINE = 8;

    private RegisterDump() {}

    public static String registers(MachineState state) {
        StringBuilder text = new StringBuilder("IP=" + Hex.word(state.pc()) + ";\n");
        for (int number = 0; number < Registers.COUNT; number++) {
            text.append(Registers.title(number)).append('=').append(Hex.word(state.register(number)));
            text.append(number % PER_LINE == PER_LINE - 1 ? ";\n" : "; ");
        }
        return text + "HI=" + Hex.word(state.register(RegisterId.HI)) + "; LO="
                + Hex.word(state.register(RegisterId.LO)) + ";\n";
    }

    public static String memory(MachineState state, int address, int words) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < words; i++) {
            text.append(i % PER_LINE == 0 ? Hex.word(address + 4 * i) + ": " : " ")
                    .append(Hex.word(state.word(address + 4 * i)));
            text.append(i % PER_LINE == PER_LINE - 1 || i == words - 1 ? "\n" : "");
        }
        return text.toString();
    }
}
