package mipsmith.fuzz;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import mipsmith.asm.Assembler;
import mipsmith.asm.Assembly;
import mipsmith.asm.Listing;
import mipsmith.asm.Variable;
import mipsmith.asm.forms.FormTable;
import mipsmith.asm.source.Includes;
import mipsmith.asm.source.Source;
import mipsmith.asm.syntax.Directive;
import mipsmith.diag.Diagnostic;
import mipsmith.diag.Span;
import mipsmith.machine.Setting;
import mipsmith.machine.Settings;
import mipsmith.sim.Computer;
import mipsmith.sim.ScriptedHost;
import mipsmith.words.Language;
import mipsmith.words.Words;

/** Any text assembles to a result with true places, the same a second time, and a valid program can be run. */
public final class SourceFuzzer {
    private static final Words WORDS = new Words(Language.CHINESE);

    private SourceFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        check(bytes, Settings.NONE);
    }

    static void check(byte[] bytes, Settings settings) {
        Source source = Source.of("a", new String(bytes, StandardCharsets.UTF_8));
        Assembly assembly = Assembler.assemble(List.of(source), settings, Includes.NONE);
        for (Diagnostic problem : assembly.diagnostics()) {
            Span span = problem.span();
            if (span.start() < 0
                    || span.end() < span.start()
                    || span.end() > source.line(span.line()).length()
                    || WORDS.text(problem.message()).isEmpty()) {
                throw new AssertionError(problem);
            }
            problem.fixes().forEach(fix -> source.with(fix.edits()));
        }
        // Half of the inputs take their own caches, and the others are cut into other chunks.
        Source again = bytes.length % 2 == 0 ? source : Source.of("a", source.text(), 1);
        Assembly second = Assembler.assemble(List.of(again), settings, Includes.NONE);
        if (!second.diagnostics().equals(assembly.diagnostics())
                || (!assembly.hasErrors() && !contents(second).equals(contents(assembly)))) {
            throw new AssertionError("the second assembly differs");
        }
        assembly.references();
        Variable.allIn(assembly);
        Listing.text(assembly);
        if (!assembly.hasErrors()
                && assembly.program().blocks().stream().allMatch(block -> block.bytes().length < 9999)) {
            new Computer(assembly.program(), new ScriptedHost("1")).run(200);
        }
    }

    private static List<List<Object>> contents(Assembly assembly) {
        return assembly.program().blocks().stream()
                .map(block -> List.<Object>of(block.start(), block.length(), ByteBuffer.wrap(block.bytes())))
                .toList();
    }

    /** The words of the language, in libFuzzer's format. Changing bytes at random would seldom spell one. */
    static List<String> dictionary() {
        return Stream.of(
                        FormTable.commonMnemonics().stream().map(mnemonic -> "\\x0a" + mnemonic + " "),
                        Stream.of(Directive.values()).map(directive -> "\\x0a" + directive.spelling() + " "),
                        Setting.keys().stream().map(key -> " " + key + "="),
                        Stream.of(
                                "$t0, $at $0 $f2 ($sp) %hi( %lo( 1b 1f 0x8000 0xffffffff -32768 << == /* */ main: .ifc"
                                        .split(" ", -1)))
                .flatMap(words -> words)
                .map(word -> '"' + word + '"')
                .toList();
    }

    static List<byte[]> seeds() {
        return Stream.of(
                        "#baseAddr 0000\na: lw $t0, 14($0); // x\nj a;\nDataAddre: 100\nv: dd ff, 'ab',\n00000001\nN EQU (1<<2)%3\nresw N\n",
                        ".macro m(%a, $b)\nx: blt %a, $b, x\n.end_macro\n.eqv R $t1\n.text\nm(R, -1)\n.include \"b\"\n.globl main\nmain: la $a0, s+4($t0)\n",
                        ".data 0x10\ns: .asciiz \"a\\n\"\n.word 1:2, %hi(s)\n.float 1e-3\n.align 2\n.extern e 4\n.ktext\nmfc0 R1, EPC\neret\n",
                        "// mipsmith: machine=sword isa=add,j entry=a origin=400 vector=8 memory-size=40\nulw $1,a；li.d $f2,1.5\nc.eq.s 1,$f0,$f1; div $1,$2,3\n",
                        "# mipsmith: machine=mars delay-slots=on\nli $v0,9\nli $a0,4\nsyscall\nsw $v0,($v0)\njal a\na: jr $ra\n",
                        "# mipsmith: machine=beihang timing=pipeline dcache=4x2x2 checks=strict\n.text\nsw $0, 0x7f00($0)\n.ktext 0x4180\neret\n")
                .map(text -> text.getBytes(StandardCharsets.UTF_8))
                .toList();
    }
}
