package mipsmith.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipsmith.cli.console.CliCode;
import mipsmith.cli.console.Context;
import mipsmith.cli.console.Reporter;
import mipsmith.cli.console.StandardOutput;
import mipsmith.cli.console.Terminal;
import mipsmith.diag.Limits;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.image.format.ImageFormat;
import mipsmith.words.Language;
import mipsmith.words.Version;
import mipsmith.words.Words;

/** Chooses a command, runs it, and turns whatever goes wrong into one line and an exit code. */
public final class CommandLine {
    private static final List<String> COMMANDS =
            List.of("asm", "disasm", "check", "run", "compare", "generate", "verify", "test", "mars");
    private static final List<String> HELP = List.of("--help", "-h", "help");

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final Language systemLanguage;

    public CommandLine(InputStream in, OutputStream out, PrintStream err, Language systemLanguage) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.systemLanguage = systemLanguage;
    }

    /** On the process's own streams. */
    public static CommandLine ofProcess() {
        Terminal terminal = Terminal.ofProcess();
        return new CommandLine(
                terminal.input(System.in),
                terminal.output(new FileOutputStream(FileDescriptor.out)),
                terminal.error(new FileOutputStream(FileDescriptor.err)),
                Language.ofSystem());
    }

    /** Whether these words are for the command line, and not files for the window. */
    public static boolean wants(List<String> words) {
        if (words.isEmpty()) {
            return false;
        }
        String first = words.get(0);
        // A bare word that names no file is more likely a mistyped command than a new file.
        boolean bareWord = first.indexOf('.') < 0
                && first.indexOf('/') < 0
                && first.indexOf('\\') < 0
                && !new File(first).exists();
        return COMMANDS.contains(first) || first.startsWith("-") || bareWord;
    }

    public int run(List<String> words) {
        StandardOutput output = new StandardOutput(out);
        Reporter reporter = new Reporter(new Words(language(words)), output, err);
        try {
            int code = attempt(words, new Context(in, output, reporter));
            output.flush();
            return code;
        } catch (IOException | UncheckedIOException failure) {
            // A reader that has seen enough, such as head, needs no message.
            if (!String.valueOf(failure.getMessage()).contains("pipe")) {
                reporter.error(CliCode.OUTPUT_FAILED.with());
            }
        } catch (OutOfMemoryError full) {
            reporter.error(CliCode.OUT_OF_MEMORY.with(Runtime.getRuntime().maxMemory() / Limits.MEGABYTE));
        } catch (RuntimeException | StackOverflowError | LinkageError bug) {
            reporter.error(CliCode.INTERNAL_ERROR.with(
                    bug.toString().lines().findFirst().orElse("")));
        }
        return Exit.BAD_INPUT;
    }

    private int attempt(List<String> words, Context context) throws IOException {
        List<String> line = new ArrayList<>(words);
        // The language may be given before the command too.
        int lead = line.get(0).equals(Option.LANGUAGE.flag)
                ? 2
                : line.get(0).startsWith(Option.LANGUAGE.flag + "=") ? 1 : 0;
        Collections.rotate(line, line.size() > lead ? -lead : 0);
        String command = line.get(0);
        List<String> rest = line.subList(1, line.size());
        try {
            return dispatch(command, rest, context);
        } catch (UsageError error) {
            context.reporter().error(error.message);
            context.reporter().say(CliCode.SEE_HELP.with(COMMANDS.contains(command) ? command + " " : ""));
            return Exit.USAGE;
        } catch (Refusal refusal) {
            context.reporter().refusal(refusal);
            return Exit.BAD_INPUT;
        }
    }

    private static int dispatch(String command, List<String> rest, Context context)
            throws UsageError, Refusal, IOException {
        List<String> own = rest.contains("--") ? rest.subList(0, rest.indexOf("--")) : rest;
        if (HELP.contains(command) || (COMMANDS.contains(command) && (own.contains("--help") || own.contains("-h")))) {
            String topic = HELP.contains(command) && !rest.isEmpty() ? rest.get(0) : command;
            context.out().print(help(COMMANDS.contains(topic) ? topic : "mipsmith", context.words()));
            return Exit.DONE;
        }
        return switch (command) {
            case "--version", "-V" -> {
                context.out().print("Mipsmith " + Version.number() + "\n");
                yield Exit.DONE;
            }
            case "asm" -> AsmCommand.run(rest, context);
            case "disasm" -> DisasmCommand.run(rest, context);
            case "check" -> CheckCommand.run(rest, context);
            case "run" -> RunCommand.run(rest, context);
            case "compare" -> CompareCommand.run(rest, context);
            case "generate" -> GenerateCommand.run(rest, context);
            case "verify" -> VerifyCommand.run(rest, context);
            case "test" -> TestCommand.run(rest, context);
            case "mars" -> MarsCommand.run(rest, context);
            default ->
                throw new UsageError(
                        command.startsWith("-")
                                ? CliCode.UNKNOWN_OPTION.with(command)
                                : CliCode.UNKNOWN_COMMAND.with(command, String.join(", ", COMMANDS)));
        };
    }

    static String help(String topic, Words words) {
        String formats = Stream.of(ImageFormat.values()).map(ImageFormat::key).collect(Collectors.joining(", "));
        return words.text("help", topic, formats) + "\n";
    }

    private Language language(List<String> words) {
        for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
            String word = words.get(i).equals(Option.LANGUAGE.flag) && i + 1 < words.size()
                    ? words.get(i) + "=" + words.get(i + 1)
                    : words.get(i);
            if (word.startsWith(Option.LANGUAGE.flag + "=")) {
                return Language.of(Locale.forLanguageTag(
                        word.substring(word.indexOf('=') + 1).replace('_', '-')));
            }
        }
        return systemLanguage;
    }

    /** Says that the window has nowhere to open, and gives the exit code. */
    public int refuseWindow() {
        return refuse(CliCode.NO_DISPLAY.with());
    }

    /** Says that the display of this name does not answer, and gives the exit code. */
    public int refuseDisplay(String display) {
        return refuse(CliCode.UNUSABLE_DISPLAY.with(display));
    }

    /** Says that JavaFX does not start on this machine, and gives the exit code. */
    public int refuseToolkit(String reason) {
        return refuse(CliCode.NO_TOOLKIT.with(reason));
    }

    private int refuse(Message message) {
        new Reporter(new Words(systemLanguage), new StandardOutput(out), err).error(message);
        return Exit.BAD_INPUT;
    }
}
