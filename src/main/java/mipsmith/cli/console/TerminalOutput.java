package mipsmith.cli.console;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Converts UTF-8 to a terminal's encoding. Bytes that are not UTF-8 pass unchanged: a program that prints a GBK file
 * already speaks the terminal's encoding.
 */
final class TerminalOutput extends OutputStream {
    private final OutputStream terminal;
    private final Charset charset;
    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();

    /** The start of a character. A program may print its bytes one at a time. */
    private ByteBuffer unfinished = ByteBuffer.allocate(0);

    TerminalOutput(OutputStream terminal, Charset charset) {
        this.terminal = terminal;
        this.charset = charset;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        ByteBuffer in = ByteBuffer.allocate(unfinished.remaining() + count);
        in.put(unfinished).put(bytes, offset, count).flip();
        CharBuffer text = CharBuffer.allocate(in.remaining());
        ByteArrayOutputStream converted = new ByteArrayOutputStream();
        CoderResult result;
        do {
            result = decoder.decode(in, text.clear(), false);
            converted.writeBytes(text.flip().toString().getBytes(charset));
            for (int i = 0; result.isError() && i < result.length(); i++) {
                converted.write(in.get());
            }
        } while (result.isError());
        unfinished = in;
        converted.writeTo(terminal);
    }

    @Override
    public void flush() throws IOException {
        terminal.flush();
    }
}
