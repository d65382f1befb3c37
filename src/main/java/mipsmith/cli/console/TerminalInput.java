package mipsmith.cli.console;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Converts what is typed at a terminal to UTF-8, a line at a time. */
final class TerminalInput extends InputStream {
    private final Reader terminal;
    private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);

    TerminalInput(InputStream terminal, Charset charset) {
        this.terminal = new InputStreamReader(terminal, charset);
    }

    @Override
    public int read() throws IOException {
        fill();
        return line.read();
    }

    @Override
    public int read(byte[] into, int offset, int count) throws IOException {
        if (count == 0) {
            return 0;
        }
        fill();
        return line.read(into, offset, count);
    }

    @Override
    public int available() {
        return line.available();
    }

    private void fill() throws IOException {
        if (line.available() == 0) {
            StringBuilder text = new StringBuilder();
            for (int c = terminal.read(); c >= 0; c = c == '\n' ? -1 : terminal.read()) {
                text.append((char) c);
            }
            line = new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8));
        }
    }
}
