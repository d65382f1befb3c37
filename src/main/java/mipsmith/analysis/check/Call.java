package mipsmith.analysis.check;

import mipsmith.isa.Registers;
import org.jspecify.annotations.Nullable;

/**
 * A call in progress, or at depth 0 the code outside any call. A tail call by {@code j} shares it. The next call at the same depth
 * uses the object again, so that following calls allocates nothing; a check must not keep one.
 */
final class Call {
    final int depth;

    /** At depth 0, itself. */
    final Call outer;

    /** The call that it is making, or else the last that was made at its depth. */
    @Nullable
    Call inner;

    /** The linking jump or branch. */
    int sitePc;

    long siteStep;
    int function;
    int returnAddress;

    /** The general registers as the function got them. */
    final int[] registers = new int[Registers.COUNT];

    /** The jump that returned from it. A step of 0 means that a jump went past it, to an outer call's return address. */
    int returnPc;

    long returnStep;

    final RegisterUse use = new RegisterUse();
    final SavedRegisters saved = new SavedRegisters();

    Call(@Nullable Call caller) {
        outer = caller == null ? this : caller;
        depth = caller == null ? 0 : caller.depth + 1;
    }

    Call inner() {
        if (inner == null) {
            inner = new Call(this);
        }
        return inner;
    }

    void copyFrom(Call other) {
        sitePc = other.sitePc;
        siteStep = other.siteStep;
        function = other.function;
        returnAddress = other.returnAddress;
        System.arraycopy(other.registers, 0, registers, 0, registers.length);
        use.copyFrom(other.use);
        saved.copyFrom(other.saved);
    }

    Finding.Moment site() {
        return new Finding.Moment(sitePc, siteStep);
    }

    Finding.Moment returnJump() {
        return new Finding.Moment(returnPc, returnStep);
    }
}
