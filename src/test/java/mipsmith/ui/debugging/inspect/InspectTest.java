package mipsmith.ui.debugging.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import mipsmith.ui.debugging.run.RunRig;
import mipsmith.ui.editing.document.Place;
import mipsmith.ui.editing.document.SourceDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InspectTest extends RunRig {
    private static final String PROGRAM = """
            .data
            total: .word 65
            .text
            main: la $t0, total
            jal outer
            outer: nop
            again: jal inner
            inner: lw $t1, 0($t0)
            nop
            """;

    private SourceDocument document;

    @BeforeEach
    void stepIntoInner() {
        document = load(PROGRAM);
        IntStream.range(0, 4).forEach(count -> step());
    }

    @Test
    void callsAreNamedByTheirFunctionsAndLeadToTheirLines() {
        CallsViewModel calls = new CallsViewModel(run, fakes.workspace, services);
        assertThat(IntStream.range(0, calls.rowCount()).mapToObj(row -> row(calls, row)))
                .containsExactly("#2 inner* test.asm:8", "#1 outer test.asm:7", "#0 main test.asm:5");
        calls.select(2, 1);
        calls.activate();
        assertThat(document.caret().line()).isEqualTo(4);
    }

    @Test
    void watchesShowValuesOrWhatIsWrongAndAreRemembered() {
        WatchViewModel watches = new WatchViewModel(run, services);
        watches.add("$t1");
        watches.add("[totl]");
        step();
        assertThat(row(watches, 0)).isEqualTo("$t1 00000041* 65 'A'");
        assertThat(row(watches, 1)).startsWith("[totl] ?").contains("'totl'");
        watches.remove();
        assertThat(new WatchViewModel(run, services).rowCount()).isEqualTo(1);
    }

    @Test
    void hoverShowsRegistersLabelsAndOperands() {
        HoverValues hover = new HoverValues(run);
        assertThat(hover.at(document, new Place(3, 15))).contains("[total] = 0x00000041  (65)");
        assertThat(hover.at(document, new Place(7, 18)))
                .contains("$t0 = 0x10010000  (268500992)\n[0x10010000] = 0x00000041  (65)");
        assertThat(hover.at(document, new Place(7, 8))).isEmpty();
    }

    @Test
    void hoverReadsAsMuchAsALabelsDirectiveDeclares() {
        SourceDocument small = load(".data\na: .byte 1\nc: .byte -2\nh: .half 3\n.text\nnop");
        HoverValues hover = new HoverValues(run);
        assertThat(IntStream.rangeClosed(1, 3)
                        .mapToObj(line -> hover.at(small, new Place(line, 0)).orElseThrow()))
                .containsExactly("byte[a] = 0x01  (1)", "byte[c] = 0xFE  (-2)", "half[h] = 0x0003  (3)");
    }
}
