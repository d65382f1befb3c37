import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Makes target/mipsmith.jar, which runs on every system. Maven passes the version and the class path. */
final class OneJar {
    private static final Path TARGET = Path.of("target");
    private static final List<String> SYSTEMS = List.of("linux", "win", "mac", "mac-aarch64");

    /** Java indexes every entry before it runs a command, so what is never loaded stays out. */
    private static final Pattern NEEDLESS = Pattern.compile(String.join(
            "|",
            ".*/",
            "(.*/)?(module|package)-info\\.class",
            "META-INF/(?!resources/|services/org\\.kordamp).*",
            "OSGI-INF/.*",
            "javafx-swt\\.jar",
            "com/sun/javafx/scene/control/skin/caspian/.*",
            // The property sheet loads two of these pictures, shown or not.
            "(impl/)?org/controlsfx/(?!control/format-).*\\.(png|gif|jpg|txt)",
            "atlantafx/base/theme/(nord|cupertino|dracula).*ss",
            ".*_(?!zh)[a-z]{2}(_[A-Z]{2})?\\.properties"));

    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    public static void main(String[] arguments) throws IOException {
        OneJar jar = new OneJar();
        jar.entries.put("META-INF/MANIFEST.MF", """
                Manifest-Version: 1.0
                Main-Class: mipsmith.Main
                Implementation-Version: %s
                Enable-Native-Access: ALL-UNNAMED
                """.formatted(arguments[0]).getBytes(StandardCharsets.UTF_8));
        jar.add(TARGET.resolve("mipsmith-plain.jar"));
        for (String library : arguments[1].split(File.pathSeparator)) {
            if (library.endsWith(".jar") && !new File(library).getName().startsWith("javafx-graphics")) {
                jar.add(Path.of(library));
            }
        }
        for (String system : SYSTEMS) {
            jar.add(TARGET.resolve("javafx/javafx-graphics-" + system + ".jar"));
        }
        Path partial = TARGET.resolve("mipsmith.jar.partial");
        jar.write(partial);
        Files.move(partial, TARGET.resolve("mipsmith.jar"), StandardCopyOption.REPLACE_EXISTING);
    }

    private void add(Path library) throws IOException {
        try (ZipFile zip = new ZipFile(library.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (!NEEDLESS.matcher(name).matches()) {
                    byte[] bytes = zip.getInputStream(entry).readAllBytes();
                    entries.merge(name, bytes, (first, second) -> merge(name, first, second));
                }
            }
        }
    }

    private static byte[] merge(String name, byte[] first, byte[] second) {
        if (Arrays.equals(first, second)) {
            return first;
        }
        if (name.endsWith(".dylib")) {
            return universal(first, second);
        }
        if (name.startsWith("META-INF/services/")) {
            return ByteBuffer.allocate(first.length + 1 + second.length)
                    .put(first)
                    .put((byte) '\n')
                    .put(second)
                    .array();
        }
        throw new IllegalStateException("two libraries disagree about " + name);
    }

    /** JavaFX gives its Intel and Apple silicon libraries the same names. From a universal file, macOS picks its own. */
    private static byte[] universal(byte[]... libraries) {
        int pageBits = 14;
        int page = 1 << pageBits;
        int room = Arrays.stream(libraries)
                .mapToInt(library -> library.length + page)
                .sum();
        ByteBuffer file = ByteBuffer.allocate(page + room).putInt(0xCAFEBABE).putInt(libraries.length);
        int end = page;
        for (byte[] library : libraries) {
            ByteBuffer header = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
            if (header.getInt() != 0xFEEDFACF) {
                throw new IllegalStateException("not a 64-bit Mach-O library for one processor");
            }
            int processor = header.getInt();
            int variant = header.getInt();
            int start = (end + page - 1) & -page;
            file.putInt(processor)
                    .putInt(variant)
                    .putInt(start)
                    .putInt(library.length)
                    .putInt(pageBits);
            file.put(start, library);
            end = start + library.length;
        }
        return Arrays.copyOf(file.array(), end);
    }

    private void write(Path path) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(path)))) {
            for (Map.Entry<String, byte[]> each : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(each.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                // A command should not wait for its classes to be inflated.
                if (entry.getName().startsWith("mipsmith/") && !entry.getName().startsWith("mipsmith/ui/")) {
                    CRC32 sum = new CRC32();
                    sum.update(each.getValue());
                    entry.setMethod(ZipEntry.STORED);
                    entry.setSize(each.getValue().length);
                    entry.setCrc(sum.getValue());
                }
                zip.putNextEntry(entry);
                zip.write(each.getValue());
            }
        }
    }
}
