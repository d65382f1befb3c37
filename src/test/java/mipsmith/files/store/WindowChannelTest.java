package mipsmith.files.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import mipsmith.files.ChildJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class WindowChannelTest {
    private static final Duration PATIENT = Duration.ofSeconds(60);

    @TempDir
    Path folder;

    private final BlockingQueue<List<Path>> opened = new LinkedBlockingQueue<>();

    private boolean start(String display, Duration patience, Path... files) {
        try (WindowChannel channel = new WindowChannel(folder, display)) {
            return channel.handOver(List.of(files), patience);
        }
    }

    private WindowChannel first() {
        WindowChannel channel = new WindowChannel(folder, "");
        assertThat(channel.handOver(List.of(), PATIENT)).isFalse();
        return channel;
    }

    @Test
    void filesReachTheFirstWindowEvenWhileItOpens() throws InterruptedException {
        Path early = folder.resolve("实验 1%.asm");
        try (WindowChannel window = first()) {
            assertThat(start("", PATIENT, early)).isTrue();
            window.deliverTo(Runnable::run, opened::add);
            assertThat(opened.take()).containsExactly(early);
            assertThat(start("", PATIENT, Path.of("b.asm"), early)).isTrue();
            assertThat(opened.take()).containsExactly(Path.of("b.asm").toAbsolutePath(), early);
            assertThat(start("", PATIENT)).isTrue();
            assertThat(opened.take()).isEmpty();
            assertThat(start(":1", PATIENT, early)).as("on another display").isFalse();
        }
    }

    static final class Listener {
        public static void main(String[] arguments) throws IOException {
            WindowChannel channel = new WindowChannel(Path.of(arguments[0]), "");
            System.out.println(channel.listenIfFirst());
            System.in.read();
        }
    }

    @Test
    void aKilledWindowIsSucceeded() throws Exception {
        try (ChildJvm child = ChildJvm.start(Listener.class, folder)) {
            assertThat(child.line()).isEqualTo("true");
            assertThat(start("", PATIENT)).isTrue();
        }
        try (WindowChannel window = first()) {
            window.deliverTo(Runnable::run, opened::add);
            assertThat(start("", PATIENT, folder.resolve("a"))).isTrue();
            assertThat(opened.take()).containsExactly(folder.resolve("a"));
        }
    }

    /** Windows may accept the first write to a socket whose other end has closed. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFrozenWindowTakesNothingThenOrLater() throws InterruptedException {
        BlockingQueue<Runnable> frozen = new LinkedBlockingQueue<>();
        try (WindowChannel window = first()) {
            window.deliverTo(frozen::add, opened::add);
            assertThat(start("", Duration.ofSeconds(1), folder.resolve("a"))).isFalse();
            frozen.take().run();
            assertThat(opened).isEmpty();
        }
    }

    @Test
    void onlyPathsAreTaken() throws IOException {
        try (WindowChannel window = first()) {
            window.deliverTo(Runnable::run, opened::add);
            for (String request : List.of("--version\n", "jrt:/java.base\n", "file:no path\n")) {
                try (SocketChannel socket =
                        SocketChannel.open(UnixDomainSocketAddress.of(folder.resolve("00000000")))) {
                    socket.write(StandardCharsets.UTF_8.encode(request));
                    socket.shutdownOutput();
                    assertThat(socket.read(ByteBuffer.allocate(1))).isEqualTo(-1);
                }
            }
            assertThat(opened).isEmpty();
            assertThat(start("", PATIENT)).isTrue();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyThisUserCanReachIt() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        first().close();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
                .isEqualTo("rwx------");
    }

    @Test
    void aFolderTooDeepForASocketGivesEachStartItsWindow() {
        folder = folder.resolve("a".repeat(120));
        try (WindowChannel window = first()) {
            window.deliverTo(Runnable::run, opened::add);
            assertThat(start("", PATIENT)).isFalse();
        }
    }
}
