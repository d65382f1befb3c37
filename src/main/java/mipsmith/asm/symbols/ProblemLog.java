package mipsmith.asm.symbols;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipsmith.asm.source.SettingsComment;
import mipsmith.asm.source.Source;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Mistake;
import mipsmith.diag.Diagnostic;
import mipsmith.diag.Fix;
import mipsmith.diag.Message;
import mipsmith.diag.Note;
import mipsmith.diag.Severity;
import mipsmith.diag.Span;
import mipsmith.machine.Setting;
import org.jspecify.annotations.Nullable;

/** Collects diagnostics. It gives each {@link Mistake} the file and line that were last set with {@link #at}. */
public final class ProblemLog {
    /** More than anybody reads; the rest are only counted. */
    private static final int KEPT = 10_000;

    private final Source main;
    private final List<Diagnostic> kept = new ArrayList<>();
    private final Map<String, Fix> settingFixes = new HashMap<>();
    /** Null unless a line can be read many times, and then each of its problems is reported once. */
    private @Nullable Set<List<Object>> reported;

    private int errors;
    private int warnings;
    private ExpansionSite site;
    private int line;

    public ProblemLog(Source main) {
        this.main = main;
        site = ExpansionSite.of(main);
    }

    public void mergeRepeats() {
        reported = new HashSet<>();
    }

    public void at(ExpansionSite newSite, int newLine) {
        site = newSite;
        line = newLine;
    }

    public ExpansionSite site() {
        return site;
    }

    public int line() {
        return line;
    }

    public void error(Mistake mistake, Note... notes) {
        add(Severity.ERROR, mistake, List.of(), List.of(notes));
    }

    public void warning(Mistake mistake, Note... notes) {
        add(Severity.WARNING, mistake, List.of(), List.of(notes));
    }

    public void warning(Mistake mistake, Fix fix, Note... notes) {
        add(Severity.WARNING, mistake, List.of(fix), List.of(notes));
    }

    public void error(Message message, Span span) {
        errors++;
        kept.add(Diagnostic.error(message, span));
    }

    public Span span(int start, int end) {
        return site.source().span(line, start, end);
    }

    /** Reports a problem with one more fix for each of these values of a setting. */
    public void offering(Severity severity, Mistake mistake, Setting setting, String... values) {
        List<Fix> fixes = new ArrayList<>();
        for (String value : values) {
            String assignment = setting.key() + "=" + value;
            Fix fix = settingFixes.get(assignment);
            if (fix == null) {
                fix = SettingsComment.fix(main, setting, value);
                settingFixes.put(assignment, fix);
            }
            fixes.add(fix);
        }
        add(severity, mistake, fixes, List.of());
    }

    private void add(Severity severity, Mistake mistake, List<Fix> moreFixes, List<Note> notes) {
        if (reported != null
                && !reported.add(
                        Arrays.asList(mistake.message.code(), span(mistake.start, mistake.end), site.outermostUse()))) {
            return;
        }
        if ((severity == Severity.ERROR ? ++errors : ++warnings) > KEPT) {
            return;
        }
        Source source = site.source();
        Span written = source.span(line, mistake.start, mistake.end);
        Span use = site.outermostUse();
        List<Fix> fixes = new ArrayList<>();
        List<Note> allNotes = new ArrayList<>(notes);
        if (use == null) {
            for (Mistake.LineFix fix : mistake.fixes) {
                fixes.add(new Fix(fix.title(), source.span(line, fix.start(), fix.end()), fix.text()));
            }
        } else {
            // No fix: the text at fault may be the body's or an argument's.
            allNotes.add(0, new Note(AsmCode.IN_MACRO.with(), written));
        }
        fixes.addAll(moreFixes);
        kept.add(new Diagnostic(
                severity, mistake.message, use == null ? written : use, List.copyOf(fixes), List.copyOf(allNotes)));
    }

    public void addAll(ProblemLog others) {
        kept.addAll(others.kept);
        errors += others.errors;
        warnings += others.warnings;
    }

    public int errors() {
        return errors;
    }

    public int warnings() {
        return warnings;
    }

    /** In reading order, the main file first. */
    public List<Diagnostic> sorted() {
        List<Diagnostic> sorted = new ArrayList<>(kept);
        if (sorted.size() > 1) {
            sorted.sort(new Comparator<>() {
                @Override
                public int compare(Diagnostic one, Diagnostic other) {
                    return inReadingOrder(one.span(), other.span());
                }
            });
        }
        return List.copyOf(sorted);
    }

    private int inReadingOrder(Span one, Span other) {
        if (!one.file().equals(other.file())) {
            return one.file().equals(main.name())
                    ? -1
                    : other.file().equals(main.name()) ? 1 : one.file().compareTo(other.file());
        }
        return one.line() != other.line()
                ? Integer.compare(one.line(), other.line())
                : Integer.compare(one.start(), other.start());
    }
}
