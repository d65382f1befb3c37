package mipsmith.analysis.check;

import mipsmith.diag.Message;
import mipsmith.isa.Registers;
import mipsmith.sim.observer.Step;

/** A register that the caller had set and reads again, though a call in between has used it for something else. */
final class TrustedRegister extends Check {
    private static final int ARGUMENTS = 0xf << Registers.A0;
    private static final int TEMPORARIES = 0xff << 8 | 3 << 24;
    private static final int SAVED = 0xff << 16;

    /** The registers whose latest value nothing has read. */
    private int unread;

    @Override
    Check copy() {
        TrustedRegister copy = new TrustedRegister();
        copy.unread = unread;
        return copy;
    }

    @Override
    boolean followsCalls() {
        return true;
    }

    /** Takes the place of {@link #retired}. This check hears nearly every instruction, so it is spared all that can be worked out once. */
    void used(int reads, int writes, Step step, RunFacts facts) {
        RegisterUse use = facts.call.use;
        if ((reads & use.lost) != 0) {
            report(Integer.numberOfTrailingZeros(reads & use.lost), step, facts);
        }
        use.readBeforeWritten |= reads & ~use.written;
        use.written |= writes;
        use.set |= writes;
        use.lost &= ~(reads | writes);
        unread = (unread & ~reads) | writes;
    }

    private static void report(int register, Step step, RunFacts facts) {
        RegisterUse.Loss loss = facts.call.use.lossOf(register);
        String name = Registers.name(register);
        String function = facts.nameOf(loss.function);
        Finding.Moment site = new Finding.Moment(loss.sitePc, loss.siteStep);
        Finding.Moment write = new Finding.Moment(loss.writePc, loss.writeStep);
        Finding.Moment here = RunFacts.now(step);
        if (loss.changed) {
            CheckCode code = (SAVED >> register & 1) != 0 ? CheckCode.SAVED_REGISTER_LOST : CheckCode.REGISTER_LOST;
            Message message = code.with(
                    function,
                    name,
                    loss.before,
                    facts.lineOf(site),
                    loss.after,
                    facts.lineOf(write),
                    facts.lineOf(here));
            facts.report(message, here, CheckCode.CHANGED_HERE.with(function, name), write);
        } else {
            facts.report(
                    CheckCode.TEMPORARY_AFTER_CALL.with(function, name, facts.lineOf(site), facts.lineOf(here)),
                    here,
                    CheckCode.CALLED_HERE.with(function),
                    site);
        }
    }

    @Override
    void called(Call call, Step step, RunFacts facts) {
        call.outer.use.unreadAtCall = unread;
        RegisterUse use = call.use;
        use.set = ARGUMENTS;
        use.written = 0;
        use.readBeforeWritten = 0;
        use.lost = 0;
    }

    @Override
    void returned(Call call, Step step, RunFacts facts) {
        RegisterUse callee = call.use;
        RegisterUse caller = call.outer.use;
        caller.readBeforeWritten |= callee.readBeforeWritten & ~caller.written;
        caller.written |= callee.written;
        if (call.returnStep == 0) {
            caller.lost &= ~callee.written;
            return;
        }
        int changed = step.differing(callee.written & (ARGUMENTS | TEMPORARIES | SAVED), call.registers);
        // A value that the callee never read itself is a result, unless it replaced one that nobody had read.
        int results = unread & ~caller.unreadAtCall;
        int overwritten = changed & ~callee.readBeforeWritten & ~results & caller.set;
        int doubtful = facts.strict ? (ARGUMENTS | TEMPORARIES) & ~overwritten & ~(caller.lost & ~changed) : 0;
        caller.lost = (caller.lost & ~changed) | overwritten | doubtful;
        caller.set &= ~changed;
        for (int rest = overwritten | doubtful; rest != 0; rest &= rest - 1) {
            int register = Integer.numberOfTrailingZeros(rest);
            RegisterUse.Loss loss = caller.lossOf(register);
            loss.function = call.function;
            loss.sitePc = call.sitePc;
            loss.siteStep = call.siteStep;
            loss.writePc = facts.writers[register];
            loss.writeStep = facts.writeSteps[register];
            loss.before = call.registers[register];
            loss.after = step.register(register);
            loss.changed = (overwritten >> register & 1) != 0;
        }
    }
}
