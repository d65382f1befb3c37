import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Makes this system's installer and portable archive in target/dist. Maven passes the version and the class path.
 *
 * <p>Mipsmith and its libraries are linked into the runtime as one module. A class-data archive remembers the place and
 * date of every jar on a class path; with no class path, it stays valid wherever the folder goes.
 */
final class Installer {
    private static final String OS = System.getProperty("os.name");
    private static final boolean WINDOWS = OS.startsWith("Windows");
    private static final boolean MAC = OS.startsWith("Mac");
    private static final String SYSTEM = WINDOWS ? "windows" : MAC ? "macos" : "linux";
    private static final Path WORK = Path.of("target/installer").toAbsolutePath();
    private static final Path RUNTIME = WORK.resolve("runtime");
    private static final Path DIST = Path.of("target/dist");
    private static final String MAIN = "mipsmith/mipsmith.Main";

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String version = arguments[0];
        // The JavaFX jars without a classifier are empty.
        List<String> javaFx = Stream.of(arguments[1].split(File.pathSeparator))
                .filter(jar -> new File(jar).getName().matches("javafx-\\w+-[\\d.]+-.+\\.jar"))
                .toList();
        empty(WORK);
        empty(DIST);
        link(version, javaFx);
        archiveClasses();
        pack(version);
    }

    private static void link(String version, List<String> javaFx) throws IOException, InterruptedException {
        Path module = WORK.resolve("module");
        String libraries = String.join(File.pathSeparator, javaFx);
        unzip(
                "target/mipsmith.jar",
                module,
                name -> name.matches("(mipsmith|org|impl|atlantafx|controlsfx|META-INF/resources).*"));
        run(tool("javac"), "-p", libraries, "--module-version", version, "-d", module, "jlink/module/module-info.java");
        // Mapping the archive where it was made saves rewriting its pointers at every start.
        // The thresholds keep C2 off code that is busy only while the window opens; translated code is scaled back.
        // With less inlining, C1 also leaves more of the processor to the opening window.
        // Linux can give the heap large pages, which saves most page faults. Where it cannot, Java would say so on
        // standard output.
        // Java 24 and later warn of native calls unless they are allowed; Java 17 would start more slowly.
        String options = "-XX:-UsePerfData -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
                + " -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=12000"
                + " -XX:Tier4CompileThreshold=300000 -XX:CompileCommand=quiet"
                + " -XX:C1MaxInlineSize=12 -XX:C1InlineStackLimit=0"
                + " -XX:CompileCommand=CompileThresholdScaling,mipsmith.sim.jit.TranslatedRegion*::*,0.05"
                + (SYSTEM.equals("linux") ? " -XX:+UseTransparentHugePages -XX:-PrintWarnings -Xlog:pagesize=off" : "")
                + (Runtime.version().feature() >= 24
                        ? " --enable-native-access=javafx.graphics --sun-misc-unsafe-memory-access=allow"
                        : "");
        run(
                tool("jlink"),
                "@jlink/jlink.args",
                "-p",
                libraries + File.pathSeparator + module,
                "--add-options=" + options,
                "--output",
                RUNTIME);
        // Here JavaFX finds its native libraries without first copying them to the user's home.
        for (String jar : javaFx) {
            unzip(jar, RUNTIME.resolve(WINDOWS ? "bin/javafx" : "lib"), name -> name.matches(".*\\.(so|dll|dylib)"));
        }
        Path legal = Files.createDirectories(RUNTIME.resolve("legal/mipsmith"));
        Files.copy(module.resolve("mipsmith/licences.txt"), legal.resolve("licences.txt"));
    }

    /** Runs the commands and the window once, and archives every class that they load. */
    private static void archiveClasses() throws IOException, InterruptedException {
        Path folder = Files.createDirectories(WORK.resolve("training"));
        Files.copy(Path.of("jlink/training.asm"), folder.resolve("training.asm"));
        Set<String> classes = new LinkedHashSet<>();
        for (String command : Files.readAllLines(Path.of("jlink/training.txt"))) {
            Process process = train(folder, List.of(), command.split(" "));
            if (process.waitFor() != 0) {
                throw new IOException("mipsmith " + command + " failed: " + Files.readString(folder.resolve("log")));
            }
            classes.addAll(loaded(folder));
        }
        boolean virtual = SYSTEM.equals("linux") && Files.isExecutable(Path.of("/usr/bin/xvfb-run"));
        // First the welcome page, then the editor.
        for (String[] files : new String[][] {{}, {"training.asm"}}) {
            Process window = train(folder, virtual ? List.of("/usr/bin/xvfb-run", "-a") : List.of(), files);
            if (!settles(window, folder.resolve("classes").toFile())) {
                String said = Files.readString(folder.resolve("log"));
                if (!said.contains("--help")) {
                    throw new IOException("the window failed: " + said);
                }
                System.err.println(
                        "[WARNING] With no display to train on, the installed window will start more slowly.");
            }
            classes.addAll(loaded(folder));
        }
        Path list = Files.write(WORK.resolve("classes"), classes);
        run(RUNTIME.resolve("bin/java"), "-Xshare:dump", "-Xlog:disable", "-XX:SharedClassListFile=" + list);
    }

    private static Process train(Path folder, List<String> prefix, String... words) throws IOException {
        Files.deleteIfExists(folder.resolve("classes"));
        List<String> line = new ArrayList<>(prefix);
        line.addAll(List.of(
                RUNTIME.resolve("bin/java").toString(),
                "-XX:DumpLoadedClassList=classes",
                "-Duser.home=" + folder,
                "-m",
                MAIN));
        line.addAll(List.of(words));
        ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
        // The builder's own settings and recovery files stay out of it.
        builder.environment()
                .keySet()
                .removeAll(List.of("XDG_CONFIG_HOME", "XDG_STATE_HOME", "APPDATA", "LOCALAPPDATA"));
        // Most Linux desktops name an input method, for which the window starts AWT. This one is Xlib's own.
        builder.environment().put("XMODIFIERS", "@im=local");
        return builder.redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    /** Ends the window once it has stopped loading classes. False if it ended by itself. */
    private static boolean settles(Process window, File list) throws InterruptedException {
        long size = 0;
        while (!window.waitFor(4, TimeUnit.SECONDS)) {
            if (size > 0 && list.length() == size) {
                // Under xvfb-run, ending Java alone lets the script remove its display.
                window.descendants()
                        .filter(child -> child.info().command().orElse("").endsWith("/java"))
                        .findFirst()
                        .orElse(window.toHandle())
                        .destroy();
                window.waitFor();
                return true;
            }
            size = list.length();
        }
        return false;
    }

    /** Without the numbers, which differ between runs, and the classes made at run time. */
    private static List<String> loaded(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("classes")).stream()
                .filter(line -> !line.contains(" source: "))
                .map(line -> line.replaceFirst(" id: \\d+$", ""))
                .toList();
    }

    private static void pack(String version) throws IOException, InterruptedException {
        Path images = WORK.resolve("image");
        String own = "@jlink/" + SYSTEM + "/";
        run(
                tool("jpackage"),
                "@jlink/jpackage.args",
                own + "image.args",
                "--app-version",
                version,
                "--type",
                "app-image",
                "--module",
                MAIN,
                "--runtime-image",
                RUNTIME,
                "--dest",
                images);
        Path image = images.resolve(WINDOWS ? "Mipsmith" : MAC ? "Mipsmith.app" : "mipsmith");
        String portable = "mipsmith-" + version + "-" + SYSTEM + "-" + System.getProperty("os.arch");
        if (WINDOWS) {
            run(tool("jar"), "-cMf", DIST.resolve(portable + ".zip"), "-C", images, image.getFileName());
            hideExtraLaunchers(image.resolve("app/.jpackage.xml"));
        } else {
            if (!MAC) {
                addLinuxFiles(image);
            }
            run("tar", "-czf", DIST.resolve(portable + ".tar.gz"), "-C", images, image.getFileName());
        }
        // On macOS the associations go into the bundle, which only a build from the runtime rewrites.
        List<Object> line = new ArrayList<>(List.of(
                tool("jpackage"),
                "@jlink/jpackage.args",
                own + "installer.args",
                "--app-version",
                version,
                "--dest",
                DIST));
        line.addAll(
                MAC
                        ? List.of(own + "image.args", "--module", MAIN, "--runtime-image", RUNTIME)
                        : List.of("--app-image", image));
        run(line.toArray());
    }

    /**
     * The installer gives a shortcut to every launcher that this file lists, and JDK 17 has no way to ask for none. The
     * command line's launcher is installed all the same, as one of the image's files.
     */
    private static void hideExtraLaunchers(Path state) throws IOException {
        String listed = Files.readString(state);
        String hidden = listed.replaceAll("(?s)<add-launcher\\b(?:[^>]*/>|.*?</add-launcher>)", "");
        if (hidden.contains("mipsmith-cli")) {
            throw new IOException("jpackage lists its launchers in a new way: " + listed);
        }
        Files.writeString(state, hidden);
    }

    /** jpackage's launcher asks dpkg who owns it at every start, which takes longer than a whole command. */
    private static void addLinuxFiles(Path image) throws IOException {
        Path launcher = image.resolve("bin/mipsmith");
        Files.copy(Path.of("jlink/linux/launcher.sh"), launcher, StandardCopyOption.REPLACE_EXISTING);
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.deleteIfExists(image.resolve("lib/libapplauncher.so"));
        Path app = image.resolve("lib/app");
        Files.copy(Path.of("jlink/linux/menu-entry.desktop"), app.resolve("mipsmith.desktop"));
        Files.copy(Path.of("jlink/linux/mime-types.xml"), app.resolve("mipsmith.xml"));
    }

    private static void unzip(String jar, Path folder, Predicate<String> wanted) throws IOException {
        try (ZipFile zip = new ZipFile(jar)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (wanted.test(entry.getName())) {
                    Path file = folder.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(zip.getInputStream(entry), file);
                }
            }
        }
    }

    private static void empty(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    // Windows deletes no read-only file, and jlink makes some.
                    path.toFile().setWritable(true);
                    Files.delete(path);
                }
            }
        }
        Files.createDirectories(folder);
    }

    private static Path tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }

    private static void run(Object... words) throws IOException, InterruptedException {
        List<String> line = Stream.of(words).map(String::valueOf).toList();
        if (new ProcessBuilder(line).inheritIO().start().waitFor() != 0) {
            throw new IOException("failed: " + String.join(" ", line));
        }
    }
}
