package mipsmith.ui.debugging.breakpoints;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mipsmith.asm.Assembly;
import mipsmith.asm.syntax.Lexer;
import mipsmith.asm.syntax.Token;
import mipsmith.debug.Breakpoint;
import mipsmith.debug.Watchpoint;
import mipsmith.debug.inspect.Expression;
import mipsmith.diag.Refusal;
import mipsmith.diag.Span;
import mipsmith.ui.debugging.run.Frame;
import mipsmith.ui.debugging.run.Launch;
import mipsmith.ui.debugging.run.Prompts;
import mipsmith.ui.debugging.run.RunViewModel;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.workbench.kit.Services;
import mipsmith.ui.workbench.kit.Texts;
import org.jspecify.annotations.Nullable;

/** Works out what breakpoints and watchpoints mean in the program, and gives them to its run. */
final class BreakpointResolver {
    private final RunViewModel run;
    private final Services services;
    private final Texts texts;
    private final List<StopRow> points;

    BreakpointResolver(RunViewModel run, Services services, List<StopRow> points) {
        this.services = services;
        texts = services.texts().in("debugger");
        this.run = run;
        this.points = points;
    }

    /** The line of the first instruction on or after a line. */
    int snap(Document document, int line) {
        if (!(document instanceof SourceDocument source)
                || startsAsCode(source.source().line(line))) {
            return line;
        }
        Optional<Launch> launch =
                run.liveFrame().map(Frame::launch).filter(own -> own.includes(source) && !own.isStale(source));
        String file = launch.map(own -> own.nameOf(source)).orElse(source.name());
        Optional<Assembly> known =
                launch.map(Launch::assembly).or(() -> source.analysis().current());
        return known.map(assembly -> assembly.map().stopsFor(file, line).stream()
                        .flatMap(stop -> Stream.of(stop.written(), stop.span()))
                        .filter(span -> span.file().equals(file) && span.line() >= line)
                        .mapToInt(Span::line)
                        .min()
                        .orElse(line))
                .orElse(line);
    }

    /** Whether something other than a directive follows the line's labels: an instruction, or the use of a macro. */
    private static boolean startsAsCode(String line) {
        List<Token> tokens = Lexer.tokens(line);
        int at = 0;
        while (at + 1 < tokens.size() && tokens.get(at + 1).is(':')) {
            at += 2;
        }
        return at < tokens.size()
                && tokens.get(at).isName()
                && !tokens.get(at).text().startsWith(".");
    }

    void locate(WatchpointRow point, Frame now) {
        try {
            point.location = new Prompts(run, services).location(point.text, now.machine());
        } catch (Refusal refusal) {
            point.location = null;
            services.notifier().warn(texts.get("watchpoint-unusable", point.text, refusal.reason()));
        }
    }

    void send() {
        run.liveFrame().ifPresent(now -> {
            Launch launch = now.launch();
            List<Breakpoint> breakpoints = new ArrayList<>();
            for (StopRow any : points) {
                if (!(any instanceof BreakpointRow point) || !point.enabled.get()) {
                    continue;
                }
                if (point.document().filter(launch::isStale).isEmpty()) {
                    point.addresses = launch.addressesOf(
                            point.document().map(launch::nameOf).orElse(point.file), point.line());
                }
                breakpoints.add(
                        new Breakpoint(point.id, point.addresses, condition(point, launch, false), point.fromHit));
            }
            List<Watchpoint> watchpoints = new ArrayList<>();
            for (StopRow any : points) {
                if (any instanceof WatchpointRow point && point.enabled.get() && point.location != null) {
                    watchpoints.add(new Watchpoint(point.id, point.location));
                }
            }
            run.tell(session -> {
                session.setBreakpoints(breakpoints);
                session.setWatchpoints(watchpoints);
            });
        });
    }

    /** A condition that does not parse for this program is ignored, so the breakpoint always stops. */
    @Nullable
    Expression condition(BreakpointRow point, Launch launch, boolean complain) {
        try {
            return point.condition.isEmpty() ? null : Expression.parse(point.condition, launch.assembly()::definition);
        } catch (Refusal refusal) {
            if (complain) {
                services.notifier().warn(texts.get("condition-unusable", point.where(), refusal.reason()));
            }
            return null;
        }
    }
}
