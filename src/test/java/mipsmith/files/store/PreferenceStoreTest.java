package mipsmith.files.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import mipsmith.diag.Refusal;
import mipsmith.files.FileCode;
import mipsmith.files.OperatingSystem;
import mipsmith.files.Refusals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreferenceStoreTest {
    @TempDir
    Path folder;

    @Test
    void eachSystemHasItsUsualFolders() {
        assertThat(UserFolders.of(OperatingSystem.LINUX, Map.of("XDG_CONFIG_HOME", "relative"), folder))
                .isEqualTo(
                        new UserFolders(folder.resolve(".config/mipsmith"), folder.resolve(".local/state/mipsmith")));
        assertThat(UserFolders.of(
                                OperatingSystem.LINUX,
                                Map.of("XDG_STATE_HOME", folder.resolve("s").toString()),
                                folder)
                        .recoveryFolder())
                .isEqualTo(folder.resolve("s/mipsmith/recovery"));
        assertThat(UserFolders.of(OperatingSystem.MACOS, Map.of(), folder).preferencesFile())
                .isEqualTo(folder.resolve("Library/Application Support/Mipsmith/preferences.properties"));
    }

    @Test
    void valuesComeBackAndOtherKeysStay() throws Refusal {
        Path file = folder.resolve("new/preferences");
        assertThat(new PreferenceStore(file).load()).isEqualTo(new PreferenceStore.Loaded(Map.of(), Optional.empty()));
        Map<String, String> values = Map.of("recent", " C:\\实验 1\\a.asm\n#b=\r", "#odd key", "");
        new PreferenceStore(file).save(values);
        new PreferenceStore(file).save(Map.of("theme", "dark"));
        assertThat(new PreferenceStore(file).load().values())
                .containsAllEntriesOf(values)
                .containsEntry("theme", "dark")
                .hasSize(3);
    }

    @Test
    void formatOneOpensEvenAfterNotepad() throws IOException {
        Path file = Files.writeString(folder.resolve("p"), "\uFEFF#mipsmith-preferences 1\r\nfont=宋体\r\n");
        assertThat(new PreferenceStore(file).load().values()).isEqualTo(Map.of("font", "宋体"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        '#mipsmith-preferences 2~a=b'    | newer
        '#mipsmith-preferences 1~a=\\u1' | damaged
        '#mipsmith-preferences 1~a=ÿ'    | damaged
        '#mipsmith-pre'                  | damaged
        ''                               | damaged
        """)
    void anUnusableFileIsSetAsideWhetherLoadingOrSavingFindsIt(String text, String kind) throws Exception {
        byte[] bytes = text.replace('~', '\n').getBytes(StandardCharsets.ISO_8859_1);
        Path file = Files.write(folder.resolve("p"), bytes);
        PreferenceStore store = new PreferenceStore(file);
        PreferenceStore.Loaded loaded = store.load();
        assertThat(loaded.values()).isEmpty();
        assertThat(Refusals.english(loaded.notice().orElseThrow())).contains(kind, "p." + kind + "-1");

        Files.write(file, bytes);
        assertThat(store.save(Map.of("a", "c"))).isPresent();
        assertThat(file).hasContent("#mipsmith-preferences 1\na=c\n");
        assertThat(folder.resolve("p." + kind + "-1")).hasBinaryContent(bytes);
        assertThat(folder.resolve("p." + kind + "-2")).hasBinaryContent(bytes);
    }

    @Test
    void loadingSucceedsWhereNothingCanBeRead() {
        assertThat(new PreferenceStore(folder).load().notice().orElseThrow().code())
                .isEqualTo(FileCode.IS_FOLDER);
    }
}
