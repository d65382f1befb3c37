package mipsmith.image.format;

import java.util.Arrays;
import java.util.BitSet;
import mipsmith.diag.Hex;
import mipsmith.diag.Limits;
import mipsmith.diag.Refusal;
import mipsmith.diag.Span;
import mipsmith.image.Image;
import mipsmith.machine.Endian;

/**
 * Intel HEX. The standard kind holds the memory's bytes at byte addresses. Quartus's kind counts addresses in words,
 * and is recognised because its records would overlap if the addresses counted bytes.
 */
final class IntelHexCodec implements Codec {
    private static final int RECORD_BYTES = 16;
    private static final int PAGE = 0x10000;
    private static final int SHORTEST_RECORD = ":00000001FF".length();

    /** Data that starts this high was linked for that address. The image starts there, not with a megabyte of zeros. */
    private static final long HIGH_START = Limits.MEGABYTE;

    /** What a first pass finds. {@code wordBytes} is 0 unless addresses count words. */
    private record Survey(long lowest, int wordBytes) {}

    @Override
    public boolean recognises(Tokenizer text) throws Refusal {
        boolean record =
                text.using(IntelHexRecords.SYNTAX).next() && text.startsWith(":") && text.length() >= SHORTEST_RECORD;
        for (int i = 1; record && i <= 2 * IntelHexRecords.HEAD; i++) {
            record = NumberReader.digit(text.charAt(i), 16) >= 0;
        }
        return record;
    }

    @Override
    public ImageFile read(Tokenizer text, ImageBuilder image) throws Refusal {
        Survey survey = survey(text.fork());
        ImageStyle style =
                survey.wordBytes() > 0 ? readWords(text, survey.wordBytes(), image) : readBytes(text, survey, image);
        if (text.atEnd()) {
            image.warn(FormatCode.NO_END, text.span(), ":00000001FF");
        } else if (text.next()) {
            image.warn(FormatCode.TEXT_AFTER_END, text.span());
        }
        return image.finish(style);
    }

    private static Survey survey(Tokenizer text) throws Refusal {
        IntelHexRecords records = new IntelHexRecords(text);
        long lowest = Long.MAX_VALUE;
        long previous = 0;
        int previousLength = 0;
        int wordBytes = 0;
        int count = 0;
        int stepsInWords = 0;
        int stepsInBytes = 0;
        boolean singleBytes = true;
        while (records.next()) {
            long step = records.address() - previous;
            if (count++ > 0 && step > 0 && step < previousLength && previousLength % step == 0) {
                wordBytes = stepsInWords++ == 0 ? (int) (previousLength / step) : wordBytes;
            } else if (count > 1 && step == previousLength) {
                stepsInBytes++;
            }
            previous = records.address();
            previousLength = records.length();
            singleBytes &= previousLength == 1;
            lowest = Math.min(lowest, previous);
        }
        // One overlap among records that follow each other as bytes is a mistake, which reading them reports.
        wordBytes = stepsInWords > 0 && stepsInWords >= stepsInBytes ? wordBytes : 0;
        if (wordBytes > Integer.BYTES) {
            throw text.refusal(FormatCode.BAD_WIDTH.with(wordBytes * Byte.SIZE));
        }
        boolean byteWide = singleBytes && count > 1 && lowest < HIGH_START;
        return new Survey(count == 0 ? 0 : lowest, byteWide ? 1 : wordBytes);
    }

    private static ImageStyle readWords(Tokenizer text, int wordBytes, ImageBuilder image) throws Refusal {
        image.remark(FormatCode.WORD_ADDRESSED.with());
        IntelHexRecords records = new IntelHexRecords(text);
        BitSet taken = new BitSet();
        while (records.next()) {
            if (records.length() % wordBytes != 0) {
                throw text.refusal(FormatCode.RECORD_LENGTH.with(wordBytes, records.length()));
            }
            image.seek(records.address(), text);
            take(taken, (int) records.address(), records.length() / wordBytes, text);
            for (int i = 0; i < records.length(); i += wordBytes) {
                int word = 0;
                for (int offset = 0; offset < wordBytes; offset++) {
                    word = (word << Byte.SIZE) | records.data(i + offset);
                }
                image.add(word, text);
            }
        }
        return style(image.endian(), ImageStyle.Layout.WORD_ADDRESSED, wordBytes * Byte.SIZE, 0);
    }

