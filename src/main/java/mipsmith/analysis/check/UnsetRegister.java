package mipsmith.analysis.check;

import java.util.BitSet;
import mipsmith.image.Program;
import mipsmith.isa.DecodedWord;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Registers;
import mipsmith.isa.Trait;
import mipsmith.sim.observer.Step;
import mipsmith.sim.service.Service;
import org.jspecify.annotations.Nullable;

/** A register is read, and nothing has ever written it. */
final class UnsetRegister extends Check {
    private static final int PRESET =
            1 << Registers.ZERO | 1 << Registers.AT | 1 << Registers.GP | 1 << Registers.SP | 1 << Registers.RA;
    /** They hold the count and the list of the program's arguments. */
    private static final int ARGUMENTS = 1 << Registers.A0 | 1 << Registers.A1;

    private final BitSet reported = new BitSet();

    @Override
    Check copy() {
        UnsetRegister copy = new UnsetRegister();

        copy.reported.or(reported);
        return copy;
    }

    @Override
    boolean wants(DecodedWord instruction, int pc, RunFacts facts) {
        for (int id : instruction.reads) {
            if (!facts.isWritten(id)
                    && (id >= Registers.COUNT || ((Uses.ofValues(instruction) & ~PRESET) >> id & 1) != 0)) {
                return true;
            }
        }
        return false;
    }

    @Override
    void retired(DecodedWord instruction, Step step, RunFacts facts) {
        for (int id : instruction.reads) {
            if (!facts.isWritten(id) && !reported.get(id)) {
                look(id, instruction, step, facts);
            }
        }
    }

    private void look(int id, DecodedWord instruction, Step step, RunFacts facts) {
        Service service = step.service();
        boolean matters = id < Registers.COUNT
                ? mattersAsGeneral(id, instruction, service, facts)
                : mattersAsOther(id, instruction, facts);
        // A value that is not zero came from the program's arguments.
        int value = instruction.rs == id
                ? step.rs()
                : instruction.rt == id ? step.rt() : instruction.writes(id) ? 0 : step.register(id);
        if (!matters || value != 0) {
            return;
        }
        reported.set(id);

        String name = RegisterId.name(id);
        Finding.Moment here = RunFacts.now(step);
        if (service != null) {
            facts.report(CheckCode.UNSET_ARGUMENT.with(name, service.number(), facts.lineOf(here)), here);
        } else if (facts.strict || !isCountedFromZero(id, facts.program)) {
            facts.report(CheckCode.UNSET_REGISTER.with(name, facts.lineOf(here)), here);
        }
    }

    private static boolean mattersAsGeneral(
            int register, DecodedWord instruction, @Nullable Service service, RunFacts facts) {
        if (service != null) {
            return facts.strict || !hasHarmlessZero(service, register);
        }
        boolean isArgument = (ARGUMENTS >> register & 1) != 0 && !facts.isInCall();
        return ((Uses.ofValues(instruction) & ~PRESET) >> register & 1) != 0 && !isArgument;
    }

    /** Zero is a random stream, a way to open a file, an exit code and a kind of dialog like any other. */
    private static boolean hasHarmlessZero(Service service, int register) {
        return switch (service) {
            case SET_SEED, RANDOM_INT, RANDOM_BELOW, RANDOM_FLOAT, RANDOM_DOUBLE, EXIT_WITH_CODE ->
                register == Registers.A0;
            case OPEN_FILE, MESSAGE_DIALOG -> register == Registers.A1;
            case MIDI_NOTE, MIDI_NOTE_AND_WAIT -> true;
            default -> false;
        };
    }

    private static boolean mattersAsOther(int id, DecodedWord instruction, RunFacts facts) {
        if (id == RegisterId.HI || id == RegisterId.LO) {
            return facts.strict || !instruction.writes(id);
        }
        boolean kept = instruction.op.is(Trait.CONDITIONAL) && instruction.writes(id);
        // Setting one half of a pair sets the double, as in mtc1 $zero.
        boolean halfSet = facts.isWritten(id ^ 1) && instruction.reads(id ^ 1);
        return id >= RegisterId.FLOAT && id < RegisterId.CP0 && !kept && !halfSet && !Uses.savesOnStack(instruction);
    }

    /** Whether some instruction adds to it, so that it is a sum or a counter that starts from the zero of the reset. */
    private static boolean isCountedFromZero(int id, Program program) {
        for (int word : program.codeWords()) {
            DecodedWord instruction = DecodedWord.of(word);
            if (instruction != null
                    && instruction.reads(id)
                    && instruction.writes(id)
                    && !instruction.op.is(Trait.LOAD | Trait.STORE | Trait.CONDITIONAL)) {
                return true;
            }
        }
        return false;
    }
}
