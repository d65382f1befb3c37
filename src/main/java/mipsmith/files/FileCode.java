package mipsmith.files;

import mipsmith.diag.Code;

public enum FileCode implements Code {
    NO_SUCH_FILE,
    IS_FOLDER,
    NO_READ_PERMISSION,
    CANNOT_READ,
    FILE_TOO_LARGE,
    LINE_TOO_LONG,
    NOT_TEXT,
    NOT_IN_ENCODING,
    CANNOT_ENCODE,
    NO_SUCH_FOLDER,
    READ_ONLY,
    READ_ONLY_DISK,
    NO_WRITE_PERMISSION,
    DISK_FULL,
    OVER_SIZE_LIMIT,
    LINK_LOOP,
    NAME_TOO_LONG,
    CANNOT_WRITE,
    IN_USE,
    PARTLY_WRITTEN,
    KEPT_AS_BACKUP,
    NO_MATCH,
    WRITTEN_TWICE,
    KEPT_FILE_IN_THE_WAY,
    NOT_A_PLAIN_FILE,
    NOT_PUT_BACK,
    BAD_PATH,
    PATH_NEEDS_LOCALE,
    DAMAGED_SET_ASIDE,
    NEWER_SET_ASIDE;

    @Override
    public String bundle() {
        return "files";
    }
}