    private static ImageStyle readBytes(Tokenizer text, Survey survey, ImageBuilder image) throws Refusal {
        long origin = survey.lowest() >= HIGH_START ? survey.lowest() & ~3 : 0;
        if (origin != 0) {
            image.remark(FormatCode.STARTS_HIGH.with(Hex.word((int) origin)));
        }
        IntelHexRecords records = new IntelHexRecords(text);
        BitSet taken = new BitSet();
        byte[] bytes = new byte[0];
        Span last = text.span();
        while (records.next()) {
            long end = records.address() - origin + records.length();
            if (end > Limits.IMAGE_BYTES || origin + end > 1L << Integer.SIZE) {
                throw text.refusal(ImageBuilder.tooLarge());
            }
            if (end > bytes.length) {
                bytes = Arrays.copyOf(bytes, (int) Math.min(Limits.IMAGE_BYTES, Math.max(end, 2L * bytes.length)));
            }
            int start = (int) end - records.length();
            last = end > taken.length() ? text.span() : last;
            take(taken, start, records.length(), text);
            for (int i = 0; i < records.length(); i++) {
                bytes[start + i] = (byte) records.data(i);
            }
        }
        bytes = Arrays.copyOf(bytes, taken.length());
        return style(image.takeBytes(bytes, last), ImageStyle.Layout.USUAL, Integer.SIZE, (int) origin);
    }

    private static void take(BitSet taken, int start, int count, Tokenizer text) throws Refusal {
        for (int i = start; i < start + count; i++) {
            if (taken.get(i)) {
                throw text.refusal(FormatCode.RECORD_OVERLAP.with());
            }
            taken.set(i);
        }
    }

    private static ImageStyle style(Endian endian, ImageStyle.Layout layout, int wordBits, int origin) {
        return new ImageStyle(ImageFormat.IHEX, endian, layout, 16, wordBits, true, false, origin);
    }

    @Override
    public boolean holdsBytes() {
        return true;
    }

    @Override
    public void write(Image image, ImageStyle style, ByteSink out) {
        boolean byWord = style.layout() == ImageStyle.Layout.WORD_ADDRESSED;
        int wordBytes = byWord ? (style.wordBits() + 7) / Byte.SIZE : Integer.BYTES;
        byte[] data = new byte[RECORD_BYTES];
        int page = 0;
        int index = 0;
        while (index < image.size()) {
            int address = byWord ? index : style.origin() + index * Integer.BYTES;
            if (address >>> 16 != page) {
                page = address >>> 16;
                // Quartus documents segment records only, and they reach 16 pages.
                boolean segment = byWord && page < 16;
                int upper = segment ? page << 12 : page;
                byte[] value = {(byte) (upper >> 8), (byte) upper};
                IntelHexRecords.write(out, segment ? IntelHexRecords.SEGMENT : IntelHexRecords.LINEAR, 0, value, 2);
            }
            int room = byWord ? wordBytes : Math.min(RECORD_BYTES, PAGE - (address & (PAGE - 1)));
            int length = 0;
            for (; length < room && index < image.size(); index++) {
                for (int offset = 0; offset < wordBytes; offset++) {
                    int shift = byWord
                            ? (wordBytes - 1 - offset) * Byte.SIZE
                            : style.endian().shift(offset);
                    data[length++] = (byte) (image.word(index) >>> shift);
                }
            }
            IntelHexRecords.write(out, IntelHexRecords.DATA, address, data, length);
        }
        IntelHexRecords.write(out, IntelHexRecords.END, 0, data, 0);
    }
}
