package mipsmith.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import mipsmith.diag.Limits;
import mipsmith.diag.Refusal;
import mipsmith.image.format.ImageFile;
import mipsmith.image.format.ImageFormat;
import mipsmith.image.format.ImageReader;
import mipsmith.machine.Endian;
import org.jspecify.annotations.Nullable;

/** Opens image files. */
public final class ImageFiles {
    private static final int SHORT_BYTES = 32;

    private ImageFiles() {}

    /**
     * Reads an image of any format, with base 0.
     *
     * @param chosen the byte order that the user has set, or null to detect it
     */
    public static ImageFile read(Path path, @Nullable Endian chosen) throws Refusal {
        return decode(FileBytes.read(path, Limits.IMAGE_BYTES), path.toString(), chosen);
    }

    public static ImageFile decode(byte[] bytes, String fileName, @Nullable Endian chosen) throws Refusal {
        ImageFormat named = ImageFormat.ofFileName(fileName).orElse(null);
        boolean mayBeBytes = named == null ? !FileKind.isNamedAsText(fileName) : named == ImageFormat.BIN;
        if (mayBeBytes && (isShortString(bytes) || !isImageText(bytes, true))) {
            TextEncoding encoding = EncodingDetector.detect(bytes, true);
            // Text in a file not named .bin goes to the text reader, which says what is wrong with it. Raw bytes can
            // pass for UTF-16 by chance, so that counts as text only with a byte-order mark.
            if (named != null || encoding == null || (encoding.isUtf16() && !encoding.isMarked())) {
                return ImageReader.readBytes(bytes, fileName, chosen, encoding != null && isReadable(bytes, encoding));
            }
        }
        return ImageReader.readText(TextFile.decodeAnyLines(bytes, fileName).text(), fileName, chosen);
    }

    /** Stricter than decoding: a few instructions can be valid Latin-1, but they are not lines of mostly ASCII. */
    private static boolean isReadable(byte[] bytes, TextEncoding encoding) {
        String text = sample(bytes, encoding);
        int ascii = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean endsDosText = c == 0x1a && i == text.length() - 1;
            if (c < ' ' && "\t\n\r\f".indexOf(c) < 0 && !endsDosText) {
                return false;
            }
            ascii += c <= '~' ? 1 : 0;
        }
        boolean plain = ascii == text.length() && !encoding.isUtf16() && !isOneInstruction(text);
        return ascii > 0
                && (plain || (text.contains("\n") && bytes.length >= SHORT_BYTES && 2 * ascii > text.length()));
    }

    /** A single instruction is quite often four printable bytes, but seldom four letters or digits. */
    private static boolean isOneInstruction(String text) {
        return text.length() == Integer.BYTES && !text.matches("[\\w\\s]*");
    }

    /** A short file with no line end may be a data section that holds one string, even a string of digits. */
    private static boolean isShortString(byte[] bytes) {
        return bytes.length < SHORT_BYTES && new String(bytes, StandardCharsets.ISO_8859_1).indexOf('\n') < 0;
    }

    /** Whether the bytes are text that starts as an image does. */
    static boolean isImageText(byte[] bytes, boolean whole) {
        TextEncoding encoding = EncodingDetector.detect(bytes, whole);
        return encoding != null && ImageReader.looksLikeImage(LineEndNormaliser.normalise(sample(bytes, encoding)));
    }

    private static String sample(byte[] bytes, TextEncoding encoding) {
        int from = encoding.mark().length;
        return new String(
                bytes, from, Math.min(bytes.length - from, EncodingDetector.SAMPLE_BYTES), encoding.charset());
    }
}
