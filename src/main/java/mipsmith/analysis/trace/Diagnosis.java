package mipsmith.analysis.trace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import mipsmith.analysis.trace.form.TraceReader;
import mipsmith.isa.Field;
import mipsmith.isa.Instructions;
import mipsmith.isa.Op;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Registers;
import mipsmith.isa.Trait;
import mipsmith.sim.cpu.ExceptionKind;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the causes of a difference. It tries common faults on the step to blame, and keeps those that give exactly what the
 * trace shows and that the steps before do not rule out.
 */
final class Diagnosis {

    private final ReferenceRun run;
    private final boolean pipelined;
    private final boolean showsStores;
    private @Nullable WhatIf whatIf;

    Diagnosis(ReferenceRun run, boolean pipelined, boolean showsStores) {
        this.run = run;
        this.pipelined = pipelined;
        this.showsStores = showsStores;
    }

    static List<Cause> printedTwice() {
        return List.of(new Cause(Cause.Kind.TEST, CauseCode.PRINTED_TWICE.with(), false));
    }

    /** For a step that left a value in a register, or at the aligned address of a store. */
    List<Cause> ofWrite(Executed step, int place, TraceReader.Value value) {
        Executed source = hiddenSource(step);
        if (step.is(Trait.READS_HI_LO) && place == step.destination()) {
            Op op = source == null || source.instruction() == null ? null : source.instruction().op;
            if (source != null
                    && (op == Op.DIV || op == Op.DIVU)
                    && source.inputs().rt() == 0) {
                return List.of(new Cause(Cause.Kind.TEST, CauseCode.DIVIDED_BY_ZERO.with(source.site()), false));
            }
            if (source == null && !value.known() && run.at(1) != null) {
                String name = Op.MFHI.matches(step.word()) ? "HI" : "LO";
                return List.of(new Cause(Cause.Kind.TEST, CauseCode.NEVER_SET.with(step.site(), name), false));
            }
        }
        int bits = value.bits();
        Executed victim = value.known() && place == step.destination() ? takenForReserved(step, bits) : null;
        if (victim != null) {
            Cause.Site site = new Cause.Site(
                    victim.pc(),
                    Objects.requireNonNull(Instructions.decode(victim.word())).mnemonic());
            return List.of(new Cause(Cause.Kind.INSTRUCTION, CauseCode.UNKNOWN_INSTRUCTION.with(site), false));
        }
        boolean plain = (bits >= -1 && bits <= 1)
                || bits == step.inputs().old()
                || (step.is(Trait.STORE) && bits == step.inputs().memory());
        return value.known()
                ? causes(step, source, outcome -> outcome.place() == place && outcome.value() == bits, plain)
                : List.of();
    }

    /** Where a step reads Cause and only its code is wrong: the instruction that raised another exception here. */
    private @Nullable Executed takenForReserved(Executed step, int cause) {
        int ours = run.computer.register(RegisterId.CAUSE);
        if (!Op.MFC0.matches(step.word())
                || Field.CP0.from(step.word()) != Registers.CAUSE
                || !saysReserved(cause)
                || saysReserved(ours)
                || (cause ^ ours) >>> 16 != 0) {
            return null;
        }
        Executed victim = null;
        for (Executed earlier : run.between(0, step.number() - 1)) {
            victim = earlier.instruction() == null ? earlier : earlier.word() == Op.ERET.bits() ? null : victim;
        }
        return victim != null
                        && victim.pc() % 4 == 0
                        && victim.word() != 0
                        && Instructions.decode(victim.word()) != null
                ? victim
                : null;
    }

    private static boolean saysReserved(int cause) {
        return ExceptionKind.inCause(cause).orElse(null) == ExceptionKind.RESERVED_INSTRUCTION;
    }

    /** For a branch or jump, with a test of whether going on at an address fits the trace. */
    List<Cause> ofPath(Executed step, IntPredicate fits) {
        return causes(
                step, null, outcome -> outcome.next() != step.next() && fits.test(outcome.next()), step.isBranch());
    }

    /** The step whose result this one only brings to light, because the trace could not show it. */
    private @Nullable Executed hiddenSource(Executed step) {
        int half = Op.MFHI.matches(step.word()) ? Trait.WRITES_HI : Trait.WRITES_LO;
        Executed source = null;
        for (Executed earlier : run.between(0, step.number() - 1)) {
            boolean stored = !showsStores
                    && step.is(Trait.LOAD)
                    && earlier.is(Trait.STORE)
                    && (earlier.address() ^ step.address()) >>> 2 == 0;
            source = stored || (step.is(Trait.READS_HI_LO) && earlier.is(half)) ? earlier : source;
        }
        return source;
    }

    private List<Cause> causes(Executed step, @Nullable Executed source, Predicate<Outcome> fits, boolean plain) {
        Set<Cause> causes = new LinkedHashSet<>();
        for (Guess guess : guesses(step)) {
            if (fits.test(guess.outcome()) && !isRuledOut(guess, step, plain)) {
                causes.add(guess.asCause(plain));
            }
        }
        for (Guess guess : source == null ? List.<Guess>of() : guesses(source)) {
            Outcome seen = broughtToLight(guess.outcome(), step);
            if (seen != null && fits.test(seen)) {
                causes.add(guess.asCause(plain));
            }
        }
        return telling(causes);
    }

    /** The causes, or none where they say nothing. */
    static List<Cause> telling(Collection<Cause> causes) {
        // Those two fit every missed branch and every 0, so they only stand beside other causes, to keep these in
        // doubt.
        boolean empty = causes.stream()
                .map(cause -> cause.message().code())
                .allMatch(code -> code == CauseCode.NEVER_TAKEN || code == CauseCode.ALWAYS_ZERO);
        return empty ? List.of() : List.copyOf(causes);
    }

    private @Nullable Outcome broughtToLight(Outcome hidden, Executed step) {
        if (!step.is(Trait.LOAD)) {
            return whatIf().with(step, step.inputs().withHiLo(hidden.hi(), hidden.lo()));
        }
        return hidden.place() == (step.address() & ~3)
                ? whatIf().with(step, step.inputs().withMemory(hidden.value()))
                : null;
    }

    private List<Guess> guesses(Executed step) {
        List<Guess> guesses = new ArrayList<>(Hazards.of(step, run, whatIf(), pipelined));
        guesses.addAll(NearMisses.of(step, whatIf()));
        return guesses;
    }

    /**
     * Whether the same fault would have shown at an earlier step, which agreed. A forward may be lost only now and then, so that
     * alone does not outweigh a telling value.
     */
    private boolean isRuledOut(Guess guess, Executed step, boolean plain) {
        if (guess.kind() == Cause.Kind.HAZARD && !plain) {
            return false;
        }
        Op op = Objects.requireNonNull(step.instruction()).op;
        for (Executed earlier : run.between(0, step.number() - 1)) {
            boolean shows = earlier.destination() > Registers.ZERO
                    || earlier.isBranch()
                    || (showsStores && earlier.is(Trait.STORE));
            if (shows && op.matches(earlier.word())) {
                Outcome actual = whatIf().actual(earlier);
                if (guesses(earlier).stream()
                        .anyMatch(same -> same.fault().equals(guess.fault())
                                && !same.outcome().equals(actual))) {
                    return true;
                }
            }
        }
        return false;
    }

    private WhatIf whatIf() {
        whatIf = whatIf == null ? new WhatIf(run) : whatIf;
        return whatIf;
    }
}
