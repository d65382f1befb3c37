package mipsmith.analysis.check;

import mipsmith.image.DataLabel;
import mipsmith.isa.DecodedWord;
import mipsmith.isa.Op;
import mipsmith.isa.Registers;
import mipsmith.isa.Trait;
import mipsmith.sim.observer.Step;
import mipsmith.sim.service.Service;

/** Service 1 prints the address of a word, which came unchanged from {@code la}: the program wanted {@code lw}. */
final class AddressPrinted extends Check {
    /** For each general register: the step of the latest move into it, and the instruction that had computed the value. */
    private final long[] moveSteps = new long[Registers.COUNT];

    private final int[] sourcePcs = new int[Registers.COUNT];
    private final long[] sourceSteps = new long[Registers.COUNT];

    @Override
    Check copy() {
        AddressPrinted copy = new AddressPrinted();
        System.arraycopy(moveSteps, 0, copy.moveSteps, 0, Registers.COUNT);
        System.arraycopy(sourcePcs, 0, copy.sourcePcs, 0, Registers.COUNT);
        System.arraycopy(sourceSteps, 0, copy.sourceSteps, 0, Registers.COUNT);
        return copy;
    }

    @Override
    boolean wants(DecodedWord instruction, int pc, RunFacts facts) {
        return instruction.op == Op.SYSCALL || (Uses.isMove(instruction) && instruction.destination < Registers.COUNT);
    }

    @Override
    void retired(DecodedWord instruction, Step step, RunFacts facts) {
        if (instruction.op != Op.SYSCALL) {
            noteMove(instruction.reads[0], instruction.destination, step.number(), facts);
        } else if (step.service() == Service.PRINT_INT) {
            judge(step, facts);
        }
    }

    private void noteMove(int from, int to, long step, RunFacts facts) {
        boolean moved = moveSteps[from] == facts.writeSteps[from];
        sourcePcs[to] = moved ? sourcePcs[from] : facts.writers[from];
        sourceSteps[to] = moved ? sourceSteps[from] : facts.writeSteps[from];
        moveSteps[to] = step;
    }

    /** The instruction that computed a register's value, looking through moves. */
    private Finding.Moment sourceOf(int register, RunFacts facts) {
        return moveSteps[register] == facts.writeSteps[register]
                ? new Finding.Moment(sourcePcs[register], sourceSteps[register])
                : facts.lastWrite(register);
    }

    private void judge(Step step, RunFacts facts) {
        int printed = step.register(Registers.A0);
        Finding.Moment load = sourceOf(Registers.A0, facts);
        if (load.step() == 0 || !facts.program.target().map().data().holds(printed)) {
            return;
        }
        DecodedWord source = facts.instructionAt(load.pc());
        DataLabel label = source == null || source.op.is(Trait.LOAD)
                ? null
                : facts.info.dataNamedAt(load.pc()).orElse(null);
        if (label != null && label.address() == printed && label.isWords()) {
            Finding.Moment here = RunFacts.now(step);

            facts.report(
                    CheckCode.ADDRESS_PRINTED.with(
                            label.name(),
                            printed,
                            step.machine().word(printed),
                            facts.lineOf(load),
                            facts.lineOf(here)),
                    here,
                    CheckCode.ADDRESS_LOADED_HERE.with(),
                    load);
        }
    }
}
