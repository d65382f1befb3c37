package mipsmith.cli.console;

import java.io.InputStream;
import mipsmith.words.Words;

/** The streams that a command works with. */
public record Context(InputStream in, StandardOutput out, Reporter reporter) {
    public Words words() {
        return reporter.words;
    }
}
