package mipsmith.image.format;

import java.util.List;
import mipsmith.diag.Hex;
import mipsmith.diag.Refusal;
import mipsmith.diag.Span;

/** Walks the data records of an Intel HEX file, checking each record and following the address ones. */
final class IntelHexRecords {
    static final Tokenizer.Syntax SYNTAX = new Tokenizer.Syntax("", List.of("//", "#", ";", "--"), "", "");
    static final int DATA = 0;
    static final int END = 1;
    static final int SEGMENT = 2;
    static final int LINEAR = 4;

    private static final int START_SEGMENT = 3;
    private static final int START_LINEAR = 5;

    /** The count, two address bytes and the type. */
    static final int HEAD = 4;

    private final Tokenizer text;
    private final int[] fields = new int[HEAD + 255 + 1];
    private long upperAddress;

    IntelHexRecords(Tokenizer text) {
        this.text = text.using(SYNTAX);
    }

    /** Moves to the next record that has data. Otherwise the tokenizer stays on the end record, if there is one. */
    boolean next() throws Refusal {
        while (text.next()) {
            parse();
            int type = fields[3];
            if (type == END) {
                return false;
            } else if (type == DATA && length() > 0) {
                return true;
            } else if (type == SEGMENT || type == LINEAR) {
                if (length() != 2) {
                    throw text.refusal(FormatCode.RECORD_LENGTH.with(2, length()));
                }
                upperAddress = (long) ((data(0) << 8) | data(1)) << (type == SEGMENT ? 4 : 16);
            } else if (type != DATA && type != START_SEGMENT && type != START_LINEAR) {
                throw text.refusal(FormatCode.RECORD_TYPE.with(Hex.digits(type, 2)));
            }
        }
        return false;
    }

    private void parse() throws Refusal {
        int count = text.length() / 2;
        if (text.charAt(0) != ':' || text.length() % 2 == 0 || count <= HEAD || count > fields.length) {
            throw text.refusal(FormatCode.BAD_RECORD.with());
        }
        int sum = 0;
        for (int i = 0; i < count; i++) {
            fields[i] = (NumberReader.digit(text.charAt(2 * i + 1), 16) << 4)
                    | NumberReader.digit(text.charAt(2 * i + 2), 16);
            if (fields[i] < 0) {
                throw text.refusal(FormatCode.BAD_RECORD.with());
            }
            sum += fields[i];
        }
        if (length() != count - HEAD - 1) {
            throw text.refusal(FormatCode.RECORD_LENGTH.with(length(), count - HEAD - 1));
        }
        if ((sum & 0xff) != 0) {
            int given = fields[count - 1];
            Span line = text.span();
            throw new Refusal(
                    FormatCode.RECORD_CHECKSUM.with(Hex.digits(given, 2), Hex.digits(given - sum, 2)),
                    new Span(line.file(), line.line(), line.end() - 2, line.end()));
        }
    }

    int length() {
        return fields[0];
    }

    long address() {
        return upperAddress + ((fields[1] << 8) | fields[2]);
    }

    int data(int index) {
        return fields[HEAD + index];
    }

    static void write(ByteSink out, int type, int address, byte[] data, int length) {
        int sum = length + (address >> 8) + address + type;
        out.put(':').digits((length << 24) | ((address & 0xffff) << 8) | type, Integer.SIZE, 16, true);
        for (int i = 0; i < length; i++) {
            out.digits(data[i], Byte.SIZE, 16, true);
            sum += data[i];
        }
        out.digits(-sum, Byte.SIZE, 16, true).put('\n');
    }
}
