package mipsmith.files.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.files.ChildJvm;
import mipsmith.files.FileCode;
import mipsmith.files.FileStamp;
import mipsmith.files.LineEnding;
import mipsmith.files.TextEncoding;
import mipsmith.image.Image;
import mipsmith.image.format.ImageFormat;
import mipsmith.image.format.ImageStyle;
import mipsmith.machine.Endian;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class RecoveryStoreTest {
    private static final Draft IMAGE = new Draft(
            "font.coe",
            null,
            FileStamp.MISSING,
            new Draft.EditedImage(
                    new Image(0x400, 0xabc, 1),
                    new ImageStyle(ImageFormat.COE, Endian.BIG, ImageStyle.Layout.USUAL, 2, 12, true, false, 0)));

    @TempDir
    Path root;

    private static Draft untitled(String text) {
        return new Draft("Untitled", null, FileStamp.MISSING, new Draft.Text(text, TextEncoding.GBK, LineEnding.CRLF));
    }

    private List<Draft> restart() throws Refusal {
        try (RecoveryStore store = RecoveryStore.open(root)) {
            assertThat(store.notices()).isEmpty();
            return List.copyOf(store.recovered().values());
        }
    }

    private void leave(byte[] draft) throws IOException {
        Files.write(Files.createDirectories(root.resolve("instance-old")).resolve("1.draft"), draft);
    }

    @Test
    void draftsComeBackInOrderUntilTheyAreDiscarded() throws Refusal {
        List<Draft> drafts = new ArrayList<>(List.of(IMAGE, untitled("\0加😀\ud83d".repeat(30_000))));
        for (int i = 0; i < 10; i++) {
            drafts.add(new Draft(
                    "a.asm",
                    root.resolve("实验 " + i + ".asm"),
                    new FileStamp(i, 2, "3"),
                    untitled("").content()));
        }
        try (RecoveryStore store = RecoveryStore.open(root)) {
            for (Draft draft : drafts) {
                store.save(store.newId(), draft);
            }
        }
        assertThat(restart()).isEqualTo(drafts);
        try (RecoveryStore store = RecoveryStore.open(root)) {
            assertThat(store.recovered()).hasSize(drafts.size()).doesNotContainKey(store.newId());
            for (int id : store.recovered().keySet()) {
                store.discard(id);
            }
        }
        assertThat(root.toFile().list()).containsExactly("lock");
    }

    @Test
    void formatOneAlwaysOpens() throws Exception {
        leave(HexFormat.of()
                .parseHex("236d6970736d6974682d7265636f7665727920310a0008556e7469746c656400000000ffffffffffffffff00"
                        + "00000000000000000054000347424b000443524c46000a6e6f70202320e58aa00a0000d98820ee"));
        assertThat(restart()).containsExactly(untitled("nop # 加\n"));
        leave(HexFormat.of()
                .parseHex("236d6970736d6974682d7265636f7665727920310a0008666f6e742e636f6500000000ffffffffffffffff00"
                        + "000000000000000000490003434f4500034249470005555355414c020c010000000000000004000000000200"
                        + "000abc0000000114a2e066"));
        assertThat(restart()).contains(IMAGE);
    }

    @Test
    void aDraftDamagedAnywhereIsSetAsideWhole() throws Exception {
        List<byte[]> damaged = new ArrayList<>();
        for (Draft draft : List.of(IMAGE, untitled("nop"))) {
            byte[] good = DraftFormat.write(draft);
            for (int i = 0; i < good.length; i++) {
                damaged.add(Arrays.copyOf(good, i));
                damaged.add(good.clone());
                damaged.get(damaged.size() - 1)[i] ^= 0x41;
            }
        }
        for (int i = 0; i < damaged.size(); i++) {
            leave(damaged.get(i));
            try (RecoveryStore store = RecoveryStore.open(root)) {
                assertThat(store.recovered()).isEmpty();
                assertThat(store.notices()).extracting(Message::code).containsExactly(FileCode.DAMAGED_SET_ASIDE);
            }
            Path kept = root.resolve("set-aside/1.draft.damaged-1");
            assertThat(kept).hasBinaryContent(damaged.get(i));
            Files.delete(kept);
        }
    }

    @Test
    void aNewerDraftIsSetAside() throws Exception {
        leave("#mipsmith-recovery 2\nwork".getBytes(StandardCharsets.UTF_8));
        try (RecoveryStore store = RecoveryStore.open(root)) {
            assertThat(store.notices()).extracting(Message::code).containsExactly(FileCode.NEWER_SET_ASIDE);
        }
        assertThat(root.resolve("set-aside/1.draft.newer-1")).hasContent("#mipsmith-recovery 2\nwork");
    }

    /** Says how many drafts it adopted, then edits without end, printing each round once it is stored. */
    static final class Editor {
        static String text(int round) {
            return (round + " 加\n").repeat(100_000);
        }

        public static void main(String[] arguments) throws Refusal {
            RecoveryStore store = RecoveryStore.open(Path.of(arguments[0]));
            System.out.println(store.recovered().size());
            store.save(store.newId(), IMAGE);
            int id = store.newId();
            for (int round = 0; round < 10_000; round++) {
                store.save(id, untitled(text(round)));
                System.out.println(round);
            }
        }
    }

    @Test
    void aRunningInstanceKeepsItsDraftsAndAKilledOneHandsThemOn() throws Exception {
        try (RecoveryStore mine = RecoveryStore.open(root)) {
            mine.save(mine.newId(), untitled("mine"));
            assertThat(restart()).isEmpty();
            try (ChildJvm editor = ChildJvm.start(Editor.class, root)) {
                assertThat(editor.line())
                        .as("drafts taken from a live instance")
                        .isEqualTo("0");
                assertThat(List.of(editor.line(), editor.line(), editor.line())).containsExactly("0", "1", "2");
                assertThat(restart()).isEmpty();
            }
            List<Draft> drafts = restart();
            assertThat(drafts).hasSize(2).startsWith(IMAGE);
            String text = ((Draft.Text) drafts.get(1).content()).text();
            int round = Integer.parseInt(text.substring(0, text.indexOf(' ')));
            assertThat(round).isGreaterThanOrEqualTo(2);
            assertThat(text.equals(Editor.text(round))).as("the text is whole").isTrue();
        }
    }
}
