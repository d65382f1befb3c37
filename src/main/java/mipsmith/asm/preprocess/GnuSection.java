package mipsmith.asm.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** One file's part of one of GNU's named sections. */
public final class GnuSection {
    static final String COMMON = "COMMON";

    private static final List<String> CODE = List.of(".text", ".init", ".fini");
    /** In their order in memory. A section of any other name follows {@code .data}. */
    private static final List<String> DATA = List.of(".rodata", ".data", "", ".sdata", ".sbss", ".bss", COMMON);
    /** The sections that tools read, and that are never in memory. */
    private static final Pattern FOR_TOOLS = Pattern.compile(
            "\\.(debug(_.*)?|(note|mdebug|MIPS|stab)(\\..*)?|stabstr|comment|gnu\\.attributes|pdr|reginfo|eh_frame(_.*)?|gcc_compiled.*|llvm_addrsig)");

    /** Statements from one index up to another. */
    public record Run(int from, int to) {}

    static final int RANKS = 2 + DATA.size();

    public boolean isCode;
    /** It grows as the layout finds what the statements ask for. */
    public int alignment = 1;

    final String name;
    private final TreeMap<Long, List<Run>> bySubsection = new TreeMap<>();
    private final boolean hasToolsName;
    boolean kindIsKnown;

    GnuSection(String name) {
        this.name = name;
        hasToolsName = FOR_TOOLS.matcher(name).matches();

        isCode = familyIn(CODE) >= 0;
        kindIsKnown = isCode || familyIn(DATA) >= 0;
    }

    boolean isForTools() {
        return hasToolsName && !isCode;
    }

    private int familyIn(List<String> names) {
        int dot = name.indexOf('.', 1);
        return names.indexOf(dot < 0 ? name : name.substring(0, dot));
    }

    /** Its place among the kinds of section in memory. */
    int rank() {
        return isCode ? (familyIn(CODE) == 0 ? 0 : 1) : 2 + (familyIn(DATA) < 0 ? DATA.indexOf("") : familyIn(DATA));
    }

    void add(long subsection, Run run) {
        bySubsection.putIfAbsent(subsection, new ArrayList<>());
        Objects.requireNonNull(bySubsection.get(subsection)).add(run);
    }

    public List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        for (List<Run> part : bySubsection.values()) {
            runs.addAll(part);
        }
        return runs;
    }
}
