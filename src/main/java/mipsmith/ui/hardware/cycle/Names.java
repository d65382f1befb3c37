package mipsmith.ui.hardware.cycle;

import mipsmith.asm.Definition;
import mipsmith.asm.source.Source;
import mipsmith.diag.Hex;
import mipsmith.diag.Span;
import mipsmith.isa.InstructionText;
import mipsmith.isa.Instructions;
import mipsmith.isa.Op;
import mipsmith.ui.debugging.run.Launch;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.workbench.kit.Texts;

/** How the timing panes speak of a program's instructions. The texts are those of the bundle {@code timing}. */
public record Names(Launch launch, Texts texts) {
    /** A word as source, with the label of a branch's target where it has one. */
    public String instruction(int pc, int word) {
        Op op = Instructions.decode(word);
        if (op == null || !op.hasTarget()) {
            return InstructionText.describe(word, pc);
        }
        int target = op.target(word, pc);
        return launch.assembly().definitions().stream()
                .filter(label -> label.kind() == Definition.Kind.CODE && label.value() == target)
                .findFirst()
                .map(label -> InstructionText.write(op, word, label.name()))
                .orElseGet(() -> InstructionText.describe(word, pc));
    }

    /** The statement that a word came from, as it is written; in an image, the word itself. */
    public String statement(int pc, int word) {
        Span span = launch.assembly().debugInfo().spanAt(pc).orElse(null);
        Source source = span == null ? null : launch.assembly().sources().get(span.file());
        return span == null || source == null || !(launch.document() instanceof SourceDocument)
                ? instruction(pc, word)
                : source.line(span.line()).substring(span.start(), span.end()).replaceAll("\\s+", " ");
    }

    private static String mnemonic(int word) {
        Op op = Instructions.decode(word);
        return word == 0 ? "nop" : op == null ? Hex.word(word) : op.mnemonic();
    }

    /** Such as "line 12"; in another file or in an image, the place as the debugger names it. */
    public String place(int pc) {
        return launch.lineOf(pc)
                .filter(line -> launch.document() instanceof SourceDocument
                        && line.file().equals(launch.nameOf(launch.document())))
                .map(line -> texts.get("line", line.index() + 1))
                .orElse(launch.place(pc));
    }

    /** Such as "lw on line 12". */
    public String mention(int pc, int word) {
        return texts.get("mention", mnemonic(word), place(pc));
    }

    public static String clipped(String text, int length) {
        return text.length() <= length ? text : text.substring(0, length - 1) + "…";
    }
}
