package mipsmith.asm;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A few hundred lines of a source. Versions of the source share it, with the stretches that were read from it. */
final class Passage {
    final SourceLine[] lines;

    /** By first line. Threads may race to fill a slot, and any stretch that they leave there is true. */
    final @Nullable Stretch[] stretches;

    private volatile @Nullable String text;

    Passage(SourceLine[] lines) {
        this.lines = lines;
        stretches = new Stretch[lines.length];
    }

    /** Kept, because the editor stores a changed source twice a second, and visiting every line would slow the assembler. */
    String text() {
        String known = text;
        if (known == null) {
            StringJoiner joined = new StringJoiner("\n");
            for (SourceLine line : lines) {
                joined.add(line.text);
            }
            known = joined.toString();
            text = known;
        }
        return known;
    }

    /** Cuts lines into passages of about equal length. */
    static List<Passage> cut(List<SourceLine> lines, int longest) {
        int count = (lines.size() + longest - 1) / longest;
        List<Passage> passages = new ArrayList<>(count);
        for (long i = 0; i < count; i++) {
            List<SourceLine> part =
                    lines.subList((int) (i * lines.size() / count), (int) ((i + 1) * lines.size() / count));
            passages.add(new Passage(part.toArray(new SourceLine[0])));
        }
        return passages;
    }
}
