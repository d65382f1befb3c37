package mipsmith.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import mipsmith.asm.Asm;
import mipsmith.asm.Assembly;
import mipsmith.debug.inspect.Expression;
import mipsmith.diag.Refusal;
import mipsmith.sim.Computer;
import mipsmith.sim.ScriptedHost;
import mipsmith.words.Language;
import mipsmith.words.Words;

/** Any text is an expression of the debugger's that has a value, the same in parentheses, or is refused with a reason. */
public final class ExpressionFuzzer {
    private static final Words WORDS = new Words(Language.CHINESE);
    private static final Assembly ASSEMBLY =
            Asm.valid(".eqv N 3 ¶ .data ¶ list: .word 1, -2 ¶ .text ¶ main: la $a0, list", "machine=mars");
    private static final Computer COMPUTER = new Computer(ASSEMBLY.program(), new ScriptedHost());

    private ExpressionFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        try {
            if (valueOf(text) != valueOf("(" + text + ")")) {
                throw new AssertionError(text);
            }
        } catch (Refusal refusal) {
            WORDS.text(refusal.reason());
            WORDS.tip(refusal.reason());
        }
    }

    private static int valueOf(String text) throws Refusal {
        return Expression.parse(text, ASSEMBLY::definition).valueIn(COMPUTER);
    }

    static List<byte[]> seeds() {
        return Stream.of(
                        "$t0 & 1 == 0 || !(pc >= main) && HI != 'a'",
                        "[list + 4 * N] / -byte[$a0] % half[0xffff0000] << ~4($sp) ^ Cause | $f2")
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList();
    }
}
