package mipsmith.image.format;

import java.util.List;
import mipsmith.diag.Refusal;
import mipsmith.image.Image;

/** Xilinx's coefficient file: {@code keyword = value;} lines, the last of which lists the words. */
final class CoeCodec implements Codec {
    private static final Cursor.Syntax SYNTAX = new Cursor.Syntax(",;=", List.of("//", "#", "--"), "/*", "*/");
    private static final String RADIX = "memory_initialization_radix";
    private static final String VECTOR = "memory_initialization_vector";

    private static boolean isRadix(Cursor token) {
        return token.is(RADIX) || token.is("radix");
    }

    private static boolean isVector(Cursor token) {
        return token.is(VECTOR) || token.is("coefdata") || token.is("memdata");
    }

    @Override
    public boolean recognises(Cursor text) throws Refusal {
        text.using(SYNTAX).next();
        while (skipComments(text) && text.isFollowedBy('=')) {
            if (text.is(RADIX) || isVector(text)) {
                return true;
            }
            text.skipSetting();
        }
        return text.is(RADIX) || text.is(VECTOR);
    }

    /** Passes the comments that a semicolon starts, and says whether any text is left. */
    private static boolean skipComments(Cursor text) throws Refusal {
        while (text.is(';')) {
            // Xilinx's tools would drop a second setting on the line, but its writer surely meant it.
            Cursor ahead = text.fork().using(new Cursor.Syntax(SYNTAX.marks(), List.of(), "", ""));
            ahead.next();
            if (text.isFirstOnLine() || !(ahead.is(RADIX) || ahead.is(VECTOR)) || !ahead.isFollowedBy('=')) {
                text.skipLine();
            }
            text.next();
        }
        return !text.atEnd();
    }

    @Override
    public ImageFile read(Cursor text, Reading reading) throws Refusal {
        int radix = 0;
        text.using(SYNTAX).next();
        while (skipComments(text) && !isVector(text)) {
            if (isRadix(text)) {
                radix = readRadix(text);
            } else if (!text.isFollowedBy('=')) {
                throw text.refusal(FormatCode.EXPECTED.with(VECTOR + "="));
            } else if (text.startsWith("memory_init")) {
                throw text.refusal(FormatCode.UNKNOWN_KEYWORD.with(text.shown(), RADIX + ", " + VECTOR));
            } else {
                text.skipSetting();
            }
        }
        if (text.atEnd()) {
            throw text.refusal(FormatCode.EXPECTED.with(VECTOR + "="));
        }
        text.next();
        if (!text.is('=')) {
            throw text.refusal(FormatCode.EXPECTED.with('='));
        }
        if (radix == 0) {
            radix = BareWords.radix(text, false);
            reading.remark(FormatCode.RADIX_ASSUMED.with(radix));
        }
        Numbers numbers = new Numbers(radix);
        readVector(text, numbers, reading);
        return reading.finish(numbers.style(ImageFormat.COE, reading.endian(), ImageStyle.Layout.USUAL), text);
    }

    private static int readRadix(Cursor text) throws Refusal {
        text.next();
        text.pass('=');
        if (!text.is("2") && !text.is("10") && !text.is("16")) {
            throw text.refusal(FormatCode.BAD_RADIX.with(text.shown(), "2, 10, 16"));
        }
        int radix = (int) Numbers.unsigned(text, 10);
        if (text.next() && text.is(',')) {
            text.next();
        }
        return radix;
    }

    private static void readVector(Cursor text, Numbers numbers, Reading reading) throws Refusal {
        boolean ended = false;
        while (text.next()) {
            if (text.is(';')) {
                boolean commentLine = text.isFirstOnLine() && !text.touches("\n");
                ended |= !commentLine && reading.size() > 0;
                text.skipLine();
            } else if (!text.is(',')) {
                if (ended && text.isFollowedBy('=')) {
                    reading.warn(FormatCode.TEXT_AFTER_END, text.span());
                    return;
                }
                if (ended) {
                    reading.warn(FormatCode.VALUES_AFTER_END, text.span());
                }
                reading.add((int) numbers.read(text), text);
            }
        }
    }

    @Override
    public void write(Image image, ImageStyle style, ByteSink out) {
        out.text(RADIX + "=" + style.radix() + ";\n" + VECTOR + "=\n");
        for (int i = 0; i < image.size(); i++) {
            out.text(i == 0 ? "" : ",\n").word(image.word(i), style);
        }
        out.text(";\n");
    }
}
