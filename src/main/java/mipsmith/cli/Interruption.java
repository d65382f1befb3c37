package mipsmith.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import mipsmith.cli.console.CliCode;
import mipsmith.cli.console.Reporter;
import mipsmith.isa.Instructions;
import mipsmith.isa.Op;
import mipsmith.sim.Computer;

/** Gives a run the time to say where it was when Ctrl+C ends the process. */
final class Interruption extends Thread implements AutoCloseable {
    private static final long LOOK_MILLIS = 200;
    private static final int MOST_LOOKS = 25;

    private final Computer computer;
    private final LoadedProgram loaded;
    private final Reporter reporter;
    private final CountDownLatch over = new CountDownLatch(1);
    private volatile boolean asked;
    private volatile boolean noticed;

    Interruption(Computer computer, LoadedProgram loaded, Reporter reporter) {
        this.computer = computer;
        this.loaded = loaded;
        this.reporter = reporter;
        Runtime.getRuntime().addShutdownHook(this);
    }

    /** For the run to ask between its slices. After a yes, it should call {@link #sayWhere}. */
    boolean hasCome() {
        noticed = asked;
        return noticed;
    }

    void sayWhere() {
        reporter.say(CliCode.INTERRUPTED.with(loaded.where(computer.pc()), computer.steps()));
    }

    @Override
    public void run() {
        asked = true;
        try {
            for (int look = 0; look < MOST_LOOKS; look++) {
                if (over.await(LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
                    return;
                }
                // A run that waits for input, or sleeps, never polls, so the hook does not wait for it for ever.
                if (!noticed && Instructions.decode(computer.instruction(computer.pc())) == Op.SYSCALL) {
                    sayWhere();
                    return;
                }
            }
        } catch (InterruptedException interrupted) {
            interrupt();
        }
    }

    @Override
    public void close() {
        over.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(this);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has just been told that it may end.
        }
    }
}
