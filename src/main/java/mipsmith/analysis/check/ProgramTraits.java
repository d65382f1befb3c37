package mipsmith.analysis.check;

import java.util.EnumSet;
import java.util.Set;
import mipsmith.image.Program;
import mipsmith.isa.Field;
import mipsmith.isa.Instructions;
import mipsmith.isa.Op;
import mipsmith.isa.Registers;
import mipsmith.sim.service.Service;

/** What kinds of instruction a program has, from one pass over its words. */
final class ProgramTraits {
    private final Set<Op> ops = EnumSet.noneOf(Op.class);
    /** The small constants that it loads into {@code $v0}, one bit each; all of them if it computes a service's number. */
    private long serviceNumbers;

    private final boolean trapsSyscall;

    ProgramTraits(Program program) {
        trapsSyscall = program.target().machine().scheme().handlerTakesSyscall() && program.hasHandler();
        boolean numberKnown = false;
        for (int word : program.codeWords()) {
            Op op = Instructions.decode(word);
            if (op == null) {
                continue;
            }
            ops.add(op);
            if ((op.registersWritten(word) >> Registers.V0 & 1) != 0) {
                numberKnown =
                        (op == Op.ADDI || op == Op.ADDIU || op == Op.ORI) && Field.RS.from(word) == Registers.ZERO;
                serviceNumbers |= numberKnown ? 1L << word : 0;
            }
            serviceNumbers |= op == Op.SYSCALL && !numberKnown ? -1 : 0;
        }
    }

    boolean has(int anyTrait) {
        for (Op op : ops) {
            if (op.is(anyTrait)) {
                return true;
            }
        }
        return false;
    }

    boolean callsService() {
        return ops.contains(Op.SYSCALL) && !trapsSyscall;
    }

    boolean mayCall(Service service) {
        return (serviceNumbers >> service.number() & 1) != 0;
    }
}
