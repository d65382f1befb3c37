package mipsmith.cli;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mipsmith.cli.console.Context;
import mipsmith.cli.console.StandardOutput;
import mipsmith.diag.Limits;
import mipsmith.diag.Message;
import mipsmith.diag.Severity;
import mipsmith.files.FileGate;
import mipsmith.sim.cpu.SimCode;
import mipsmith.sim.service.FileHost;

/** A program's world on the command line: the standard streams. */
final class StreamHost extends FileHost {
    private static final int MOST_INPUT_KEPT = 4 * Limits.MEGABYTE;
    private static final int LINE_OVERHEAD = 32;

    private final Context context;
    private final LoadedProgram loaded;
    private final StandardOutput out;
    private final InputStream in;
    private final Set<Integer> remarkedOn = new HashSet<>();
    private final List<byte[]> linesRead = new ArrayList<>();
    private long bytesRead;

    /** The program prints to {@code out}, and may open files beside its source, here, and in the allowed folders. */
    StreamHost(Context context, StandardOutput out, LoadedProgram loaded, List<Path> allowed) {
        super(gate(loaded.file(), allowed));
        this.context = context;
        this.loaded = loaded;
        this.out = out;
        in = new BufferedInputStream(context.in());
    }

    /** The start of the input, for trying the run again. */
    List<byte[]> linesRead() {
        return linesRead;
    }

    private static FileGate gate(Path source, List<Path> allowed) {
        List<Path> folders = new ArrayList<>(allowed);
        folders.add(source.toAbsolutePath().resolveSibling("."));
        return new FileGate(Path.of("").toAbsolutePath(), folders);
    }

    @Override
    public void print(byte[] bytes, int length) {
        out.write(bytes, 0, length);
    }

    @Override
    public void printError(byte[] bytes) {
        context.reporter().write(bytes);
    }

    @Override
    public void display(int character) {
        out.write(character);
    }

    @Override
    public void remark(Message message, int pc) {
        // Dividing by zero is no fault on this processor, and only the debugger remarks on it.
        if (message.code() != SimCode.DIVIDED_BY_ZERO && remarkedOn.add(pc)) {
            FaultReport.report(Severity.WARNING, message, pc, loaded, context.reporter());
        }
    }

    @Override
    public byte[] readLine(Want want, String question) {
        if (want.isDialog(question)) {
            out.print(question);
            out.finishLine();
        }
        if (want == Want.ACKNOWLEDGEMENT) {
            return new byte[0];
        }
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            if (in.available() == 0) {
                out.flush();
            }
            int next = 0;
            while (next != '\n' && line.size() < Limits.LINE_CHARS && (next = in.read()) >= 0) {
                if (next != '\r') {
                    line.write(next);
                }
            }
        } catch (IOException closed) {
            // Input that cannot be read has ended.
        }
        byte[] bytes = line.toByteArray();
        bytesRead += bytes.length + LINE_OVERHEAD;
        if (bytesRead < MOST_INPUT_KEPT) {
            linesRead.add(bytes);
        }
        return bytes;
    }

    @Override
    public boolean isInteractive() {
        return false;
    }

    @Override
    public void sleep(int millis) {
        out.flush();
        try {
            Thread.sleep(millis);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
