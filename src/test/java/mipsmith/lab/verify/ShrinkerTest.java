package mipsmith.lab.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import mipsmith.analysis.trace.Comparison;
import mipsmith.analysis.trace.Verdict;
import mipsmith.analysis.trace.VerdictText;
import mipsmith.analysis.trace.form.TraceForm;
import mipsmith.analysis.trace.form.TraceWriter;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.image.Image;
import mipsmith.image.Program;
import mipsmith.isa.Op;
import mipsmith.lab.generate.Generator;
import mipsmith.lab.generate.TestProgram;
import mipsmith.machine.Settings;
import mipsmith.sim.Computer;
import mipsmith.sim.ScriptedHost;
import mipsmith.words.Language;
import mipsmith.words.Words;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shrinking, against a CPU that is our own simulator running a slightly different program. */
class ShrinkerTest {
    private static Cpu doing(Op right, Op wrong, TraceForm form) {
        return (test, patient) -> {
            Program program = test.program();
            int[] words = Arrays.stream(test.image().words())
                    .map(word -> word != 0 && right.matches(word) ? word ^ right.bits() ^ wrong.bits() : word)
                    .toArray();
            Computer faulty =
                    new Computer(Program.of(new Image(program.entry(), words), program.target()), new ScriptedHost());
            ByteArrayOutputStream trace = new ByteArrayOutputStream();
            faulty.observe(new TraceWriter(faulty, form, trace));
            faulty.run(2000);
            String text = trace.toString(StandardCharsets.US_ASCII).replaceAll("instr.*", "");
            try {
                return Comparison.compare(
                        new Computer(program, new ScriptedHost()),
                        new StringReader(text),
                        "",
                        Set.of(Comparison.Mode.UP_TO_END));
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        };
    }

    @ParameterizedTest
    @CsvSource({
        "SRA,SRL,WRITES,beihang",
        "BGEZ,BGTZ,WRITES,course",
        "MULTU,MULT,TONGJI,tongji",
        "SH,SB,TONGJI_BEFORE,tongji",
        "LB,LBU,TONGJI,sword"
    })
    void aFailureEndsAsAFewInstructionsWithItsCause(Op right, Op wrong, TraceForm form, String machine) throws Refusal {
        Cpu cpu = doing(right, wrong, form);
        Generator generator = new Generator(Settings.NONE.with("machine=" + machine), 1, 1000);
        Failure failure = null;
        for (int programs = 0; programs < 20 && failure == null; programs++) {
            TestProgram program = generator.next();
            failure = cpu.run(program, true) instanceof Verdict.Differs differs ? new Failure(program, differs) : null;
        }
        List<Message> runs = new ArrayList<>();
        Shrinker shrinker = new Shrinker(cpu, failure, runs::add);
        assertThat(shrinker.isolate()).isTrue();
        Failure shrunk = Experiments.narrowed(shrinker.shrink(), failure.verdict(), cpu);
        assertThat(shrunk.program().size()).isLessThanOrEqualTo(12);
        assertThat(runs).hasSizeLessThan(80);
        assertThat(VerdictText.causes((Verdict.Differs) shrunk.verdict(), pc -> "").stream()
                        .map(new Words(Language.ENGLISH)::text))
                .anyMatch(line -> line.contains("did what " + wrong.mnemonic() + " does"));
    }
}
