package mipsmith.analysis.check;

import java.util.HashSet;
import java.util.Set;
import mipsmith.isa.DecodedWord;
import mipsmith.isa.Op;
import mipsmith.isa.Trait;
import mipsmith.sim.cpu.Ending;
import mipsmith.sim.observer.Step;
import org.jspecify.annotations.Nullable;

/** The result of {@code mult} or {@code div} is never fetched from HI and LO. */
final class LostProduct extends Check {
    private static final int WORDS_SEARCHED = 64;

    private Finding.@Nullable Moment pending;
    private @Nullable Op pendingOp;
    /** The instructions whose result has been fetched at least once, or has a fetch below it that this run passed by. */
    private final Set<Integer> sound = new HashSet<>();

    @Override
    Check copy() {
        LostProduct copy = new LostProduct();
        copy.pending = pending;
        copy.pendingOp = pendingOp;
        copy.sound.addAll(sound);
        return copy;
    }

    @Override
    boolean wants(DecodedWord instruction, int pc, RunFacts facts) {
        return instruction.op.is(Trait.READS_HI_LO | Trait.WRITES_HI | Trait.WRITES_LO);
    }

    @Override
    void retired(DecodedWord instruction, Step step, RunFacts facts) {
        Op op = instruction.op;
        if (pending != null && op.is(Trait.READS_HI_LO)) {
            sound.add(pending.pc());
        } else {
            judge(facts);
        }
        boolean produces = op == Op.MULT || op == Op.MULTU || op == Op.DIV || op == Op.DIVU;
        pending = produces && !sound.contains(step.pc()) ? RunFacts.now(step) : null;
        pendingOp = op;
    }

    @Override
    void ended(Ending ending, Step step, RunFacts facts) {
        judge(facts);
    }

    private void judge(RunFacts facts) {
        if (pending != null && pendingOp != null) {
            if (!hasFetchBelow(pending.pc(), facts)) {
                CheckCode code =
                        pendingOp == Op.DIV || pendingOp == Op.DIVU ? CheckCode.LOST_QUOTIENT : CheckCode.LOST_PRODUCT;
                facts.report(code.with(pendingOp.mnemonic(), facts.lineOf(pending)), pending);
            }
            sound.add(pending.pc());
        }
    }

    private static boolean hasFetchBelow(int pc, RunFacts facts) {
        for (int word = 1; word <= WORDS_SEARCHED; word++) {
            DecodedWord next = facts.instructionAt(pc + 4 * word);
            if (next == null || next.op.is(Trait.READS_HI_LO | Trait.WRITES_LO)) {
                return next != null && next.op.is(Trait.READS_HI_LO);
            }
        }
        return false;
    }
}
