package mipsmith.ui.debugging.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.ListChangeListener;
import mipsmith.asm.Assembler;
import mipsmith.asm.Assembly;
import mipsmith.asm.source.Source;
import mipsmith.debug.Motion;
import mipsmith.debug.Session;
import mipsmith.debug.Stop;
import mipsmith.debug.Update;
import mipsmith.diag.Refusal;
import mipsmith.sim.Snapshot;
import mipsmith.sim.device.Input;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.kit.Services;
import mipsmith.ui.workbench.kit.Texts;
import org.jspecify.annotations.Nullable;

/** The one run of the window: starts, moves and ends it, and tells the panes what it looks like. */
public final class RunViewModel {
    /** In instructions a second. */
    private static final double FOLLOWABLE = 200;

    private final Workspace workspace;
    private final Services services;
    private final Texts texts;
    private final Launcher launcher;
    private final RunOptions options;
    private final SpeedViewModel speed;
    private final ReadOnlyObjectWrapper<@Nullable Frame> frame = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyBooleanWrapper live = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper moving = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private final ReadOnlyLongWrapper edits = new ReadOnlyLongWrapper();
    private final BooleanBinding paused = live.and(moving.not());
    private final BooleanProperty byInstruction;
    private final BooleanProperty breakOnException = new SimpleBooleanProperty();
    private final BooleanProperty stopAtFinding;
    private final List<Consumer<Frame>> startListeners = new ArrayList<>();
    private final List<Consumer<Frame>> frameListeners = new ArrayList<>();
    private @Nullable Session session;
    private @Nullable Snapshot motionStart;
    private @Nullable Consumer<Frame> firstMove;

    /** Counts starts and stops, so that a launch that was overtaken while it was being prepared is dropped. */
    private int generation;

    public RunViewModel(Workspace workspace, Services services) {
        this.workspace = workspace;
        this.services = services;
        texts = services.texts().in("debugger");
        launcher = new Launcher(workspace, services, texts);
        options = new RunOptions(services, texts);
        speed = new SpeedViewModel(services.preferences());
        byInstruction = services.preferences().flag("debug.by-instruction", false);
        speed.rate().subscribe((before, now) -> configure());
        byInstruction.subscribe((before, now) -> configure());
        stopAtFinding = services.preferences().flag("debug.stop-at-finding", false);
        stopAtFinding.subscribe((before, now) -> configure());
        breakOnException.subscribe((before, now) -> configure());
        workspace.documents().addListener((ListChangeListener<Document>) change -> {
            while (change.next()) {
                change.getAddedSubList().forEach(added -> added.revision().subscribe(revision -> checkStale()));
            }
            if (liveFrame()
                    .filter(now -> !workspace.documents().contains(now.launch().document()))
                    .isPresent()) {
                stop();
            }
            checkStale();
        });
    }

    public RunOptions options() {
        return options;
    }

    public SpeedViewModel speed() {
        return speed;
    }

    public BooleanProperty byInstruction() {
        return byInstruction;
    }

    public BooleanProperty stopAtFinding() {
        return stopAtFinding;
    }

    public BooleanProperty breakOnException() {
        return breakOnException;
    }

    /** Null before the first run. The last frame stays after Stop, to be looked at. */
    public ReadOnlyObjectProperty<@Nullable Frame> frameProperty() {
        return frame.getReadOnlyProperty();
    }

    public Optional<Frame> frame() {
        return Optional.ofNullable(frame.get());
    }

    public Optional<Frame> liveFrame() {
        return frame().filter(now -> live.get());
    }

