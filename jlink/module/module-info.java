/** Mipsmith and its libraries in the installed runtime. Open, for FXML and for the simulator's generated code. */
open module mipsmith {
    requires java.desktop;
    requires java.logging;
    requires java.xml;
    requires javafx.controls;
    requires javafx.fxml;
    // GBK and Big5 on systems whose own encoding is neither.
    requires jdk.charsets;
    requires jdk.localedata;
    requires jdk.unsupported;

    // With an export it is resolved without being named, which lets Java take the module graph from the archive.
    exports mipsmith;

    uses org.kordamp.ikonli.IkonHandler;

    provides org.kordamp.ikonli.IkonHandler with
            org.kordamp.ikonli.IkonliIkonResolver,
            org.kordamp.ikonli.feather.FeatherIkonHandler;
}
