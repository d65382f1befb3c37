package mipsmith.sim.observer;

import java.util.ArrayList;
import java.util.List;
import mipsmith.isa.DecodedWord;
import mipsmith.isa.Op;
import mipsmith.isa.Trait;
import mipsmith.machine.Range;
import mipsmith.sim.cpu.Cpu;
import mipsmith.sim.cpu.Ending;
import mipsmith.sim.cpu.ExceptionKind;
import mipsmith.sim.cpu.MachineState;

/** The observers of one computer, and which of them are listening at this step. */
public final class Observers {
    final Step step;
    Observer[] listening = {};

    private final Cpu cpu;
    private final List<Observer> all = new ArrayList<>();
    /** {@link #listening} holds from the first of these steps until the second. */
    private long validFrom;

    private long validUntil = Long.MAX_VALUE;
    private int version;

    public Observers(Cpu cpu, MachineState machine) {
        this.cpu = cpu;
        step = new Step(cpu, machine);
    }

    public void add(Observer observer) {
        if (all.size() == Integer.SIZE) {
            throw new IllegalStateException("too many observers");
        }
        all.add(observer);
        findListeners();
    }

    public void remove(Observer observer) {
        if (all.remove(observer)) {
            findListeners();
        }
    }

    public List<Observer> all() {
        return all;
    }

    /** Notices the observers whose last step has been passed, in either direction. Gives the next step at which one will be. */
    public long update() {
        if (cpu.steps < validFrom || cpu.steps >= validUntil) {
            findListeners();
        }
        return validUntil;
    }

    private void findListeners() {
        List<Observer> found = new ArrayList<>();
        validFrom = 0;
        validUntil = Long.MAX_VALUE;
        for (Observer observer : all) {
            if (cpu.steps < observer.lastStep()) {
                found.add(observer);
                validUntil = Math.min(validUntil, observer.lastStep());
            } else {
                validFrom = Math.max(validFrom, observer.lastStep());
            }
        }
        listening = found.toArray(new Observer[0]);
        version++;
    }

    /** Changes whenever other observers are listening. */
    public int version() {
        return version;
    }

    public boolean anyListens() {
        return listening.length > 0;
    }

    /** Whether the translator may run what they do not want. */
    public boolean allWantLittle() {
        for (Observer observer : listening) {
            if (!observer.wantsLittle()) {
                return false;
            }
        }
        return true;
    }

    public boolean anyWants(int word) {
        DecodedWord instruction = anyListens() ? DecodedWord.of(word) : null;
        for (Observer observer : listening) {
            if (instruction != null && observer.wants(instruction)) {
                return true;
            }
        }
        return false;
    }

    public List<Range> watchedMemory() {
        List<Range> ranges = new ArrayList<>();
        for (Observer observer : listening) {
            ranges.addAll(observer.watchedMemory());
        }
        return ranges;
    }

    /** Those of {@link #listening} that hear an instruction, one bit each. */
    int audienceOf(DecodedWord instruction) {
        boolean mayStore = instruction.op.is(Trait.STORE) || instruction.op == Op.SYSCALL;
        int audience = 0;
        for (int i = 0; i < listening.length; i++) {
            if (listening[i].wants(instruction)
                    || (mayStore && !listening[i].watchedMemory().isEmpty())) {
                audience |= 1 << i;
            }
        }
        return audience;
    }

    public void excepted(ExceptionKind kind, int pc, boolean inDelaySlot) {
        standAt(pc, inDelaySlot);
        for (Observer observer : listening) {
            observer.excepted(kind, step);
        }
    }

    public void disturbed() {
        standAt(cpu.pc, cpu.inDelaySlot);
        for (Observer observer : listening) {
            observer.disturbed(step);
        }
    }

    public void registerSet(int id) {
        for (Observer observer : listening) {
            observer.registerSet(id, step);
        }
    }

    public void ended(Ending ending) {
        standAt(cpu.pc, false);
        for (Observer observer : listening) {
            observer.ended(ending, step);
        }
    }

    private void standAt(int pc, boolean inDelaySlot) {
        step.pc = pc;
        step.inDelaySlot = inDelaySlot;
        step.taken = false;
    }

    /** Whether one has asked for a stop since this was last called. */
    public boolean takeStopRequest() {
        boolean asked = step.stopAsked;
        step.stopAsked = false;
        return asked;
    }

    /** The stateful ones as they now are. One that has stopped listening no longer changes, and needs no copy. */
    public List<Observer.Stateful> save() {
        List<Observer.Stateful> saved = new ArrayList<>();
        for (Observer observer : all) {
            if (observer instanceof Observer.Stateful stateful) {
                saved.add(frozen(stateful));
            }
        }
        return saved;
    }

    /** Call it once the processor is back at the step where these were saved. */
    public void restore(List<Observer.Stateful> saved) {
        int next = 0;
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) instanceof Observer.Stateful) {
                all.set(i, frozen(saved.get(next++)));
            }
        }
        for (Observer observer : listening) {
            // The engines keep their work where those who listen are still the same objects.
            validUntil = observer instanceof Observer.Stateful ? 0 : validUntil;
        }
        update();
    }

    private Observer.Stateful frozen(Observer.Stateful observer) {
        return cpu.steps < observer.lastStep() ? observer.copy() : observer;
    }
}
