package mipsmith.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import mipsmith.analysis.check.Checks;
import mipsmith.asm.Assembly;
import mipsmith.cli.console.CliCode;
import mipsmith.cli.console.Context;
import mipsmith.cli.console.Reporter;
import mipsmith.cli.console.StandardOutput;
import mipsmith.diag.Diagnostic;
import mipsmith.diag.Refusal;
import mipsmith.files.FilePaths;
import mipsmith.files.Programs;
import mipsmith.image.Debuggee;
import mipsmith.image.Program;
import mipsmith.machine.Machine;
import mipsmith.machine.Settings;
import mipsmith.sim.Computer;
import mipsmith.sim.device.Input;
import mipsmith.trial.FaultTrial;
import mipsmith.trial.ImageReloader;
import mipsmith.trial.Reassembler;
import mipsmith.trial.Rerun;
import mipsmith.trial.RestartTrial;
import mipsmith.trial.TrialCode;

/** A computer with the data, switches and arguments of a command line, and what it takes to try the same run another way. */
final class RunSetup {
    final LoadedProgram loaded;
    final Computer computer;

    private final Arguments arguments;
    private final StreamHost host;
    private final int switches;

    /** The program prints to {@code programOutput}. */
    RunSetup(LoadedProgram loaded, Arguments arguments, Context context, StandardOutput programOutput)
            throws UsageError, Refusal {
        this.loaded = loaded;
        this.arguments = arguments;
        Machine machine = loaded.program().target().machine();
        for (Option option : List.of(Option.BOARD, Option.SWITCHES)) {
            if (arguments.has(option) && machine.devices() != Machine.Devices.BOARD) {
                throw new UsageError(CliCode.NO_BOARD.with(option.flag, machine.id()));
            }
        }
        Program program = withData(loaded.program(), context.reporter());
        List<Path> allowed = new ArrayList<>();
        for (String folder : arguments.all(Option.ALLOW)) {
            allowed.add(FilePaths.of(folder));
        }
        host = new StreamHost(context, programOutput, loaded, allowed);
        computer = new Computer(program, host);
        computer.passArguments(arguments.rest);
        String positions = arguments.value(Option.SWITCHES);
        switches = positions == null ? 0 : Arguments.hex(Option.SWITCHES, positions);
        if (positions != null) {
            if (switches >>> 16 != 0) {
                throw new UsageError(CliCode.TOO_MANY_SWITCHES.with(positions));
            }
            computer.apply(new Input.Switches(switches));
        }
    }

    Debuggee debuggee() {
        return new Debuggee(computer.program(), loaded.debugInfo());
    }

    private Program withData(Program program, Consumer<Diagnostic> warnings) throws Refusal {
        String data = arguments.value(Option.DATA);
        return data == null
                ? Programs.withData(program, loaded.file(), warnings)
                : Programs.withDataFrom(program, FilePaths.of(data), warnings);
    }

    /** With the input that the program has read so far. */
    Rerun rerun() {
        Assembly assembly = loaded.assembly();
        Rerun.Builder builder = assembly == null ? new ImageReloader(loaded.program()) : new Reassembler(assembly);
        Settings chosen = assembly == null ? loaded.program().target().settings() : assembly.chosenSettings();
        return new Rerun(
                changes -> {
                    Debuggee built = builder.with(changes);
                    return built == null
                            ? null
                            : new Debuggee(withData(built.program(), saidBefore -> {}), built.info());
                },
                chosen,
                arguments.rest,
                switches,
                host.files(),
                host.linesRead());
    }

    /** Tells of the fault that stopped the run, and of a setting that would cure it. */
    void reportFault(Reporter reporter) {
        FaultReport.report(Checks.withoutFalseBlame(computer), computer, loaded, reporter);
        FaultTrial.cure(rerun(), debuggee(), computer.fault(), computer.steps())
                .ifPresent(cure -> offer(TrialCode.CURES_FAULT, cure, reporter));
    }

    /** For a run that has been cut short: tells of a machine on which it would have ended. */
    void offerAnEnd(Reporter reporter) {
        RestartTrial.cure(rerun(), computer.program(), computer.steps())
                .ifPresent(cure -> offer(TrialCode.CURES_RESTART, cure, reporter));
    }

    private void offer(TrialCode code, Settings cure, Reporter reporter) {
        reporter.line("  "
                + reporter.words.text(
                        code.with(cure.toString(), computer.target().machine().id())));
    }
}
