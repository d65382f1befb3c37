package mipsmith.files.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.files.FileCode;
import mipsmith.files.FileErrors;

/** The first line of a file that the application keeps for itself, such as {@code #mipsmith-preferences 1}. */
record FormatHeader(String kind, int version) {
    private static final int LONGEST_HEADER = 64;

    byte[] header() {
        return ("#" + kind + " " + version + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    /** Reads the first line, and gives the version in it, or 0 if it is not this kind's. */
    int readVersion(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c >= 0 && c != '\n' && line.length() < LONGEST_HEADER; c = in.read()) {
            // Notepad may have added a byte-order mark.
            if (c < 0x80) {
                line.append((char) c);
            }
        }
        String prefix = "#" + kind + " ";
        try {
            return line.indexOf(prefix) == 0
                    ? Math.max(
                            0, Integer.parseInt(line.substring(prefix.length()).strip()))
                    : 0;
        } catch (NumberFormatException damaged) {
            return 0;
        }
    }

    /** Moves a file that this release cannot use into a folder, under a free name. Gives the notice for the user. */
    Message setAside(Path file, int foundVersion, Path folder) throws Refusal {
        boolean newer = foundVersion > version;
        for (int number = 1; ; number++) {
            Path kept = folder.resolve(file.getFileName() + (newer ? ".newer-" : ".damaged-") + number);
            try {
                Files.move(file, kept);
                return (newer ? FileCode.NEWER_SET_ASIDE : FileCode.DAMAGED_SET_ASIDE)
                        .with(file.toString(), kept.toString());
            } catch (FileAlreadyExistsException taken) {
                // An earlier one is kept under that number.
            } catch (IOException failure) {
                throw FileErrors.writing(kept, failure, 0);
            }
        }
    }
}
