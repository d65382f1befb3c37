package mipsmith.asm.layout;

import java.util.ArrayList;
import java.util.List;
import mipsmith.asm.encode.DataWriter;
import mipsmith.asm.encode.Encoder;
import mipsmith.asm.encode.EncodingCache;
import mipsmith.asm.encode.OperandWarnings;
import mipsmith.asm.preprocess.StatementList;
import mipsmith.asm.source.AssemblyRequest;
import mipsmith.asm.source.CachedEncoding;
import mipsmith.asm.source.Fixup;
import mipsmith.asm.symbols.Evaluator;
import mipsmith.asm.symbols.ProblemLog;
import mipsmith.asm.symbols.Symbol;
import mipsmith.asm.syntax.Directive;
import mipsmith.asm.syntax.Statement;
import mipsmith.image.Block;
import mipsmith.machine.Endian;

/** Fills the fragments of a settled layout with every statement's bytes, and reports what is wrong with their values. */
public final class FragmentWriter {
    private final StatementList statements;
    private final AddressTable table;

    private final Evaluator evaluator;
    private final Encoder encoder;
    private final DataWriter data;
    private final EncodingCache encodingCache;
    private final OperandWarnings warnings;
    private final ProblemLog problems;
    private final Endian endian;

    public FragmentWriter(
            StatementList statements,
            AddressTable table,
            Evaluator evaluator,
            Encoder encoder,
            DataWriter data,
            EncodingCache encodingCache,
            OperandWarnings warnings,
            ProblemLog problems,
            Endian endian) {
        this.statements = statements;
        this.table = table;

        this.evaluator = evaluator;
        this.encoder = encoder;
        this.data = data;
        this.encodingCache = encodingCache;
        this.warnings = warnings;
        this.problems = problems;
        this.endian = endian;
    }

    public List<Block> fill(AssemblyRequest request) {
        List<Block> blocks = new ArrayList<>();
        for (Fragment fragment : table.fragments()) {
            fragment.allocate();
            blocks.add(fragment.block());
        }
        int index = 0;
        while (index < statements.size) {
            request.stopIfCancelled();
            index += fillFrom(index);
        }
        return List.copyOf(blocks);
    }

    /** Copies a whole run from the cache, or else encodes one statement. Returns the number of statements done. */
    private int fillFrom(int index) {
        CachedEncoding encoding = encodingCache.covering(index);
        Fragment fragment = table.fragment(index);
        int count = table.runLengths[index];
        if (encoding == null || fragment == null || count == 0) {
            if (encoding == null
                    || !encoding.is(encodingCache.within(index), CachedEncoding.LABEL | CachedEncoding.NO_BYTES)) {
                write(index);
            }
            return 1;
        }
        int first = encodingCache.within(index);
        System.arraycopy(
                encoding.bytes,
                encoding.offsets[first],
                fragment.bytes,
                table.addresses[index] - (int) fragment.start,
                encoding.size(first, first + count));
        int unfinished = CachedEncoding.HAS_FIXUP
                | CachedEncoding.NAMES_AT
                | CachedEncoding.USES_AT
                | (warnings.wantsRadixExample() ? CachedEncoding.RADIX_MATTERS : 0);
        for (int i = 0; i < count; i++) {
            int flags = encoding.flags[first + i];
            if ((flags & (unfinished | CachedEncoding.WRITTEN)) != CachedEncoding.WRITTEN
                    && flags != CachedEncoding.LABEL
                    && !finish(encoding, first + i, index + i, fragment)) {
                write(index + i);
            }
        }
        return count;
    }

    /**
     * Applies a cached statement's fixup. False if it must be encoded again, because its bytes are unknown or it may
     * need a diagnostic.
     */
    private boolean finish(CachedEncoding encoding, int known, int index, Fragment fragment) {
        if (!encoding.is(known, CachedEncoding.WRITTEN)
                || (encoding.is(known, CachedEncoding.RADIX_MATTERS) && warnings.wantsRadixExample())) {
            return false;
        }
        warnings.seeAt(index, encoding.is(known, CachedEncoding.NAMES_AT), encoding.is(known, CachedEncoding.USES_AT));
        Fixup fixup = encoding.fixups[known];
        if (fixup == null) {
            return true;
        }
        Symbol label = encodingCache.labelOf(encoding, index);
        if (label == null || warnings.mayWarnOf(fixup.kind(), label)) {
            return false;
        }
        label.referenced = true;
        label.addressTaken |= fixup.decidesSize();
        label.called |= fixup.calls();
        return fragment.apply(fixup, table.addresses[index], table.sizes[index], label.value, endian);
    }

    private void write(int index) {
        Fragment fragment = table.fragment(index);
        long address = Integer.toUnsignedLong(table.addresses[index]);
        if (statements.get(index) instanceof Statement.Instruction instruction) {
            encoder.encode(instruction, statements, index, address, problems);
            for (int word = 0; fragment != null && word < Math.min(encoder.out.count, table.sizes[index] / 4); word++) {
                fragment.putWord(address + 4L * word, encoder.out.words[word], endian);
            }
        } else if (statements.get(index) instanceof Statement.DirectiveUse use
                && use.directive.kind() == Directive.Kind.VALUES) {
            evaluator.start(statements.site(index), statements.line(index), problems);
            data.write(
                    use,
                    fragment == null ? null : fragment.bytes,
                    fragment == null ? 0 : (int) (address - fragment.start));
        } else if (fragment != null && statements.get(index) instanceof Statement.DirectiveUse use && use.fillsGap()) {
            evaluator.start(statements.site(index), statements.line(index), problems);
            data.fill(use, fragment.bytes, (int) (address - fragment.start), table.sizes[index]);
        }
    }
}
