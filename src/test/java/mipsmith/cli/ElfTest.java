package mipsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import mipsmith.image.TinyElf;
import mipsmith.image.elf.ElfReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElfTest {
    @TempDir
    Path folder;

    private Cli run(String line, byte[] file) throws IOException {
        Files.write(folder.resolve("a.bin"), file);
        return Cli.run(folder, line);
    }

    private static ByteBuffer little() {
        return TinyElf.make(ByteOrder.LITTLE_ENDIAN);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itRunsConvertsAndDisassemblesInEitherOrder(boolean big) throws IOException {
        byte[] file = TinyElf.make(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .array();
        assertThat(run("run @/a.bin", file)).isEqualTo(new Cli(7, "", ""));
        assertThat(run("asm @/a.bin -o -", file).out())
                .startsWith("0c100044\n")
                .endsWith("00000007\n")
                .hasLineCount(9);
        assertThat(run("disasm @/a.bin -o @/a.s", file).err()).contains("9 words from 00400100");
        assertThat(Files.readString(folder.resolve("a.s"))).contains("__start:\n", "jal seven", ".data\nvalue:\n");
        assertThat(Cli.run(folder, "run @/a.s").exit()).isEqualTo(7);
    }

    @Test
    void withNoSectionsItsSegmentsAreLoaded() throws IOException {
        assertThat(run("run @/a.bin", little().putShort(48, (short) 0).array()).exit())
                .isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            16  | 003e0002 | for another processor than MIPS (x86-64)
            4   | 00010102 | 64-bit
            16  | 00080001 | an object file
            52  | 00000003 | dynamically linked
            36  | 90000000 | MIPS32r6
            24  | 00400120 | its entry, 00400120, is not in its code
            28  | fffffff0 | table of segments
            572 | 7fffffff | table of sections
            656 | 00000009 | table of symbols
            604 | 80000000 | from 00400100 to 80000003
            """)
    void whatIsWrongIsNamed(int offset, String word, String cause) throws IOException {
        Cli refused = run(
                "run @/a.bin",
                little().putInt(offset, Integer.parseUnsignedInt(word, 16)).array());
        assertThat(refused.exit()).isEqualTo(1);
        assertThat(refused.err()).contains("a.bin", cause);
    }

    @Test
    void aFileCutShortAnywhereIsRefused() {
        byte[] whole = little().array();
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> ElfReader.read(cut, "a")).hasMessage("elf-damaged");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run @/a.bin --set origin=0",
                "run @/a.bin --set machine=mars",
                "run @/a.bin --set branch-nops=on",
                "disasm @/a.bin --base 0",
                "asm @/a.bin"
            })
    void itIsNeverMovedOrOverwritten(String line) throws IOException {
        assertThat(run(line, little().array()).exit()).isIn(1, 2);
        assertThat(folder.resolve("a.bin")).hasBinaryContent(little().array());
    }

    @Test
    void noCheckWarnsAboutItsDisassembly() throws IOException {
        // With no exit, __start falls into seven.
        byte[] file = little().putInt(0x10c, 0).array();
        run("disasm @/a.bin -o @/a.s", file);
        assertThat(Cli.run(folder, "check @/a.s").err()).contains("warning");
        assertThat(run("check @/a.bin", file).err()).isEmpty();
        assertThat(run("check --json @/a.bin", file).out()).contains("\"warnings\": 0, \"diagnostics\": []");
    }
}
