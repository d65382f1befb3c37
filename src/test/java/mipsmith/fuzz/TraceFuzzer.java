package mipsmith.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mipsmith.analysis.trace.Comparison;
import mipsmith.analysis.trace.Verdict;
import mipsmith.analysis.trace.VerdictText;
import mipsmith.analysis.trace.form.TraceForm;
import mipsmith.analysis.trace.form.TraceWriter;
import mipsmith.asm.Asm;
import mipsmith.diag.Hex;
import mipsmith.diag.Refusal;
import mipsmith.image.Program;
import mipsmith.sim.Computer;
import mipsmith.sim.ScriptedHost;
import mipsmith.words.Language;
import mipsmith.words.Words;

/**
 * Any text, taken as a CPU's trace, gets a verdict that can be put into words, or a refusal. The first byte chooses the program and
 * the mode. It calls the comparison itself, because the command would try dozens of other settings on each input.
 */
public final class TraceFuzzer {
    private static final Words WORDS = new Words(Language.CHINESE);
    private static final String CODE =
            "ori $1, $0, 8 ¶ sw $1, 0x40($0) ¶ lb $2, 0x40($0) ¶ add $3, $2, $1 ¶ beq $3, $0, end ¶ sub $0, $3, $2"
                    + " ¶ mult $3, $2 ¶ mflo $4 ¶ jal f ¶ srav $5, $4, $2 ¶ end: j end ¶ nop ¶ f: jr $31 ¶ sh $4, 0x42($0)";
    private static final List<Program> PROGRAMS = List.of(
            program(CODE, "machine=tongji"),
            program(CODE, "machine=beihang"),
            program("lui $1, 0x7fff ¶ add $2, $1, $1 ¶ ori $3, $0, 1", "machine=mars"),
            program(
                    "ori $1, $0, 0x1c01 ¶ mtc0 $1, $12 ¶ lw $2, 0x7f08($0) ¶ lw $2, 1($0) ¶ ori $3, $0, 1 ¶ end: j end ¶ nop"
                            + " ¶ .ktext 0x4180 ¶ mfc0 $26, $13 ¶ mfc0 $27, $14 ¶ addiu $27, $27, 4 ¶ mtc0 $27, $14 ¶ eret",
                    "machine=beihang"));
    private static final List<Set<Comparison.Mode>> MODES =
            List.of(Set.of(), Set.of(Comparison.Mode.CYCLES), Set.of(Comparison.Mode.UP_TO_END));

    private TraceFuzzer() {}

    private static Program program(String source, String settings) {
        return Asm.valid(source, settings).program();
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        int choice = bytes.length == 0 ? 0 : bytes[0] & 0xff;
        Computer computer = new Computer(PROGRAMS.get(choice % PROGRAMS.size()), new ScriptedHost());
        Reader trace = new StringReader(new String(bytes, StandardCharsets.UTF_8));
        try {
            Verdict verdict =
                    Comparison.compare(computer, trace, "trace", MODES.get(choice / PROGRAMS.size() % MODES.size()));
            VerdictText.coverage(verdict).forEach(WORDS::text);
            VerdictText.warnings(verdict).forEach(WORDS::text);
            if (verdict instanceof Verdict.Differs differs) {
                differs.details().forEach(WORDS::text);
                VerdictText.causes(differs, Hex::word).forEach(WORDS::text);
                if (differs.step() < 1 || WORDS.text(differs.expected()).equals(differs.found())) {
                    throw new AssertionError(differs);
                }
            }
        } catch (Refusal refusal) {
            WORDS.text(refusal.reason());
        }
    }

    /** Each program's true traces, for each mode. */
    static List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (int choice = 0; choice < PROGRAMS.size() * MODES.size(); choice++) {
            for (TraceForm form : TraceForm.values()) {
                Computer computer = new Computer(PROGRAMS.get(choice % PROGRAMS.size()), new ScriptedHost());
                ByteArrayOutputStream trace = new ByteArrayOutputStream();
                computer.observe(new TraceWriter(computer, form, trace));
                computer.run(100);
                StringBuilder seed = new StringBuilder((char) choice + "\n");
                // With only the registers in use, most mutations fall on a line that matters.
                trace.toString(StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> !line.matches("regfile([06-9]|\\d\\d):.*"))
                        .forEach(line -> seed.append(line.startsWith("@") ? seed.length() / 27 * 10 + line : line)
                                .append('\n'));
                seeds.add(seed.toString().getBytes(StandardCharsets.UTF_8));
            }
        }
        return seeds;
    }
}
