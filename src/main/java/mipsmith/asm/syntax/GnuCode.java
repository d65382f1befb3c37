package mipsmith.asm.syntax;

import mipsmith.diag.Code;

/** The messages about source for GNU as. */
public enum GnuCode implements Code {
    NEEDS_GNU,
    NOT_SUPPORTED,
    INSTRUCTION_NOT_SUPPORTED,
    LIKELY_NOT_SUPPORTED,
    EQV_CHANGES,
    PLAIN_CHARACTER,
    NEEDS_PREPROCESSOR,
    POSITION_INDEPENDENT,
    OTHER_ARCHITECTURE,
    NO_LIBRARY,
    UNKNOWN_OPTION,
    BLOCK_COMMENT,
    COMMENT_NOT_ENDED,
    NOT_ENDED,
    NOT_OPENED,
    NO_NUMBERED_LABEL_ABOVE,
    NO_NUMBERED_LABEL_BELOW,
    NOT_KNOWN_YET,
    MISSING_ARGUMENT,
    MACRO_EXISTS,
    OWN_MESSAGE,
    NEEDS_AT,
    DIVISION_OVERWRITES,
    BRANCH_TO_NUMBER,
    INSTRUCTION_MISALIGNED,
    SECTION_ADDRESS,
    ORG_GOES_BACK,
    NOT_A_POWER_OF_TWO,
    FAR_FROM_GP,
    SLOT_IS_NOT_RUN,
    SLOT_HOLDS_SEVERAL;

    @Override
    public String bundle() {
        return "gnu";
    }
}
