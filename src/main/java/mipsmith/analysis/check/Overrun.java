package mipsmith.analysis.check;

import mipsmith.image.DataLabel;
import mipsmith.isa.DecodedWord;
import mipsmith.isa.Op;
import mipsmith.isa.Registers;
import mipsmith.isa.Trait;
import mipsmith.sim.observer.Step;
import mipsmith.sim.service.Service;

/** A store through a label, or a service that reads into a buffer, runs on into the data of the next label. */
final class Overrun extends Check {
    private final Pointers pointers;

    Overrun(Pointers pointers) {
        this.pointers = pointers;
    }

    @Override
    Check copy() {
        return new Overrun(new Pointers(pointers));
    }

    @Override
    boolean wants(DecodedWord instruction, int pc, RunFacts facts) {
        return instruction.generalWrites != 0 || instruction.op.is(Trait.STORE) || instruction.op == Op.SYSCALL;
    }

    @Override
    void retired(DecodedWord instruction, Step step, RunFacts facts) {
        if (facts.storeBytes > 0) {
            judge(instruction, facts.storeAddress, facts.storeBytes, step, facts);
        }
        pointers.follow(instruction, step.pc());
    }

    private void judge(DecodedWord instruction, int storeAddress, int storeBytes, Step step, RunFacts facts) {
        Service service = step.service();
        DataLabel named = service == null ? pointers.namedAt(step.pc()) : null;
        int base = service == null ? instruction.rs : service == Service.READ_STRING ? Registers.A0 : Registers.A1;
        DataLabel label = named != null ? named : pointers.originOf(base);
        DataLabel next = label == null ? null : label.next();
        int last = storeAddress + storeBytes - 1;
        if (label == null
                || next == null
                || (service == null ? !next.holds(last) : Integer.compareUnsigned(last, next.address()) < 0)) {
            return;
        }
        Finding.Moment here = RunFacts.now(step);
        if (service != null && label.holds(storeAddress)) {
            facts.report(
                    CheckCode.BUFFER_OVERRUN.with(
                            label.name(),
                            label.size(),
                            next.name(),
                            service.number(),
                            storeBytes,
                            facts.lineOf(here),
                            Registers.name(base + 1)),
                    here);
        } else if (service == null && !label.isLike(next)) {
            facts.report(
                    CheckCode.OVERRUN.with(
                            label.name(),
                            label.size(),
                            next.name(),
                            storeAddress - label.address(),
                            facts.lineOf(here)),
                    here);
        }
    }
}
