package mipsmith.trial;

import java.util.List;
import mipsmith.diag.Refusal;
import mipsmith.image.DebugInfo;
import mipsmith.image.Debuggee;
import mipsmith.machine.Settings;
import mipsmith.sim.Computer;
import mipsmith.sim.Halt;
import mipsmith.sim.device.Input;
import mipsmith.sim.service.ProgramFiles;
import mipsmith.sim.service.ReplayHost;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to run a program again under other settings, with no effect on the world.
 *
 * @param chosen the settings that the user gave, as against those that were guessed
 * @param files are only read
 * @param input the lines that the first run read
 */
public record Rerun(
        Builder builder,
        Settings chosen,
        List<String> arguments,
        int switches,
        ProgramFiles files,
        List<byte[]> input) {
    /** Assembles or loads the program again. */
    public interface Builder {
        /** Null where it has errors under these settings. */
        @Nullable
        Debuggee with(Settings changes) throws Refusal;
    }

    /** A machine at its start, with what its source says. */
    record Started(Computer computer, DebugInfo info) {
        /** Goes on past a sleep, at which the computer comes back early. */
        Halt runTo(long limit) {
            Halt halt = Halt.LIMIT;
            while (halt == Halt.LIMIT && computer.steps() < limit) {
                halt = computer.run(limit);
            }
            return halt;
        }
    }

    /** Null where the program cannot be built or started that way. */
    @Nullable
    Started start(Settings changes) {
        try {
            Debuggee built = builder.with(changes);
            if (built == null) {
                return null;
            }
            Computer computer = new Computer(built.program(), new ReplayHost(files, input));
            computer.passArguments(arguments);
            computer.apply(new Input.Switches(switches));
            return new Started(computer, built.info());
        } catch (Refusal unfit) {
            return null;
        }
    }
}
