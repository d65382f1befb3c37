package mipsmith.trial;

import java.util.Arrays;
import java.util.Optional;
import mipsmith.image.Program;
import mipsmith.isa.DecodedWord;
import mipsmith.isa.Op;
import mipsmith.isa.Registers;
import mipsmith.machine.Machine;
import mipsmith.machine.Setting;
import mipsmith.machine.Settings;
import mipsmith.sim.Halt;
import mipsmith.sim.cpu.Ending;
import mipsmith.sim.observer.Observer;
import mipsmith.sim.observer.Step;

/**
 * Explains a run that does not end because its {@code main} returns. SPIM calls {@code main}, and {@code mars} ends the run at that
 * return. Where the text starts at 0 and nothing has set {@code $ra}, the same {@code jr $ra} starts the program over.
 */
public final class RestartTrial implements Observer {
    /** A program with no services to wait for comes to its end long before this. */
    private static final long STEPS = 2_000_000;

    private boolean returnedToZero;

    private RestartTrial() {}

    /** For a run that was cut short after so many steps. Empty where the user chose the machine. */
    public static Optional<Settings> cure(Rerun rerun, Program program, long steps) {
        if (rerun.chosen().has(Setting.MACHINE) || !mayApplyTo(program) || !startsOver(rerun, steps)) {
            return Optional.empty();
        }
        Settings mars = Settings.NONE.with(Machine.MARS);
        Rerun.Started tried = rerun.start(mars);
        boolean returns = tried != null
                && tried.runTo(STEPS) == Halt.ENDED
                && tried.computer().snapshot().ending().orElseThrow() == Ending.MAIN_RETURNED;
        return returns ? Optional.of(mars) : Optional.empty();
    }

    private static boolean mayApplyTo(Program program) {
        int returning = Op.JR.encode(Registers.RA);
        return program.holdsInstruction(0) && Arrays.stream(program.codeWords()).anyMatch(word -> word == returning);
    }

    private static boolean startsOver(Rerun rerun, long steps) {
        Rerun.Started same = rerun.start(Settings.NONE);
        RestartTrial trial = new RestartTrial();
        if (same != null) {
            same.computer().observe(trial);
            same.runTo(Math.min(steps, STEPS));
        }
        return trial.returnedToZero;
    }

    @Override
    public boolean wants(DecodedWord instruction) {
        return instruction.isReturn();
    }

    @Override
    public void retired(DecodedWord instruction, Step step) {
        returnedToZero |= instruction.isReturn() && step.rs() == 0;
    }
}
