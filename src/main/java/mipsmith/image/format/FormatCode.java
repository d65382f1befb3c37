package mipsmith.image.format;

import mipsmith.diag.Code;

enum FormatCode implements Code {
    LITTLE_ENDIAN,
    BIG_ENDIAN,
    BYTE_ORDER_DETECTED,
    BYTE_ORDER_ASSUMED,
    READ_AS_FORMAT,
    READ_AS_TEXT,
    RADIX_ASSUMED,
    NARROW_WORDS,
    WORD_ADDRESSED,
    STARTS_HIGH,
    PART_WORD,
    UNEVEN_BITS,
    UNKNOWN_DIGITS,
    WIDE_PUNCTUATION,
    VALUES_AFTER_END,
    NO_END,
    TEXT_AFTER_END,
    BAD_NUMBER,
    VALUE_TOO_WIDE,
    EXPECTED,
    EXPECTED_NUMBER,
    OPEN_COMMENT,
    BAD_RADIX,
    BAD_WIDTH,
    UNKNOWN_KEYWORD,
    PAST_DEPTH,
    BAD_RANGE,
    TOO_MANY_REWRITES,
    BAD_RECORD,
    RECORD_LENGTH,
    RECORD_CHECKSUM,
    RECORD_TYPE,
    RECORD_OVERLAP,
    LOGISIM_HEADER;

    @Override
    public String bundle() {
        return "formats";
    }
}
