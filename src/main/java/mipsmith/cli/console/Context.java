package mipsmith.cli.console;

import java.io.InputStream;
import mipsmith.diag.Message;
import mipsmith.words.Words;

/** The streams that a command works with. */
public record Context(InputStream in, StandardOutput out, Reporter reporter) {
    /** One line on standard output. */
    public void print(Message message) {
        out.print(words().text(message) + "\n");
    }

    public Words words() {
        return reporter.words;
    }
}
