package mipsmith.lab.grading;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import mipsmith.diag.Refusal;
import mipsmith.diag.Span;
import mipsmith.files.FileCode;
import mipsmith.files.TextEncoding;
import mipsmith.files.TextFile;
import mipsmith.machine.Setting;
import mipsmith.machine.Settings;

/**
 * A teacher's cases, and what holds for all of them.
 *
 * @param settings win over a submission's comment
 * @param maxSteps for each case
 * @param convention whether a called function must return with the saved registers as they were
 */
public record TestFile(Path path, Settings settings, long maxSteps, boolean convention, List<TestCase> cases) {
    private static final Set<Setting> STUDENTS_CHOICE = Set.of(Setting.MACHINE, Setting.NUMBERS, Setting.DATA_NUMBERS);

    /** TOML is always UTF-8. A guess at another encoding could change an expected text without a word. */
    public static TestFile read(Path path) throws Refusal {
        String text;
        try {
            text = TextFile.read(path, TextEncoding.UTF_8).text();
        } catch (Refusal refusal) {
            Span place = refusal.span();
            throw refusal.reason().code() == FileCode.NOT_IN_ENCODING && place != null
                    ? new Refusal(GradingCode.NOT_UTF8.with(), place)
                    : refusal;
        }
        return of(path, text);
    }

    public static TestFile of(Path path, String text) throws Refusal {
        return new TestFileReader(path, text).read();
    }

    /** Where the tests of a source are looked for: {@code NAME.test.toml} beside {@code NAME.asm}. */
    public static Path beside(Path source) {
        return source.resolveSibling(String.valueOf(source.getFileName()).replaceFirst("\\.[^.]*$", "") + ".test.toml");
    }

    /** What to assemble a submission with. Its own comment may then set only the machine and the radix. */
    public Settings overrides() {
        return settings.admittingOnly(STUDENTS_CHOICE);
    }

    public BigDecimal points() {
        return cases.stream().map(TestCase::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
