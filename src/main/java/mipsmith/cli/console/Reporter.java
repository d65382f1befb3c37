package mipsmith.cli.console;

import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import mipsmith.asm.Assembly;
import mipsmith.asm.source.Source;
import mipsmith.diag.Diagnostic;
import mipsmith.diag.Fix;
import mipsmith.diag.Message;
import mipsmith.diag.Note;
import mipsmith.diag.Refusal;
import mipsmith.diag.Severity;
import mipsmith.diag.Span;
import mipsmith.files.FilePaths;
import mipsmith.files.SourceFiles;
import mipsmith.trial.ErrorTrial;
import mipsmith.words.Words;

/** Puts messages into words on standard error, each with its place, its source line and a caret. */
public final class Reporter implements Consumer<Diagnostic> {
    private static final int MOST_SHOWN = 200;
    private static final int CONTEXT_COLUMNS = 100;

    public final Words words;

    private final StandardOutput out;
    private final PrintStream err;
    private final Map<String, Source> sources = new HashMap<>();

    public Reporter(Words words, StandardOutput out, PrintStream err) {
        this.words = words;
        this.out = out;
        this.err = err;
    }

    /** What the program has printed comes first, so that the two streams read in order, and an unfinished line is left behind. */
    public void line(String text) {
        out.flush();
        err.print((out.takeUnfinishedLine() ? "\n" : "") + text + "\n");
    }

    /** A method reference in its place would cost a short run a tenth of its time. */
    @Override
    public void accept(Diagnostic diagnostic) {
        report(diagnostic);
    }

    public void write(byte[] bytes) {
        out.flush();
        err.write(bytes, 0, bytes.length);
    }

    public void say(Message message) {
        line(words.text(message));
    }

    /** For an error that has no place in a text. */
    public void error(Message message) {
        line("mipsmith: error: " + words.text(message)
                + words.tip(message).map(tip -> ". " + tip).orElse(""));
    }

    public void refusal(Refusal refusal) {
        Span span = refusal.span();
        if (span == null) {
            error(refusal.reason());
        } else {
            report(Diagnostic.error(refusal.reason(), span));
        }
    }

    /** Reports an assembly's problems, with the settings that would cure its errors. A sound program does not even load the code for that. */
    public static List<Diagnostic> diagnosticsOf(Assembly assembly) {
        return assembly.hasErrors() ? ErrorTrial.withOffers(assembly, () -> true) : assembly.diagnostics();
    }

    public void report(Assembly assembly) {
        sources.putAll(assembly.sources());
        int shown = 0;
        // Where not everything is shown, warnings give way to errors.
        int roomForWarnings = MOST_SHOWN - assembly.errorCount();
        for (Diagnostic diagnostic : diagnosticsOf(assembly)) {
            if (shown < MOST_SHOWN && (diagnostic.isError() || roomForWarnings-- > 0)) {
                report(diagnostic);
                shown++;
            }
        }
        int hidden = assembly.errorCount() + assembly.warningCount() - shown;
        if (hidden > 0) {
            say(CliCode.MORE_PROBLEMS.with(hidden));
        }
    }

    public void report(Diagnostic diagnostic) {
        place(diagnostic.span(), tag(diagnostic.severity()), diagnostic.message());
        for (Fix fix : diagnostic.fixes()) {
            line("  " + words.text(CliCode.FIX.with(fix.title())));
        }
        for (Note note : diagnostic.notes()) {
            place(note.span(), "note", note.message());
        }
    }

    public static String tag(Severity severity) {
        return severity == Severity.ERROR ? "error" : "warning";
    }

    private void place(Span span, String tag, Message message) {
        line(span.file() + ":" + (span.line() + 1) + ":" + (span.start() + 1) + ": " + tag + ": "
                + words.text(message));
        Source source = source(span.file());
        if (span.line() < source.lineCount() && !source.line(span.line()).isBlank()) {
            line(Caret.under(source.line(span.line()), span.start(), span.end(), CONTEXT_COLUMNS));
        }
        tip(message);
    }

    public void tip(Message message) {
        Optional<String> tip = words.tip(message);
        if (tip.isPresent()) {
            line("  " + tip.get());
        }
    }

    private Source source(String file) {
        Source source = sources.get(file);
        if (source == null) {
            try {
                source = new SourceFiles().read(FilePaths.of(file));
            } catch (Refusal notText) {
                source = Source.of(file, "");
            }
            sources.put(file, source);
        }
        return source;
    }
}
