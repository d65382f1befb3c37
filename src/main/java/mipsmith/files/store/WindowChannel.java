package mipsmith.files.store;

import java.io.Closeable;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.URI;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import mipsmith.diag.Hex;
import mipsmith.diag.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Lets a second start hand its files to the window that is already open. The first start holds a lock, which the system
 * frees if it dies, and listens on a Unix-domain socket in a folder that only this user can enter. A request is a
 * {@code file:} URI on each line, and the answer is one byte. If anything fails, the second start opens its own window.
 */
public final class WindowChannel implements AutoCloseable {
    private static final int MOST_REQUEST_BYTES = Limits.MEGABYTE;
    private static final long RETRY_NANOS = 50_000_000;

    private final Path folder;
    private final Path socket;
    private final Path lockFile;
    private final List<Path> early = new ArrayList<>();
    private @Nullable FileChannel lock;
    private @Nullable ServerSocketChannel server;
    private Executor thread = Runnable::run;
    private Consumer<List<Path>> opener = early::addAll;

    /** Each X display has a channel of its own, so that a file never opens on another screen. */
    public WindowChannel(Path folder, String display) {
        this.folder = folder;
        // Short, because a socket's whole path may have only about 100 bytes.
        socket = folder.resolve(Hex.lowerWord(display.hashCode()));
        lockFile = folder.resolve(socket.getFileName() + ".lock");
    }

    /** Gives the files to an open window, and says whether it took them. With none open, this start begins to listen. */
    public boolean handOver(List<Path> files, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        // The other start may hold the lock and not listen yet, or be just about to end.
        while (!listenIfFirst() && System.nanoTime() < deadline) {
            try (SocketChannel window = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
                if (send(files, window, deadline)) {
                    return true;
                }
            } catch (IOException notListening) {
                // Tried again below.
            }
            LockSupport.parkNanos(RETRY_NANOS);
        }
        return false;
    }

    /** Begins to listen, unless another start does. False if another does. */
    public boolean listenIfFirst() {
        try {
            Files.createDirectories(folder);
            // On Windows the folder inherits the access list of the user's profile.
            PosixFileAttributeView modes = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
            if (modes != null) {
                modes.setPermissions(PosixFilePermissions.fromString("rwx------"));
            }
            if (!tryLock()) {
                return false;
            }
            Files.deleteIfExists(socket);
            ServerSocketChannel listening = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
            server = listening;
            listening.bind(UnixDomainSocketAddress.of(socket));
            Thread listener = new Thread(() -> serve(listening), "window-channel");
            listener.setDaemon(true);
            listener.start();
        } catch (IOException | UnsupportedOperationException noChannel) {
            // Such as a path too long for a socket, or Windows before 2018. Each start then has its own window.
            close();
        }
        return true;
    }

    private boolean tryLock() throws IOException {
        FileChannel file = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            lock = file.tryLock() == null ? null : file;
        } catch (OverlappingFileLockException heldByThisProcess) {
            lock = null;
        } finally {
            if (lock == null) {
                file.close();
            }
        }
        return lock != null;
    }

    private static boolean send(List<Path> files, SocketChannel window, long deadline) throws IOException {
        StringBuilder lines = new StringBuilder();
        files.forEach(file -> lines.append(file.toUri().toASCIIString()).append('\n'));
        ByteBuffer request = StandardCharsets.US_ASCII.encode(lines.toString());
        window.configureBlocking(false);
        try (Selector selector = Selector.open()) {
            SelectionKey key = window.register(selector, SelectionKey.OP_WRITE);
            while (request.hasRemaining()) {
                if (!await(selector, deadline)) {
                    return false;
                }
                window.write(request);
            }
            window.shutdownOutput();
            key.interestOps(SelectionKey.OP_READ);
            return await(selector, deadline) && window.read(ByteBuffer.allocate(1)) == 1;
        }
    }

    private static boolean await(Selector selector, long deadline) throws IOException {
        selector.selectedKeys().clear();
        return selector.select(Math.max(1, (deadline - System.nanoTime()) / 1_000_000)) > 0;
    }

    private void serve(ServerSocketChannel listening) {
        try {
            while (true) {
                receive(listening.accept());
            }
        } catch (IOException closed) {
            close();
        }
    }

    private void receive(SocketChannel sender) {
        try {
            byte[] request = Channels.newInputStream(sender).readNBytes(MOST_REQUEST_BYTES);
            List<Path> files = new ArrayList<>();
            for (String line :
                    new String(request, StandardCharsets.US_ASCII).lines().toList()) {
                if (!line.startsWith("file:") || request.length == MOST_REQUEST_BYTES) {
                    throw new IOException("not a list of paths");
                }
                files.add(Path.of(URI.create(line)));
            }
            synchronized (this) {
                thread.execute(() -> answerAndOpen(sender, files));
            }
        } catch (IOException | IllegalArgumentException notForUs) {
            closeQuietly(sender);
        }
    }

    /** The window's own thread answers, so a frozen window takes nothing. Nor does it open what a sender gave up on. */
    private void answerAndOpen(SocketChannel sender, List<Path> files) {
        Consumer<List<Path>> current;
        try (sender) {
            synchronized (this) {
                if (server == null) {
                    return;
                }
                current = opener;
            }
            sender.write(ByteBuffer.allocate(1));
        } catch (IOException gaveUp) {
            return;
        }
        current.accept(files);
    }

    /** From now on requests go to the window, starting with the files that came while it was opening. */
    public synchronized void deliverTo(Executor windowThread, Consumer<List<Path>> window) {
        thread = windowThread;
        opener = window;
        List<Path> waiting = List.copyOf(early);
        early.clear();
        if (!waiting.isEmpty()) {
            windowThread.execute(() -> window.accept(waiting));
        }
    }

    /** The socket's file stays, and the next first start replaces it. */
    @Override
    public synchronized void close() {
        closeQuietly(server);
        closeQuietly(lock);
        server = null;
        lock = null;
    }

    private static void closeQuietly(@Nullable Closeable channel) {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException alreadyBroken) {
            // Nothing was waiting to be written.
        }
    }
}
