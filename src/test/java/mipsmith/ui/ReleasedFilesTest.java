package mipsmith.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import javafx.scene.control.CheckMenuItem;
import mipsmith.files.LineEnding;
import mipsmith.files.TextEncoding;
import mipsmith.files.store.PreferenceStore;
import mipsmith.image.format.ImageFormat;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.ImageDocument;
import mipsmith.ui.editing.document.Mark;
import mipsmith.ui.editing.document.SourceDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Opens the preferences and the drafts that release 1.0.0 left on Linux when it was killed. Never regenerate them. */
class ReleasedFilesTest extends WindowRig {
    private static final Path SUM = Path.of(URI.create("file:///tmp/lab/%E5%AE%9E%E9%AA%8C/sum.asm"));

    private Path copy(String name, String into) throws IOException {
        Path file = Files.createDirectories(folder.resolve(into)).resolve(name);
        try (InputStream in = ReleasedFilesTest.class.getResourceAsStream("/mipsmith/released-1.0.0/" + name)) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        }
        return file;
    }

    private List<Document> startOnReleasedFiles() throws IOException {
        interact(workbench::exit);
        copy("preferences.properties", "settings");
        for (String draft : List.of("1.draft", "2.draft", "3.draft")) {
            copy(draft, "state/recovery/instance-killed");
        }
        start();
        return ask(() -> List.copyOf(workspace.documents()));
    }

    private static Document titled(List<Document> documents, String title) {
        return documents.stream()
                .filter(document -> document.title().get().equals(title))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void everyDraftComesBackWhole() throws IOException {
        List<Document> back = startOnReleasedFiles();

        assertThat(back).hasSize(3).allMatch(document -> document.modified().get());
        SourceDocument sum = (SourceDocument) titled(back, "sum.asm");
        assertThat(sum.path()).contains(SUM);
        assertThat(sum.source().text()).isEqualTo("# 求和\nli $t0, 1\nadd $t1, $t0, $t0\n# draft");
        assertThat(sum.file().get().encoding()).isEqualTo(TextEncoding.GBK);
        assertThat(sum.file().get().lineEnding()).isEqualTo(LineEnding.CRLF);
        assertThat(((SourceDocument) titled(back, "untitled.asm")).source().text())
                .isEqualTo("# no file yet");
        ImageDocument rom = (ImageDocument) titled(back, "rom.coe");
        assertThat(rom.image().words()).containsExactly(0x20080001, 0x80000000, 0);
        assertThat(rom.style().get().format()).isEqualTo(ImageFormat.COE);
        assertThat(rom.style().get().radix()).isEqualTo(2);
    }

    /** The breakpoints are stored under a path in the spelling of Unix. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theBreakpointsAndTheLookComeBack() throws IOException {
        Document sum = titled(startOnReleasedFiles(), "sum.asm");

        assertThat(ask(() -> sum.marks().stream().map(Mark::line).toList())).containsExactly(2);
        assertThat(ask(() -> ((CheckMenuItem) menuItem("view-dark")).isSelected()))
                .isTrue();
    }

    @Test
    void everyPreferenceIsReadAndOutlastsASave() throws Exception {
        PreferenceStore store = new PreferenceStore(copy("preferences.properties", "other"));
        Map<String, String> values = store.load().values();

        assertThat(values)
                .hasSize(9)
                .containsEntry("look.code-size", "16.0")
                .containsEntry("session.tabs", "/tmp/lab/实验/rom.coe\t0\n/tmp/lab/实验/sum.asm\t3");
        assertThat(store.save(Map.of("new", "value"))).isEmpty();
        assertThat(store.load().values()).containsAllEntriesOf(values);
    }
}
