package mipsmith.ui.debugging.breakpoints;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import mipsmith.debug.Location;
import mipsmith.debug.inspect.Expression;
import mipsmith.diag.Refusal;
import mipsmith.ui.debugging.run.Frame;
import mipsmith.ui.debugging.run.InputCode;
import mipsmith.ui.debugging.run.Launch;
import mipsmith.ui.debugging.run.Prompts;
import mipsmith.ui.debugging.run.RunViewModel;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.kit.Services;
import mipsmith.ui.workbench.kit.Texts;

/** Keeps the breakpoints of the open files and of the run's includes, and the watchpoints, and gives them to the run. */
public final class BreakpointsViewModel {
    final ObservableList<StopRow> points = FXCollections.observableArrayList();

    /** Grows whenever a row's text may have changed. */
    final IntegerProperty revision = new SimpleIntegerProperty();

    private final RunViewModel run;
    private final Workspace workspace;
    private final Texts texts;
    private final Prompts prompts;
    private final BreakpointStore store;
    private final BreakpointResolver resolver;
    private int lastId;

    public BreakpointsViewModel(RunViewModel run, Workspace workspace, Services services) {
        this.workspace = workspace;
        this.run = run;
        texts = services.texts().in("debugger");
        prompts = new Prompts(run, services);
        resolver = new BreakpointResolver(run, services, points);
        store = new BreakpointStore(services.preferences());
        workspace.documents().addListener((ListChangeListener<Document>) change -> {
            while (change.next()) {
                change.getRemoved().forEach(this::closed);
                change.getAddedSubList().forEach(this::opened);
            }
        });
        run.onStart(this::started);
        run.onFrame(this::count);
        run.stale().subscribe((before, now) -> resolver.send());
    }

    private Stream<BreakpointRow> lines() {
        return points.stream().filter(BreakpointRow.class::isInstance).map(BreakpointRow.class::cast);
    }

    private List<WatchpointRow> watches() {
        return points.stream()
                .filter(WatchpointRow.class::isInstance)
                .map(WatchpointRow.class::cast)
                .toList();
    }

    private List<BreakpointRow> in(Document document) {
        return lines().filter(point -> point.isIn(document)).toList();
    }

    private Optional<BreakpointRow> at(Document document, int line) {
        return in(document).stream().filter(point -> point.line() == line).findFirst();
    }

    private void opened(Document document) {
        if (document.path().isPresent()) {
            load(document.name(), document.lineCount(), BreakpointStore.hashes(document));
            lines().filter(point -> point.file.equals(document.name()))
                    .forEach(point ->
                            point.place(document, Math.min(point.line(), Math.max(0, document.lineCount() - 1))));
        }
        document.pathProperty().subscribe((before, now) -> {
            in(document).forEach(point -> point.file = document.name());
            changed();
        });
        document.revision().subscribe((before, now) -> {
            // Deleting lines can bring two breakpoints together.
            Set<Integer> taken = new HashSet<>();
            List<BreakpointRow> own = in(document);
            own.stream().filter(point -> !taken.add(point.line())).toList().forEach(this::remove);
            if (!own.isEmpty()) {
                changed();
            }
        });
    }

    private void closed(Document document) {
        List<BreakpointRow> own = in(document);
        own.forEach(point -> point.place(null, point.line()));
        boolean stillIncluded = run.liveFrame()
                .map(Frame::launch)
                .filter(launch ->
                        launch.includes(document) && !launch.document().equals(document) && !launch.isStale(document))
                .isPresent();
        if (!stillIncluded) {
            points.removeAll(own);
        }
        resolver.send();
    }

    private void load(String file, int lineCount, IntUnaryOperator hashes) {
        if (lines().anyMatch(point -> point.file.equals(file))) {
            return;
        }
        for (StoredBreakpoint stored : store.read(file)) {
            BreakpointRow point = new BreakpointRow(++lastId, file, stored.lineIn(lineCount, hashes), texts);
            point.enabled.set(stored.enabled());
            point.condition = stored.condition();
            point.fromHit = stored.fromHit();
            add(point);
        }
    }

    private void add(StopRow point) {
        points.add(point);
        point.enabled.subscribe((before, now) -> {
            if (point instanceof BreakpointRow line) {
                line.place(line.document().orElse(null), line.line());
            } else if (point instanceof WatchpointRow watch && watch.location == null && now) {
                run.liveFrame().ifPresent(frame -> resolver.locate(watch, frame));
            }
            changed();
        });
    }

    /** Sets a breakpoint at the first instruction on or after a line, or takes away the one that is there. */
    public void toggle(Document document, int line) {
        at(document, line)
                .or(() -> at(document, resolver.snap(document, line)))
                .ifPresentOrElse(this::remove, () -> set(document, line));
    }

    private BreakpointRow set(Document document, int line) {
        BreakpointRow point = new BreakpointRow(++lastId, document.name(), line, texts);
        point.place(document, resolver.snap(document, line));
        add(point);
        changed();
        return point;
    }

    /** Asks for the condition of a line's breakpoint, which is set if there is none. */
    public void askCondition(Document document, int line) {
        edit(document, line, this::askCondition);
    }

