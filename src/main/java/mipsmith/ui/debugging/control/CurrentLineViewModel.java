package mipsmith.ui.debugging.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import mipsmith.debug.Location;
import mipsmith.debug.Motion;
import mipsmith.debug.Stop;
import mipsmith.diag.Hex;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.isa.Registers;
import mipsmith.machine.Settings;
import mipsmith.sim.Fault;
import mipsmith.sim.device.Board;
import mipsmith.trial.FaultTrial;
import mipsmith.trial.Rerun;
import mipsmith.trial.RestartTrial;
import mipsmith.trial.TrialCode;
import mipsmith.ui.debugging.run.Frame;
import mipsmith.ui.debugging.run.Launch;
import mipsmith.ui.debugging.run.RunViewModel;
import mipsmith.ui.editing.document.Banner;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.Mark;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.Services;
import mipsmith.ui.workbench.kit.Texts;
import org.jspecify.annotations.Nullable;

/** Marks the line at which the run stands, keeps it in view, and puts up the banners for a fault and for stale code. */
final class CurrentLineViewModel {

    private record Marked(Document document, Mark mark) {}

    private record Shown(Document document, Banner banner) {}

    /** The note is here too, since an edit by hand changes it without moving the run. */
    private record Moment(Launch launch, long step, int pc, Stop stop, String note) {}

    private final RunViewModel run;
    private final Workspace workspace;
    private final Texts texts;
    private final Services services;
    private final List<Shown> staleBanners = new ArrayList<>();
    private @Nullable Marked marked;
    private @Nullable Shown faultBanner;
    private @Nullable Moment moment;

    CurrentLineViewModel(RunViewModel run, Workspace workspace, Services services) {
        this.workspace = workspace;
        this.run = run;
        this.services = services;
        texts = services.texts().in("debugger");
    }

    void follow() {
        run.onFrame(now -> update());
        run.live().subscribe((before, live) -> {
            if (!live) {
                update();
            }
        });
        run.edits().subscribe((before, now) -> update());
        texts.words().subscribe((before, now) -> update());
    }

    private void update() {
        Optional<Frame> frame = run.liveFrame().filter(now -> !now.hasEnded());
        showStale(frame);
        Optional<Frame> standing = frame.filter(now -> !run.isRacing(now));
        Moment next = standing.map(now -> new Moment(
                        now.launch(),
                        now.machine().steps(),
                        now.machine().pc(),
                        now.update().stop(),
                        OperandsText.of(now, texts)))
                .orElse(null);
        boolean moved = !Objects.equals(next, moment);
        moment = next;
        if (marked != null && (moved || frame.orElseThrow().launch().isStale(marked.document()))) {
            marked.document().marks().remove(marked.mark());
            marked = null;
        }
        if (moved && faultBanner != null) {
            faultBanner.document().banners().remove(faultBanner.banner());
            faultBanner = null;
        }
        standing.filter(now -> marked == null).ifPresent(now -> mark(now, moved));
        standing.filter(now -> moved).ifPresent(now -> now.fault().ifPresent(faulted -> explain(now, faulted)));
        standing.filter(now -> moved && now.isStopped() && now.update().stop() == Stop.Plain.PAUSED)
                .ifPresent(this::offerAnEnd);
    }

    /** Switches tabs and scrolls only if asked, so that an edit does not pull the view back to the current line. */
    private void mark(Frame now, boolean reveal) {
        Launch launch = now.launch();
        int pc = now.machine().pc();
        launch.lineOf(pc).ifPresent(line -> {
            Optional<Document> holder = reveal
                    ? launch.open(workspace, line)
                    : workspace.documents().stream()
                            .filter(document ->
                                    launch.nameOf(document).equals(line.file()) && !launch.isStale(document))
                            .findFirst();
            holder.filter(document -> marked == null).ifPresent(document -> {
                boolean inside = launch.assembly()
                        .map()
                        .codeAt(pc)
                        .filter(code -> code.isInstruction() && code.address() != pc)
                        .isPresent();
                Mark mark = now.fault().isPresent()
                        ? new Mark(line.index(), "fault-sign", "fault-line", texts.live("status-fault"))
                        : new Mark(
                                        line.index(),
                                        inside ? "inside-sign" : "current-sign",
                                        "current-line",
                                        texts.live(inside ? "line-inside" : "line-current"))
                                .withNote(OperandsText.of(now, texts));
                marked = new Marked(document, mark);
                document.marks().add(mark);
                if (reveal) {
                    document.scrollTo(line.index());
                }
            });
        });
    }

