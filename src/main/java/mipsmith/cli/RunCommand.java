package mipsmith.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import mipsmith.analysis.check.Checks;
import mipsmith.analysis.timing.Timing;
import mipsmith.analysis.trace.form.TraceForm;
import mipsmith.analysis.trace.form.TraceWriter;
import mipsmith.cli.console.CliCode;
import mipsmith.cli.console.Context;
import mipsmith.cli.console.StandardOutput;
import mipsmith.debug.inspect.RegisterDump;
import mipsmith.diag.Hex;
import mipsmith.diag.Limits;
import mipsmith.diag.Refusal;
import mipsmith.machine.Range;
import mipsmith.sim.Computer;
import mipsmith.sim.Halt;
import mipsmith.sim.device.Board;

/** {@code run}: runs source or an image, and prints what was asked for however the run ends. */
final class RunCommand {
    /** Output is flushed this often, so that a long run shows its progress. */
    private static final long SLICE = 1 << 24;

    private static final int MOST_WORDS = Limits.IMAGE_BYTES / 4;

    private RunCommand() {}

    static int run(List<String> words, Context context) throws UsageError, Refusal, IOException {
        Arguments arguments = new Arguments(
                words,
                Option.MAX_STEPS,
                Option.REGISTERS,
                Option.MEMORY,
                Option.DATA,
                Option.SWITCHES,
                Option.BOARD,
                Option.STATS,
                Option.TRACE,
                Option.ALLOW);
        long limit = arguments.count(Option.MAX_STEPS, Long.MAX_VALUE);
        int form = arguments.choice(Option.TRACE, List.of("tongji", "tongji-before", "writes"));
        List<Range> dumps = dumps(arguments);
        LoadedProgram loaded =
                LoadedProgram.from(arguments.paths(1, Integer.MAX_VALUE), arguments.settings(), context.reporter());
        if (loaded == null) {
            return Exit.BAD_INPUT;
        }
        RunSetup setup = new RunSetup(loaded, arguments, context, context.out());
        Computer computer = setup.computer;
        FindingReport findings = new FindingReport(setup.debuggee(), loaded, context.reporter());
        Checks checks = Checks.of(setup.debuggee(), findings);
        if (checks != null) {
            computer.observe(checks);
        }
        for (Range dump : dumps) {
            if (!computer.exists((int) dump.start()) || !computer.exists((int) dump.end() - 4)) {
                throw new UsageError(CliCode.DUMP_OUTSIDE_MEMORY.with(
                        dump, computer.target().map().data()));
            }
        }
        TraceWriter trace = form < 0 ? null : new TraceWriter(computer, TraceForm.values()[form], context.out());
        if (trace != null) {
            computer.observe(trace);
        }
        Timing timing = arguments.has(Option.STATS) ? new Timing(computer.target()) : null;
        if (timing != null) {
            computer.observe(timing);
        }
        try (Interruption interruption = new Interruption(computer, loaded, context.reporter())) {
            Halt halt;
            do {
                halt = runSlice(limit, computer, context.out());
                findings.lookAtStack(computer);
            } while (halt == Halt.LIMIT && computer.steps() < limit && !interruption.hasCome());
            if (trace != null && halt == Halt.FAULT) {
                trace.faulted(computer);
            }
            dump(arguments, dumps, computer, context.out());
            if (timing != null) {
                context.out().finishLine();
                timing.totals().figures().forEach((key, value) -> context.out().print(key + "=" + value + "\n"));
            }
            if (halt == Halt.FAULT) {
                setup.reportFault(context.reporter());
                return Exit.FAULT;
            }
            if (halt != Halt.LIMIT) {
                return computer.exitCode();
            }
            findings.lookForEndlessLoop(computer);
            boolean interrupted = computer.steps() < limit;
            if (interrupted) {
                interruption.sayWhere();
            } else {
                context.reporter().say(CliCode.STEP_LIMIT.with(loaded.where(computer.pc()), limit));
            }
            setup.offerAnEnd(context.reporter());
            return interrupted ? Exit.INTERRUPTED : Exit.STEP_LIMIT;
        }
    }

    private static Halt runSlice(long limit, Computer computer, StandardOutput out) {
        Halt halt = computer.run(computer.steps() + Math.min(limit - computer.steps(), SLICE));
        out.flush();
        return halt;
    }

    static Halt runTo(long limit, Computer computer, StandardOutput out) {
        Halt halt;
        do {
            halt = runSlice(limit, computer, out);
        } while (halt == Halt.LIMIT && computer.steps() < limit);
        return halt;
    }

    private static List<Range> dumps(Arguments arguments) throws UsageError {
        List<Range> dumps = new ArrayList<>();
        for (String range : arguments.all(Option.MEMORY)) {
            int colon = range.indexOf(':');
            long start = Integer.toUnsignedLong(
                    Arguments.wordAddress(Option.MEMORY, colon < 0 ? range : range.substring(0, colon)));
            long words = colon < 0 ? 1 : Arguments.count(Option.MEMORY, range.substring(colon + 1));
            if (words < 1 || words > MOST_WORDS) {
                throw new UsageError(CliCode.DUMP_LENGTH.with(range, MOST_WORDS));
            }
            dumps.add(new Range(start, start + 4 * words));
        }
        return dumps;
    }

    private static void dump(Arguments arguments, List<Range> dumps, Computer computer, StandardOutput out) {
        if (arguments.has(Option.REGISTERS) || arguments.has(Option.BOARD) || !dumps.isEmpty()) {
            out.finishLine();
        }
        if (arguments.has(Option.REGISTERS)) {
            out.print(RegisterDump.registers(computer));
        }
        for (Range dump : dumps) {
            out.print(RegisterDump.memory(computer, (int) dump.start(), (int) (dump.size() / 4)));
        }
        if (arguments.has(Option.BOARD)) {
            Board board = computer.snapshot().board().orElseThrow();
            out.print("display=" + Hex.word(board.display()) + " leds=" + Hex.digits(board.leds(), 4) + "\n");
        }
    }
}
