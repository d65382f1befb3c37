package mipsmith.disasm;

import java.util.OptionalInt;
import mipsmith.isa.Field;
import mipsmith.isa.Op;
import mipsmith.isa.Registers;
import mipsmith.isa.Trait;

/** The constants that a straight run of code has loaded. They show where a {@code jr} goes, and which service is called. */
final class KnownRegisters {

    private final int[] values = new int[Registers.COUNT];

    /** One bit for each register. {@code $zero} is always known. */
    private int known = 1;

    OptionalInt value(int register) {
        return (known >>> register & 1) == 0 ? OptionalInt.empty() : OptionalInt.of(values[register]);
    }

    void execute(Op op, int word) {
        OptionalInt result = result(op, word);
        known &= op.is(Trait.CALL) || op == Op.SYSCALL ? 1 : ~op.registersWritten(word);
        int register = Field.RT.from(word);
        if (result.isPresent() && register != 0) {
            values[register] = result.getAsInt();
            known |= 1 << register;
        }
    }

    /** Only for the instructions that {@code li} and {@code la} expand to. */
    private OptionalInt result(Op op, int word) {
        OptionalInt source = value(Field.RS.from(word));
        if (source.isEmpty()) {
            return source;
        }
        return switch (op) {
            case LUI -> OptionalInt.of(word << 16);
            case ORI -> OptionalInt.of(source.getAsInt() | (word & 0xffff));
            case ADDI, ADDIU -> OptionalInt.of(source.getAsInt() + (short) word);
            default -> OptionalInt.empty();
        };
    }
}
