package mipsmith.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Times from starting a process until a typed letter is in its editor, for Mipsmith and for a bare JavaFX window with
 * one RichTextFX area. They take turns, and each time is a median. Run it from the project's
 * folder, with a display, after {@code ./mvnw -Pinstaller package}. The arguments are the number of rounds, and optionally the folder of an earlier release that was built in the same way.
 */
public final class StartupBenchmark {
    private static final String PROBE = "mipsmith.bench.StartupProbe";
    private static final String CLASSES = "target/test-classes";
    private static final String FILE = "src/main/resources/mipsmith/examples/en/recursion.asm";

    private record Contestant(String name, List<String> java, List<String> files) {}

    private StartupBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 9;
        List<Contestant> all = new ArrayList<>(List.of(
                new Contestant("bare window", fromJar("."), List.of()),
                new Contestant("Mipsmith, installed", installed("."), List.of(FILE)),
                new Contestant("Mipsmith, jar", fromJar("."), List.of(FILE)),
                new Contestant("bare window on Mipsmith's runtime", installed("."), List.of())));
        if (arguments.length > 1) {
            all.add(new Contestant("earlier release, installed", installed(arguments[1]), List.of(FILE)));
            all.add(new Contestant("earlier release, jar", fromJar(arguments[1]), List.of(FILE)));
        }
        double[][] times = new double[all.size()][rounds];
        Path homes = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "startup");
        // The round before the first fills the system's caches.
        for (int round = -1; round < rounds; round++) {
            for (int i = 0; i < all.size(); i++) {
                times[i][Math.max(round, 0)] = time(all.get(i), homes);
            }
        }
        for (int i = 0; i < all.size(); i++) {
            System.out.printf(
                    "%-36s %6.0f ms %6.2f%n",
                    all.get(i).name(), Median.of(times[i]), Median.of(times[i]) / Median.of(times[0]));
        }
        if (arguments.length > 1) {
            System.out.printf(
                    "of the earlier release's time: installed %.2f, jar %.2f%n",
                    Median.ofRatios(times[1], times[4]), Median.ofRatios(times[2], times[5]));
        }
    }

    private static List<String> fromJar(String project) {
        String jdk = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return List.of(jdk, "-cp", project + "/target/mipsmith.jar" + File.pathSeparator + CLASSES);
    }

    private static List<String> installed(String project) {
        return List.of(project + "/target/installer/runtime/bin/java", "-cp", CLASSES);
    }

    private static double time(Contestant contestant, Path homes) throws IOException, InterruptedException {
        Path home = Files.createTempDirectory(homes, "home");
        List<String> line = new ArrayList<>(contestant.java());
        line.addAll(List.of("-Duser.home=" + home, "-Djavafx.cachedir=" + homes.resolve("natives"), PROBE));
        line.addAll(contestant.files());
        ProcessBuilder builder =
                new ProcessBuilder(line).redirectError(home.resolve("errors").toFile());
        builder.environment()
                .keySet()
                .removeAll(List.of("XDG_CONFIG_HOME", "XDG_STATE_HOME", "APPDATA", "LOCALAPPDATA"));
        long start = System.nanoTime();
        Process process = builder.start();
        String answer = process.inputReader().readLine();
        double milliseconds = (System.nanoTime() - start) / 1e6;
        process.waitFor();
        if (!"ready".equals(answer)) {
            throw new IOException(contestant.name() + ": " + Files.readString(home.resolve("errors")));
        }
        return milliseconds;
    }
}
