package mipsmith.asm;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import mipsmith.asm.advice.DelaySlotWarnings;
import mipsmith.asm.advice.EntryPoint;
import mipsmith.asm.advice.FlowWarnings;
import mipsmith.asm.advice.SlipWarnings;
import mipsmith.asm.encode.BitPatternWarnings;
import mipsmith.asm.encode.DataWriter;
import mipsmith.asm.encode.Encoder;
import mipsmith.asm.encode.EncodingCache;
import mipsmith.asm.encode.OperandWarnings;
import mipsmith.asm.layout.FragmentWriter;
import mipsmith.asm.layout.Layout;
import mipsmith.asm.preprocess.PreprocessedProgram;
import mipsmith.asm.preprocess.StatementList;
import mipsmith.asm.source.AssemblyRequest;
import mipsmith.asm.source.DataRules;
import mipsmith.asm.source.Includes;
import mipsmith.asm.source.Source;
import mipsmith.asm.symbols.Evaluator;
import mipsmith.asm.symbols.ProblemLog;
import mipsmith.asm.symbols.ReferenceLog;
import mipsmith.asm.symbols.SymbolTable;
import mipsmith.asm.symbols.UnknownNameHints;
import mipsmith.diag.Diagnostic;
import mipsmith.image.Block;
import mipsmith.image.Program;
import mipsmith.machine.Setting;
import mipsmith.machine.Settings;
import mipsmith.machine.Target;
import org.jspecify.annotations.Nullable;

/**
 * Assembles sources: preprocesses, lays out, writes and checks. It keeps no state between assemblies, since the caches live in
 * the chunks of a {@link Source}, so it may run on any thread.
 */
public final class Assembler {
    private final AssemblyRequest request;
    private final PreprocessedProgram input;
    private final ProblemLog problems;
    private final StatementList statements;
    private final SymbolTable symbols;
    private final Target target;
    private final Evaluator evaluator;
    private final OperandWarnings warnings;
    private final BitPatternWarnings bitPatterns;
    private final Encoder encoder;
    private final Layout layout;
    private final FragmentWriter writer;

    private Assembler(AssemblyRequest request) {
        this.request = request;
        input = PreprocessedProgram.read(request);
        problems = input.problems;
        statements = input.statements;
        symbols = input.symbols;
        target = input.target;
        UnknownNameHints hints = new UnknownNameHints(symbols, input.spelling, target);
        evaluator = new Evaluator(symbols, target, hints);
        warnings = new OperandWarnings(
                target, statements, evaluator, input.chosen.has(Setting.NUMBERS), input.hasShortMarker());
        bitPatterns = new BitPatternWarnings(evaluator, target, input.machineIsUnknown());
        encoder = new Encoder(target, symbols, evaluator, hints, warnings, bitPatterns);
        if (request.rules() == DataRules.MARS_COMMAND) {
            encoder.refuseDataLabelsAsConstants();
        }
        DataWriter data = new DataWriter(evaluator, target);
        // Everything that can make one line encode differently in two programs.
        String dialect = target.settings() + " " + symbols.anyLikeRegister() + " " + warnings.offersHex() + " "
                + input.machineIsUnknown();
        EncodingCache encodingCache =
                new EncodingCache(statements, symbols, encoder, data, evaluator, target.endian(), dialect);
        layout = new Layout(input, request, evaluator, encoder, data, encodingCache);
        writer = new FragmentWriter(
                statements, layout.table, evaluator, encoder, data, encodingCache, warnings, problems, target.endian());
    }

    public static Assembly assemble(Source source) {
        return assemble(List.of(source), Settings.NONE, Includes.NONE);
    }

    /**
     * Assembles files as one program, the first being the main one.
     *
     * @param overrides settings that win over the settings comment
     */
    public static Assembly assemble(List<Source> sources, Settings overrides, Includes includes) {
        return assembleLinked(sources, overrides, includes, DataRules.COURSE, null);
    }

