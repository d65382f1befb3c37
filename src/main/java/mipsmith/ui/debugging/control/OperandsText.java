package mipsmith.ui.debugging.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipsmith.asm.Placement;
import mipsmith.asm.source.Source;
import mipsmith.asm.syntax.Lexer;
import mipsmith.debug.inspect.StatementPreview;
import mipsmith.diag.Hex;
import mipsmith.diag.Span;
import mipsmith.isa.Instructions;
import mipsmith.isa.Op;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Registers;
import mipsmith.isa.Trait;
import mipsmith.sim.Snapshot;
import mipsmith.sim.service.Service;
import mipsmith.ui.debugging.run.Frame;
import mipsmith.ui.editing.editor.ServiceCalls;
import mipsmith.ui.workbench.kit.Texts;

/** The note beside the current line: its operands' values, the memory that it reaches, and whether its branch is taken. */
final class OperandsText {
    /** A larger number is more often an address or a bit pattern, which reads better in hex. */
    private static final int LARGEST_DECIMAL = 9_999_999;

    private final Frame now;
    private final Snapshot machine;
    private final Texts texts;

    private OperandsText(Frame now, Texts texts) {
        this.now = now;
        this.texts = texts;
        machine = now.machine();
    }

    static String of(Frame now, Texts texts) {
        return new OperandsText(now, texts).text();
    }

    private String text() {
        int pc = machine.pc();
        // A macro's use stands for many statements, and the values of its first alone would mislead.
        Optional<Placement> code = now.launch()
                .assembly()
                .map()
                .codeAt(pc)
                .filter(Placement::isInstruction)
                .filter(own -> own.written().equals(own.span())
                        || now.launch().assembly().map().statementAt(pc).start() != Integer.toUnsignedLong(pc));
        if (code.isEmpty()) {
            return "";
        }
        Service service = Service.numbered(machine.register(Registers.V0), machine.target());
        if (service != null
                && machine.instruction(pc) == Op.SYSCALL.bits()
                && ServiceCalls.areGivenIn(now.launch().assembly())) {
            return call(service);
        }
        StatementPreview preview = StatementPreview.of(
                machine, code.get().address() + code.get().size(), now.launch().calculator());
        // An expansion may use them in another order than the line has them.
        List<Integer> written = registersIn(code.get().written());
        List<String> parts = new ArrayList<>(preview.operands().stream()
                .sorted(Comparator.comparingInt(operand -> written.indexOf(operand.id())))
                .map(this::operand)
                .toList());
        preview.access()
                .filter(access -> machine.exists(access.address()))
                .map(this::access)
                .ifPresent(parts::add);
        preview.taken()
                .map(taken -> texts.get(taken ? "branch-taken" : "branch-not-taken"))
                .ifPresent(parts::add);
        return String.join("  ", parts);
    }

    private String call(Service service) {
        String arguments = service.arguments();
        return Stream.concat(
                        Stream.of(texts.get(service.with())),
                        Stream.of(arguments.split(" ", -1))
                                .filter(name -> !name.isEmpty() && !name.equals("$f13"))
                                .map(name -> operand(new StatementPreview.Operand(
                                        RegisterId.named(name), name.equals("$f12") && arguments.contains("$f13")))))
                .collect(Collectors.joining("  "));
    }

    private List<Integer> registersIn(Span statement) {
        Source source = Objects.requireNonNull(now.launch().assembly().sources().get(statement.file()));
        return Lexer.tokens(source.line(statement.line())).stream()
                .filter(token -> token.start() >= statement.start())
                .map(token -> RegisterId.named(token.text()))
                .toList();
    }

    private String operand(StatementPreview.Operand operand) {
        int id = operand.id();
        int value = machine.register(id);
        String name = RegisterId.name(id);
        Op op = Instructions.decode(machine.instruction(machine.pc()));
        // These two read an integer from a floating-point register.
        if (op == Op.CVT_S_W || op == Op.CVT_D_W) {
            return name + "=" + value;
        }
        if (id >= RegisterId.FLOAT) {
            return name + "="
                    + (operand.isDouble()
                            ? Double.toString(machine.pair(id))
                            : Float.toString(Float.intBitsToFloat(value)));
        }
        return name
                + now.launch()
                        .names()
                        .pointee(value, id, machine)
                        .map(place -> "→" + place)
                        .orElse("=" + number(value));
    }

    private String access(StatementPreview.Access access) {
        int address = access.address();
        Op op = access.op();
        String place = "[" + now.launch().names().inData(address, machine).orElse("0x" + Hex.word(address)) + "]";
        if (op.is(Trait.STORE)) {
            return texts.get("stores-to", place);
        }
        if (op.is(Trait.PARTIAL | Trait.PAIR) || address % op.accessBytes() != 0) {
            return place;
        }
        int value = machine.read(address, op.accessBytes());
        return place + "="
                + switch (op) {
                    case LB -> number((byte) value);
                    case LH -> number((short) value);
                    case LWC1 -> Float.toString(Float.intBitsToFloat(value));
                    default -> number(value);
                };
    }

    private String number(int value) {
        boolean decimal = Math.abs((long) value) <= LARGEST_DECIMAL
                && !(machine.target().hexNumbers() && (value < 0 || value > 9));
        return decimal ? Integer.toString(value) : "0x" + Hex.word(value);
    }
}
