package mipsmith.cli;

import static mipsmith.words.Json.array;
import static mipsmith.words.Json.quote;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import mipsmith.asm.Assembly;
import mipsmith.cli.console.Context;
import mipsmith.cli.console.Reporter;
import mipsmith.diag.Diagnostic;
import mipsmith.diag.Fix;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.diag.Span;
import mipsmith.files.ImageFiles;
import mipsmith.machine.Setting;
import mipsmith.machine.Settings;
import mipsmith.machine.Target;
import mipsmith.words.Json;
import mipsmith.words.Words;

/** {@code check}: reports the problems of a program, for people or as JSON, and writes nothing. */
final class CheckCommand {
    private final Words words;

    private CheckCommand(Words words) {
        this.words = words;
    }

    static int run(List<String> line, Context context) throws UsageError, Refusal {
        Arguments arguments = new Arguments(line, Option.JSON).restAsFiles();
        List<Path> files = arguments.paths(1, Integer.MAX_VALUE);
        Settings settings = arguments.settings();
        if (!arguments.has(Option.JSON)) {
            return LoadedProgram.from(files, settings, context.reporter()) == null ? Exit.BAD_INPUT : Exit.DONE;
        }
        List<Diagnostic> diagnostics;
        Target target = new Target(settings);
        int errors = 0;
        int warnings = 0;
        try {
            if (LoadedProgram.isImage(files)) {
                diagnostics = ImageFiles.read(files.get(0), LoadedProgram.chosenEndian(settings))
                        .warnings();
                warnings = diagnostics.size();
            } else {
                Assembly assembly = LoadedProgram.assemble(files, settings);
                boolean reported = LoadedProgram.isWorthReporting(assembly, files.get(0));
                diagnostics = reported ? Reporter.diagnosticsOf(assembly) : List.of();
                target = assembly.target();
                errors = assembly.errorCount();
                warnings = reported ? assembly.warningCount() : 0;
            }
        } catch (Refusal refusal) {
            Span span = Objects.requireNonNullElse(
                    refusal.span(), new Span(files.get(0).toString(), 0, 0, 0));
            diagnostics = List.of(Diagnostic.error(refusal.reason(), span));
            errors = 1;
        }
        CheckCommand json = new CheckCommand(context.words());
        context.out()
                .print("{\"machine\": " + quote(target.machine().id()) + ", \"numbers\": "
                        + quote(target.value(Setting.NUMBERS))
                        + ", \"errors\": " + errors + ", \"warnings\": " + warnings + ", \"diagnostics\": "
                        + array(diagnostics, diagnostic -> "\n  " + json.diagnostic(diagnostic)) + "}\n");
        return errors > 0 ? Exit.BAD_INPUT : Exit.DONE;
    }

    private String diagnostic(Diagnostic diagnostic) {
        Message message = diagnostic.message();
        return "{" + span(diagnostic.span())
                + ", \"severity\": " + quote(Reporter.tag(diagnostic.severity()))
                + ", \"code\": " + quote(message.code().key())
                + ", \"message\": " + quote(words.text(message))
                + ", \"tip\": " + words.tip(message).map(Json::quote).orElse("null")
                + ", \"fixes\": " + array(diagnostic.fixes(), this::fix)
                + ", \"notes\": "
                + array(
                        diagnostic.notes(),
                        note -> "{" + span(note.span()) + ", \"message\": " + quote(words.text(note.message())) + "}")
                + "}";
    }

    private String fix(Fix fix) {
        return "{\"title\": " + quote(words.text(fix.title())) + ", \"edits\": "
                + array(fix.edits(), edit -> "{" + span(edit.span()) + ", \"text\": " + quote(edit.text()) + "}") + "}";
    }

    private static String span(Span span) {
        return "\"file\": " + quote(span.file()) + ", \"line\": " + (span.line() + 1) + ", \"column\": "
                + (span.start() + 1) + ", \"endColumn\": " + (span.end() + 1);
    }
}
