package mipsmith.image;

import java.util.List;
import java.util.Optional;
import mipsmith.diag.Edit;
import mipsmith.diag.Span;
import mipsmith.machine.Range;

/** What a program's source says about its addresses. It is all that watching and debugging a run need of an assembly. */
public interface DebugInfo {
    /** A comment that holds this word keeps the run-time checks quiet about its line. */
    String SILENCER = "no-check";

    /** For an image. */
    DebugInfo NONE = new DebugInfo() {
        @Override
        public Range statementAt(int address) {
            return new Range(Integer.toUnsignedLong(address), Integer.toUnsignedLong(address) + 4);
        }

        @Override
        public Optional<Span> spanAt(int address) {
            return Optional.empty();
        }

        @Override
        public List<Integer> addressesOf(Span statement) {
            return List.of();
        }
    };

    /** The addresses that one step covers from here: a whole pseudo-instruction, or a whole use of a macro. */
    Range statementAt(int address);

    /** Where the instruction at an address is written; for one that a macro gave, the macro's use. */
    Optional<Span> spanAt(int address);

    /** The last word of each instruction that such a span became. */
    List<Integer> addressesOf(Span statement);

    /** Whether a line's number alone could mean several places. */
    default boolean hasSeveralFiles() {
        return false;
    }

    /** A label of code at exactly this address. */
    default Optional<String> labelAt(int address) {
        return Optional.empty();
    }

    /** Whether an instruction begins here that has no label, so that only the code above can lead to it. */
    default boolean startsUnlabelledLine(int address) {
        return false;
    }

    /** It has no more labels of data than this. */
    default int mostDataLabels() {
        return 0;
    }

    /** The label of data that the instruction at an address names, if it names just one. */
    default Optional<DataLabel> dataNamedAt(int address) {
        return Optional.empty();
    }

    default boolean isSilenced(int address) {
        return false;
    }

    /** The edits that put the {@link #SILENCER} on a line. */
    default List<Edit> silence(Span statement) {
        return List.of();
    }
}
