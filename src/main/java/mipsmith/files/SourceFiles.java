package mipsmith.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import mipsmith.asm.source.Includes;
import mipsmith.asm.source.Source;
import mipsmith.diag.Refusal;

/** Reads sources and their includes from disk. An unchanged file comes from a cache, already parsed. */
public final class SourceFiles implements Includes {
    private record Known(Source source, FileStamp stamp) {}

    private final Map<Path, Known> known = new ConcurrentHashMap<>();

    /** The source's name is the path as given, so that messages show what the user typed. */
    public Source read(Path path) throws Refusal {
        Path key = path.toAbsolutePath().normalize();
        FileStamp stamp = FileStamp.of(key);
        Known before = known.get(key);
        if (before != null && before.stamp().equals(stamp)) {
            return before.source();
        }
        Source source = Source.checked(path.toString(), TextFile.read(path).text());
        known.put(key, new Known(source, stamp));
        return source;
    }

    @Override
    public Source open(Source includer, String name) throws Refusal {
        return read(locate(includer, name));
    }

    @Override
    public List<String> sourcesBeside(Source source) throws Refusal {
        return namesBeside(FilePaths.of(source.name()));
    }

    /** The sources in a file's folder that MARS would assemble with it, in order of name. */
    public static List<String> namesBeside(Path source) throws Refusal {
        Path folder = source.toAbsolutePath().resolveSibling("");
        try (Stream<Path> beside = Files.list(folder)) {
            return beside.filter(file -> file.toString().matches("(?is).*\\.(asm|s)") && Files.isRegularFile(file))
                    .map(file -> String.valueOf(file.getFileName()))
                    // An archive made on macOS has a hidden file of metadata beside each source.
                    .filter(name -> !name.startsWith("._"))
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            throw FileErrors.reading(folder, unreadable);
        } catch (UncheckedIOException unreadable) {
            throw FileErrors.reading(folder, Objects.requireNonNull(unreadable.getCause()));
        }
    }

    /** Beside the file that includes it, else in the working folder, where MARS also finds it. */
    public static Path locate(Source includer, String name) throws Refusal {
        Path written = FilePaths.ofIncluded(name);
        Path beside = FilePaths.of(includer.name()).resolveSibling(written).normalize();
        return Files.exists(beside) || !Files.exists(written) ? beside : written;
    }
}
