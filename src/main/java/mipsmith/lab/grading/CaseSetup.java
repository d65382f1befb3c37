package mipsmith.lab.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mipsmith.asm.Assembly;
import mipsmith.asm.Definition;
import mipsmith.debug.inspect.Expression;
import mipsmith.diag.Hex;
import mipsmith.diag.Refusal;
import mipsmith.files.Programs;
import mipsmith.image.Block;
import mipsmith.image.Program;
import mipsmith.image.Section;
import mipsmith.isa.Field;
import mipsmith.isa.Op;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Registers;
import mipsmith.machine.Target;
import mipsmith.sim.cpu.MachineState;
import mipsmith.sim.device.Input;
import org.jspecify.annotations.Nullable;

/** A submission made ready for one case: its program with the case's data and a caller, and the registers to start with. */
public final class CaseSetup {
    /** A function that uses a register without setting it must not pass because that happened to hold 0. */
    private static final int FIRST_ODD_VALUE = 0x0bad_0001;

    private static final int ODD_STRIDE = 0x0001_0102;
    private static final int CALLER_BYTES = 16;

    final TestCase testCase;
    final Assembly submission;

    private final Program program;
    private final @Nullable Assembly data;
    private final int caller;

    /** Refuses a submission that lacks a label of the case, or leaves no room for its data. */
    public CaseSetup(TestFile tests, TestCase testCase, Assembly submission) throws Refusal {
        this.testCase = testCase;
        this.submission = submission;
        Program own = Programs.withData(submission.program(), tests.path(), teachersOwn -> {});
        Target target = own.target();
        List<Block> blocks = new ArrayList<>(own.blocks());
        // One word is left after the last instruction, so that a run which falls off the end ends there.
        caller = (int) endOf(Section.TEXT, blocks, target, target.map().text().start()) + Integer.BYTES;
        if (testCase.call() != null) {
            blocks.add(callerOf(function(testCase.call()), target));
        }
        long free = endOf(
                Section.DATA,
                blocks,
                target,
                Integer.toUnsignedLong(target.map().dataStart()));
        data = testCase.data().isBlank() ? null : CaseData.at(free, testCase.data(), target, tests.settings());
        if (data != null) {
            blocks.addAll(data.program().blocks());
        }
        program = new Program(target, List.copyOf(blocks), testCase.call() == null ? own.entry() : caller, own.end());
    }

    private static long endOf(Section section, List<Block> blocks, Target target, long start) {
        long end = start;
        for (Block block : blocks) {
            boolean shares = target.isUnified() && (block.section() == Section.TEXT || block.section() == Section.DATA);
            end = block.section() == section || shares ? Math.max(end, block.end()) : end;
        }
        return (end + Long.BYTES - 1) & -Long.BYTES;
    }

    private int function(String name) throws Refusal {
        return submission.definitions().stream()
                .filter(label ->
                        label.kind() == Definition.Kind.CODE && label.name().equals(name))
                .max(Comparator.comparing(Definition::exported))
                .orElseThrow(() -> new Refusal(GradingCode.NO_FUNCTION.with(name)))
                .value();
    }

    /** A real call and then a jump to itself, so that the debugger's call stack and the delay slots are as in any program. */
    private Block callerOf(int function, Target target) throws Refusal {
        long start = Integer.toUnsignedLong(caller);
        if (!target.map().text().contains(start + CALLER_BYTES - 1) || !Field.JUMP.reaches(caller, function)) {
            throw new Refusal(GradingCode.NO_ROOM.with());
        }
        byte[] bytes = new byte[CALLER_BYTES];
        target.endian().put(Op.JAL.encode(Field.JUMP.aim(caller, function)), bytes, 0);
        int stop = caller + 2 * Integer.BYTES;
        target.endian().put(Op.J.encode(Field.JUMP.aim(stop, stop)), bytes, stop - caller);
        return new Block(Section.TEXT, start, CALLER_BYTES, bytes);
    }

    int returnAddress() {
        return caller + Integer.BYTES * stepsBeforeSubmission();
    }

    public Program program() {
        return program;
    }

    /** How many steps lead from the start to the submission's first instruction. */
    public int stepsBeforeSubmission() {
        return testCase.call() == null ? 0 : program.target().delaySlots() ? 2 : 1;
    }

    /** What to do to a machine at its start. */
    public List<Input> inputs(MachineState start) throws Refusal {
        Map<Integer, Integer> registers = new LinkedHashMap<>();
        if (testCase.call() != null) {
            for (int id = 1; id < RegisterId.CP0; id++) {
                boolean general =
                        id < Registers.COUNT && id != Registers.SP && id != Registers.GP && id != Registers.RA;
                if (general || id == RegisterId.HI || id == RegisterId.LO || id >= RegisterId.FLOAT) {
                    registers.put(id, FIRST_ODD_VALUE + ODD_STRIDE * id);
                }
            }
            // A lab CPU starts with no stack, but its programs would have made one before any call.
            registers.put(Registers.SP, program.target().map().stackPointer());
        }
        for (TestCase.RegisterValue given : testCase.set()) {
            if (given instanceof TestCase.IntegerValue integer) {
                registers.put(given.id(), valueOf(integer.expression(), start));
            } else if (given instanceof TestCase.FloatValue fraction && fraction.isDouble()) {
                long bits = Double.doubleToLongBits(fraction.value());
                registers.put(given.id(), (int) bits);
                registers.put(given.id() + 1, (int) (bits >> Integer.SIZE));
            } else if (given instanceof TestCase.FloatValue fraction) {
                registers.put(given.id(), Float.floatToIntBits((float) fraction.value()));
            }
        }
        return registers.entrySet().stream()
                .<Input>map(entry -> new Input.SetRegister(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The case's input, each line with its line feed. */
    public List<String> lines() {
        return testCase.input().lines().map(line -> line + "\n").toList();
    }

    /** A name is a label of the case's data, else one of the submission's. */
    int valueOf(String expression, MachineState machine) throws Refusal {
        return Expression.parse(expression, name -> named(data, name).or(() -> named(submission, name)))
                .valueIn(machine);
    }

    private static Optional<Definition> named(@Nullable Assembly assembly, String name) {
        return Optional.ofNullable(assembly)
                .flatMap(own -> own.definitions().stream()
                        .filter(label -> label.name().equals(name))
                        .max(Comparator.comparing(Definition::exported)));
    }

    /** {@code file:line}, or the address where the submission has no line. */
    String where(int pc) {
        return submission.debugInfo().spanAt(pc).map(Grader::place).orElse(Hex.word(pc));
    }
}
