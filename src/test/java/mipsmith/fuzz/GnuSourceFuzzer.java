package mipsmith.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import mipsmith.machine.Machine;
import mipsmith.machine.Settings;

/** What {@link SourceFuzzer} asks, on the {@code gnu} machine. A settings comment would seldom survive being fuzzed. */
public final class GnuSourceFuzzer {
    private GnuSourceFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        SourceFuzzer.check(bytes, Settings.NONE.with(Machine.GNU));
    }

    static List<byte[]> seeds() {
        return Stream.of(
                        ".set noreorder\n.macro m a, b=2\n.rept \\b\n1: addiu \\a, 1; bnez \\a, 1b\n.endr\n.endm\n.ifdef x\n.else\nm $2\n.endif\n",
                        ".section .rodata,\"a\"\n$L: .4byte .-$L /* c */\n.comm c,8,4\n.text\nlw $2,%lo(c)($3)\nla $4,c+4($4)\n",
                        ".macro p n:req, r:vararg\n\\n\\()\\@: .if \\n; .exitm; .endif; .irp v,\\r; .byte \\v; .endr\n.endm\nk=0\np k,'a,2\n.purgem p\n",
                        ".data\ns: .asciz \"a\\1\" \"b\"\ne: n = e-s\n.p2align 3,,7\n.pushsection .text,1\nulh $2,s; .popsection\n.fill n,2,1\n",
                        ".set r,$9\n.eqv K,3\n.irpc c,12\nrem r,r,\\c\n.endr\n.org 0x180\nbgtu r,K,1f\nli.d $f2,1.5\n1: ext $2,r,1,2\n.set push\n.set pop\n")
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList();
    }
}
