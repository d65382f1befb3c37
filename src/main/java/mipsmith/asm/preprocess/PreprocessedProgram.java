package mipsmith.asm.preprocess;

import java.util.List;
import java.util.Map;
import mipsmith.asm.source.AssemblyRequest;
import mipsmith.asm.source.DataRules;
import mipsmith.asm.source.Source;
import mipsmith.asm.symbols.ProblemLog;
import mipsmith.asm.symbols.Spelling;
import mipsmith.asm.symbols.SymbolTable;
import mipsmith.diag.Limits;
import mipsmith.diag.Span;
import mipsmith.machine.Machine;
import mipsmith.machine.Setting;
import mipsmith.machine.Settings;
import mipsmith.machine.Target;
import org.jspecify.annotations.Nullable;

/** A program as one list of statements, with its symbols defined and its settings decided. */
public final class PreprocessedProgram {
    public final ProblemLog problems;
    public final Spelling spelling = new Spelling();
    public final StatementList statements;
    public final SymbolTable symbols;
    /** Every file that was read, by name. */
    public final Map<String, Source> sources;
    /** The settings that a comment or an override gave. */
    public final Settings chosen;

    public final Target target;
    /** On {@code gnu}, the sections in the order of their addresses. */
    public final List<GnuSection> sections;
    /** The indexes of the statements at which {@code .set noreorder} begins and ends, in turn. */
    public final List<Integer> reorderingChanges;

    private final StatementCollector collector;
    private final @Nullable NameRecorder names;

    private PreprocessedProgram(AssemblyRequest request) {
        int lines = request.main().lineCount();
        problems = new ProblemLog(request.main());
        StatementCollector whole =
                new StatementCollector(problems, Math.min(lines + lines / 4, Limits.STATEMENTS), request);
        NameRecorder recorder =
                whole.symbols.references == null ? null : new NameRecorder(whole.symbols.references, whole.symbols);
        IncludedFiles files = new IncludedFiles(request.includes());
        boolean gnu = request.rules() == DataRules.GNU;
        boolean gaveUp = false;
        if (gnu) {
            problems.mergeRepeats();
            for (int i = 0; i < request.files().size() && !gaveUp; i++) {
                gaveUp = !new GnuPreprocessor(request, problems, whole, files, spelling, recorder)
                        .read(request.files().get(i));
            }
        } else {
            Preprocessor preprocessor = new Preprocessor(request, problems, whole, files, spelling, recorder);
            preprocessor.read();
            gaveUp = preprocessor.gaveUp();
        }
        sources = files.all();
        chosen = request.overrides().over(whole.settings());
        // Half a program would only add errors about the labels of the other half.
        collector = gaveUp ? new StatementCollector(problems, 0, request) : whole;
        names = gaveUp ? null : recorder;
        PostponedDirectives postponed = collector.postponed;
        if (postponed != null) {
            postponed.link();
        }
        statements = collector.statements;
        symbols = collector.symbols;
        sections = gnu ? collector.sections().inOrder() : List.of();
        reorderingChanges = collector.reorderingChanges;
        target = new Target(
                chosen.over(gnu ? gnuSettings(collector.isCompiled) : collector.detector.decide(statements, symbols)));
        if (postponed != null) {
            postponed.reportUnknownDirectives(target.isMars());
        }
    }

    /** The checks look for a beginner's mistakes. A compiler makes none, and its optimising can look like one. */
    private static Settings gnuSettings(boolean isCompiled) {
        Settings settings = Settings.NONE.with(Machine.GNU);
        return isCompiled ? settings.withChecked(Setting.CHECKS, "off") : settings;
    }

    public static PreprocessedProgram read(AssemblyRequest request) {
        boolean gnu = request.rules() != DataRules.MARS_COMMAND && GnuGuess.holds(request);
        PreprocessedProgram program = new PreprocessedProgram(gnu ? request.withRules(DataRules.GNU) : request);
        // An included file may name the machine too.
        if (program.target.isGnu() != gnu) {
            program = new PreprocessedProgram(gnu ? request : request.withRules(DataRules.GNU));
        }
        // The machine is known only now. Few programs have such a number, so reading twice costs little.
        return program.target.isMars() && program.collector.lists.readDecimalAsHex()
                ? new PreprocessedProgram(request.withRules(DataRules.MARS))
                : program;
    }

    /** Where the entry setting is written, or the start of the program. */
    public Span entryComment() {
        return collector.entryComment();
    }

    /** Whether the source has {@code #baseAddr}, the marker that makes the radix of its numbers a guess. */
    public boolean hasShortMarker() {
        return collector.detector.hasShortMarker();
    }

    /** Whether neither a setting nor anything in the source said which machine it is for. */
    public boolean machineIsUnknown() {
        return !chosen.has(Setting.MACHINE) && collector.detector.hadNoEvidence();
    }

    /** Whether it would have been taken for a MARS or SPIM program but for its semicolons. */
    public boolean semicolonsDecidedMachine() {
        return !chosen.has(Setting.MACHINE) && collector.detector.semicolonsDecided();
    }

    /** Completes the record of references, once everything has been evaluated. */
    public void recordRemainingNames() {
        if (names != null) {
            names.finish(problems.sorted());
        }
    }
}
