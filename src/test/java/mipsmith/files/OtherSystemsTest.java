package mipsmith.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipsmith.files.store.Draft;
import mipsmith.files.store.DraftFormat;
import mipsmith.files.store.RecoveryStore;
import mipsmith.files.store.UserFolders;
import org.junit.jupiter.api.Test;

/** The disk code on file systems in memory that behave as those of Windows and macOS. */
class OtherSystemsTest {
    private final FileSystem windows = Jimfs.newFileSystem(Configuration.windows());
    private final FileSystem mac = Jimfs.newFileSystem(Configuration.osX());

    private static Path create(Path file) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        return Files.writeString(file, "old");
    }

    @Test
    void aSaveReplacesTheFileWhateverItsCase() throws Exception {
        for (FileSystem disk : List.of(windows, mac)) {
            Path file = create(disk.getPath("实验 1", "Sum.asm"));
            Path shouted = file.resolveSibling("SUM.ASM");
            assertThat(FilePaths.isSameFile(file, shouted)).isTrue();
            SafeWriter.write(shouted, "new".getBytes(StandardCharsets.UTF_8));
            assertThat(TextFile.read(file).text()).isEqualTo("new");
            try (Stream<Path> files = Files.list(file.getParent())) {
                assertThat(files).hasSize(1);
            }
        }
    }

    @Test
    void windowsKeepsDraftsOutOfTheInstallFolderAndStillFindsThoseInIt() throws Exception {
        Path installed = windows.getPath("C:\\本地\\Mipsmith");
        UserFolders folders =
                UserFolders.of(OperatingSystem.WINDOWS, Map.of("LOCALAPPDATA", "C:\\本地"), windows.getPath("C:\\me"));
        assertThat(folders.recoveryFolder().startsWith(installed)).isFalse();
        assertThat(folders.preferencesFile()).hasToString("C:\\me\\AppData\\Roaming\\Mipsmith\\preferences.properties");
        Draft draft =
                new Draft("a.asm", null, FileStamp.MISSING, new Draft.Text("nop", TextEncoding.GBK, LineEnding.CRLF));
        Path left = create(installed.resolve("recovery\\instance-1\\1.draft"));
        Files.write(left, DraftFormat.write(draft));

        Path[] former = folders.formerRecoveryFolders().toArray(Path[]::new);
        try (RecoveryStore store = RecoveryStore.open(folders.recoveryFolder(), former)) {
            assertThat(store.recovered().values()).containsExactly(draft);
        }

        assertThat(Files.exists(left)).isFalse();
        try (RecoveryStore afterUninstall = RecoveryStore.open(folders.recoveryFolder())) {
            assertThat(afterUninstall.recovered().values()).containsExactly(draft);
        }
    }

    @Test
    void wildcardsExpandAsInAShell() throws IOException {
        for (String name :
                List.of("b.asm", "A.ASM", "._b.asm", "c+[1].s", "in\\张三\\m.asm", "in\\li\\m.asm", "in\\x\\y")) {
            create(windows.getPath(name));
        }
        assertThat(Wildcards.expand(List.of("check", "*.asm", "c+[?].s", "*.none", "--set=*"), windows))
                .containsExactly("check", "A.ASM", "b.asm", "c+[1].s", "*.none", "--set=*");
        assertThat(Wildcards.expand(List.of("in\\*\\m.asm", "C:\\work/in/l?/*"), windows))
                .containsExactly("in\\li\\m.asm", "in\\张三\\m.asm", "C:\\work/in/li/m.asm");
        assertThat(Wildcards.expand(List.of("run", "b.*", "--", "*"), windows))
                .containsExactly("run", "b.asm", "--", "*");
        assertThat(Wildcards.expand(List.of("mars", "b.*", "pa", "*"), windows))
                .containsExactly("mars", "b.asm", "pa", "*");
    }

    @Test
    void aProgramStaysInItsFolder() throws IOException {
        for (FileSystem disk : List.of(windows, mac)) {
            Path secret = create(disk.getPath("secret.txt").toAbsolutePath());
            Path own = create(disk.getPath("Lab", "in.txt").toAbsolutePath());
            FileGate gate = new FileGate(own.getParent(), List.of());
            assertThat(gate.read("..\\LAB\\IN.TXT", 0, 9)).asString().isEqualTo("old");
            assertThat(List.of("..\\secret.txt", "../secret.txt", secret.toString()))
                    .allMatch(name -> gate.forbids(name) && gate.read(name, 0, 9) == null);
        }
    }
}
