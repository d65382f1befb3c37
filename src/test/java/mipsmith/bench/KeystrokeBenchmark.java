package mipsmith.bench;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.scene.Scene;
import mipsmith.asm.Assembler;
import mipsmith.asm.source.Source;
import mipsmith.image.Image;
import mipsmith.image.format.ImageFormat;
import mipsmith.image.format.ImageStyle;
import mipsmith.machine.Endian;
import mipsmith.ui.WindowRig;
import mipsmith.ui.editing.document.ImageDocument;
import mipsmith.ui.editing.document.SourceDocument;
import org.fxmisc.richtext.CodeArea;

/**
 * Times the whole window at 100,000 lines, from a change in the editor to fresh diagnostics and addresses back on the UI
 * thread, beside an assembly from nothing. It also times the drawing of a 1 MB image as it scrolls.
 */
public final class KeystrokeBenchmark extends WindowRig {
    private static final int LINES = 100_000;
    private static final int WARM_UP = 100;
    private static final int SAMPLES = 200;

    /** In a block, {@code @} stands for its number. */
    private static final String COURSE_BLOCK = """
            part@:  addi $t0, $zero, 10
                    lw   $t1, 8($sp)   # a comment
                    add  $t2, $t0, $t1
                    sll  $t2, $t2, 2
                    li   $t3, 0x12345
                    sw   $t2, 4($sp)
                    # a line of comment
                    slt  $t4, $t2, $t3
                    bne  $t4, $zero, part@
                    ori  $t5, $t4, 0xff
            """;

    /** With sections, data, a name from {@code .eqv}, labels as addresses, and calls. */
    private static final String TEXTBOOK_BLOCK = """
                    .data
            row@:   .word 1, 2, 3, 4
            text@:  .asciiz "sum: "
                    .text
            sum@:   addi $sp, $sp, -4
                    sw   $ra, 0($sp)
                    la   $a0, text@
                    lw   $t1, row@
                    li   $t0, 0
            loop@:  add  $t2, $t2, $t1   # a comment
                    addi $t0, $t0, 1
                    blt  $t0, SIZE, loop@
                    # a line of comment
                    beqz $t2, done@
                    jal  sum@
            done@:  move $v0, $t2
                    lw   $ra, 0($sp)
                    addi $sp, $sp, 4
                    jr   $ra

            """;

    private KeystrokeBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        System.getProperties()
                .putAll(Map.of(
                        "testfx.headless",
                        "true",
                        "testfx.robot",
                        "glass",
                        "prism.order",
                        "sw",
                        "java.awt.headless",
                        "true",
                        "headless.geometry",
                        "1366x768-32"));
        KeystrokeBenchmark benchmark = new KeystrokeBenchmark();
        benchmark.folder = Files.createTempDirectory("mipsmith-bench");
        benchmark.openWindow();
        try {
            benchmark.run();
        } finally {
            benchmark.closeWindow();
            Platform.exit();
        }
    }

    private void run() {
        timeTyping("course", "# mipsmith: machine=course\n", COURSE_BLOCK);
        timeTyping("textbook", ".eqv SIZE 4\n.text\n", TEXTBOOK_BLOCK);
        timeScrolling();
    }

    private void timeTyping(String name, String header, String block) {
        System.out.println(name + " program:");
        String text = header
                + IntStream.range(0, LINES / (int) block.lines().count())
                        .mapToObj(number -> block.replace("@", Integer.toString(number)))
                        .collect(Collectors.joining());
        Source[] source = {Source.of("", text)};
        double fresh =
                report("assembly from nothing", 3, 7, 0, step -> time(() -> Assembler.assemble(Source.of("", text))));
        report(
                "assembler alone, line inserted at the top",
                WARM_UP,
                SAMPLES,
                fresh,
                step -> time(() -> {
                    source[0] = source[0].replace(1, 0, 1, 0, "nop\n");
                    Assembler.assemble(source[0]).map().at("", 0);
                }));

        SourceDocument document = edit(text);
        if (ask(() -> document.analysis().latest().orElseThrow().hasErrors())) {
            throw new IllegalStateException("the program must assemble");
        }
        CodeArea area = ask(() -> (CodeArea) workbench.stage().getScene().getFocusOwner());
        interact(() -> document.goToLine(LINES / 2));
        String keys = "addi $t0, $t0, 1\n";
        report(
                "window, typing in the middle",
                WARM_UP,
                SAMPLES,
                fresh,
                step -> keystroke(document, () -> area.replaceSelection("" + keys.charAt(step % keys.length()))));
        interact(() -> document.goToLine(1));
        report(
                "window, line inserted at the top",
                WARM_UP,
                SAMPLES,
                fresh,
                step -> keystroke(document, () -> area.insertText(1, 0, "nop\n")));

        System.gc();
        System.out.printf(
                "heap in use with the source open: %d MB%n",
                (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20);
        interact(() -> workspace.remove(document));
    }

    private void timeScrolling() {

        for (int words : new int[] {1 << 10, 1 << 18}) {
            Image image = new Image(0, new Random(1).ints(words).toArray());
            ImageDocument grid =
                    ask(() -> workspace.openImage("rom.bin", image, ImageStyle.usual(ImageFormat.BIN, Endian.LITTLE)));
            report(
                    "image of " + words / 256 + " KB, a jump's frame",
                    WARM_UP,
                    SAMPLES,
                    0,
                    step -> inFrame(() -> grid.scrollTo(step * 7919 % words)));
        }
    }

    /** A change, with the styling and the layout of the frame after it. Calling applyCss would restyle every node, as no frame does. */
    private long inFrame(Runnable change) {
        Scene scene = workbench.stage().getScene();
        CompletableFuture<Long> nanos = new CompletableFuture<>();
        long[] start = {0};
        Runnable before = () -> start[0] = System.nanoTime();
        Runnable after = () -> nanos.complete(System.nanoTime() - start[0]);
        long changing = ask(() -> {
            scene.addPreLayoutPulseListener(before);
            scene.addPostLayoutPulseListener(after);
            return time(change);
        });
        long frame = nanos.join();
        interact(() -> {
            scene.removePreLayoutPulseListener(before);
            scene.removePostLayoutPulseListener(after);
        });
        return changing + frame;
    }

    /** With a typist's pause after it, in which the window draws. */
    private long keystroke(SourceDocument document, Runnable change) {
        CompletableFuture<Long> nanos = new CompletableFuture<>();
        Platform.runLater(() -> {
            long start = System.nanoTime();
            document.analysis().assembly().addListener(new InvalidationListener() {
                @Override
                public void invalidated(Observable assembly) {
                    nanos.complete(System.nanoTime() - start);
                    assembly.removeListener(this);
                }
            });
            change.run();
        });
        long taken = nanos.join();
        sleep(50);
        return taken;
    }

    private static long time(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return System.nanoTime() - start;
    }

    /** Gives the median in milliseconds. */
    private static double report(String what, int warmUp, int samples, double fresh, IntToLongFunction step) {
        long[] nanos = IntStream.range(0, warmUp + samples).mapToLong(step).toArray();
        Arrays.sort(nanos, warmUp, nanos.length);
        double median = nanos[warmUp + samples / 2] / 1e6;
        String ratio =
                fresh == 0 ? "" : String.format(Locale.ROOT, "  %.2f of an assembly from nothing", median / fresh);
        System.out.printf(
                Locale.ROOT,
                "%-44s median %6.1f ms  95th percentile %6.1f ms%s%n",
                what,
                median,
                nanos[warmUp + samples * 95 / 100] / 1e6,
                ratio);
        return median;
    }
}
