package mipsmith.analysis.check;

import java.util.ArrayList;
import java.util.List;
import mipsmith.isa.DecodedWord;
import mipsmith.isa.Trait;
import mipsmith.sim.observer.Step;
import org.jspecify.annotations.Nullable;

/** Keeps the calls in progress in the facts, and tells the checks of each call and return. It hears an instruction after all of them. */
final class CallFollower extends Check {
    /** With more calls than this open, {@code jal} is being used as a jump, or a recursion has run away. */
    private static final int MOST_CALLS = 5000;

    /** How many calls a return may pass over. */
    private static final int MOST_UNWOUND = 64;

    private final boolean delaySlots;
    private Check[] checks = {};
    private Check[] followers = {};

    /** Whether outer calls have been forgotten, so that a return to one of them would look like a mistake. */
    private boolean lostTrack;

    /** A call or a return that waits for its delay slot, which still belongs to the function that it is written in. */
    private @Nullable DecodedWord transfer;

    private int transferPc;
    private int transferTarget;
    private long transferStep;

    CallFollower(boolean delaySlots) {
        this.delaySlots = delaySlots;
    }

    void reportTo(Check[] all) {
        List<Check> wanting = new ArrayList<>();
        for (Check check : all) {
            if (check.followsCalls()) {
                wanting.add(check);
            }
        }
        checks = all;
        followers = wanting.toArray(new Check[0]);
    }

    @Override
    Check copy() {
        CallFollower copy = new CallFollower(delaySlots);
        copy.lostTrack = lostTrack;
        copy.transfer = transfer;
        copy.transferPc = transferPc;
        copy.transferTarget = transferTarget;
        copy.transferStep = transferStep;
        return copy;
    }

    @Override
    boolean wants(DecodedWord instruction, int pc, RunFacts facts) {
        return delaySlots || callsOrReturns(instruction);
    }

    private static boolean callsOrReturns(DecodedWord instruction) {
        return instruction.op.is(Trait.CALL | Trait.JUMPS_BY_REGISTER);
    }

    @Override
    void retired(DecodedWord instruction, Step step, RunFacts facts) {
        if (transfer != null) {
            // What the slot has written is the callee's doing too.
            facts.noteWrites(instruction, step.pc(), step.number());
            follow(transfer, step, facts);
        }
        if (step.taken() && callsOrReturns(instruction)) {
            transfer = instruction;
            transferPc = step.pc();
            transferTarget = step.next();
            transferStep = step.number();
            if (!delaySlots) {
                follow(instruction, step, facts);
            }
        }
    }

    @Override
    void excepted() {
        transfer = null;
    }

    private void follow(DecodedWord jump, Step step, RunFacts facts) {
        transfer = null;
        if (jump.op.is(Trait.CALL)) {
            enter(step, facts);
        } else {
            leave(jump, step, facts);
        }
    }

    private void enter(Step step, RunFacts facts) {
        if (facts.call.depth == MOST_CALLS) {
            while (facts.isInCall()) {
                close(0, step, facts);
            }
            lostTrack = true;
        }
        Call call = facts.call.inner();
        call.sitePc = transferPc;
        call.siteStep = transferStep;
        call.function = transferTarget;
        call.returnAddress = transferPc + facts.afterTransfer();
        step.copyRegistersTo(call.registers);
        facts.call = call;
        for (Check check : followers) {
            check.called(call, step, facts);
        }
    }

    private void leave(DecodedWord jump, Step step, RunFacts facts) {
        for (Call call = facts.call;
                call.depth > 0 && call.depth > facts.call.depth - MOST_UNWOUND;
                call = call.outer) {
            if (call.returnAddress == transferTarget) {
                while (facts.call.depth > call.depth) {
                    close(0, step, facts);
                }
                close(transferStep, step, facts);
                return;
            }
        }
        if (jump.isReturn() && !lostTrack) {
            for (Check check : checks) {
                check.returnedAstray(new Finding.Moment(transferPc, transferStep), transferTarget, facts);
            }
        }
    }

    /** Ends the innermost call. The step is its return's, or 0 where it is passed over. */
    private void close(long returnStep, Step step, RunFacts facts) {
        Call call = facts.call;
        call.returnPc = transferPc;
        call.returnStep = returnStep;
        facts.call = call.outer;
        for (Check check : followers) {
            check.returned(call, step, facts);
        }
    }
}
