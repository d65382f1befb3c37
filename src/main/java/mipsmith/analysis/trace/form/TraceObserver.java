package mipsmith.analysis.trace.form;

import mipsmith.isa.DecodedWord;
import mipsmith.isa.Field;
import mipsmith.isa.Op;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Registers;
import mipsmith.isa.Trait;
import mipsmith.machine.Machine;
import mipsmith.sim.cpu.ExceptionKind;
import mipsmith.sim.cpu.MachineState;
import mipsmith.sim.observer.Observer;
import mipsmith.sim.observer.Step;
import org.jspecify.annotations.Nullable;

/** Turns what a run does into what a CPU's trace shows of it: steps, and the writes to general registers and to memory. */
public abstract class TraceObserver implements Observer {
    /** The general registers before the step that is being told of. */
    public final int[] before = new int[Registers.COUNT];

    private int storeAddress;
    private int storeBytes;

    public TraceObserver(MachineState machine) {
        remember(machine);
    }

    /** Comes after the step's writes. The instruction is null where it raised an exception, and so did nothing. */
    protected abstract void stepped(int pc, int word, @Nullable DecodedWord instruction, Step step);

    protected abstract void wroteRegister(int register, int value, Step step);

    /** The value is the whole word at the aligned address. */
    protected abstract void stored(int address, int value, Step step);

    @Override
    public final void accessed(int address, int bytes, boolean store, Step step) {
        if (store && step.service() == null) {
            storeAddress = address;
            storeBytes = bytes;
        }
    }

    @Override
    public final void retired(DecodedWord instruction, Step step) {
        for (int offset = 0; offset < storeBytes; offset += 4) {
            int address = (storeAddress & ~3) + offset;
            // A device does not give back what was stored to it, and Beihang's testbenches do not print such a store.
            boolean memory = step.machine().target().map().data().holds(address);
            if (memory || step.machine().target().machine() != Machine.BEIHANG) {
                stored(address, memory ? step.machine().word(address) : step.rt(), step);
            }
        }
        storeBytes = 0;
        boolean certain = step.service() == null && (!instruction.op.is(Trait.CONDITIONAL) || moved(instruction, step));
        for (int rest = instruction.generalWrites; rest != 0; rest &= rest - 1) {
            int register = Integer.numberOfTrailingZeros(rest);
            if (certain || step.register(register) != before[register]) {
                wroteRegister(register, step.register(register), step);
            }
        }
        stepped(step.pc(), instruction.word, instruction, step);
        for (int rest = instruction.generalWrites; rest != 0; rest &= rest - 1) {
            int register = Integer.numberOfTrailingZeros(rest);
            before[register] = step.register(register);
        }
    }

    private static boolean moved(DecodedWord move, Step step) {
        boolean flag = (step.register(RegisterId.FLAGS) >> Field.FLAG.from(move.word) & 1) != 0;
        return switch (move.op) {
            case MOVZ -> step.rt() == 0;
            case MOVN -> step.rt() != 0;
            default -> flag == (move.op == Op.MOVT);
        };
    }

    @Override
    public final void excepted(ExceptionKind kind, Step step) {
        if (kind != ExceptionKind.INTERRUPT) {
            stepped(step.pc(), step.machine().instruction(step.pc()), null, step);
        }
    }

    @Override
    public final void disturbed(Step step) {
        remember(step.machine());
    }

    protected void remember(MachineState machine) {
        for (int register = 0; register < before.length; register++) {
            before[register] = machine.register(register);
        }
    }
}
