package mipsmith.ui.debugging.run;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import mipsmith.asm.Variable;
import mipsmith.isa.Registers;
import mipsmith.sim.cpu.MachineState;

/** Says what a value points at in one program: a variable, a place in the code, or the stack. */
public final class AddressNames {
    /** Where memory starts at 0, a value below this is far more often a count than an address. */
    private static final int LEAST_DATA_ADDRESS = 0x100;

    /** Likewise, but code is taken for the target of so small a value only if that is a return address. */
    private static final int LEAST_CODE_ADDRESS = 0x10000;

    private final Launch launch;
    private final List<Variable> variables;
    private final NavigableMap<Integer, Variable> byAddress = new TreeMap<>(Integer::compareUnsigned);

    AddressNames(Launch launch) {
        this.launch = launch;
        variables = Variable.allIn(launch.assembly());
        variables.forEach(variable -> byAddress.put(variable.address(), variable));
    }

    public List<Variable> variables() {
        return variables;
    }

    /** For a value that may or may not be an address, held in or saved from a register. Such as {@code list+4} or {@code $sp+8}. */
    public Optional<String> pointee(int value, int register, MachineState machine) {
        if (register == Registers.RA && value != 0) {
            return inCode(value);
        }
        if (register == Registers.SP || Integer.compareUnsigned(value, LEAST_DATA_ADDRESS) < 0) {
            return Optional.empty();
        }
        return inData(value, machine)
                .or(() -> Integer.compareUnsigned(value, LEAST_CODE_ADDRESS) < 0 ? Optional.empty() : inCode(value));
    }

    /** For an address that is known to be one of data. */
    public Optional<String> inData(int address, MachineState machine) {
        Optional<String> named = Optional.ofNullable(byAddress.floorEntry(address))
                .map(Map.Entry::getValue)
                .filter(variable -> Integer.compareUnsigned(address - variable.address(), variable.size()) < 0)
                .map(variable -> withOffset(variable.label(), address - variable.address() + variable.offset()));
        int pointer = machine.register(Registers.SP);
        boolean onStack = launch.target().machine().presetsStack()
                && pointer > 0
                && address >= pointer
                && address < launch.target().map().stackPointer();
        return named.or(() -> onStack ? Optional.of(withOffset("$sp", address - pointer)) : Optional.empty());
    }

    private Optional<String> inCode(int address) {
        return launch.assembly()
                .map()
                .codeAt(address)
                .filter(code -> code.isInstruction() && address % 4 == 0)
                .flatMap(code -> launch.codeLabelBefore(address))
                .map(label -> withOffset(label.getValue(), address - label.getKey()));
    }

    private static String withOffset(String name, int offset) {
        return offset == 0 ? name : name + "+" + offset;
    }
}
