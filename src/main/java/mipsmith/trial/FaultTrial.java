package mipsmith.trial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mipsmith.analysis.check.Uses;
import mipsmith.diag.Span;
import mipsmith.image.Debuggee;
import mipsmith.image.Program;
import mipsmith.isa.DecodedWord;
import mipsmith.isa.Field;
import mipsmith.isa.Instructions;
import mipsmith.isa.Op;
import mipsmith.isa.Registers;
import mipsmith.isa.Trait;
import mipsmith.machine.Scheme;
import mipsmith.machine.Setting;
import mipsmith.machine.Settings;
import mipsmith.machine.Target;
import mipsmith.sim.Computer;
import mipsmith.sim.Fault;
import mipsmith.sim.Halt;
import mipsmith.sim.observer.Observer;
import mipsmith.sim.observer.Step;
import org.jspecify.annotations.Nullable;

/** Looks for a setting under which the instruction that faulted completes, and the run goes on with no other fault. */
public final class FaultTrial {
    /** A fault later than this is not tried: the user would wait for each trial as long as for the run. */
    private static final long LATEST_FAULT = 5_000_000;

    private static final long STEPS_BEYOND = 200_000;
    /** A run that only reaches the limit with this many calls open is a recursion that has not hit the bottom of its stack yet. */
    private static final int ENDLESS_DEPTH = 1000;

    /** Counts how often some instructions complete and do what they say. A machine that only overlooks a mistake cures nothing. */
    private static final class Completions implements Observer {
        private final int[] addresses;
        private final Program program;
        private final boolean hasEret;
        long count;
        /** Whether the program has shown that it is not written for this machine. */
        boolean misfits;

        Completions(List<Integer> addresses, Program program) {
            this.program = program;
            hasEret = Arrays.stream(program.codeWords()).anyMatch(word -> word == Op.ERET.bits());
            this.addresses =
                    addresses.stream().mapToInt(Integer::intValue).sorted().toArray();
        }

        @Override
        public void retired(DecodedWord instruction, Step step) {
            misfits |= (instruction.op == Op.SYSCALL || instruction.op == Op.BREAK) && isOverlooked(instruction, step);
            count += Arrays.binarySearch(addresses, step.pc()) >= 0 && !isOverlooked(instruction, step) ? 1 : 0;
        }

        private boolean isOverlooked(DecodedWord instruction, Step step) {
            Op op = instruction.op;
            if (op.is(Trait.LOAD | Trait.STORE)) {
                return !op.is(Trait.PARTIAL)
                        && instruction.address(step.rs(), step.rt()) % Math.min(op.accessBytes(), 4) != 0;
            }
            boolean mayRaise = instruction.writes.length == 0 && !op.transfers() && step.service() == null;
            return mayRaise && program.target().machine().scheme() == Scheme.TONGJI && !hasEret;
        }

        @Override
        public void accessed(int address, int bytes, boolean store, Step step) {
            misfits |= store && program.target().isUnified() && program.holdsInstruction(address);
        }
    }

    /** Follows the general registers that still hold the 0 of the reset, or a 0 made of such registers alone. */
    private static final class UnsetRegisters implements Observer {
        private int unset = ~(1 << Registers.ZERO | 1 << Registers.SP | 1 << Registers.GP);

        @Override
        public void retired(DecodedWord instruction, Step step) {
            int used = Uses.ofValues(instruction);
            boolean stays = used != 0
                    && (used & ~unset) == 0
                    && instruction.op.has(Field.RD)
                    && step.register(instruction.destination) == 0;
            unset = stays ? unset | instruction.generalWrites : unset & ~instruction.generalWrites;
        }

        /** Whether a load or store goes through a pointer that the program never gave a value. */
        boolean holdBaseOf(int word) {
            DecodedWord instruction = DecodedWord.of(word);
            return instruction != null && instruction.op.has(Field.BASE) && (unset >>> instruction.rs & 1) != 0;
        }
    }

    private final Rerun rerun;
    private final int faultOffset;
    private final @Nullable Span statement;
    private final long limit;
    private final int faultWord;

    private FaultTrial(Rerun rerun, Debuggee faulty, Fault fault, long steps) {
        this.rerun = rerun;
        faultOffset = fault.pc() - textStart(faulty.program().target());
        statement = faulty.info().spanAt(fault.pc()).orElse(null);
        faultWord = faulty.program().codeWord(fault.pc()).orElse(0);
        limit = 2 * steps + STEPS_BEYOND;
    }

    /** For a run that faulted after so many steps. Empty where the user chose the machine. */
    public static Optional<Settings> cure(Rerun rerun, Debuggee faulty, Fault fault, long steps) {
        // A service given a wrong address finds memory there on some machine, and that cures nothing.
        boolean inService =
                Instructions.decode(faulty.program().codeWord(fault.pc()).orElse(0)) == Op.SYSCALL;
        if (rerun.chosen().has(Setting.MACHINE) || steps > LATEST_FAULT || inService) {
            return Optional.empty();
        }
        return new FaultTrial(rerun, faulty, fault, steps)
                .search(faulty.program().target(), fault);
    }

    private static int textStart(Target target) {
        return (int) target.map().text().start();
    }

    private Optional<Settings> search(Target target, Fault fault) {
        Rerun.Started same = rerun.start(Settings.NONE);
        if (same == null) {
            return Optional.empty();
        }
        Completions before = count(same);
        UnsetRegisters unset = new UnsetRegisters();
        same.computer().observe(unset);
        // A fault that rests on the clock or on a person's edit does not come again, and then a trial proves nothing.
        if (same.runTo(limit) != Halt.FAULT || same.computer().pc() != fault.pc()) {
            return Optional.empty();
        }

        // A null pointer finds memory on a machine whose data starts at 0, and is still a mistake there.
        if (unset.holdBaseOf(faultWord)) {
            return Optional.empty();
        }
        for (Settings other : Alternatives.to(target, rerun.chosen())) {
            Rerun.Started tried = rerun.start(other);
            if (tried != null) {
                Completions after = count(tried);
                Halt halt = tried.runTo(limit);
                boolean sound = halt == Halt.ENDED
                        || (halt == Halt.LIMIT
                                && tried.computer().callDepth() < ENDLESS_DEPTH
                                && !startsOver(tried.computer()));
                if (sound && !after.misfits && after.count > before.count) {
                    return Optional.of(other);
                }
            }
        }
        return Optional.empty();
    }

    /** Where memory starts at 0, a jump to 0 is no fault. But then the program only starts over, which cures nothing. */
    private boolean startsOver(Computer computer) {
        DecodedWord faulting = DecodedWord.of(faultWord);
        return faulting != null
                && faulting.op.is(Trait.JUMPS_BY_REGISTER)
                && computer.target().map().text().start() == 0;
    }

    private Completions count(Rerun.Started started) {
        Completions completions = new Completions(
                statement == null
                        ? List.of(textStart(started.computer().target()) + faultOffset)
                        : started.info().addressesOf(statement),
                started.computer().program());
        started.computer().observe(completions);
        return completions;
    }
}
