package mipsmith.asm.layout;

import mipsmith.asm.encode.DataWriter;
import mipsmith.asm.encode.Encoder;
import mipsmith.asm.encode.EncodingCache;
import mipsmith.asm.preprocess.PreprocessedProgram;
import mipsmith.asm.preprocess.StatementList;
import mipsmith.asm.source.AssemblyRequest;
import mipsmith.asm.source.CachedEncoding;
import mipsmith.asm.source.Fixup;
import mipsmith.asm.symbols.Evaluator;
import mipsmith.asm.symbols.ProblemLog;
import mipsmith.asm.symbols.Symbol;
import mipsmith.asm.syntax.AsmCode;
import mipsmith.asm.syntax.Statement;
import mipsmith.isa.Field;

/**
 * Gives every statement its address and size. A size can depend on a label further down, so passes repeat until no size
 * changes. Most programs need one pass.
 */
public final class Layout {
    private static final int PASSES_WITH_NEAR_LABELS = 12;
    private static final int MOST_PASSES = 20;

    public final AddressTable table;

    private final LayoutPass pass;
    private final StatementList statements;
    private final Evaluator evaluator;
    private final Encoder encoder;
    private final EncodingCache encodingCache;

    public Layout(
            PreprocessedProgram input,
            AssemblyRequest request,
            Evaluator evaluator,
            Encoder encoder,
            DataWriter data,
            EncodingCache encodingCache) {
        statements = input.statements;
        this.evaluator = evaluator;
        this.encoder = encoder;
        this.encodingCache = encodingCache;
        pass = new LayoutPass(input, request, evaluator, encoder, data, encodingCache);
        table = pass.table;
    }

    /** The address of the first instruction outside the handler, if there is one. */
    public long firstInstruction(long otherwise) {
        return pass.instructionsEnd < 0 ? otherwise : pass.firstInstruction;
    }

    /** The address after the last such instruction. */
    public long instructionsEnd(long otherwise) {
        return pass.instructionsEnd < 0 ? otherwise : pass.instructionsEnd;
    }

    /** Reports only the problems of the last pass, since those of an earlier one may rest on wrong addresses. */
    public void settle(ProblemLog problems) {
        placeUntilStable();
        if (pass.allocator.hasHandler() && findLongBranches()) {
            placeUntilStable();
        }
        pass.allocator.reportOverlaps(statements);
        problems.addAll(pass.problems);
    }

    private boolean findLongBranches() {
        encoder.allowLongBranches();
        for (int i = 0; i < statements.size; i++) {
            if (mayBeLongBranch(i) && statements.get(i) instanceof Statement.Instruction instruction) {
                encoder.measure(instruction, statements, i, Integer.toUnsignedLong(table.addresses[i]));
                pass.longBranches.set(i, encoder.wasLongBranch());
            }
        }
        return !pass.longBranches.isEmpty();
    }

    /** Rules out most statements from the cache alone, which is much quicker than encoding them. */
    private boolean mayBeLongBranch(int index) {
        CachedEncoding encoding = encodingCache.covering(index);
        int known = encodingCache.within(index);
        if (encoding == null || !encoding.is(known, CachedEncoding.WRITTEN | CachedEncoding.LABEL)) {
            return true;
        }
        Fixup fixup = encoding.fixups[known];
        if (fixup == null || fixup.kind() != Fixup.Kind.BRANCH) {
            return false;
        }
        Symbol label = encodingCache.labelOf(encoding, index);
        return label == null || !Field.BRANCH.reaches(table.addresses[index] + fixup.offset(), (int) label.value);
    }

    private void placeUntilStable() {
        for (int round = 1; ; round++) {
            if (round > PASSES_WITH_NEAR_LABELS) {
                encoder.treatLabelsAsFar();
            }
            do {
                pass.run();
            } while (pass.sectionsMoved);
            if ((pass.guessedDirective < 0 || (round > 1 && !pass.labelsMoved)) && guessesHold()) {
                break;
            }
            if (round == MOST_PASSES) {
                int culprit =
                        pass.guessedDirective >= 0 ? pass.guessedDirective : pass.guessedInstructions.nextSetBit(0);
                statements.pointAt(culprit, pass.problems);
                pass.problems.error(statements.get(culprit).mistake(AsmCode.SIZE_RESTS_ON_ITSELF.with()));
                break;
            }
        }
    }

    private boolean guessesHold() {
        evaluator.startPass(false, null);
        for (int i = pass.guessedInstructions.nextSetBit(0); i >= 0; i = pass.guessedInstructions.nextSetBit(i + 1)) {
            long address = Integer.toUnsignedLong(table.addresses[i]);
            if (4 * encoder.measure((Statement.Instruction) statements.get(i), statements, i, address)
                    != table.sizes[i]) {
                return false;
            }
        }
        return true;
    }
}
