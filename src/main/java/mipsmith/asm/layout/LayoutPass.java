package mipsmith.asm.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import mipsmith.asm.encode.DataWriter;
import mipsmith.asm.encode.Encoder;
import mipsmith.asm.encode.EncodingCache;
import mipsmith.asm.preprocess.GnuSection;
import mipsmith.asm.preprocess.PreprocessedProgram;
import mipsmith.asm.preprocess.StatementList;
import mipsmith.asm.source.AssemblyRequest;
import mipsmith.asm.source.CachedEncoding;
import mipsmith.asm.symbols.Evaluator;
import mipsmith.asm.symbols.ProblemLog;
import mipsmith.asm.symbols.Symbol;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Directive;
import mipsmith.asm.syntax.Expr;
import mipsmith.asm.syntax.GnuCode;
import mipsmith.asm.syntax.Mistake;
import mipsmith.asm.syntax.Operand;
import mipsmith.asm.syntax.Statement;
import mipsmith.diag.Hex;
import mipsmith.machine.Target;
import org.jspecify.annotations.Nullable;

/** Goes through the statements once, and gives each its address and size. {@link Layout} runs it until these hold. */
final class LayoutPass {
    /** GNU as pads a section to its alignment, but one of data to no more than this. */
    private static final int MOST_END_ALIGNMENT = 16;

    final AddressTable table;
    /** Branches between the program and its handler, whose cached size is too small. */
    final BitSet longBranches = new BitSet();

    // What the last run found.
    Allocator allocator;
    ProblemLog problems;
    long firstInstruction;
    long instructionsEnd;
    /** The instructions whose size rests on a label further down. */
    final BitSet guessedInstructions = new BitSet();
    /** The last directive that does, or -1. */
    int guessedDirective;

    boolean labelsMoved;
    /** Whether one of GNU's sections turned out to need more alignment than it was given. */
    boolean sectionsMoved;

    private final StatementList statements;
    private final List<GnuSection> sections;
    private final Target target;
    private final AssemblyRequest request;
    private final Evaluator evaluator;
    private final Encoder encoder;
    private final DataWriter data;
    private final EncodingCache encodingCache;

    private final List<Symbol> waitingLabels = new ArrayList<>();
    private long sectionStart;
    private boolean alignsData;
    private boolean instructionsExpected;

    LayoutPass(
            PreprocessedProgram input,
            AssemblyRequest request,
            Evaluator evaluator,
            Encoder encoder,
            DataWriter data,
            EncodingCache encodingCache) {
        statements = input.statements;
        sections = input.sections;
        target = input.target;
        this.request = request;
        this.evaluator = evaluator;
        this.encoder = encoder;
        this.data = data;
        this.encodingCache = encodingCache;
        table = new AddressTable(statements.size);
        problems = new ProblemLog(request.main());
        allocator = new Allocator(target, problems);
    }

    void run() {
        problems = new ProblemLog(request.main());
        allocator = new Allocator(target, problems);
        evaluator.startPass(true, null);
        guessedInstructions.clear();
        table.use(allocator.fragments);
        guessedDirective = -1;
        labelsMoved = false;
        alignsData = true;
        instructionsExpected = true;
        firstInstruction = Long.MAX_VALUE;
        instructionsEnd = -1;
        if (target.isGnu()) {
            placeSections();
        } else {
            placeInSourceOrder();
        }
        evaluator.knowBlocks(allocator.blockAddresses);
    }

    private void placeSections() {
        sectionsMoved = false;
        long next = target.map().text().start();
        boolean inRom = target.isSplit();
        for (GnuSection section : sections) {
            if (inRom && !section.isCode) {
                inRom = false;
                next = Integer.toUnsignedLong(target.map().dataStart());
            }
            sectionStart =
                    next == target.map().text().start() ? next : (next + section.alignment - 1) & -section.alignment;
            allocator.startSection(section.isCode, sectionStart);
            instructionsExpected = section.isCode;
            for (GnuSection.Run run : section.runs()) {
                alignsData = true;
                placeRange(run.from(), run.to());
                bindLabels();
            }
            // An alignment only grows, so this ends.
            sectionsMoved |=
                    allocator.largestAlignment > section.alignment && sectionStart % allocator.largestAlignment != 0;
            section.alignment = Math.max(section.alignment, allocator.largestAlignment);
            int unit = section.isCode ? section.alignment : Math.min(section.alignment, MOST_END_ALIGNMENT);
            next = sectionStart + ((allocator.here() - sectionStart + unit - 1) & -unit);
        }
    }

