package mipsmith.image.format;

import mipsmith.diag.Refusal;
import mipsmith.image.Image;

/** Reads and writes one format. */
interface Codec {
    /** Whether a text starts as only this format does. A format with no header leaves this and {@link #read} alone. */
    default boolean recognises(Cursor text) throws Refusal {
        return false;
    }

    default ImageFile read(Cursor text, Reading reading) throws Refusal {
        return BareWords.read(text, reading);
    }

    /** Whether the file holds the memory's bytes, so that the byte order decides its words. */
    default boolean holdsBytes() {
        return false;
    }

    /** Called twice for one file: to measure it, then to fill it. The style is wide enough for every word. */
    void write(Image image, ImageStyle style, ByteSink out);

    /** How many equal words from an index to fold into one entry: 1 where there are too few. */
    static int run(Image image, int from, int shortest) {
        int run = 1;
        while (from + run < image.size() && image.word(from + run) == image.word(from)) {
            run++;
        }
        return run < shortest ? 1 : run;
    }
}
