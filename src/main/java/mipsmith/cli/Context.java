package mipsmith.cli;

import java.io.InputStream;
import mipsmith.words.Words;

/** The streams that a command works with. */
record Context(InputStream in, StandardOutput out, Reporter reporter) {
    Words words() {
        return reporter.words;
    }
}