    private void placeRange(int from, int to) {
        for (int i = from; i < to; ) {
            request.stopIfCancelled();
            int placed = placeRun(i);
            if (placed == 0) {
                place(i);
            }
            i += Math.max(placed, 1);
        }
    }

    private void placeInSourceOrder() {
        List<Integer> floating = new ArrayList<>();
        for (int i = 0; i < statements.size; ) {
            request.stopIfCancelled();
            int placed = placeRun(i);
            if (placed > 0) {
                i += placed;
            } else if (statements.get(i) instanceof Statement.DirectiveUse use
                    && opensSection(use)
                    && use.operands.isEmpty()
                    && allocator.floats(use.directive)) {
                floating.add(i);
                i = sectionEnd(i);
            } else {
                place(i++);
            }
        }
        bindLabels();
        if (!floating.isEmpty()) {
            allocator.startFloatingData();
        }
        for (int start : floating) {
            placeRange(start, sectionEnd(start));
        }
        bindLabels();
    }

    private static boolean opensSection(Statement.DirectiveUse use) {
        return use.directive.kind() == Directive.Kind.SECTION || use.directive == Directive.EXTERN;
    }

    private int sectionEnd(int start) {
        int end = start + 1;
        while (end < statements.size
                && !(statements.get(end) instanceof Statement.DirectiveUse use && opensSection(use))) {
            end++;
        }
        return end;
    }

    /**
     * Places the cached run that starts at a statement. Returns its length, or 0 if the cache does not know the
     * statement's size.
     */
    private int placeRun(int index) {
        CachedEncoding encoding = encodingCache.covering(index);
        int first = encodingCache.within(index);
        if (encoding == null || !encoding.is(first, CachedEncoding.SIZED)) {
            return 0;
        }
        if (!encoding.is(first, CachedEncoding.INSTRUCTION)) {
            startAt(alignsData ? encoding.units[first] : 1);
            take(index, encoding.size(first, first + 1), true);
            table.runLengths[index] = 1;
            return 1;
        }
        startInstruction(index);
        int end = cachedRunEnd(encoding, first, index);
        if (end == first || !allocator.hasRoom(encoding.size(first, end))) {
            return 0;
        }
        long base = allocator.here() - encoding.offsets[first];
        placeInstruction(index, encoding.size(first, end));
        Fragment fragment = table.fragment(index);
        for (int known = first, at = index; known < end; known++, at++) {
            if (encoding.flags[known] == CachedEncoding.LABEL) {
                bind((Symbol) statements.get(at), base + encoding.offsets[known]);
            } else {
                table.put(at, (int) base + encoding.offsets[known], encoding.size(known, known + 1), fragment);
            }
        }
        table.runLengths[index] = (short) (end - first);
        return end - first;
    }

    /** A run ends early at a statement whose cached size is wrong: a long branch, or one whose name turned out to be no label. */
    private int cachedRunEnd(CachedEncoding encoding, int first, int index) {
        int nextLong = longBranches.nextSetBit(index);
        int end = nextLong < 0 ? encoding.runEnds[first] : Math.min(encoding.runEnds[first], first + nextLong - index);
        for (int known = first; known < end; known++) {
            if ((encoding.flags[known] & CachedEncoding.NEEDS_LABEL) != 0
                    && encodingCache.labelOf(encoding, index + known - first) == null) {
                return known;
            }
        }
        return end;
    }

    /** Aligns what comes next, and the labels that wait for it. */
    private void startAt(int unit) {
        allocator.align(unit);
        bindLabels();
    }

    private void startInstruction(int index) {
        if (allocator.here() % 4 != 0 && target.isGnu()) {
            statements.pointAt(index, problems);
            problems.error(statements.get(index).mistake(GnuCode.INSTRUCTION_MISALIGNED.with(Hex.word((int)
                    allocator.here()))));
        }
        startAt(4);
    }

    private void place(int index) {
        Statement statement = statements.get(index);
        if (statement instanceof Statement.Instruction instruction) {
            startInstruction(index);
            int words = encoder.measure(instruction, statements, index, allocator.here());
            if (evaluator.found(Evaluator.GUESSED) && encoder.in.sizeDependsOnSymbol()) {
                guessedInstructions.set(index);
            }
            placeInstruction(index, 4 * words);
        } else if (statement instanceof Symbol label && label.isPinned) {
            bind(label, allocator.here());
        } else if (statement instanceof Symbol label) {
            waitingLabels.add(label);
        } else {
            evaluator.start(statements.site(index), statements.line(index), problems);
            placeDirective((Statement.DirectiveUse) statement, index);
            guessedDirective = evaluator.found(Evaluator.GUESSED) ? index : guessedDirective;
        }
    }