    private void explain(Frame now, Stop.Faulted faulted) {
        int register = faulted.fault().register();
        List<Command> actions = new ArrayList<>();
        if (register != Registers.NONE) {
            actions.add(new Command(
                    texts.live("fault-last-write", Registers.name(register)),
                    () -> run.move(new Motion.ToLastWrite(new Location.Register(register)))));
        }
        workspace
                .manual()
                .about(faulted.fault().message())
                .ifPresent(open -> actions.add(new Command(services.texts().live("manual-more"), open)));
        Document document = marked != null ? marked.document() : now.launch().document();
        Shown plain = showFault(document, new Banner(texts.live(() -> explanation(now, faulted)), actions));
        Launch launch = now.launch();
        Rerun rerun;
        try {
            rerun = launch.rerun(
                    run.options(), now.machine().board().map(Board::switches).orElse(0), faulted.input());
        } catch (Refusal changedSinceTheStart) {
            return;
        }
        services.attempt(
                () -> FaultTrial.cure(
                        rerun, launch.debuggee(), faulted.fault(), now.machine().steps()),
                cure -> {
                    if (cure.isPresent() && plain.equals(faultBanner)) {
                        showFault(document, withOffer(plain.banner(), launch, cure.get()));
                    }
                });
    }

    /** A run may have been paused because it never ends on the machine that was guessed. */
    private void offerAnEnd(Frame now) {
        Launch launch = now.launch();
        Moment paused = moment;
        Rerun rerun;
        try {
            rerun = launch.rerun(run.options(), 0, List.of());
        } catch (Refusal changedSinceTheStart) {
            return;
        }
        services.attempt(
                () -> RestartTrial.cure(
                        rerun, launch.debuggee().program(), now.machine().steps()),
                cure -> {
                    if (cure.isPresent() && Objects.equals(paused, moment)) {
                        Message offer = TrialCode.CURES_RESTART.with(
                                cure.get().toString(), launch.target().machine().id());
                        showFault(
                                launch.document(),
                                new Banner(texts.live(() -> texts.get(offer)), List.of(setting(cure.get(), launch))));
                    }
                });
    }

    private Command setting(Settings cure, Launch launch) {
        return new Command(texts.live("fault-set", cure.toString()), () -> {
            launch.document().choose(cure.over(launch.document().chosenSettings()));
            run.restart();
        });
    }

    private Shown showFault(Document document, Banner banner) {
        if (faultBanner != null) {
            faultBanner.document().banners().remove(faultBanner.banner());
        }
        faultBanner = new Shown(document, banner);
        document.banners().add(banner);
        return faultBanner;
    }

    private Banner withOffer(Banner plain, Launch launch, Settings cure) {
        Message offer = TrialCode.CURES_FAULT.with(
                cure.toString(), launch.target().machine().id());
        List<Command> actions = new ArrayList<>(plain.actions());
        actions.add(setting(cure, launch));
        return new Banner(texts.live(() -> plain.text().getValue() + "\n" + texts.get(offer), plain.text()), actions);
    }

    private String explanation(Frame now, Stop.Faulted faulted) {
        Fault fault = faulted.fault();
        List<String> lines =
                new ArrayList<>(List.of(now.launch().place(fault.pc()) + ": " + texts.sentence(fault.message())));
        if (fault.register() != Registers.NONE) {
            String name = Registers.name(fault.register());
            String value = Hex.word(now.machine().register(fault.register()));
            lines.add(
                    faulted.writer().isPresent()
                            ? texts.get(
                                    "fault-written-at",
                                    name,
                                    value,
                                    now.launch().place(faulted.writer().getAsInt()))
                            : name + " = " + value);
        }
        lines.add(texts.tip(fault.message()));
        fault.hints().forEach(hint -> lines.add(texts.get(hint)));
        return lines.stream().filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }

    private void showStale(Optional<Frame> frame) {
        List<Document> stale = frame.filter(now -> run.stale().get())
                .map(now -> workspace.documents().stream()
                        .filter(now.launch()::isStale)
                        .toList())
                .orElse(List.of());
        if (stale.equals(staleBanners.stream().map(Shown::document).toList())) {
            return;
        }
        staleBanners.forEach(shown -> shown.document().banners().remove(shown.banner()));
        staleBanners.clear();
        for (Document document : stale) {
            Banner banner = new Banner(
                    texts.live("stale"),
                    List.of(
                            Command.of(texts, "stale-restart", run::restart),
                            Command.of(texts, "stale-stop", run::stop)));
            staleBanners.add(new Shown(document, banner));
            document.banners().add(banner);
        }
    }
}
