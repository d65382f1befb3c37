package mipsmith.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import mipsmith.files.FileStamp;
import mipsmith.files.LineEnding;
import mipsmith.files.TextEncoding;
import mipsmith.files.store.Draft;
import mipsmith.files.store.RecoveryStore;
import mipsmith.ui.editing.document.Mark;
import mipsmith.ui.editing.document.SourceDocument;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

/** Kills a real window's process while it is being typed into, and starts another on the same home folder. */
class KilledWindowTest extends WindowRig {
    private static final int LINE_MILLIS = 50;

    /** Types a line again and again into a headless window, and prints the count of each. */
    static final class Typist extends WindowRig {
        public static void main(String[] arguments) throws Exception {
            Typist typist = new Typist();
            typist.folder = Path.of(arguments[0]);
            typist.openWindow();
            typist.edit("");
            CodeArea area = typist.lookup(".code-area").query();
            for (int line = 1; line < 2000; line++) {
                typist.ask(() -> {
                    area.appendText("nop\n");
                    return true;
                });
                System.out.println(line);
                Thread.sleep(LINE_MILLIS);
            }
            System.exit(1);
        }
    }

    @Test
    void aRecoveredFileKeepsItsBreakpoints() throws Exception {
        Path file = Files.writeString(folder.resolve("a.asm"), "nop\njr $ra\n");
        SourceDocument document = (SourceDocument) ask(() -> workspace.load(file));
        interact(() -> document.goToLine(1));
        menu("debug-breakpoint");
        String edited = "# new\nnop\njr $ra\n";
        interact(workbench::exit);
        try (RecoveryStore killed = RecoveryStore.open(folder.resolve("state/recovery"))) {
            killed.save(
                    killed.newId(),
                    new Draft(
                            "a.asm",
                            file,
                            FileStamp.of(file),
                            new Draft.Text(edited, TextEncoding.UTF_8, LineEnding.LF)));
        }

        start();

        SourceDocument back = ask(() -> workspace.activeSource().orElseThrow());
        assertThat(ask(() -> back.source().text())).isEqualTo(edited);
        assertThat(ask(() -> back.marks().stream().map(Mark::line).toList())).containsExactly(2);
    }

    @Test
    void atMostTwoSecondsOfTypingAreLost() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-Dtestfx.headless=true",
                        "-Dtestfx.robot=glass",
                        "-Dprism.order=sw",
                        "-Djava.awt.headless=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Typist.class.getName(),
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        int linesInTwoSeconds = 2000 / LINE_MILLIS;
        int typed = 0;
        try (BufferedReader counts = process.inputReader(StandardCharsets.UTF_8)) {
            for (String count = counts.readLine(); count != null; count = counts.readLine()) {
                typed = Integer.parseInt(count);
                if (typed == 2 * linesInTwoSeconds) {
                    process.toHandle().destroyForcibly();
                }
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(typed).isGreaterThanOrEqualTo(2 * linesInTwoSeconds);
        interact(workbench::exit);

        start();

        sees("Brought back 1 unsaved tab");
        assertThat(ask(() -> workspace.activeSource().orElseThrow().source().text())
                        .lines())
                .containsOnly("nop")
                .hasSizeBetween(typed - linesInTwoSeconds, typed + 1);
    }
}
