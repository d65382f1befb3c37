package mipsmith.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import mipsmith.diag.Refusal;
import mipsmith.diag.Span;
import mipsmith.image.format.ImageFile;
import mipsmith.machine.Endian;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFilesTest {
    private static final int[] WORDS = {0x20080001, 0xac080004, 0x08000000};

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        A.COE     | anything                                              | IMAGE
        a.Hex.TXT | anything                                              | IMAGE
        a.ASM     | 20080001                                              | SOURCE
        a.s.txt   | 20080001                                              | SOURCE
        a.txt     | 20080001~ac080004                                     | IMAGE
        a.txt     | // rom~@0 0x20080001~2008000g                         | IMAGE
        a.txt     | 7e~81~                                                | IMAGE
        a.txt     | 1~2~3~4~5~6~7~8~9                                     | IMAGE
        a.txt     | ; rom~memory_initialization_radix=16;                 | IMAGE
        a         | v2.0 raw~1                                            | IMAGE
        a.dat     | 00100000000010000000000000000001                      | IMAGE
        a.txt     | add $t0, $t0, $t0                                     | SOURCE
        a.txt     | dd 00000001, 00000002, 3, 4, 5, 6, 7, 8, 9~dd 4       | SOURCE
        a.txt     | add 1, 2, 3~add 4, 5, 6~add 7, 8, 9                   | SOURCE
        a.txt     | deadbeef: j deadbeef                                  | SOURCE
        a.txt     | deadbeef EQU 5                                        | SOURCE
        a.txt     | WIDTH = 80~nop                                        | SOURCE
        a.txt     | #baseAddr 0000~b 10                                   | SOURCE
        a.txt     | ~                                                     | SOURCE
        """)
    void theKindComesFromTheNameThenTheContent(String name, String text, FileKind kind) throws IOException {
        assertThat(FileKind.of(Files.writeString(folder.resolve(name), text.replace('~', '\n'))))
                .isEqualTo(kind);
    }

    @Test
    void aPictureOrAMissingFileIsLeftForTheTextReaderToExplain() throws IOException {
        byte[] picture = HexFormat.of().parseHex("89504e470d0a1a0a0000000d49484452");
        assertThat(FileKind.of(Files.write(folder.resolve("a.png"), picture))).isEqualTo(FileKind.SOURCE);
        assertThat(FileKind.of(folder.resolve("none"))).isEqualTo(FileKind.SOURCE);
        assertThat(Refusals.key(() -> ImageFiles.decode(picture, "a.coe", null)))
                .isEqualTo("not-text");
    }

    @ParameterizedTest
    @CsvSource({"a.coe, GBK", "a.COE.txt, UTF-16", "a.bin, UTF-16LE", "a.txt, UTF-8"})
    void textImagesComeInAnyEncoding(String name, Charset charset) throws Exception {
        String text =
                "; 指令\r\nmemory_initialization_radix=16;\r\nmemory_initialization_vector=\r\n20080001,ac080004,08000000;\u001a";
        Path path = Files.write(folder.resolve(name), text.getBytes(charset));
        assertThat(ImageFiles.read(path, null).image().words()).isEqualTo(WORDS);
    }

    @Test
    void anImageMayHaveAllItsWordsOnOneLine() throws Refusal {
        byte[] line = ("memory_initialization_vector=" + "00000020, ".repeat(200_000)).getBytes(StandardCharsets.UTF_8);
        assertThat(ImageFiles.decode(line, "a.coe", null).image().size()).isEqualTo(200_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hello, world", "0000", "00001111", "deadbeef", "12345678abcd", "1 2 3 4 5 6 7 8 "})
    void aBinOfOtherTextIsTheMemorysBytes(String text) throws Refusal {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        ImageFile file = ImageFiles.decode(bytes, "data.bin", Endian.BIG);
        assertThat(file.image().word(0)).isEqualTo(ByteBuffer.wrap(bytes).getInt());
        assertThat(file.warnings().get(0).message().code().key()).isEqualTo("text-as-bytes");
    }

    @ParameterizedTest
    @CsvSource({"GBK", "UTF-8", "UTF-16", "UTF-16LE"})
    void sourceNamedBinGetsAWarning(Charset charset) throws Refusal {
        byte[] source = "main:  # 主程序\r\n    addi $t0, $zero, 1\r\n    jr $ra\r\n".getBytes(charset);
        assertThat(ImageFiles.decode(source, "a.bin", null)
                        .warnings()
                        .get(0)
                        .message()
                        .code()
                        .key())
                .isEqualTo("text-as-bytes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"27bdffe02108ffff290affff", "61281a4761281a47", "3a9c44e13a9c44e13a9c44e1ef0a85fe"})
    void instructionsWithNoZeroByteAreNotText(String bytes) throws Refusal {
        byte[] code = HexFormat.of().parseHex(bytes);
        assertThat(ImageFiles.decode(code, "a.bin", null).warnings()).isEmpty();
    }

    @Test
    void bytesThatHappenToBeUtf16AreStillBytes() throws Refusal {
        assertThat(ImageFiles.decode(HexFormat.of().parseHex("6d314e0020303000"), "rom", Endian.BIG)
                        .image()
                        .words())
                .containsExactly(0x6d314e00, 0x20303000);
    }

    @Test
    void aMistakeInATextOfBitsIsNotTakenForBytes() {
        String text = "00100000000010000000000000000001\n10101100000010000000000000000l00\n";
        Refusal refusal = Refusals.of(() -> ImageFiles.decode(text.getBytes(StandardCharsets.UTF_8), "a.bin", null));
        assertThat(refusal.span()).isEqualTo(new Span("a.bin", 1, 0, 32));
    }
}
