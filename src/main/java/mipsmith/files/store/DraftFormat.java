package mipsmith.files.store;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UTFDataFormatException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import mipsmith.files.FileStamp;
import mipsmith.files.LineEnding;
import mipsmith.files.TextEncoding;
import mipsmith.image.Image;
import mipsmith.image.format.ImageFormat;
import mipsmith.image.format.ImageStyle;
import mipsmith.machine.Endian;
import org.jspecify.annotations.Nullable;

/** A recovery file: the header line, the fields, and a CRC-32 of the fields. Enum constants are stored by name. */
public final class DraftFormat {
    static final FormatHeader FORMAT = new FormatHeader("mipsmith-recovery", 1);

    /** The most that always fits in one {@code writeUTF}. That is used because it keeps even an unpaired surrogate. */
    private static final int CHUNK_CHARS = 0xffff / 3;

    private static final int TEXT = 'T';
    private static final int IMAGE = 'I';

    private DraftFormat() {}

    public static byte[] write(Draft draft) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(FORMAT.header());
        CRC32 sum = new CRC32();
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new CheckedOutputStream(bytes, sum)));
        writeText(out, draft.title());
        Path path = draft.path();
        // A URI keeps the name's bytes whatever the locale of the next start.
        writeText(out, path == null ? "" : path.toUri().toASCIIString());
        out.writeLong(draft.stamp().size());
        out.writeLong(draft.stamp().modifiedNanos());
        writeText(out, draft.stamp().identity());
        if (draft.content() instanceof Draft.Text text) {
            out.write(TEXT);
            out.writeUTF(text.encoding().name());
            out.writeUTF(text.lineEnding().name());
            writeText(out, text.text());
        } else if (draft.content() instanceof Draft.EditedImage edited) {
            out.write(IMAGE);
            writeStyle(out, edited.style());
            out.writeInt(edited.image().base());
            out.writeInt(edited.image().size());
            for (int i = 0; i < edited.image().size(); i++) {
                out.writeInt(edited.image().word(i));
            }
        }
        out.flush();
        out.writeInt((int) sum.getValue());
        out.flush();
        return bytes.toByteArray();
    }

    /** Reads what follows the header line. Null if it is damaged. */
    static @Nullable Draft read(InputStream stream) throws IOException {
        CRC32 sum = new CRC32();
        DataInputStream in = new DataInputStream(new CheckedInputStream(stream, sum));
        try {
            String title = readText(in);
            String uri = readText(in);
            FileStamp stamp = new FileStamp(in.readLong(), in.readLong(), readText(in));
            Draft.Content content = readContent(in);
            int expected = (int) sum.getValue();
            if (content == null || in.readInt() != expected || in.read() >= 0) {
                return null;
            }
            return new Draft(title, uri.isEmpty() ? null : Path.of(URI.create(uri)), stamp, content);
        } catch (EOFException
                | UTFDataFormatException
                | IllegalArgumentException
                | FileSystemNotFoundException damaged) {
            return null;
        }
    }

    private static Draft.@Nullable Content readContent(DataInputStream in) throws IOException {
        int kind = in.read();
        if (kind == TEXT) {
            TextEncoding encoding = TextEncoding.valueOf(in.readUTF());
            LineEnding ending = LineEnding.valueOf(in.readUTF());
            return new Draft.Text(readText(in), encoding, ending);
        }
        if (kind != IMAGE) {
            return null;
        }
        ImageStyle style = readStyle(in);
        int base = in.readInt();
        int size = in.readInt();
        if (size < 0 || size > in.available() / Integer.BYTES) {
            return null;
        }
        int[] words = new int[size];
        for (int i = 0; i < size; i++) {
            words[i] = in.readInt();
        }
        return new Draft.EditedImage(new Image(base, words), style);
    }

    private static void writeStyle(DataOutputStream out, ImageStyle style) throws IOException {
        out.writeUTF(style.format().name());
        out.writeUTF(style.endian().name());
        out.writeUTF(style.layout().name());
        out.write(style.radix());
        out.write(style.wordBits());
        out.writeBoolean(style.upperCase());
        out.writeBoolean(style.signed());
        out.writeInt(style.origin());
    }

    private static ImageStyle readStyle(DataInputStream in) throws IOException {
        return new ImageStyle(
                ImageFormat.valueOf(in.readUTF()),
                Endian.valueOf(in.readUTF()),
                ImageStyle.Layout.valueOf(in.readUTF()),
                in.read(),
                in.read(),
                in.readBoolean(),
                in.readBoolean(),
                in.readInt());
    }

    /** In chunks, up to an empty one. */
    private static void writeText(DataOutputStream out, String text) throws IOException {
        for (int from = 0; from < text.length(); from += CHUNK_CHARS) {
            out.writeUTF(text.substring(from, Math.min(text.length(), from + CHUNK_CHARS)));
        }
        out.writeUTF("");
    }

    private static String readText(DataInputStream in) throws IOException {
        List<String> chunks = new ArrayList<>();
        for (String chunk = in.readUTF(); !chunk.isEmpty(); chunk = in.readUTF()) {
            chunks.add(chunk);
        }
        return String.join("", chunks);
    }
}