    public void askHitCount(Document document, int line) {
        edit(document, line, this::askHitCount);
    }

    private void edit(Document document, int line, Predicate<BreakpointRow> ask) {
        Optional<BreakpointRow> known = at(document, line).or(() -> at(document, resolver.snap(document, line)));
        BreakpointRow point = known.orElseGet(() -> set(document, line));
        if (!ask.test(point) && known.isEmpty()) {
            remove(point);
        }
    }

    boolean askCondition(BreakpointRow point) {
        Optional<String> answer = prompts.ask(
                texts.get("condition-title"),
                texts.get("condition-label"),
                point.condition,
                text -> text.isEmpty()
                        ? text
                        : Expression.parse(text, run.symbols()::definition).text());
        answer.ifPresent(text -> amend(point, text, point.fromHit));
        return answer.isPresent();
    }

    boolean askHitCount(BreakpointRow point) {
        Optional<Long> answer = prompts.ask(
                texts.get("hit-count-title"), texts.get("hit-count-label"), Long.toString(point.fromHit), text -> {
                    if (!text.matches("[1-9]\\d{0,17}")) {
                        throw new Refusal(InputCode.NOT_A_COUNT.with());
                    }
                    return Long.valueOf(text);
                });
        answer.ifPresent(count -> amend(point, point.condition, count));
        return answer.isPresent();
    }

    private void amend(BreakpointRow point, String condition, long fromHit) {
        point.condition = condition;
        point.fromHit = fromHit;
        point.place(point.document().orElse(null), point.line());
        changed();
    }

    public void askWatchpoint() {
        prompts.ask(texts.get("watchpoint-title"), texts.get("location-label"), "", text -> {
                    Optional<Frame> now = run.liveFrame();
                    if (now.isEmpty()) {
                        prompts.checkLocation(text);
                        return text;
                    }
                    // An address that uses a register is fixed now, so the watchpoint does not move with the register.
                    Location location = prompts.location(text, now.get().machine());
                    return text.contains("$") ? Prompts.spell(location) : text;
                })
                .ifPresent(this::watch);
    }

    public void watch(Location location) {
        watch(Prompts.spell(location));
    }

    private void watch(String text) {
        if (watches().stream().noneMatch(point -> point.text.equals(text))) {
            WatchpointRow point = new WatchpointRow(++lastId, text);
            run.liveFrame().ifPresent(now -> resolver.locate(point, now));
            add(point);
            changed();
        }
    }

    /** What the watchpoint with this id watches. */
    public String watched(int id) {
        return watches().stream()
                .filter(point -> point.id == id)
                .map(WatchpointRow::where)
                .findFirst()
                .orElse("?");
    }

    void remove(StopRow point) {
        points.remove(point);
        if (point instanceof BreakpointRow line) {
            line.place(null, line.line());
            storeClosed(line.file);
        }
        changed();
    }

    void removeAll() {
        List.copyOf(points).forEach(this::remove);
    }

    void show(StopRow point) {
        if (point instanceof BreakpointRow line) {
            workspace.openNamed(line.file).ifPresent(document -> document.goToLine(line.line()));
        }
    }

    private void started(Frame first) {
        Launch launch = first.launch();
        points.removeAll(lines().filter(point -> point.document().isEmpty()).toList());
        launch.assembly().sources().forEach((file, source) -> {
            if (workspace.named(file).isEmpty()) {
                load(file, source.lineCount(), BreakpointStore.hashes(source));
            }
        });
        for (BreakpointRow point : lines().toList()) {
            point.addresses = List.of();
            point.document()
                    .filter(launch::includes)
                    .filter(document ->
                            at(document, resolver.snap(document, point.line())).isEmpty())
                    .ifPresent(document -> point.place(document, resolver.snap(document, point.line())));
        }
        points.forEach(point -> point.hits.set(0));
        watches().forEach(point -> point.location = null);
        watches().stream().filter(point -> point.enabled.get()).forEach(point -> resolver.locate(point, first));
        changed();
        lines().filter(point -> point.enabled.get() && !point.addresses.isEmpty())
                .forEach(point -> resolver.condition(point, launch, true));
    }

    private void count(Frame now) {
        lines().forEach(point -> point.hits.set(now.update().hits().getOrDefault(point.id, point.hits.get())));
    }

    private void changed() {
        for (Document document : workspace.documents()) {
            if (document.path().isPresent()) {
                store.write(document.name(), in(document), BreakpointStore.hashes(document));
            }
        }
        lines().map(point -> point.file).distinct().forEach(this::storeClosed);
        revision.set(revision.get() + 1);
        resolver.send();
    }

    /** Stores the breakpoints of a file that is part of the run but is not open. */
    private void storeClosed(String file) {
        if (workspace.named(file).isEmpty()) {
            run.frame()
                    .map(now -> now.launch().assembly().sources().get(file))
                    .ifPresent(source -> store.write(
                            file,
                            lines().filter(point -> point.file.equals(file)).toList(),
                            BreakpointStore.hashes(source)));
        }
    }
}
