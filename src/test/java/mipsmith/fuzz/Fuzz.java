package mipsmith.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.FieldSource;

/** Runs Jazzer on each target: {@code ./mvnw test -Dtest=Fuzz -Dseconds=30}. Inputs and findings go to target/fuzz. */
class Fuzz {
    static final List<Arguments> TARGETS = List.of(
            Arguments.of(ImageFuzzer.class, ImageFuzzer.seeds()),
            Arguments.of(ElfFuzzer.class, ElfFuzzer.seeds()),
            Arguments.of(TextFuzzer.class, TextFuzzer.seeds()),
            Arguments.of(SourceFuzzer.class, SourceFuzzer.seeds()),
            Arguments.of(ExpressionFuzzer.class, ExpressionFuzzer.seeds()),
            Arguments.of(GnuSourceFuzzer.class, GnuSourceFuzzer.seeds()),
            Arguments.of(TestFileFuzzer.class, TestFileFuzzer.seeds()),
            Arguments.of(TraceFuzzer.class, TraceFuzzer.seeds()));

    @ParameterizedTest
    @FieldSource("TARGETS")
    void findsNothing(Class<?> target, List<byte[]> seeds) throws Exception {
        assumeTrue(target.getSimpleName().startsWith(System.getProperty("target", "")));
        Path folder = Path.of("target", "fuzz", target.getSimpleName());
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed-" + i), seeds.get(i));
        }
        boolean isSource = target == SourceFuzzer.class || target == GnuSourceFuzzer.class;

        Files.write(folder.resolve("dictionary"), isSource ? SourceFuzzer.dictionary() : List.of("\"0\""));
        Path log = folder.resolve("log");
        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        absoluteClassPath(),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + target.getName(),
                        "--instrumentation_includes=mipsmith.**",
                        // For source, the dictionary stands in for reporting each comparison.
                        isSource ? "--trace=cov" : "--trace=all",
                        "-dict=dictionary",
                        // With tens of thousands of features, weighing the inputs anew takes more time than running
                        // them.
                        "-entropic=0",
                        "-max_total_time=" + Integer.getInteger("seconds", 30),
                        "-timeout=20",
                        "corpus")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(jazzer.waitFor()).as("see %s", log).isZero();
    }

    /** Jazzer runs in another folder. */
    private static String absoluteClassPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
