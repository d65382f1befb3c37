package mipsmith.cli.console;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Standard output: buffered with no lock, and aware of whether its last line is finished. */
public final class StandardOutput extends OutputStream {
    private final OutputStream sink;
    private final byte[] buffer = new byte[1 << 16];
    private int length;
    private boolean inLine;
    private boolean hasGrown;

    public StandardOutput(OutputStream sink) {
        this.sink = sink;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
        for (int done = 0; done < count; ) {
            if (length == buffer.length) {
                flush();
            }
            int part = Math.min(count - done, buffer.length - length);
            System.arraycopy(bytes, offset + done, buffer, length, part);
            length += part;
            done += part;
            inLine = buffer[length - 1] != '\n';
            hasGrown = true;
        }
    }

    public void print(String text) {
        write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Whether it has added to an unfinished line since this was last asked. */
    boolean takeUnfinishedLine() {
        boolean unfinished = inLine && hasGrown;
        hasGrown = false;
        return unfinished;
    }

    public void finishLine() {
        if (inLine) {
            write('\n');
        }
    }

    @Override
    public void flush() {
        try {
            int count = length;
            length = 0;
            sink.write(buffer, 0, count);
            sink.flush();
        } catch (IOException closedOrFull) {
            throw new UncheckedIOException(closedOrFull);
        }
    }
}
