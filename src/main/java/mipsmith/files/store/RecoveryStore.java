package mipsmith.files.store;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.files.FileCode;
import mipsmith.files.FileErrors;
import mipsmith.files.SafeWriter;
import mipsmith.files.StagedFile;

/**
 * Keeps unsaved work on disk. Each running instance owns a folder and holds the lock in it, which the system lets go
 * when the process dies. A new instance adopts the drafts of every folder whose lock is free.
 */
public final class RecoveryStore implements AutoCloseable {
    private static final String INSTANCE = "instance-";
    private static final String DRAFT = ".draft";
    private static final String LOCK = "lock";

    /** Marks this process's folders. Their locks must not be probed: closing any channel to a file drops its lock. */
    private static final String THIS_PROCESS = INSTANCE + Long.toHexString(new Random().nextLong()) + "-";

    private final Path root;
    private final Path folder;
    private final FileChannel lock;
    private final Map<Integer, Draft> recovered = new LinkedHashMap<>();
    private final List<Message> notices = new ArrayList<>();
    private int lastId;

    private RecoveryStore(Path root) throws IOException {
        this.root = root;
        folder = Files.createTempDirectory(root, THIS_PROCESS);
        lock = locked(folder);
    }

    /** Takes a folder under the root for this instance, and moves into it what dead instances left there or in a former root. */
    public static synchronized RecoveryStore open(Path root, Path... formerRoots) throws Refusal {
        try {
            Files.createDirectories(root);
            // One instance starts at a time, so none sees a folder that is made but not yet locked.
            FileChannel starting = locked(root);
            try (starting) {
                RecoveryStore store = new RecoveryStore(root);
                store.adoptAll(root);
                for (Path former : formerRoots) {
                    store.adoptFormer(former);
                }
                return store;
            }
        } catch (IOException failure) {
            throw FileErrors.writing(root.resolve(LOCK), failure, 1);
        }
    }

    private static FileChannel locked(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            channel.lock();
            return channel;
        } catch (IOException noLocks) {
            channel.close();
            throw noLocks;
        }
    }

    /** The adopted drafts by id, each instance's in the order of its ids. They stay on disk until discarded. */
    public Map<Integer, Draft> recovered() {
        return Collections.unmodifiableMap(recovered);
    }

    /** What to tell the user about files that could not be adopted. */
    public List<Message> notices() {
        return List.copyOf(notices);
    }

    /** An id for one more tab. */
    public synchronized int newId() {
        return ++lastId;
    }

    /** Replaces the draft under an id, atomically. */
    public synchronized void save(int id, Draft draft) throws Refusal {
        try {
            SafeWriter.write(file(id), DraftFormat.write(draft));
        } catch (IOException failure) {
            throw FileErrors.writing(file(id), failure, 0);
        }
    }

    /** For work that is now saved, or that the user gave up. */
    public synchronized void discard(int id) throws Refusal {
        try {
            Files.deleteIfExists(file(id));
        } catch (IOException failure) {
            throw FileErrors.writing(file(id), failure, 0);
        }
    }

    /** Drafts that were not discarded wait for the next start. */
    @Override
    public synchronized void close() {
        try {
            lock.close();
            Files.deleteIfExists(folder.resolve(LOCK));
            Files.deleteIfExists(folder);
        } catch (IOException holdsDrafts) {
            // The next start adopts the folder.
        }
    }

    private Path file(int id) {
        return folder.resolve(id + DRAFT);
    }

    private void adoptFormer(Path former) {
        if (Files.isDirectory(former)) {
            try {
                FileChannel starting = locked(former);
                try (starting) {
                    adoptAll(former);
                }
            } catch (IOException failure) {
                notices.add(FileCode.CANNOT_READ.with(former.toString()));
            }
        }
    }

    private void adoptAll(Path parent) throws IOException {
        for (Path other : list(parent)) {
            if (String.valueOf(other.getFileName()).startsWith(INSTANCE) && Files.isDirectory(other)) {
                try {
                    if (isDead(other)) {
                        adopt(other);
                    }
                } catch (IOException failure) {
                    // An instance that is closing removes its own folder.
                    if (Files.exists(other)) {
                        notices.add(FileCode.CANNOT_READ.with(other.toString()));
                    }
                }
            }
        }
    }

    private static boolean isDead(Path other) throws IOException {
        Path lockFile = other.resolve(LOCK);
        if (Files.notExists(lockFile)) {
            return true;
        }
        if (String.valueOf(other.getFileName()).startsWith(THIS_PROCESS)) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        }
    }

    private void adopt(Path other) throws IOException {
        boolean emptied = true;
        for (Path file : list(other)) {
            String name = String.valueOf(file.getFileName());
            try {
                if (name.equals(LOCK) || StagedFile.isTemporary(name)) {
                    Files.deleteIfExists(file);
                } else {
                    adoptDraft(file);
                }
            } catch (Refusal refusal) {
                notices.add(refusal.reason());
                emptied = false;
            } catch (IOException failure) {
                notices.add(FileErrors.reading(file, failure).reason());
                emptied = false;
            }
        }
        if (emptied) {
            Files.deleteIfExists(other);
        }
    }

    private void adoptDraft(Path file) throws IOException, Refusal {
        int version;
        Draft draft;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            version = DraftFormat.FORMAT.readVersion(in);
            draft = version == DraftFormat.FORMAT.version() ? DraftFormat.read(in) : null;
        }
        if (draft == null) {
            notices.add(DraftFormat.FORMAT.setAside(file, version, Files.createDirectories(root.resolve("set-aside"))));
        } else {
            int id = newId();
            Files.move(file, file(id), StandardCopyOption.ATOMIC_MOVE);
            recovered.put(id, draft);
        }
    }

    /** Shorter names first, which puts numbers in order. */
    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted(Comparator.comparingInt(
                                    (Path file) -> file.toString().length())
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (UncheckedIOException failure) {
            throw new IOException(failure);
        }
    }
}
