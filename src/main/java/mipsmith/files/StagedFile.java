package mipsmith.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import mipsmith.diag.Hex;
import mipsmith.diag.Refusal;
import org.jspecify.annotations.Nullable;

/** New content that waits in a temporary file beside the one it will replace. */
public final class StagedFile {
    /** A temporary file this old belongs to a process that was killed. */
    private static final long ABANDONED_MILLIS = 10 * 60 * 1000;

    private static final String PREFIX = ".mipsmith-";
    private static final int SWEPT_SLOTS = 4;

    /** The pauses between tries at a file that another program holds. They double, and add up to 1.3 seconds. */
    private static final int FIRST_PAUSE_MILLIS = 10;

    private static final int LAST_PAUSE_MILLIS = 640;

    private final Path path;
    private final byte[] bytes;
    private final Disk disk;
    private final Path target;
    private final boolean isDevice;
    private @Nullable Path temporary;

    StagedFile(Path path, byte[] bytes, Disk disk) throws Refusal {
        this.disk = disk;
        this.path = path;
        this.bytes = bytes;
        if (Files.isDirectory(path)) {
            throw new Refusal(FileCode.IS_FOLDER.with(path.toString()));
        }
        try {
            target = FilePaths.destination(path);
        } catch (IOException failure) {
            throw FileErrors.writing(path, failure, bytes.length);
        }
        isDevice = FilePaths.isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target));
    }

    public static boolean isTemporary(String fileName) {
        return fileName.startsWith(PREFIX);
    }

    String name() {
        return path.toString();
    }

    boolean clashesWith(StagedFile other) {
        return !isDevice && target.equals(other.target);
    }

    void stage() throws Refusal {
        if (isDevice) {
            return;
        }
        try {
            PosixFileAttributes old = writableAttributes();
            try (FileChannel channel = createTemporary()) {
                if (old != null) {
                    inherit(old, Objects.requireNonNull(temporary));
                }
                disk.fill(channel, bytes);
            }
        } catch (IOException failure) {
            throw FileErrors.writing(path, failure, bytes.length);
        }
    }

    /**
     * The old file's owner and mode, if it has them. A read-only file is refused here, because a rename would replace
     * it all the same.
     */
    private @Nullable PosixFileAttributes writableAttributes() throws IOException, Refusal {
        try {
            // Unlike asking whether it exists, this throws for a name that the later rename would fail on.
            Files.size(target);
        } catch (NoSuchFileException newFile) {
            return null;
        }
        PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        PosixFileAttributes old = view == null ? null : view.readAttributes();
        boolean locked = old != null
                && !old.permissions().contains(PosixFilePermission.OWNER_WRITE)
                && !old.permissions().contains(PosixFilePermission.GROUP_WRITE)
                && !old.permissions().contains(PosixFilePermission.OTHERS_WRITE);
        if (locked || !Files.isWritable(target)) {
            throw new Refusal(FileCode.READ_ONLY.with(path.toString()));
        }
        return old;
    }

    private FileChannel createTemporary() throws IOException {
        for (int slot = 0; slot < SWEPT_SLOTS; slot++) {
            Path left = temporaryName(slot);
            FileStamp stamp = FileStamp.of(left);
            long age = System.currentTimeMillis() - TimeUnit.NANOSECONDS.toMillis(stamp.modifiedNanos());
            if (stamp.size() >= 0 && age > ABANDONED_MILLIS) {
                delete(left);
            }
        }
        for (int slot = 0; ; slot++) {
            Path name = temporaryName(slot);
            try {
                FileChannel channel = FileChannel.open(name, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                temporary = name;
                return channel;
            } catch (FileAlreadyExistsException taken) {
                // Another process is saving this file too: try the next name.
            }
        }
    }

    /** Short however long the file's name is, and the same each time, so that a later save finds what a kill left. */
    private Path temporaryName(int slot) {
        return target.resolveSibling(
                PREFIX + Hex.lowerWord(String.valueOf(target.getFileName()).hashCode()) + "-" + slot + ".tmp");
    }

    private static void inherit(PosixFileAttributes old, Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        PosixFileAttributes fresh = view.readAttributes();
        try {
            view.setPermissions(old.permissions());
            if (!fresh.group().equals(old.group())) {
                view.setGroup(old.group());
            }
            if (!fresh.owner().equals(old.owner())) {
                view.setOwner(old.owner());
            }
        } catch (IOException notOurs) {
            // Only root may give a file away, and a memory stick has no modes. Neither is a reason to lose the save.
        }
    }

    void writeIfDevice() throws Refusal {
        if (isDevice) {
            // Appending keeps what a redirected standard output already holds.
            StandardOpenOption mode =
                    Files.isRegularFile(target) ? StandardOpenOption.APPEND : StandardOpenOption.WRITE;
            try (OutputStream out = Files.newOutputStream(target, mode)) {
                out.write(bytes);
            } catch (IOException failure) {
                throw FileErrors.writing(path, failure, 0);
            }
        }
    }

    /** On Windows a file cannot be replaced while a virus scanner, OneDrive or Vivado has it open. Mostly that is brief. */
    void replace() throws Refusal {
        for (int pause = FIRST_PAUSE_MILLIS; temporary != null; pause *= 2) {
            try {
                disk.rename(temporary, target);
                temporary = null;
            } catch (IOException failure) {
                if (failure instanceof NoSuchFileException || (pause > LAST_PAUSE_MILLIS && Files.notExists(target))) {
                    throw FileErrors.writing(path, failure, 0);
                }
                if (pause > LAST_PAUSE_MILLIS) {
                    overwrite();
                    return;
                }
                disk.pause(pause);
            }
        }
    }

    /**
     * A program that forbids replacing a file often allows writing into it. That is not one step, so a copy of the old
     * content stays beside the file until the new content is on disk.
     */
    private void overwrite() throws Refusal {
        try (FileChannel file = disk.openToOverwrite(target)) {
            byte[] old = Files.readAllBytes(target);
            Path backup = backUp(old);
            try {
                disk.fill(file, bytes);
            } catch (IOException failure) {
                restore(file, old, backup);
                throw FileErrors.writing(path, failure, bytes.length);
            }
            delete(backup);
        } catch (IOException held) {
            throw new Refusal(FileCode.IN_USE.with(name()));
        }
    }

    /** Named so that its owner finds it after a kill. No later save removes it. */
    private Path backUp(byte[] old) throws Refusal {
        for (int number = 1; ; number++) {
            Path backup = target.resolveSibling(target.getFileName() + ".backup-" + number);
            try (FileChannel file = FileChannel.open(backup, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                PosixFileAttributes attributes = writableAttributes();
                if (attributes != null) {
                    inherit(attributes, backup);
                }
                disk.fill(file, old);
                return backup;
            } catch (FileAlreadyExistsException taken) {
                // An earlier one is kept under that number.
            } catch (IOException failure) {
                delete(backup);
                throw FileErrors.writing(path, failure, old.length);
            }
        }
    }

    private void restore(FileChannel file, byte[] old, Path backup) throws Refusal {
        try {
            disk.fill(file, old);
            delete(backup);
        } catch (IOException failure) {
            throw new Refusal(FileCode.KEPT_AS_BACKUP.with(name(), backup.toString()));
        }
    }

    void discard() {
        if (temporary != null) {
            delete(temporary);
        }
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException stuck) {
            // A later save sweeps it away.
        }
    }
}
