package mipsmith.cli.console;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.IntPredicate;
import mipsmith.files.OperatingSystem;

/**
 * Fits the standard streams to a terminal that is not UTF-8, such as Chinese Windows with its code page 936. Commands
 * read and write UTF-8. A stream that leads to a file or a pipe is left alone.
 */
public final class Terminal {
    private static final int INPUT = 0;
    private static final int OUTPUT = 1;
    private static final int ERROR = 2;

    private final Properties java;
    private final IntPredicate isTerminal;

    /**
     * Takes what is known about the process.
     *
     * @param java the system properties
     * @param isTerminal asks the system about a file descriptor, where the properties do not tell
     */
    Terminal(Properties java, IntPredicate isTerminal) {
        this.java = java;
        this.isTerminal = isTerminal;
    }

    /** A class and not a lambda, because linking the first lambda would slow every short command. */
    public static Terminal ofProcess() {
        return new Terminal(System.getProperties(), new SystemProbe());
    }

    /** Whether standard error leads to a terminal. */
    boolean showsErrors() {
        return isKnownTerminal("stderr") || isTerminal.test(ERROR);
    }

    public InputStream input(InputStream raw) {
        Charset charset = charsetOf(INPUT, "stdin");
        return charset.equals(StandardCharsets.UTF_8) ? raw : new TerminalInput(raw, charset);
    }

    public OutputStream output(OutputStream raw) {
        Charset charset = charsetOf(OUTPUT, "stdout");
        return charset.equals(StandardCharsets.UTF_8) ? raw : new TerminalOutput(raw, charset);
    }

    public PrintStream error(OutputStream raw) {
        Charset charset = charsetOf(ERROR, "stderr");
        if (!charset.equals(StandardCharsets.UTF_8)) {
            return new PrintStream(new TerminalOutput(raw, charset), true, StandardCharsets.UTF_8);
        }
        // Redirected messages are in the system's encoding where that is Chinese, which is what its tools expect.
        String system = java.getProperty("native.encoding", "");
        boolean chinese = system.startsWith("GB") && !isKnownTerminal("stderr") && !isTerminal.test(ERROR);
        return new PrintStream(raw, true, chinese ? named(system) : StandardCharsets.UTF_8);
    }

    /** UTF-8 for a stream that needs no conversion. */
    private Charset charsetOf(int descriptor, String stream) {
        String name = encoding(stream);
        if (descriptor == INPUT && !isKnownTerminal(stream)) {
            // Before Java 25 nothing names the keyboard's encoding, but a terminal has only one.
            name = encoding(isKnownTerminal("stdout") ? "stdout" : "stderr");
        }
        Charset charset = named(name);
        boolean converts =
                !charset.equals(StandardCharsets.UTF_8) && (isKnownTerminal(stream) || isTerminal.test(descriptor));
        return converts ? charset : StandardCharsets.UTF_8;
    }

    private String encoding(String stream) {
        String system = java.getProperty("native.encoding", "UTF-8");
        return java.getProperty("sun." + stream + ".encoding", java.getProperty(stream + ".encoding", system));
    }

    /**
     * Java 17 sets its property only for a terminal. Later ones always set theirs, but on Windows they spell a console's
     * code page differently from the system's encoding: ms936 beside GBK.
     */
    private boolean isKnownTerminal(String stream) {
        return java.containsKey("sun." + stream + ".encoding")
                || !encoding(stream).equals(java.getProperty("native.encoding", "UTF-8"));
    }

    /** The POSIX locale claims ASCII, which would lose every Chinese character, so that counts as UTF-8. */
    private static Charset named(String name) {
        try {
            Charset charset = Charset.forName(name);
            return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
        } catch (IllegalArgumentException unknown) {
            // Such as cp65001, which is Windows's name for UTF-8.
            return StandardCharsets.UTF_8;
        }
    }

    private static final class SystemProbe implements IntPredicate {
        @Override
        public boolean test(int descriptor) {
            try {
                if (OperatingSystem.current() == OperatingSystem.LINUX) {
                    String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                            .toString();
                    return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
                }
                return descriptor != ERROR && hasConsole();
            } catch (IOException | ReflectiveOperationException unknown) {
                return false;
            }
        }

        /** Whether both input and output are a terminal. From Java 22 there can be a console without one. */
        @SuppressWarnings("SystemConsoleNull")
        private static boolean hasConsole() throws ReflectiveOperationException {
            Console console = System.console();
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        }
    }
}
