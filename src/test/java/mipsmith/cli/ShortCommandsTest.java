package mipsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipsmith.Main;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Linking the first lambda, or a record's {@code equals}, would take a large part of a short command's time. */
class ShortCommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "run recursion.asm, Computer",
        "asm recursion.asm, StagedFile",
        "mars nc recursion.asm, Computer",
        "run long.asm, TranslatedRegion"
    })
    void linkNoLambda(String command, String needed) throws IOException, InterruptedException {
        Files.copy(Path.of("src/main/resources/mipsmith/examples/en/recursion.asm"), folder.resolve("recursion.asm"));
        Files.writeString(
                folder.resolve("long.asm"),
                ".text\nli $t0,2000000\na: sw $t0,0($sp)\naddi $t0,$t0,-1\nbnez $t0,a\nli $v0,10\nsyscall\n");
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:class+load",
                "-cp",
                classPath(),
                Main.class.getName()));
        line.addAll(List.of(command.split(" ", -1)));
        Process process = new ProcessBuilder(line)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectInput(Files.writeString(folder.resolve("input"), "5\n").toFile())
                .start();
        String loaded = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        assertThat(process.waitFor()).isZero();
        assertThat(loaded.lines()).anyMatch(each -> each.contains("." + needed));
        assertThat(loaded.lines()
                        .filter(each ->
                                each.matches(".* (mipsmith\\S*\\$\\$Lambda|java.lang.runtime.ObjectMethods).*")))
                .isEmpty();
    }

    /** Absolute, since the command runs in another folder. */
    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
