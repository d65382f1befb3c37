package mipsmith.ui.editing.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import mipsmith.asm.Assembly;
import mipsmith.asm.query.SiblingExports;
import mipsmith.asm.source.Source;
import mipsmith.diag.Diagnostic;
import mipsmith.trial.ErrorTrial;
import mipsmith.ui.workbench.kit.Threads;

/** Keeps a source assembled, off the UI thread, and decides which of its problems to show just now. */
public final class Analysis {
    static final int NO_LINE = -1;

    /** How long typing must rest before the problems of its line appear. */
    private static final int REST_MILLIS = 1200;

    /** How long after a key the next frame may wait for the new assembly. */
    private static final long PATIENCE_NANOS = 24_000_000;

    private static final int TRIAL_DELAY_MILLIS = 400;

    private final ObservableValue<Source> source;
    private final OpenIncludes includes;
    private final Threads threads;
    private final ReadOnlyObjectWrapper<Assembly> assembly = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<List<Diagnostic>> problems = new ReadOnlyObjectWrapper<>(List.of());
    private final Map<Diagnostic, Diagnostic> withOffers = new HashMap<>();
    private final AtomicInteger requested = new AtomicInteger();
    private final List<Consumer<Assembly>> waiting = new ArrayList<>();
    private CompletableFuture<Assembly> coming = new CompletableFuture<>();
    private long requestedAt;
    private volatile boolean quick;
    private List<RunProblem> runProblems = List.of();
    private int typingLine = NO_LINE;
    private Runnable cancelRest = () -> {};
    private Runnable cancelTrial = () -> {};

    Analysis(ObservableValue<Source> source, OpenIncludes includes, Threads threads) {
        this.source = source;
        this.includes = includes;
        this.threads = threads;
    }

    /** The latest assembly, which may be a keystroke behind the text. It holds null until the first is done. */
    public ReadOnlyObjectProperty<Assembly> assembly() {
        return assembly.getReadOnlyProperty();
    }

    public Optional<Assembly> latest() {
        return Optional.ofNullable(assembly.get());
    }

    /** The latest assembly, if it is of the text as it stands. */
    @SuppressWarnings("ReferenceEquality") // A version of a source is its identity.
    public Optional<Assembly> current() {
        return latest().filter(latest -> latest.source() == source.getValue());
    }

    /** Assembles the text and its includes as they stand now, and then goes on, on the UI thread. */
    public void whenAssembled(Consumer<Assembly> action) {
        waiting.add(action);
        typingOn(NO_LINE);
        refresh();
    }

    /**
     * Puts a question to the current assembly off the UI thread, since the first look-up of a name takes as long as an assembly. No
     * answer comes if the text is not assembled yet, or changes meanwhile.
     */
    @SuppressWarnings("ReferenceEquality") // A version of a source is its identity.
    public <T> void ask(Function<Assembly, T> question, BiConsumer<Assembly, T> then) {
        current()
                .ifPresent(asked -> threads.compute(() -> {
                    T answer = question.apply(asked);
                    threads.onUi(() -> {
                        if (asked.source() == source.getValue()) {
                            then.accept(asked, answer);
                        }
                    });
                }));
    }

    /** The latest diagnostics, without those of a line that is still being typed. */
    public ReadOnlyObjectProperty<List<Diagnostic>> problems() {
        return problems.getReadOnlyProperty();
    }

    /** Assembles again, as when an included file may have changed. */
    void refresh() {
        withOffers.clear();
        int request = requested.incrementAndGet();
        Source version = source.getValue();
        CompletableFuture<Assembly> promised = new CompletableFuture<>();
        coming = promised;
        requestedAt = System.nanoTime();
        threads.compute(() -> {
            try {
                long start = System.nanoTime();
                Assembly result = includes.assembleProgramOf(version, () -> request != requested.get());
                // The first look-up builds the index by line, which the UI thread should find ready.
                result.map().at(version.name(), 0);
                quick = System.nanoTime() - start < 2 * PATIENCE_NANOS;
                promised.complete(result);
                threads.onUi(() -> accept(request, result));
            } catch (CancellationException stale) {
                // A newer version of the text is waiting to be assembled.
            }
        });
    }

    /**
     * For just before a frame is drawn: takes an assembly that is done, or about to be, so that one frame shows both a key and
     * its addresses. It does not wait for a source whose last assembly took much too long.
     */
    public void catchUp() {
        if (current().isPresent()) {
            return;
        }
        try {
            assembly.set(
                    coming.get(quick ? requestedAt + PATIENCE_NANOS - System.nanoTime() : 0, TimeUnit.NANOSECONDS));
            publish();
        } catch (TimeoutException | ExecutionException notYet) {
            // A later frame shows it.
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void accept(int request, Assembly result) {
        if (request == requested.get()) {
            assembly.set(result);
            publish();
            cancelTrial.run();
            if (result.hasErrors()) {
                cancelTrial =
                        threads.after(TRIAL_DELAY_MILLIS, () -> threads.compute(() -> findMoreFixes(request, result)));
            }
            List<Consumer<Assembly>> actions = List.copyOf(waiting);
            waiting.clear();
            actions.forEach(action -> action.accept(result));
        }
    }

    /** Assembling a dozen times over waits for a pause in the typing, and gives way to the next key. */
    private void findMoreFixes(int request, Assembly wrong) {
        List<Diagnostic> offered = SiblingExports.withOffers(
                ErrorTrial.withOffers(wrong, () -> request == requested.get()), wrong, includes);
        threads.onUi(() -> {
            if (request == requested.get() && !offered.equals(wrong.diagnostics())) {
                for (int i = 0; i < offered.size(); i++) {
                    withOffers.put(wrong.diagnostics().get(i), offered.get(i));
                }
                publish();
            }
        });
    }

    /** A diagnostic of the latest assembly, with the fixes that were found for it afterwards. */
    public Diagnostic withAllFixes(Diagnostic problem) {
        return withOffers.getOrDefault(problem, problem);
    }

    public boolean isTyping() {
        return typingLine != NO_LINE;
    }

    void typingOn(int line) {
        cancelRest.run();
        typingLine = line;
        if (line != NO_LINE) {
            cancelRest = threads.after(REST_MILLIS, () -> caretOn(NO_LINE));
        }
    }

    void caretOn(int line) {
        if (typingLine != NO_LINE && line != typingLine) {
            typingOn(NO_LINE);
            publish();
        }
    }

    /** What the last run has found, at the places that its lines now have. */
    public void setRunProblems(List<RunProblem> found) {
        if (!found.isEmpty() || !runProblems.isEmpty()) {
            runProblems = found;
            publish();
        }
    }

    public Optional<RunProblem> runProblem(Diagnostic shown) {
        return runProblems.stream()
                .filter(found -> found.diagnostic().equals(shown))
                .findFirst();
    }

    private void publish() {
        current()
                .ifPresent(result -> problems.set(Stream.concat(
                                result.diagnostics().stream(),
                                runProblems.stream().map(RunProblem::diagnostic))
                        .filter(problem -> problem.span().line() != typingLine
                                || !problem.span().file().equals(result.source().name()))
                        .map(this::withAllFixes)
                        .toList()));
    }
}
