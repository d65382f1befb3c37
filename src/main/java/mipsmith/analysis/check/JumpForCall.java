package mipsmith.analysis.check;

import mipsmith.isa.DecodedWord;
import mipsmith.isa.Op;
import mipsmith.isa.Trait;
import mipsmith.sim.observer.Step;
import org.jspecify.annotations.Nullable;

/** A function is entered by {@code j} or {@code b}, so its {@code jr $ra} does not come back to the code after that jump. */
final class JumpForCall extends Check {
    /** The last plain jump outside any call that has dead code after it. */
    private Finding.@Nullable Moment jump;

    private int target;

    @Override
    Check copy() {
        JumpForCall copy = new JumpForCall();
        copy.jump = jump;
        copy.target = target;
        return copy;
    }

    @Override
    boolean wants(DecodedWord instruction, int pc, RunFacts facts) {
        Op op = instruction.op;
        boolean plainJump = op == Op.J || ((op == Op.BEQ || op == Op.BGEZ) && instruction.generalReads == 0);
        return plainJump && isDeadCode(pc + facts.afterTransfer(), facts);
    }

    @Override
    void retired(DecodedWord instruction, Step step, RunFacts facts) {
        if (!facts.isInCall()) {
            jump = RunFacts.now(step);
            target = step.next();
        }
    }

    /** With no label, nothing else leads there. A {@code nop} or a second jump after a jump is only habit. */
    private static boolean isDeadCode(int address, RunFacts facts) {
        DecodedWord next = facts.instructionAt(address);
        boolean matters = next != null && next.word != 0 && (!next.op.transfers() || next.op.is(Trait.CALL));
        return matters && facts.info.startsUnlabelledLine(address);
    }

    @Override
    void returnedAstray(Finding.Moment leaves, int to, RunFacts facts) {
        if (jump != null && !facts.isInCall()) {
            String function = facts.nameOf(target);
            facts.report(
                    CheckCode.JUMP_FOR_CALL.with(function, facts.lineOf(jump), facts.lineOf(leaves)),
                    leaves,
                    CheckCode.JUMPED_HERE.with(),
                    jump);
        }
    }
}
