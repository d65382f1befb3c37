package mipsmith.analysis.check;

import mipsmith.isa.Registers;
import org.jspecify.annotations.Nullable;

/** What one call has done with the general registers, for {@link TrustedRegister}. Each set has one bit for each of them. */
final class RegisterUse {
    /** How a call that it made has changed a register behind its back. */
    static final class Loss {
        int function;
        int sitePc;
        long siteStep;
        int writePc;
        long writeStep;
        int before;
        int after;

        /** False where {@code strict} only doubts the register. */
        boolean changed;

        void copyFrom(Loss other) {
            function = other.function;
            sitePc = other.sitePc;
            siteStep = other.siteStep;
            writePc = other.writePc;
            writeStep = other.writeStep;
            before = other.before;
            after = other.after;
            changed = other.changed;
        }
    }

    /** By its own instructions, or handed to it as an argument. */
    int set;

    /** These two include the calls that it has made. */
    int written;

    int readBeforeWritten;

    /** Set by it and not read since, at the moment of its latest call. */
    int unreadAtCall;

    int lost;

    private @Nullable Loss @Nullable [] losses;

    /** It holds only while the register is among the {@link #lost}. */
    Loss lossOf(int register) {
        if (losses == null) {
            losses = new Loss[Registers.COUNT];
        }
        Loss loss = losses[register];
        if (loss == null) {
            loss = new Loss();
            losses[register] = loss;
        }
        return loss;
    }

    void copyFrom(RegisterUse other) {
        set = other.set;
        written = other.written;
        readBeforeWritten = other.readBeforeWritten;
        unreadAtCall = other.unreadAtCall;
        lost = other.lost;
        for (int rest = lost; rest != 0; rest &= rest - 1) {
            int register = Integer.numberOfTrailingZeros(rest);
            lossOf(register).copyFrom(other.lossOf(register));
        }
    }
}