    /** Throws {@link CancellationException} soon after {@code cancelled} becomes true. */
    public static Assembly assemble(
            List<Source> sources, Settings overrides, Includes includes, BooleanSupplier cancelled) {
        return assembleLinked(sources, overrides, includes, DataRules.COURSE, cancelled);
    }

    /** For the {@code mars} command: also drops an instruction in {@code .data}, and refuses a data label as a constant. */
    public static Assembly assembleLikeMars(List<Source> sources, Settings overrides, Includes includes) {
        return assembleLinked(sources, overrides, includes, DataRules.MARS_COMMAND, null);
    }

    /** The first assembly tells whether there are other files, so a program in one file pays nothing for the setting. */
    private static Assembly assembleLinked(
            List<Source> sources,
            Settings overrides,
            Includes includes,
            DataRules rules,
            @Nullable BooleanSupplier cancelled) {
        Assembly alone = assemble(sources, List.of(), overrides, includes, rules, cancelled);
        String named = alone.chosenSettings().get(Setting.FILES);
        if (named == null) {
            return alone;
        }
        List<Diagnostic> missing = new ArrayList<>();
        List<Source> all = new ArrayList<>(sources);
        for (Source other : LinkedFiles.open(sources.get(0), named, includes, missing)) {
            // One that is included is in the program already.
            if (!alone.sources().containsKey(other.name())) {
                all.add(other);
            }
        }
        return assemble(all, missing, overrides, includes, rules, cancelled);
    }

    /** The errors are those of the files that should have been among the sources. */
    static Assembly assemble(
            List<Source> sources,
            List<Diagnostic> missing,
            Settings overrides,
            Includes includes,
            DataRules rules,
            @Nullable BooleanSupplier cancelled) {
        RecordedInputs inputs = new RecordedInputs(sources, missing, overrides, includes, rules);
        Assembler assembler = new Assembler(new AssemblyRequest(sources, overrides, inputs, rules, false, cancelled));
        for (Diagnostic error : missing) {
            assembler.problems.error(error.message(), error.span());
        }
        Program program = assembler.run();
        SourceMap map = new SourceMap(assembler.statements, assembler.layout.table, assembler.target.endian());
        return new Assembly(inputs, assembler.input, program, map);
    }

    /** Assembles for a request that records references, and gives only those. */
    static ReferenceLog resolve(AssemblyRequest request) {
        Assembler assembler = new Assembler(request);
        assembler.run();
        assembler.input.recordRemainingNames();
        return Objects.requireNonNull(assembler.symbols.references);
    }

    private Program run() {
        layout.settle(problems);
        evaluator.startPass(false, problems);
        List<Block> blocks = writer.fill(request);
        warnings.reportOverwrittenAt(problems);
        boolean isWhole = problems.errors() == 0;
        EntryPoint entryPoint = new EntryPoint(target, symbols, statements, layout);
        int entry = entryPoint.address(input.entryComment(), problems);
        Program program = new Program(target, blocks, entry, (int) layout.instructionsEnd(entry));
        FlowWarnings flow = new FlowWarnings(program, symbols, entryPoint, problems);
        bitPatterns.finish(bitPatterns.dependsOnServices() && flow.callsService(), problems);
        if (isWhole && target.machine().hasServices()) {
            flow.checkFallThrough();
        }
        if (isWhole && target.machine().hasServices() && checksAreOn()) {
            SlipWarnings slips = new SlipWarnings(statements, layout.table, target, problems);
            slips.checkServices(program);
            slips.checkLabels(warnings.labelsAsConstants);
        }
        if (isWhole && !input.reorderingChanges.isEmpty() && request.rules() != DataRules.MARS_COMMAND) {
            DelaySlotWarnings.check(input, layout.table);
        }
        if (isWhole && input.semicolonsDecidedMachine()) {
            flow.checkMain();
        }
        return program;
    }

    private boolean checksAreOn() {
        return request.rules() != DataRules.MARS_COMMAND
                && !target.value(Setting.CHECKS).equals("off");
    }
}
