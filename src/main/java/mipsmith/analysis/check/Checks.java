package mipsmith.analysis.check;

import java.util.ArrayList;
import java.util.List;
import mipsmith.image.Debuggee;
import mipsmith.image.Program;
import mipsmith.isa.DecodedWord;
import mipsmith.isa.Trait;
import mipsmith.sim.Computer;
import mipsmith.sim.Fault;
import mipsmith.sim.cpu.Ending;
import mipsmith.sim.cpu.ExceptionKind;
import mipsmith.sim.cpu.SimCode;
import mipsmith.sim.observer.Observer;
import mipsmith.sim.observer.Step;
import mipsmith.sim.service.Service;
import org.jspecify.annotations.Nullable;

/** The run-time checks of one program. It tells each {@link Check} what happens, and hands on what they find. */
public final class Checks implements Observer.Stateful {
    /** After so many steps the usual checks rest, so that a long run has its full speed. */
    public static final long USUAL_STEPS = 2_000_000;

    private static final int MOST_CACHED_WORDS = 1 << 16;

    /** The checks that want an instruction, with all else about it that can be worked out once. */
    private static final class Audience {
        final DecodedWord instruction;
        final int pc;
        final Check[] checks;
        final int valuesUsed;

        Audience(DecodedWord instruction, int pc, Check[] checks) {
            this.pc = pc;
            this.instruction = instruction;
            this.checks = checks;
            valuesUsed = Uses.ofValues(instruction);
        }
    }

    /** Hears each finding as it is made, and again whenever that step is replayed. */
    public interface Listener {
        /** True to stop the run here. */
        boolean found(Finding finding);
    }

    private final RunFacts facts;
    private final Check[] checks;

    private @Nullable TrustedRegister trusted;
    private final Listener listener;
    /** A cache, by the low bits of an instruction's address. A copy in a checkpoint needs none, so it is made at the first miss. */
    private @Nullable Audience[] audiences = new Audience[1];

    private int told;

    private Checks(RunFacts facts, Check[] checks, Listener listener) {
        this.facts = facts;
        this.checks = checks;
        this.listener = listener;
        for (Check check : checks) {
            if (check instanceof CallFollower follower) {
                follower.reportTo(checks);
            } else if (check instanceof TrustedRegister found) {
                trusted = found;
            }
        }
    }

    /** Null where the program's settings ask for none. */
    public static @Nullable Checks of(Debuggee debuggee, Listener listener) {
        Program program = debuggee.program();
        ProgramTraits traits = new ProgramTraits(program);
        CheckLevel level = CheckLevel.of(program, traits);
        List<Check> checks = new ArrayList<>();
        // A check that this program cannot trip is not even loaded, which a short run would feel.
        if (level != CheckLevel.OFF && traits.has(Trait.CALL)) {
            checks.add(new LostReturnAddress());
        }
        if (level.watchesRegisters()) {
            checks.add(new UnsetRegister());
            if (traits.has(Trait.CALL)) {
                checks.addAll(List.of(new TrustedRegister(), new UnbalancedStack(), new MissingReturn()));
            }
            if (traits.has(Trait.CALL) && level == CheckLevel.STRICT) {
                checks.add(new UnrestoredRegister());
            }
            if (traits.has(Trait.JUMPS_BY_REGISTER)) {
                checks.add(new JumpForCall());
            }
            if (traits.has(Trait.WRITES_LO)) {
                checks.add(new LostProduct());
            }
            if (traits.mayCall(Service.READ_INT) || traits.mayCall(Service.SBRK)) {
                checks.add(new LostInput());
            }
            boolean writesMemory =
                    traits.has(Trait.STORE) || traits.mayCall(Service.READ_STRING) || traits.mayCall(Service.READ_FILE);
            if (writesMemory && debuggee.info().mostDataLabels() > 1) {
                checks.add(new Overrun(new Pointers(debuggee)));
            }
            if (traits.mayCall(Service.PRINT_INT) && debuggee.info().mostDataLabels() > 0) {
                checks.add(new AddressPrinted());
            }
        }
        if (!checks.isEmpty() && traits.has(Trait.CALL | Trait.JUMPS_BY_REGISTER)) {
            checks.add(new CallFollower(program.target().delaySlots()));
        }
        RunFacts facts = new RunFacts(program, debuggee.info(), level == CheckLevel.STRICT);
        return checks.isEmpty() ? null : new Checks(facts, checks.toArray(new Check[0]), listener);
    }

