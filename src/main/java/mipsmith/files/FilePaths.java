package mipsmith.files;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import mipsmith.diag.Refusal;

/** Paths as users give them. */
public final class FilePaths {
    private static final int MOST_LINKS = 40;

    private FilePaths() {}

    public static Path of(String name) throws Refusal {
        try {
            Path path = Path.of(name);
            if (name.isEmpty()) {
                throw new Refusal(FileCode.BAD_PATH.with(name));
            }
            String workingFolder = System.getProperty("user.dir", "");
            if (!path.isAbsolute() && isLostToLocale(workingFolder)) {
                throw new Refusal(FileCode.PATH_NEEDS_LOCALE.with(workingFolder));
            }
            return path;
        } catch (InvalidPathException invalid) {
            if (Wildcards.isPattern(name) && OperatingSystem.current() == OperatingSystem.WINDOWS) {
                throw new Refusal(FileCode.NO_MATCH.with(name));
            }
            throw new Refusal((isLostToLocale(name) ? FileCode.PATH_NEEDS_LOCALE : FileCode.BAD_PATH).with(name));
        }
    }

    /** A name in a source, which may have been written on Windows with single or doubled backslashes. */
    public static Path ofIncluded(String name) throws Refusal {
        return of(name.replace("\\\\", "/").replace('\\', '/'));
    }

    /** Java spells file names in the locale's character set, which under the POSIX locale is ASCII. */
    private static boolean isLostToLocale(String name) {
        String charset = System.getProperty("sun.jnu.encoding", "UTF-8");
        return !charset.equals("UTF-8")
                && OperatingSystem.current() != OperatingSystem.WINDOWS
                && Charset.isSupported(charset)
                && !Charset.forName(charset).newEncoder().canEncode(name);
    }

    /** Whether writing one would change the other, through any links, and whether or not they exist yet. */
    public static boolean isSameFile(Path one, Path other) {
        try {
            return (Files.exists(one) && Files.exists(other))
                    ? Files.isSameFile(one, other)
                    : destination(one).equals(destination(other));
        } catch (IOException unreachable) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }

    /** The real place that a path leads to. The file need not exist, but its folder must. */
    static Path destination(Path path) throws IOException {
        Path place = path.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = place.getParent();
            if (folder == null) {
                return place;
            }
            place = folder.toRealPath().resolve(place.getFileName());
            if (!Files.isSymbolicLink(place) || isDescriptor(place)) {
                return place;
            }
            place = place.resolveSibling(Files.readSymbolicLink(place));
        }
        throw new FileSystemException(path.toString(), null, "too many symbolic links");
    }

    /** Whether a real path names a stream that is already open, as {@code /dev/stdout} does. */
    static boolean isDescriptor(Path real) {
        String name = real.toString();
        return name.startsWith("/proc/") || name.startsWith("/dev/fd/");
    }
}
