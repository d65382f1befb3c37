package mipsmith.cli.console;

import java.nio.charset.StandardCharsets;

/** A line on a terminal that shows how much of a long job is done. Where standard error is no terminal, it shows nothing. */
public final class ProgressBar {
    private static final int WIDTH = 30;

    private final Reporter reporter;
    private final int total;
    private final boolean visible;
    private int shownLength;

    public ProgressBar(Reporter reporter, int total) {
        this.reporter = reporter;
        this.total = total;
        visible = total > 1 && Terminal.ofProcess().showsErrors();
    }

    public void show(int done) {
        int filled = (int) ((long) WIDTH * done / Math.max(total, 1));
        show("[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + done + "/" + total);
    }

    /** For a job whose length is not known. */
    public void show(String text) {
        if (visible) {
            // No character takes more columns than it has bytes.
            int length = text.getBytes(StandardCharsets.UTF_8).length;
            reporter.write(
                    ("\r" + text + " ".repeat(Math.max(shownLength - length, 0))).getBytes(StandardCharsets.UTF_8));
            shownLength = length;
        }
    }

    /** With spaces, since an old Windows console knows no escape codes. */
    public void clear() {
        if (shownLength > 0) {
            reporter.write(("\r" + " ".repeat(shownLength) + "\r").getBytes(StandardCharsets.US_ASCII));
            shownLength = 0;
        }
    }
}
