package mipsmith.words;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipsmith.analysis.trace.TraceCode;
import mipsmith.analysis.trace.form.TraceForm;
import mipsmith.diag.Code;
import mipsmith.machine.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A missing or unused text fails the build. */
class WordsTest {
    private static final Words ENGLISH = new Words(Language.ENGLISH);
    private static final Words CHINESE = new Words(Language.CHINESE);
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)");

    private static final List<Code> CODES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("mipsmith").stream()
                    .filter(type -> type.isEnum() && !type.isAnonymousClass() && type.isAssignableTo(Code.class))
                    .flatMap(type -> Arrays.stream(type.reflect().getEnumConstants()))
                    .map(Code.class::cast)
                    .toList();

    static Stream<String> bundles() {
        return Arrays.stream(new File("src/main/resources/mipsmith/words").list())
                .map(name -> name.replaceFirst("(_zh)?\\.properties", ""))
                .distinct();
    }

    private static String everythingWritten() throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(file -> file.toString().matches(".*\\.(java|fxml)"))
                    .toList()) {
                text.append(Files.readString(file));
            }
        }
        return text.toString();
    }

    /** Fills each argument with its own placeholder, and so gives the text with its choices made. */
    private static Set<String> arguments(Words words, String bundle, String key) {
        Object[] placeholders =
                IntStream.range(0, 10).mapToObj(index -> "{" + index + "}").toArray();
        return ARGUMENT.matcher(words.text(bundle, key, placeholders))
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void bothLanguagesHaveTheSameKeysWithTheSameArguments(String bundle) {
        assertThat(CHINESE.keys(bundle)).containsExactlyInAnyOrderElementsOf(ENGLISH.keys(bundle));
        for (String key : ENGLISH.keys(bundle)) {
            assertThat(arguments(CHINESE, bundle, key)).as(key).isEqualTo(arguments(ENGLISH, bundle, key));
        }
    }

    @Test
    void everyCodeHasItsText() {
        assertThat(CODES)
                .isNotEmpty()
                .allSatisfy(code -> assertThat(ENGLISH.keys(code.bundle()).contains(code.key()))
                        .as("%s", code)
                        .isTrue());
    }

    @Test
    void everySettingHasAPlainName() {
        assertThat(ENGLISH.keys("settings"))
                .containsAll(Setting.keys().stream().map(key -> key + ".name").toList());
    }

    @Test
    void everyTextIsUsed() throws IOException {
        String written = everythingWritten();
        Set<String> coded = CODES.stream()
                // A list of messages names each once; a second mention is its use. Rows of tables are used by their
                // table.
                .filter(code -> !code.getClass().getSimpleName().endsWith("Code")
                        || written.indexOf(code.name()) != written.lastIndexOf(code.name()))
                .map(code -> code.bundle() + ":" + code.key())
                .collect(Collectors.toSet());
        List<String> unused = bundles()
                .flatMap(bundle -> ENGLISH.keys(bundle).stream()
                        .filter(key -> !written.contains('"' + key + '"') && !written.contains("%" + key + '"'))
                        .map(key -> bundle + ":" + key.replaceFirst("\\.(tip|name)$", "")))
                .filter(key -> !coded.contains(key))
                .toList();
        assertThat(unused).isEmpty();
    }

    @Test
    void aTextChoosesByNumberAndHoldsOtherTexts() {
        assertThat(ENGLISH.text(TraceCode.AGREES.with(1, TraceForm.WRITES)))
                .isEqualTo("The trace agrees for all 1 step (a line for each write).");
        assertThat(ENGLISH.text(TraceCode.AGREES.with(1000, "{0}")))
                .isEqualTo("The trace agrees for all 1000 steps ({0}).");
        assertThat(Language.of(Locale.SIMPLIFIED_CHINESE)).isEqualTo(Language.CHINESE);
    }
}
