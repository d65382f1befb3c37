package mipsmith.ui.debugging.inspect;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import mipsmith.asm.Assembly;
import mipsmith.asm.Definition;
import mipsmith.asm.Variable;
import mipsmith.asm.query.Names;
import mipsmith.asm.source.Source;
import mipsmith.asm.syntax.Lexer;
import mipsmith.asm.syntax.Token;
import mipsmith.diag.Hex;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Registers;
import mipsmith.sim.Snapshot;
import mipsmith.ui.debugging.run.Frame;
import mipsmith.ui.debugging.run.Launch;
import mipsmith.ui.debugging.run.Radix;
import mipsmith.ui.debugging.run.RunViewModel;
import mipsmith.ui.editing.document.Place;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.workbench.shell.EditorHooks;

/** What a register, a label of data or an {@code offset(base)} under the pointer holds. */
final class HoverValues implements EditorHooks.HoverText {
    private final RunViewModel run;

    HoverValues(RunViewModel run) {
        this.run = run;
    }

    @Override
    public Optional<String> at(SourceDocument document, Place position) {
        List<Token> tokens = Lexer.tokens(document.source().line(position.line()));
        return run.liveFrame()
                .filter(now -> now.launch().includes(document))
                .flatMap(now -> IntStream.range(0, tokens.size())
                        .filter(at -> tokens.get(at).start() <= position.column()
                                && position.column() < tokens.get(at).end())
                        .mapToObj(at -> describe(
                                tokens, at, now, token -> definition(document, position.line(), token, now.launch())))
                        .filter(text -> !text.isEmpty())
                        .findFirst());
    }

    @Override
    public Runnable preparation(SourceDocument document) {
        Optional<Assembly> running = run.liveFrame()
                .map(Frame::launch)
                .filter(launch -> launch.includes(document))
                .map(Launch::assembly);
        return () -> running.ifPresent(Assembly::references);
    }

    /** What the assembler took a name for. On a line that has been edited since, that is not known. */
    private static Optional<Definition> definition(SourceDocument document, int line, Token token, Launch launch) {
        Source running = launch.assembly().sources().get(launch.nameOf(document));
        boolean same = running != null
                && line < running.lineCount()
                && running.line(line).equals(document.source().line(line));
        return running != null && same && token.isName() && !token.text().startsWith("$")
                ? Names.definitionAt(launch.assembly(), running, line, token.start())
                : Optional.empty();
    }

    private static String describe(List<Token> tokens, int at, Frame now, Function<Token, Optional<Definition>> names) {
        return (named(tokens.get(at), now, names) + "\n" + addressed(tokens, at, now, names)).strip();
    }

    private static String named(Token token, Frame now, Function<Token, Optional<Definition>> names) {
        if (!token.isName()) {
            return "";
        }
        String name = token.text();
        Snapshot machine = now.machine();
        Optional<Definition> symbol = names.apply(token);
        if (symbol.isPresent()) {
            return symbol.filter(label -> label.kind() == Definition.Kind.DATA)
                    .map(label -> held(name, label.value(), now))
                    .orElse("");
        }
        int id = RegisterId.named(name);
        if (id >= RegisterId.FLOAT && id < RegisterId.CP0) {
            int even = id & ~1;
            double pair = machine.pair(even);
            return name + " = " + Float.intBitsToFloat(machine.register(id))
                    + (id == even ? "  (.d " + pair + ")" : "");
        }
        return id == Registers.NONE ? "" : name + " = " + both(machine.register(id));
    }

    /** As much as the label's directive declares, since a word would take in its neighbours' bytes. */
    private static String held(String label, int address, Frame now) {
        int declared = now.launch().names().variables().stream()
                .filter(variable -> variable.address() == address && variable.type() != Variable.Type.SPACE)
                .mapToInt(variable -> variable.type().bytes())
                .findFirst()
                .orElse(4);
        int size = Math.min(declared, Integer.lowestOneBit(address | 4));
        int value = now.machine().read(address, size);
        return (size == 1 ? "byte[" : size == 2 ? "half[" : "[") + label + "] = 0x" + Radix.HEX.format(value, size)
                + "  (" + Radix.SIGNED.format(value, size) + ")";
    }

    /** For the offset or the base of a load's or store's operand, the word that it reaches. */
    private static String addressed(
            List<Token> tokens, int at, Frame now, Function<Token, Optional<Definition>> names) {
        for (int base : new int[] {at, at + 2}) {
            if (base < 2
                    || base + 1 >= tokens.size()
                    || !tokens.get(base - 1).is('(')
                    || !tokens.get(base + 1).is(')')) {
                continue;
            }
            int register = Registers.general(tokens.get(base).text());
            OptionalInt offset = offset(tokens, base - 2, now.launch(), names);
            if (register != Registers.NONE && offset.isPresent()) {
                int address = now.machine().register(register) + offset.getAsInt();
                return now.machine().exists(address)
                        ? "[0x" + Hex.word(address & ~3) + "] = "
                                + both(now.machine().word(address))
                        : "";
            }
        }
        return "";
    }

    /** Only a lone number or symbol: a longer expression is not guessed at. */
    private static OptionalInt offset(
            List<Token> tokens, int at, Launch launch, Function<Token, Optional<Definition>> names) {
        Token token = tokens.get(at);
        if (token.is(',')) {
            return OptionalInt.of(0);
        }
        boolean negative = at > 0 && tokens.get(at - 1).is('-');
        int before = at - (negative ? 2 : 1);
        if (before < 0 || !tokens.get(before).is(',')) {
            return OptionalInt.empty();
        }
        OptionalInt value = names.apply(token)
                .map(symbol -> symbol.hasValue() ? OptionalInt.of(symbol.value()) : OptionalInt.empty())
                .orElseGet(() -> launch.target().hexNumbers() ? Hex.parse(token.text()) : token.constant());
        return negative && value.isPresent() ? OptionalInt.of(-value.getAsInt()) : value;
    }

    private static String both(int value) {
        return "0x" + Hex.word(value) + "  (" + value + ")";
    }
}