    /** A label gets its address only when the next statement has been aligned, so that it points at that statement. */
    private void bindLabels() {
        if (waitingLabels.isEmpty()) {
            return;
        }
        for (int i = 0; i < waitingLabels.size(); i++) {
            bind(waitingLabels.get(i), allocator.here());
        }
        waitingLabels.clear();
    }

    private void bind(Symbol label, long address) {
        labelsMoved |= label.value != address;
        label.inData = allocator.inData();
        evaluator.place(label, address);
    }

    private Statement.Instruction instruction(int index) {
        return (Statement.Instruction) statements.get(index);
    }

    private void placeInstruction(int index, int size) {
        long address = allocator.here();
        take(index, size, true);
        if (!instructionsExpected && !instruction(index).forms.isEmpty()) {
            instructionsExpected = true;
            statements.pointAt(index, problems);
            Mistake mistake = instruction(index).mistake(AsmCode.INSTRUCTION_IN_DATA.with());
            mistake.withFix(AsmCode.FIX_INSERT.with(".text"), 0, 0, ".text\n");
            if (target.isUnified()) {
                problems.warning(mistake);
            } else {
                problems.error(mistake);
            }
        }
        if (!allocator.inHandler()) {
            firstInstruction = Math.min(firstInstruction, address);
            instructionsEnd = Math.max(instructionsEnd, allocator.here());
        }
    }

    private void take(int index, long size, boolean defined) {
        int address = (int) allocator.here();
        table.put(
                index,
                address,
                (int) Math.min(size, Integer.MAX_VALUE),
                allocator.take(size, defined, statements, index));
    }

    private void placeDirective(Statement.DirectiveUse use, int index) {
        Directive directive = use.directive;
        if (opensSection(use)) {
            bindLabels();
            openSection(use, index);
        } else if (directive.kind() == Directive.Kind.VALUES) {
            startAt(alignsData ? directive.alignment() : 1);
            // Mistakes in the values are reported when they are written.
            evaluator.start(statements.site(index), statements.line(index), null);
            take(index, data.size(use), true);
        } else if (directive.kind() == Directive.Kind.PADDING) {
            pad(use, index);
        } else {
            startAt(directive.unit());
            Expr count = onlyValue(use, " 16");
            take(index, count == null ? 0 : data.count(count) * directive.unit(), false);
        }
    }

    private void pad(Statement.DirectiveUse use, int index) {
        Padding padding = Padding.of(use, allocator.here(), sectionStart, evaluator);
        allocator.largestAlignment = Math.max(allocator.largestAlignment, padding.alignment());
        if (use.directive == Directive.ALIGN) {
            alignsData = padding.alignment() > 1 && (alignsData || target.isGnu());
        } else if (target.isGnu()) {
            // Only .align takes the labels before it along.
            bindLabels();
        }
        if (padding.end() > allocator.here() && (target.isGnu() || use.fillsGap())) {
            take(index, padding.end() - allocator.here(), use.fillsGap());
        } else {
            table.put(index, 0, 0, null);
            allocator.skipTo(padding.end());
        }
    }

    private void openSection(Statement.DirectiveUse use, int index) {
        Directive directive = use.directive;
        boolean course = directive.isCourse();
        Expr written = use.operands.isEmpty() && !course ? null : onlyValue(use, course ? ": 00001000" : " 0x1000");
        long address = written == null
                ? 0
                : evaluator.value(written, course ? Evaluator.Context.HEX : Evaluator.Context.DECIMAL);
        if (written != null && !evaluator.found(Evaluator.FAILED)) {
            allocator.open(use, address & 0xffff_ffffL, index);
        } else if (!allocator.floats(directive)) {
            allocator.resume(directive, index);
        }
        alignsData = true;
        instructionsExpected = !allocator.inData() || (course && target.isUnified());
    }

    private @Nullable Expr onlyValue(Statement.DirectiveUse use, String example) {
        if (use.operands.size() == 1 && use.operands.get(0) instanceof Operand.Value value) {
            return value.expr();
        }
        evaluator.fail(use.mistake(AsmCode.DIRECTIVE_FORM.with(use.directive.spelling() + example)));
        return null;
    }
}
