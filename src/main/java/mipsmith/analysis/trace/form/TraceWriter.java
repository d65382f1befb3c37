package mipsmith.analysis.trace.form;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import mipsmith.isa.DecodedWord;
import mipsmith.isa.Registers;
import mipsmith.sim.cpu.MachineState;
import mipsmith.sim.observer.Step;
import org.jspecify.annotations.Nullable;

/** Writes the trace of a run. */
public final class TraceWriter extends TraceObserver {
    private static final byte[] DIGITS = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);
    private static final String ZERO = "00000000";
    private static final int PLACE_COLUMN = "@00000000: $".length();

    private final TraceForm form;
    private final OutputStream out;

    private final byte[] registerLine = ascii("@00000000: $00 <= 00000000\n");
    private final byte[] memoryLine = ascii("@00000000: *00000000 <= 00000000\n");
    /** One step's 34 lines, in which only the values that change are rewritten. */
    private final byte[] block;

    private final int[] columns = new int[2 + Registers.COUNT];
    private final int[] shown = new int[columns.length];

    public TraceWriter(MachineState machine, TraceForm form, OutputStream out) {
        super(machine);
        this.form = form;
        this.out = out;
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < columns.length; line++) {
            text.append(line == 0 ? "pc" : line == 1 ? "instr" : "regfile" + (line - 2))
                    .append(": ");
            columns[line] = text.length();
            text.append(ZERO).append('\n');
        }
        block = ascii(text.toString());
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    /** An instruction that stops the run is the last step, with the registers unchanged. */
    public void faulted(MachineState machine) {
        writeBlock(machine.pc(), machine.instruction(machine.pc()), machine);
    }

    @Override
    protected void stepped(int pc, int word, @Nullable DecodedWord instruction, Step step) {
        writeBlock(pc, word, step.machine());
    }

    private void writeBlock(int pc, int word, MachineState after) {
        if (form != TraceForm.WRITES) {
            show(0, pc);
            show(1, word);
            for (int register = 0; register < Registers.COUNT; register++) {
                show(2 + register, form == TraceForm.TONGJI ? after.register(register) : before[register]);
            }
            write(block);
        }
    }

    private void show(int line, int value) {
        if (shown[line] != value) {
            shown[line] = value;
            put(block, columns[line], value);
        }
    }

    @Override
    protected void wroteRegister(int register, int value, Step step) {
        registerLine[PLACE_COLUMN] = register < 10 ? (byte) ' ' : DIGITS[register / 10];
        registerLine[PLACE_COLUMN + 1] = DIGITS[register % 10];
        writeLine(registerLine, step.pc(), value);
    }

    @Override
    protected void stored(int address, int value, Step step) {
        put(memoryLine, PLACE_COLUMN, address);
        writeLine(memoryLine, step.pc(), value);
    }

    private void writeLine(byte[] line, int pc, int value) {
        if (form == TraceForm.WRITES) {
            put(line, 1, pc);
            put(line, line.length - ZERO.length() - 1, value);
            write(line);
        }
    }

    private void write(byte[] text) {
        try {
            out.write(text);
        } catch (IOException closedOrFull) {
            throw new UncheckedIOException(closedOrFull);
        }
    }

    private static void put(byte[] text, int column, int value) {
        for (int digit = 0; digit < ZERO.length(); digit++) {
            text[column + digit] = DIGITS[value >>> (28 - 4 * digit) & 15];
        }
    }
}
