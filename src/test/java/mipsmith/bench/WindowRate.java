package mipsmith.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.util.Subscription;
import mipsmith.asm.Assembler;
import mipsmith.asm.source.Source;
import mipsmith.sim.Computer;
import mipsmith.sim.ScriptedHost;
import mipsmith.ui.WindowRig;
import mipsmith.ui.editing.document.SourceDocument;

/**
 * Measures what the open window costs a run, and how quickly it answers. It needs a display.
 *
 * <p>Arguments: the number of rounds, then workload files, each of which reads that number and ends with service 10.
 */
public final class WindowRate extends WindowRig {
    private static final int REPEATS = 7;
    private static final int LATENCY_SAMPLES = 20;
    private static final long DEEP = 100_000_000;

    private WindowRate() {}

    public static void main(String[] arguments) throws Exception {
        WindowRate bench = new WindowRate();
        bench.folder = Files.createTempDirectory("mipsmith-bench");
        bench.openWindow();
        try {
            for (String file : List.of(arguments).subList(1, arguments.length)) {
                bench.workload(Path.of(file), arguments[0]);
            }
            bench.endless("endless loop", "top: addiu $t0, $t0, 1\nsw $t0, 0x100($zero)\nj top");
            bench.endless(
                    "endless print",
                    "top: addiu $s0, $s0, 1\nmove $a0, $s0\nli $v0, 1\nsyscall\nli $a0, 10\nli $v0, 11\nsyscall\nj top");
            bench.bitmap();
        } finally {
            bench.closeWindow();
            Platform.exit();
        }
    }

    private Labeled status() {
        return (Labeled) workbench.stage().getScene().lookup("#run-status");
    }

    private static long stepsIn(String status) {
        Matcher steps = Pattern.compile("step ([\\d,]+)").matcher(status);
        return steps.find() ? Long.parseLong(steps.group(1).replace(",", "")) : -1;
    }

    /** Does something on the UI thread, and gives the milliseconds until the status line says what it should. */
    private double millisUntil(Runnable action, Predicate<String> says) {
        CompletableFuture<Long> end = new CompletableFuture<>();
        long start = System.nanoTime();
        Platform.runLater(() -> {
            Subscription watch = status().textProperty().subscribe((before, now) -> {
                if (says.test(now)) {
                    end.complete(System.nanoTime());
                }
            });
            var unused = end.thenRun(watch::unsubscribe);
            action.run();
        });
        return (end.orTimeout(10, TimeUnit.MINUTES).join() - start) / 1e6;
    }

    private double millisFor(String command, Predicate<String> says) {
        return millisUntil(() -> menuItem(command).fire(), says);
    }

    /** Starts the program, and gives the milliseconds from typing its input until the status line says what it should. */
    private double runWith(String rounds, Predicate<String> says) {
        millisFor("debug-run", now -> now.startsWith("Waiting"));
        TextInputControl console = ask(() -> lookup("#console").queryTextInputControl());
        menu("pane-memory");
        return millisUntil(() -> console.appendText(rounds + "\n"), says);
    }

    private void workload(Path file, String rounds) throws Exception {
        String text = Files.readString(file);
        SourceDocument document = edit(text);
        // Breakpoints at the program's exit are set all through the run, and not hit before its end.
        int exit = IntStream.range(0, document.lineCount())
                .filter(line -> document.source().line(line).matches(".*\\$v0, 10\\b.*"))
                .max()
                .orElseThrow();
        interact(() -> IntStream.of(exit, exit + 1)
                .forEach(line -> workbench.editorHooks().gutterClicked(document, line)));
        double[] bare = new double[REPEATS];
        double[] window = new double[REPEATS];
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            bare[repeat] = bareRate(text, rounds);
            double millis = runWith(rounds, now -> now.startsWith("At a breakpoint"));
            window[repeat] = (double) stepsIn(ask(() -> status().getText())) / millis / 1000;
            menu("debug-stop");
        }
        System.out.printf(
                "%-12s bare %6.0f M/s  window %6.0f M/s  ratio %.2f  %s%n",
                file.getFileName(), Median.of(bare), Median.of(window), Median.ofRatios(window, bare), latencies());
        interact(() -> workspace.remove(document));
    }

    private String latencies() {
        double[] pauses = new double[LATENCY_SAMPLES];
        double[] backs = new double[LATENCY_SAMPLES];
        runWith("1000000", now -> stepsIn(now) > DEEP);
        for (int sample = 0; sample < LATENCY_SAMPLES; sample++) {
            sleep(100 + 7L * sample);
            pauses[sample] = millisFor("debug-pause", now -> now.startsWith("Paused"));
            sleep(100);
            backs[sample] = millisFor("debug-step-back", now -> now.startsWith("Stepped"));
            millisFor("debug-run", now -> now.startsWith("Running"));
        }
        menu("debug-stop");
        return "pause " + spread(pauses) + "  step back " + spread(backs);
    }

    private static String spread(double[] millis) {
        Arrays.sort(millis);
        return String.format("%.0f ms (worst %.0f)", millis[millis.length / 2], millis[millis.length - 1]);
    }

    /** In millions of instructions a second. */
    private static double bareRate(String text, String rounds) {
        Computer computer = new Computer(Assembler.assemble(Source.of("", text)).program(), new ScriptedHost(rounds));
        long start = System.nanoTime();
        computer.run(Long.MAX_VALUE);
        return 1e3 * (double) computer.steps() / (double) (System.nanoTime() - start);
    }

    private void endless(String name, String text) {
        edit(text);
        millisFor("debug-run", now -> now.startsWith("Running"));
        StringJoiner heap = new StringJoiner(", ");
        double[] waits = new double[400];
        for (int sample = 0; sample < waits.length; sample++) {
            sleep(50);
            long start = System.nanoTime();
            ask(() -> true);
            waits[sample] = (System.nanoTime() - start) / 1e6;
            if (sample % 100 == 99) {
                System.gc();
                heap.add(Long.toString((Runtime.getRuntime().totalMemory()
                                - Runtime.getRuntime().freeMemory())
                        >> 20));
            }
        }
        System.out.printf("%-13s the window answers in %s  heap every 5 s or so: %s MB%n", name, spread(waits), heap);
        menu("debug-stop");
    }

    /** Counts the pictures shown of a program that paints all 512 by 256 pixels anew, and then sleeps for 16 ms. */
    private void bitmap() {
        edit("""
                .text
                frame: li $t0, 0x10010000
                li $t1, 0x10090000
                addiu $s0, $s0, 0x010203
                pixel: sw $s0, 0($t0)
                addiu $t0, $t0, 4
                bne $t0, $t1, pixel
                li $a0, 16
                li $v0, 32
                syscall
                j frame
                """);
        menu("pane-bitmap");
        millisFor("debug-run", now -> now.startsWith("Running"));
        sleep(3000);
        AtomicInteger updates = new AtomicInteger();
        Subscription counting =
                ask(() -> status().textProperty().subscribe((before, now) -> updates.incrementAndGet()));
        sleep(10_000);
        interact(counting::unsubscribe);
        System.out.printf("bitmap        %d pictures a second%n", updates.get() / 10);
        menu("debug-stop");
    }
}
