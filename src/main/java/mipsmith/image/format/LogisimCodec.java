package mipsmith.image.format;

import java.util.List;
import mipsmith.diag.Refusal;
import mipsmith.image.Image;

/** Logisim's memory image: {@code v2.0 raw}, and for reading also Logisim-evolution's {@code v3.0 hex words}. */
final class LogisimCodec implements Codec {
    private static final Cursor.Syntax SYNTAX = new Cursor.Syntax("*:", List.of("#"), "", "");
    private static final int SHORTEST_RUN = 4;

    @Override
    public boolean recognises(Cursor text) throws Refusal {
        return text.using(SYNTAX).next() && (text.is("v2.0") || text.is("v3.0"));
    }

    @Override
    public ImageFile read(Cursor text, Reading reading) throws Refusal {
        readHeader(text.using(SYNTAX));
        Numbers numbers = new Numbers(16);
        boolean addressed = false;
        while (text.next()) {
            if (text.touches(":")) {
                addressed = true;
                reading.seek(Numbers.unsigned(text, 16), text);
                text.next();
                continue;
            }
            long count = 1;
            if (text.touches("*")) {
                count = Numbers.unsigned(text, 10);
                if (count > Reading.MOST_WORDS - reading.size() || addressed) {
                    throw text.refusal(addressed ? FormatCode.EXPECTED_NUMBER.with() : Reading.tooLarge());
                }
                text.next();
                text.next();
            }
            int word = (int) numbers.read(text);
            for (long i = 0; i < count; i++) {
                reading.add(word, text);
            }
            // As in a hex dump, two spaces part an addressed line's values from its text column.
            if (addressed && text.touches("  ")) {
                text.skipLine();
            }
        }
        return reading.finish(numbers.style(ImageFormat.LOGISIM, reading.endian(), ImageStyle.Layout.USUAL), text);
    }

    private static void readHeader(Cursor text) throws Refusal {
        text.next();
        for (String word : text.is("v3.0") ? List.of("v3.0", "hex", "words") : List.of("v2.0", "raw")) {
            if (!text.is(word)) {
                throw text.refusal(FormatCode.LOGISIM_HEADER.with());
            }
            if (word.equals("words")) {
                text.skipLine();
            } else if (!word.equals("raw")) {
                text.next();
            }
        }
    }

    @Override
    public void write(Image image, ImageStyle style, ByteSink out) {
        out.text("v2.0 raw\n");
        int at = 0;
        while (at < image.size()) {
            int run = Codec.run(image, at, SHORTEST_RUN);
            if (run > 1) {
                out.text(run + "*");
            }
            out.word(image.word(at), style).put('\n');
            at += run;
        }
    }
}
