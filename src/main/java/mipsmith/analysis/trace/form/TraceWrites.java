package mipsmith.analysis.trace.form;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import mipsmith.isa.Registers;
import org.jspecify.annotations.Nullable;

/** The writes of a trace, without those to {@code $0}. They can be read in any order until they are forgotten. */
public final class TraceWrites {
    private static final int BATCH = 1024;

    private final TraceReader reader;
    private final List<TraceReader.Entry> kept = new ArrayList<>();
    private long firstKept;

    public TraceWrites(TraceReader reader) {
        this.reader = reader;
    }

    /** Counted from 0. Null beyond the last. */
    public TraceReader.@Nullable Entry at(long position) throws IOException {
        while (position - firstKept >= kept.size()) {
            TraceReader.Entry entry = reader.next();
            if (entry == null) {
                return null;
            }
            if (entry.isWrite()
                    && !(entry.kind() == TraceReader.Kind.REGISTER_WRITE
                            && entry.place().is(Registers.ZERO))) {
                kept.add(entry);
            }
        }
        return kept.get((int) (position - firstKept));
    }

    public void forgetBefore(long position) {
        if (position - firstKept >= BATCH) {
            kept.subList(0, (int) (position - firstKept)).clear();
            firstKept = position;
        }
    }
}
