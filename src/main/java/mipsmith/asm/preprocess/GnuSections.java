package mipsmith.asm.preprocess;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipsmith.asm.syntax.Statement;
import org.jspecify.annotations.Nullable;

/** Which statements lie in which of GNU's named sections, and the order in which a linker would place those. */
final class GnuSections {
    private record Place(GnuSection section, long subsection) {}

    private final StatementList statements;
    private final List<GnuSection> all = new ArrayList<>();
    private final Map<String, GnuSection> ofFile = new HashMap<>();
    private final Deque<Place> pushed = new ArrayDeque<>();
    private Place current = new Place(new GnuSection(".text"), 0);
    private Place previous = current;
    private int runStart;

    GnuSections(StatementList statements) {
        this.statements = statements;
    }

    void startFile() {
        ofFile.clear();
        pushed.clear();
        for (String name : List.of(".bss", ".data", ".text")) {
            enter(name, null, 0);
            alignAsUsual();
        }
        previous = current;
    }

    /** Of the flags, which may be left out, only {@code x} matters. */
    void enter(String name, @Nullable String flags, long subsection) {
        GnuSection section = ofFile.get(name);
        if (section == null) {
            section = new GnuSection(name);
            ofFile.put(name, section);
            all.add(section);
        }
        section.isCode |= flags != null && flags.contains("x");
        section.kindIsKnown |= flags != null;
        previous = current;
        moveTo(new Place(section, subsection));
    }

    /** A section that is entered by a directive of its own name is aligned to 16 bytes. */
    void alignAsUsual() {
        current.section().alignment = 16;
    }

    void enterSubsection(long number) {
        enter(current.section().name, null, number);
    }

    private void moveTo(Place place) {
        if (statements.size > runStart) {
            current.section().add(current.subsection(), new GnuSection.Run(runStart, statements.size));
        }
        runStart = statements.size;
        current = place;
    }

    /** The index of the first statement since the last change of section. */
    int runStart() {
        return runStart;
    }

    void goToPrevious() {
        Place left = current;
        moveTo(previous);
        previous = left;
    }

    void push() {
        pushed.push(previous);
        pushed.push(current);
    }

    /** False where nothing was pushed. */
    boolean pop() {
        if (pushed.isEmpty()) {
            return false;
        }
        moveTo(pushed.pop());
        previous = pushed.pop();
        return true;
    }

    boolean isForTools() {
        return current.section().isForTools();
    }

    /** Code first, then constants, data, and what starts as zeros. Sections of one kind keep the order of their first lines. */
    List<GnuSection> inOrder() {
        moveTo(current);
        for (GnuSection section : all) {
            section.isCode |= !section.kindIsKnown && hasInstruction(section);
        }
        List<GnuSection> ordered = new ArrayList<>();
        for (int rank = 0; rank < GnuSection.RANKS; rank++) {
            for (GnuSection section : all) {
                if (section.rank() == rank && !section.isForTools()) {
                    ordered.add(section);
                }
            }
        }
        return ordered;
    }

    private boolean hasInstruction(GnuSection section) {
        for (GnuSection.Run run : section.runs()) {
            for (int index = run.from(); index < run.to(); index++) {
                if (statements.get(index) instanceof Statement.Instruction) {
                    return true;
                }
            }
        }
        return false;
    }
}
