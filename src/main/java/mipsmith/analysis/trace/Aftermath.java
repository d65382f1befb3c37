package mipsmith.analysis.trace;

import mipsmith.analysis.trace.form.TraceReader;
import mipsmith.image.Program;
import mipsmith.sim.cpu.Ending;
import org.jspecify.annotations.Nullable;

/** Judges the steps that a trace shows after our run has ended. A real CPU has no end, so some must be forgiven. */
final class Aftermath {
    private final Program program;
    private final @Nullable Integer finalJump;
    private final int firstPc;
    private boolean forgivesAll;

    /** The first pc is where the trace began, and so where it would be if the program started over. */
    Aftermath(ReferenceRun run, int firstPc) {
        this.firstPc = firstPc;
        program = run.computer.program();
        Ending ending = run.computer.snapshot().ending().orElse(null);
        finalJump = ending == Ending.IDLE ? Integer.valueOf(run.computer.pc()) : null;
        forgivesAll = ending == Ending.EXITED;
    }

    /** A pc with unknown digits lies outside the program. */
    boolean forgives(TraceReader.Value pc, int offset) {
        int address = pc.bits() + offset;
        if (forgivesAll || !pc.known() || !program.holdsInstruction(address)) {
            return true;
        }
        forgivesAll = address == firstPc;
        return forgivesAll || (finalJump != null && (address == finalJump || address == finalJump + 4));
    }

    /** Whether nothing that follows needs judging. */
    boolean forgivesAll() {
        return forgivesAll;
    }
}
