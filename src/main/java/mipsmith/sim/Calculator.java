package mipsmith.sim;

import java.util.List;
import java.util.OptionalInt;
import mipsmith.diag.Hex;
import mipsmith.image.Program;
import mipsmith.isa.Field;
import mipsmith.isa.Op;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Trait;
import mipsmith.machine.Setting;
import mipsmith.machine.Settings;
import mipsmith.machine.Target;
import mipsmith.sim.device.Input;
import mipsmith.sim.service.ProgramFiles;
import mipsmith.sim.service.ReplayHost;
import org.jspecify.annotations.Nullable;

/**
 * Works out what one integer instruction would make of given operands. It runs the instruction on a small computer of its own,
 * so that no instruction's meaning is written down twice.
 */
public final class Calculator {
    /**
     * What an instruction finds.
     *
     * @param old what the register in the rd field held
     * @param memory the word that holds the address of a load or store
     */
    public record Inputs(int rs, int rt, int old, int hi, int lo, int memory) {
        public Inputs withOperands(int newRs, int newRt) {
            return new Inputs(newRs, newRt, old, hi, lo, memory);
        }

        public Inputs withHiLo(int newHi, int newLo) {
            return new Inputs(rs, rt, old, newHi, newLo, memory);
        }

        public Inputs withMemory(int word) {
            return new Inputs(rs, rt, old, hi, lo, word);
        }
    }

    /** The value is that of its destination, or for a store the word of memory afterwards. */
    public record Result(int value, int hi, int lo, boolean taken) {}

    private static final int RS = 1;
    private static final int RT = 2;
    private static final int RD = 3;
    private static final int CELL = 0x200;

    private final Computer computer;

    /** It takes the byte order and the kind of {@code slt} from the target. Overflow wraps. */
    public Calculator(Target like) {
        this(like, false);
    }

    /** One that gives no result for an overflow, if the target traps on it. */
    public static Calculator checking(Target like) {
        return new Calculator(like, like.trapsOverflow());
    }

    private Calculator(Target like, boolean traps) {
        Target target = new Target(Settings.NONE
                .withChecked(Setting.MEMORY_SIZE, Hex.word(2 * CELL))
                .withChecked(Setting.OVERFLOW, traps ? "trap" : "ignore")
                .withChecked(Setting.ENGINE, "interpreter")
                .withChecked(Setting.SLT, like.value(Setting.SLT))
                .withChecked(Setting.ENDIAN, like.value(Setting.ENDIAN)));
        computer = new Computer(new Program(target, List.of(), 0, CELL), new ReplayHost(ProgramFiles.NONE, List.of()));
    }

    /** What an instruction makes of these values of rs and rt. Empty where its result depends on anything else, or it has none. */
    public OptionalInt valueOf(Op op, int word, int rs, int rt) {
        boolean plain = op.registersWritten(word) != 0
                && !op.transfers()
                && !op.is(Trait.LOAD | Trait.STORE | Trait.READS_HI_LO | Trait.CONDITIONAL);
        Result result = plain ? of(op, word, new Inputs(rs, rt, 0, 0, 0, 0)) : null;
        return result == null ? OptionalInt.empty() : OptionalInt.of(result.value());
    }

    /**
     * Only the constants of the word count, so it may be another instruction's. Null for an instruction that faults, and for what is no
     * computation, load, store or branch.
     */
    public @Nullable Result of(Op op, int word, Inputs inputs) {
        int plain = op.bits();
        int destination = RD;
        for (Field field : op.fields()) {
            switch (field) {
                case RS, BASE -> plain |= field.place(RS);
                case RT, RT_OUT, RT_KEPT -> plain |= field.place(RT);
                case RD, RD_KEPT -> plain |= field.place(RD);
                case SHIFT, SIMM, UIMM -> plain |= word & field.mask();
                case BRANCH -> plain |= field.place(1);
                case OFFSET -> {}
                default -> {
                    return null;
                }
            }
            destination = field == Field.RT_OUT || field == Field.RT_KEPT ? RT : destination;
        }
        if (op.is(Trait.INTERPRETED | Trait.JUMPS_BY_REGISTER)) {
            return null;
        }
        int rs = op.has(Field.BASE) ? CELL + ((inputs.rs() + word) & 3) : inputs.rs();
        computer.apply(new Input.SetPc(0));
        computer.apply(new Input.SetMemory(0, 4, plain));
        computer.apply(new Input.SetMemory(CELL, 4, inputs.memory()));
        computer.apply(new Input.SetRegister(RS, rs));
        computer.apply(new Input.SetRegister(RT, inputs.rt()));
        computer.apply(new Input.SetRegister(RD, inputs.old()));
        computer.apply(new Input.SetRegister(RegisterId.HI, inputs.hi()));
        computer.apply(new Input.SetRegister(RegisterId.LO, inputs.lo()));
        if (computer.run(computer.steps() + 1) == Halt.FAULT) {
            return null;
        }
        return new Result(
                op.is(Trait.STORE) ? computer.word(CELL) : computer.register(destination),
                computer.register(RegisterId.HI),
                computer.register(RegisterId.LO),
                computer.pc() != 4);
    }
}