    /** Whether a run is open. It stays open after the program ends, so that the user can go back. */
    public ReadOnlyBooleanProperty live() {
        return live.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty moving() {
        return moving.getReadOnlyProperty();
    }

    public BooleanBinding paused() {
        return paused;
    }

    /** Whether the code has been edited since the run began. */
    public ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    /** Grows when a document is edited, opened or closed, once {@link #stale} is up to date. */
    public ReadOnlyLongProperty edits() {
        return edits.getReadOnlyProperty();
    }

    /** The listener is called for each new run, before its first instruction. */
    public void onStart(Consumer<Frame> listener) {
        startListeners.add(listener);
    }

    /** The listener is called for every frame, so it misses no output. */
    public void onFrame(Consumer<Frame> listener) {
        frameListeners.add(listener);
    }

    /** Does nothing without a run. */
    public void tell(Consumer<Session> command) {
        if (session != null) {
            command.accept(session);
        }
    }

    /** Does nothing without a run. */
    public void apply(Input input) {
        if (!moving.get()) {
            motionStart = frame().map(Frame::machine).orElse(null);
        }
        tell(own -> own.apply(input));
    }

    /** The machine, if it can be edited by hand just now. If not, the user is told. */
    public Optional<Snapshot> editable() {
        if (!paused().get()) {
            services.notifier().warn(texts.get("edit-when-paused"));
        }
        return liveFrame().filter(Frame::isStopped).map(Frame::machine);
    }

    /** The labels that an expression may use: the run's or, with no run, those of the source in front. */
    public Assembly symbols() {
        return liveFrame()
                .map(now -> now.launch().assembly())
                .or(() -> Optional.ofNullable(workspace.activeAssembly().getValue()))
                .orElseGet(() -> Assembler.assemble(Source.of("", "")));
    }

    public void run() {
        resumeOrStart(now -> move(Motion.Plain.RUN));
    }

    /** The first step of a new run only shows where it starts. */
    public void step(Motion.Plain step) {
        if (canResume()) {
            move(step);
        } else {
            toStart().ifPresent(document -> start(document, first -> {}));
        }
    }

    /** Acts on the run in progress or, where there is none to go on with, on a new one. */
    public void resumeOrStart(Consumer<Frame> action) {
        if (canResume()) {
            frame().ifPresent(action);
        } else {
            toStart().ifPresent(document -> start(document, action));
        }
    }

    private boolean canResume() {
        return liveFrame()
                .filter(now -> !now.hasEnded())
                .filter(now -> now.fault().isEmpty()
                        || (!stale.get()
                                && workspace
                                        .active()
                                        .filter(now.launch()::includes)
                                        .isPresent()))
                .isPresent();
    }

    /** The document in front, or the program that it was last run as a part of. */
    public Optional<Document> toStart() {
        return workspace
                .active()
                .map(front -> frame().map(Frame::launch)
                        .filter(last ->
                                last.includes(front) && workspace.documents().contains(last.document()))
                        .map(Launch::document)
                        .orElse(front));
    }

    /** Acts on the main file of the program that Run would start, since that file has its settings and its options. */
    public void withMainFile(Consumer<Document> action) {
        toStart().ifPresent(document -> workspace.withMainFile(document, action));
    }

    /** Whether a frame is of a run that goes too fast for an eye to follow. */
    public boolean isRacing(Frame now) {
        return now.update().status() == Update.Status.RUNNING && speed.rate().get() > FOLLOWABLE;
    }

    public void move(Motion motion) {
        liveFrame().ifPresent(now -> {
            motionStart = now.machine();
            tell(own -> own.move(motion));
        });
    }

    public void pause() {
        tell(Session::pause);
    }

    /** Starts afresh with the code as it now is, and runs on if it was running. */
    public void restart() {
        boolean wasMoving = moving.get();
        toStart()
                .ifPresent(document -> start(document, first -> {
                    if (wasMoving) {
                        move(Motion.Plain.RUN);
                    }
                }));
    }

    public void stop() {
        generation++;
        tell(Session::close);
        session = null;
        live.set(false);
        moving.set(false);
        stale.set(false);
    }

    public void prepare(Document document, Consumer<Launch> then) {
        launcher.prepare(document, then);
    }

    private void start(Document document, Consumer<Frame> then) {
        int mine = ++generation;
        prepare(document, launch -> {
            if (mine == generation) {
                start(launch, then);
            }
        });
    }

    /** Replaces any run by a new one. */
    public void start(Launch launch, Consumer<Frame> then) {
        stop();
        try {
            firstMove = then;
            session = Session.open(
                    launch.debuggee(),
                    options.arguments(launch.document()),
                    options.files(launch.document()),
                    services.threads()::onUi,
                    update -> accept(launch, update));
        } catch (Refusal refusal) {
            services.report(refusal);
        }
    }

    private void configure() {
        tell(own -> {
            own.setSpeed(speed.rate().get());
            own.stepByInstruction(byInstruction.get());
            own.stopOnException(breakOnException.get());
            own.stopAtFinding(stopAtFinding.get());
        });
    }

    private void accept(Launch launch, Update update) {
        if (update.stop() instanceof Stop.Crashed crashed) {
            stop();
            services.dialogs()
                    .error(
                            texts.get("run-crashed"),
                            texts.get("run-crashed-detail", crashed.cause().toString()));
            return;
        }
        Consumer<Frame> first = firstMove;
        firstMove = null;
        if (first != null || motionStart == null) {
            motionStart = update.machine();
        }
        boolean stopped = update.status() == Update.Status.STOPPED;
        Frame now = new Frame(
                launch,
                update,
                stopped ? motionStart : frame().map(Frame::machine).orElse(motionStart));
        frame.set(now);
        live.set(true);
        moving.set(!stopped);
        if (first != null) {
            stale.set(workspace.documents().stream().anyMatch(launch::isStale));
            // Copied, because a listener may reveal a pane that adds listeners of its own.
            List.copyOf(startListeners).forEach(listener -> listener.accept(now));
            configure();
        }
        List.copyOf(frameListeners).forEach(listener -> listener.accept(now));
        if (first != null) {
            first.accept(now);
        }
    }

    private void checkStale() {
        stale.set(liveFrame()
                .filter(now -> workspace.documents().stream().anyMatch(now.launch()::isStale))
                .isPresent());
        edits.set(edits.get() + 1);
    }
}
