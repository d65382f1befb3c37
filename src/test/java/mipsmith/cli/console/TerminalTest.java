package mipsmith.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import mipsmith.OutsideTool;
import mipsmith.cli.CommandLine;
import mipsmith.words.Language;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    private static final Charset GBK = Charset.forName("GBK");

    /** Greets what is typed, prints the third byte of that as a number, and faults. */
    private static final String GREETER = """
            .data
            hello: .asciiz "你好，"
            name: .space 40
            .text
            main: la $a0, name
            li $a1, 40
            li $v0, 8
            syscall
            la $a0, hello
            li $v0, 4
            syscall
            la $a0, name
            syscall
            lbu $a0, 2($a0)
            li $v0, 1
            syscall
            lw $t0, 1($sp)  # 未对齐
            """;

    /** 160 is the third byte of 张 in UTF-8. */
    private static final String GREETING = "你好，张三\n160";

    @TempDir
    Path folder;

    /** The properties are those that each Java sets; the next column lists the descriptors that the system calls terminals. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        native.encoding=GBK sun.stdout.encoding=ms936 sun.stderr.encoding=ms936     | 01  | GBK   | GBK   | GBK
        native.encoding=GBK sun.stdout.encoding=cp65001 sun.stderr.encoding=cp65001 | 01  | UTF-8 | UTF-8 | UTF-8
        native.encoding=Cp1252 sun.stdout.encoding=ms936 sun.stderr.encoding=ms936  | 01  | GBK   | GBK   | GBK
        native.encoding=GBK sun.stdout.encoding=ms936 sun.stderr.encoding=ms936     | ''  | UTF-8 | GBK   | GBK
        native.encoding=GBK sun.stderr.encoding=ms936                               | ''  | UTF-8 | UTF-8 | GBK
        native.encoding=GBK                                                         | ''  | UTF-8 | UTF-8 | GBK
        native.encoding=GBK stdout.encoding=ms936 stderr.encoding=ms936             | ''  | UTF-8 | GBK   | GBK
        native.encoding=GBK stdout.encoding=GBK stdin.encoding=ms936                | ''  | GBK   | UTF-8 | GBK
        native.encoding=GBK stdout.encoding=GBK stderr.encoding=GBK                 | 012 | GBK   | GBK   | GBK
        native.encoding=ANSI_X3.4-1968 sun.stdout.encoding=ANSI_X3.4-1968           | 012 | UTF-8 | UTF-8 | UTF-8
        """)
    void eachStreamIsInTheEncodingOfItsOtherEnd(String java, String terminals, Charset in, Charset out, Charset err)
            throws IOException {
        Properties properties = new Properties();
        properties.load(new StringReader(java.replace(' ', '\n')));
        Terminal terminal = new Terminal(properties, descriptor -> terminals.contains(String.valueOf(descriptor)));
        Path source = Files.writeString(folder.resolve("a.asm"), GREETER);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        ByteArrayOutputStream said = new ByteArrayOutputStream();

        new CommandLine(
                        terminal.input(new ByteArrayInputStream("张三\r\n".getBytes(in))),
                        terminal.output(printed),
                        terminal.error(said),
                        Language.CHINESE)
                .run(List.of("run", source.toString()));

        assertThat(printed.toString(out)).startsWith(GREETING);
        assertThat(said.toString(err)).contains("# 未对齐");
    }

    @Test
    void aCharacterMayComeAByteAtATimeAndOtherBytesPass() throws IOException {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        OutputStream out = new TerminalOutput(shown, GBK);
        for (byte part : "循环".getBytes(StandardCharsets.UTF_8)) {
            out.write(part);
            out.flush();
        }
        out.write("你好\n".getBytes(GBK));
        assertThat(shown.toString(GBK)).isEqualTo("循环你好\n");
    }

    @Test
    @Tag("outside")
    void aRealGbkTerminalReadsWell() throws Exception {
        Files.writeString(folder.resolve("a.asm"), GREETER);
        Files.write(folder.resolve("typed"), "张三\n".getBytes(GBK));
        Files.writeString(folder.resolve("piped"), "张三\n");
        OutsideTool.run(folder, "localedef", "-i", "zh_CN", "-f", "GBK", folder + "/zh_CN.GBK");
        Files.writeString(folder.resolve("session"), """
                export LOCPATH="$PWD" LC_ALL=zh_CN.GBK
                mipsmith() { "$JAVA" mipsmith.Main "$@"; }
                mipsmith run a.asm
                mipsmith --help
                mipsmith run a.asm <piped >redirected
                exit 0
                """);
        String classes = String.join(
                ":",
                Stream.of(System.getProperty("java.class.path").split(":", -1))
                        .map(entry -> Path.of(entry).toAbsolutePath().toString())
                        .toList());

        // script gives the session a pseudo-terminal.
        byte[] screen = OutsideTool.run(
                folder,
                "env",
                "JAVA=" + Path.of(System.getProperty("java.home"), "bin", "java"),
                "CLASSPATH=" + classes,
                "sh",
                "-c",
                "script -qec 'sh session' /dev/null <typed");

        assertThat(new String(screen, GBK).replace("\r", ""))
                .contains(GREETING, "# 未对齐", "用法")
                .doesNotContain("\ufffd");
        assertThat(Files.readString(folder.resolve("redirected"))).startsWith(GREETING);
    }
}
