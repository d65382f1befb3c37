package mipsmith.files;

public enum LineEnding {
    LF("\n"),
    CRLF("\r\n"),
    CR("\r");

    private final String characters;

    LineEnding(String characters) {
        this.characters = characters;
    }

    static LineEnding ofSystem() {
        return System.lineSeparator().equals(CRLF.characters) ? CRLF : LF;
    }

    /** Gives this ending to a text whose lines end in line feeds. */
    String applyTo(String text) {
        return this == LF ? text : text.replace("\n", characters);
    }
}
