package mipsmith.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import mipsmith.diag.Limits;
import mipsmith.diag.Refusal;
import mipsmith.diag.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    private static final String SOURCE = "start: addi $t0, $zero, 1; // 計數器初始化，保存結果\nj start;\n";

    @TempDir
    Path folder;

    private static byte[] bytes(String text, TextEncoding encoding) {
        return ((encoding.isMarked() ? "\uFEFF" : "") + text).getBytes(encoding.charset());
    }

    private static TextFile decode(String text, TextEncoding encoding) throws Refusal {
        return TextFile.decode(bytes(text, encoding), "a.asm");
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"LATIN_1", "WINDOWS_1252", "GB18030"})
    void everyLineEndGivesTheSameTextAndIsKept(TextEncoding encoding) throws Refusal {
        for (LineEnding ending : LineEnding.values()) {
            TextFile file = decode(ending.applyTo(SOURCE), encoding);
            assertThat(List.<Object>of(file.text(), file.encoding(), file.lineEnding()))
                    .containsExactly(SOURCE, encoding, ending);
            assertThat(file.encode(SOURCE + "nop\n")).isEqualTo(bytes(ending.applyTo(SOURCE + "nop\n"), encoding));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        GBK | 加 位 模 循环 状态 初始化 联通 跳转 延时 七段数码管 斐波那契 冒泡排序 阶乘 张三 实验一 溢出 水仙花 ， ； 左移2位 t0加1 迷宫 贪吃蛇
        BIG5 | 迴圈 暫存器 初始化 結果 加一 印出 費氏數列 作業 陣列 階乘 輸入 ， 氣泡排序 程式結束 乘法 王小明
        GB18030 | 结果𠀀 完成😀
        LATIN_1 | für größe été ação année Zähler déjà niño Übung à número 5°C µs ÉTÉ på Größe
        WINDOWS_1252 | don’t “quoted” a–b 5€ ‘a’ so…
        UTF_8 | für größe été ação é 加 循环 µs 90° ± × привет αβγ łódź 😀 “a” Übung č · à
        UTF_16LE | 加 一 é 初始化计数器并且保存结果到存储器之中
        UTF_16BE | 加 一 é 初始化计数器并且保存结果到存储器之中
        """)
    void oneWordShowsTheEncoding(TextEncoding encoding, String words) {
        assertThat(words.split(" ", -1)).allSatisfy(word -> {
            for (String text : List.of("nop # " + word + "\n", "nop;//" + word)) {
                TextFile file = decode(text, encoding);
                assertThat(file.text()).isEqualTo(text);
                assertThat(file.encoding()).isEqualTo(encoding);
            }
        });
    }

    @Test
    void oddSpacesStayForTheLexer() throws Refusal {
        String spaced = "add\u00a0$t0,\u00a0\u00a0$t1\u00a0t2\n\u001a";
        assertThat(decode(spaced, TextEncoding.LATIN_1).text()).isEqualTo(spaced);
        String wide = "\u3000\u3000\u3000\u3000\u3000\u3000j\u3000a\n";
        for (TextEncoding encoding : List.of(TextEncoding.GBK, TextEncoding.UTF_16LE, TextEncoding.UTF_16BE)) {
            assertThat(decode(wide, encoding).text()).isEqualTo(wide);
        }
    }

    @Test
    void untouchedTextKeepsItsBytesAndEditedTextTheCommonestLineEnd() throws Refusal {
        byte[] mixed = bytes("a\r\nb\nc\r\nd\r加\u001a", TextEncoding.GBK);
        TextFile file = TextFile.decode(mixed, "a.asm");
        assertThat(file.text()).isEqualTo("a\nb\nc\nd\n加\u001a");
        assertThat(file.encode(file.text())).isEqualTo(mixed);
        assertThat(file.encode("a\nb\n")).asString().isEqualTo("a\r\nb\r\n");
        assertThat(file.withLineEnding(LineEnding.LF)
                        .withEncoding(TextEncoding.UTF_8)
                        .encode(file.text()))
                .isEqualTo(bytes(file.text(), TextEncoding.UTF_8));
        assertThat(TextFile.blank("new").encode("加")).asHexString().isEqualTo("E58AA0");
    }

    @Test
    void aDamagedFileStillOpensAndAnEditKeepsItsOtherBytes() throws Refusal {
        byte[] damaged = HexFormat.of().parseHex("2320e58aa020bcd320810a");
        TextFile file = TextFile.decode(damaged, "a.asm");
        assertThat(file.encoding()).isEqualTo(TextEncoding.LATIN_1);
        assertThat(file.encode(file.text() + "a")).startsWith(damaged).hasSize(damaged.length + 1);
    }

    @Test
    void aCharacterThatDoesNotFitIsNamedWithItsPlace() throws Refusal {
        TextFile file = decode("# 循环\r\n", TextEncoding.GBK);
        Refusal refusal = Refusals.of(() -> file.encode("# 循环?\n# 好😀\n"));
        assertThat(Refusals.english(refusal.reason())).isEqualTo("GBK cannot hold '😀' (U+1F600), at line 2, column 4");
        assertThat(refusal.span()).isEqualTo(new Span("a.asm", 1, 3, 5));
        assertThat(Refusals.key(() -> TextFile.blank("new").encode("a\ud83d"))).isEqualTo("cannot-encode");
        assertThat(Refusals.key(() -> file.withEncoding(TextEncoding.LATIN_1).encode(file.text())))
                .isEqualTo("cannot-encode");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "89504e470d0a1a0a0000000d49484452",
                "7f454c46010101000000",
                "01000820040008ac",
                "6100000062000000",
                "010203046162",
                "fffe610000000a00"
            })
    void binaryIsNotText(String hex) {
        Refusal refusal = Refusals.of(() -> TextFile.decode(HexFormat.of().parseHex(hex), "a.asm"));
        assertThat(Refusals.english(refusal.reason())).isEqualTo("a.asm is not a text file");
    }

    @Test
    void aForcedEncodingCorrectsAGuessOrSaysWhereItFails() throws Exception {
        Path path = Files.write(folder.resolve("实验 1.asm"), bytes("nop\r\n# 加\r\n", TextEncoding.GBK));
        assertThat(TextFile.read(path, TextEncoding.LATIN_1).text()).isEqualTo("nop\n# ¼Ó\n");
        assertThat(Refusals.of(() -> TextFile.read(path, TextEncoding.UTF_8)).span())
                .isEqualTo(new Span(path.toString(), 1, 2, 3));
        Files.write(path, bytes("nop", TextEncoding.UTF_8_BOM));
        assertThat(TextFile.read(path, TextEncoding.UTF_8).encoding()).isEqualTo(TextEncoding.UTF_8_BOM);
    }

    @Test
    void aLineMayReachTheLimitButNotPassIt() throws Refusal {
        String longest = "a".repeat(Limits.LINE_CHARS);
        assertThat(decode("\n" + longest + "\r\n" + longest, TextEncoding.UTF_8).text())
                .hasSize(2 * longest.length() + 2);
        assertThat(Refusals.of(() -> decode("\n\n" + longest + "a\n", TextEncoding.UTF_8))
                        .span()
                        .line())
                .isEqualTo(2);
    }

    @Test
    void whatCannotBeReadGetsItsCause() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "");
        assertThat(Refusals.key(() -> TextFile.read(folder.resolve("none")))).isEqualTo("no-such-file");
        assertThat(Refusals.key(() -> TextFile.read(file.resolve("under")))).isEqualTo("no-such-file");
        assertThat(Refusals.key(() -> TextFile.read(folder))).isEqualTo("is-folder");
        assertThat(Refusals.key(() -> TextFile.open(folder))).isEqualTo("is-folder");
    }

    @ParameterizedTest
    @EnumSource(names = {"UTF_8", "UTF_8_BOM", "UTF_16LE", "UTF_16BE_BOM", "GBK", "BIG5"})
    void streamingFindsTheEncodingHoweverLateItShows(TextEncoding encoding) throws Exception {
        String text = "pc: 00400000\r\n".repeat(20_000) + SOURCE.repeat(3000);
        try (BufferedReader reader = TextFile.open(Files.write(folder.resolve("trace"), bytes(text, encoding)))) {
            assertThat(reader.lines().toList()).isEqualTo(text.lines().toList());
        }
    }

    @Test
    void streamingRefusesBinaryAndEndlessLines() throws Exception {
        Path path = Files.write(folder.resolve("trace"), new byte[100]);
        assertThat(Refusals.key(() -> TextFile.open(path))).isEqualTo("not-text");
        Files.writeString(path, "a".repeat(Limits.LINE_CHARS + 1));
        try (BufferedReader reader = TextFile.open(path)) {
            assertThatThrownBy(reader::readLine)
                    .isInstanceOfSatisfying(
                            IOException.class,
                            failure -> assertThat(FileErrors.reading(path, failure)
                                            .reason()
                                            .code())
                                    .isEqualTo(FileCode.LINE_TOO_LONG));
        }
    }
}
