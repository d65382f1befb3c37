package mipsmith.debug.inspect;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import mipsmith.isa.Field;
import mipsmith.isa.Instructions;
import mipsmith.isa.Op;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Registers;
import mipsmith.isa.Trait;
import mipsmith.sim.Calculator;
import mipsmith.sim.cpu.MachineState;

/**
 * What the rest of the statement at the pc is about to do, worked out without running it.
 *
 * @param operands the registers whose present values it uses
 * @param access the memory that it loads or stores first
 * @param taken whether its branch will be taken; empty where it has none, or where that cannot be told
 */
public record StatementPreview(List<Operand> operands, Optional<Access> access, Optional<Boolean> taken) {
    /** The id is a {@link RegisterId}. A double is in that register and the next. */
    public record Operand(int id, boolean isDouble) {}

    public record Access(int address, Op op) {}

    /** The statement ends before the given address. The calculator must be {@link Calculator#checking} for this machine. */
    public static StatementPreview of(MachineState machine, int end, Calculator calculator) {
        int[] values = new int[Registers.COUNT];
        Arrays.setAll(values, machine::register);
        Set<Operand> operands = new LinkedHashSet<>();
        Optional<Access> access = Optional.empty();
        Optional<Boolean> taken = Optional.empty();
        int written = 0;
        int unknown = 0;

        for (int address = machine.pc(); address - end < 0; address += 4) {
            int word = machine.instruction(address);
            Op op = Instructions.decode(word);
            if (op == null) {
                break;
            }
            addOperands(op, word, written, address == machine.pc(), operands);
            boolean known = (op.registersRead(word) & unknown) == 0;
            int s = values[Field.RS.from(word)];
            int t = values[Field.RT.from(word)];
            if (op.is(Trait.LOAD | Trait.STORE) && known && access.isEmpty()) {
                access = Optional.of(new Access(op.address(word, s, t), op));
            }
            if (op.has(Field.BRANCH)) {
                // A branch within the statement, as in the check of a division, is not the user's.
                if (isLast(machine, address, end)) {
                    taken = known ? isTaken(op, word, s, t, machine, calculator) : Optional.empty();
                    break;
                }
            }
            int writes = op.registersWritten(word);
            OptionalInt result = known ? calculator.valueOf(op, word, s, t) : OptionalInt.empty();
            if (result.isPresent()) {
                values[Integer.numberOfTrailingZeros(writes)] = result.getAsInt();
            }
            written |= writes;
            unknown = result.isPresent() ? unknown & ~writes : unknown | writes;
        }
        return new StatementPreview(List.copyOf(operands), access, taken);
    }

    /** A {@code nop} that fills a delay slot does not count. */
    private static boolean isLast(MachineState machine, int address, int end) {
        return address + 4 == end || (address + 8 == end && machine.instruction(address + 4) == 0);
    }

    private static void addOperands(Op op, int word, int written, boolean isFirst, Set<Operand> operands) {
        int read = op.registersRead(word) & ~written & ~1;
        for (Field field : op.fields()) {
            int number = field.from(word);
            if (field.isGeneralRegister() && (read >>> number & 1) != 0) {
                operands.add(new Operand(number, false));
            } else if ((field.kind() == Field.Kind.FLOAT || field.kind() == Field.Kind.DOUBLE) && !field.isWritten()) {
                operands.add(new Operand(RegisterId.FLOAT + number, field.kind() == Field.Kind.DOUBLE));
            }
        }
        if (isFirst && (op == Op.MFHI || op == Op.MFLO)) {
            operands.add(new Operand(op == Op.MFHI ? RegisterId.HI : RegisterId.LO, false));
        }
    }

    private static Optional<Boolean> isTaken(
            Op op, int word, int s, int t, MachineState machine, Calculator calculator) {
        Op plain = op.withoutLikely();
        if (plain == Op.BC1T || plain == Op.BC1F) {
            boolean flag = (machine.register(RegisterId.FLAGS) >>> Field.FLAG.from(word) & 1) != 0;
            return Optional.of(flag == (plain == Op.BC1T));
        }
        return Optional.ofNullable(calculator.of(plain, word, new Calculator.Inputs(s, t, 0, 0, 0, 0)))
                .map(Calculator.Result::taken);
    }
}