    @Override
    public Checks copy() {
        Check[] copies = new Check[checks.length];
        for (int i = 0; i < copies.length; i++) {
            copies[i] = checks[i].copy();
        }
        Checks copy = new Checks(facts.copy(), copies, listener);
        copy.told = told;
        return copy;
    }

    @Override
    public long bytes() {
        return 4096 + 1024L * facts.call.depth;
    }

    @Override
    public long lastStep() {
        return facts.strict ? Long.MAX_VALUE : USUAL_STEPS;
    }

    /** A computer's fault, without the hint that blames the wrong function where a finding has named the right one. */
    public static Fault withoutFalseBlame(Computer computer) {
        Fault fault = computer.fault();
        boolean explained = computer.observer(Checks.class)
                .filter(checks -> checks.facts.hasFound(CheckCode.UNBALANCED_STACK)
                        || checks.facts.hasFound(CheckCode.JUMP_FOR_CALL))
                .isPresent();
        return new Fault(
                fault.message(),
                fault.pc(),
                fault.register(),
                fault.hints().stream()
                        .filter(hint -> !explained || hint.code() != SimCode.SAVE_RA)
                        .toList());
    }

    @Override
    public void accessed(int address, int bytes, boolean store, Step step) {
        if (store) {
            facts.storeAddress = address;
            facts.storeBytes = bytes;
        }
    }

    @Override
    public void retired(DecodedWord instruction, Step step) {
        int pc = step.pc();
        Audience audience = audiences[(pc >> 2) & (audiences.length - 1)];
        if (audience == null || audience.instruction != instruction || audience.pc != pc) {
            audience = gatherAudience(instruction, pc);
        }
        if (trusted != null) {
            trusted.used(audience.valuesUsed, instruction.generalWrites, step, facts);
        }
        for (Check check : audience.checks) {
            check.retired(instruction, step, facts);
        }
        facts.storeBytes = 0;
        facts.noteWrites(instruction, pc, step.number());
        if (told < facts.found) {
            tell(step);
        }
    }

    private Audience gatherAudience(DecodedWord instruction, int pc) {
        if (audiences.length == 1) {
            long words = (Integer.toUnsignedLong(facts.program.end())
                            - facts.program.target().map().text().start())
                    / 4;
            audiences = new Audience[2 * Integer.highestOneBit((int) Math.max(16, Math.min(words, MOST_CACHED_WORDS)))];
        }
        List<Check> wanting = new ArrayList<>();
        for (Check check : checks) {
            if (check.wants(instruction, pc, facts)) {
                wanting.add(check);
            }
        }
        Audience audience = new Audience(instruction, pc, wanting.toArray(new Check[0]));
        audiences[(pc >> 2) & (audiences.length - 1)] = audience;
        return audience;
    }

    @Override
    public void registerSet(int id, Step step) {
        facts.noteSetByHand(id, step);
    }

    @Override
    public void excepted(ExceptionKind kind, Step step) {
        for (Check check : checks) {
            check.excepted();
        }
    }

    @Override
    public void ended(Ending ending, Step step) {
        for (Check check : checks) {
            check.ended(ending, step, facts);
        }
        tell(step);
    }

    private void tell(Step step) {
        while (told < facts.findings.size()) {
            if (listener.found(facts.findings.get(told++))) {
                step.stop();
            }
        }
    }
}
