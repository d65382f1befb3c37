package mipsmith.ui.debugging.inspect;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import mipsmith.debug.Location;
import mipsmith.debug.inspect.StackFrames;
import mipsmith.diag.Hex;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Registers;
import mipsmith.sim.device.Input;
import mipsmith.ui.debugging.grid.GridCell;
import mipsmith.ui.debugging.grid.GridViewModel;
import mipsmith.ui.debugging.run.Frame;
import mipsmith.ui.debugging.run.Launch;
import mipsmith.ui.debugging.run.Prompts;
import mipsmith.ui.debugging.run.Radix;
import mipsmith.ui.debugging.run.RunViewModel;
import mipsmith.ui.workbench.kit.Services;
import org.jspecify.annotations.Nullable;

/** The stack from {@code $sp} upward, frame by frame, with the register that each word was stored from. */
final class StackViewModel extends GridViewModel {
    private static final List<Integer> WORD_WIDTHS = List.of(10, 10, 10, 6, 14);
    private static final int VALUE = 2;

    /** The frames by the row of their headings. */
    private final NavigableMap<Integer, StackFrames.StackFrame> frames = new TreeMap<>();

    private @Nullable Frame shown;
    private @Nullable StackFrames reader;
    private int rows;

    StackViewModel(RunViewModel run, Services services) {
        super(run, services);
    }

    @SuppressWarnings("ReferenceEquality") // A frame is its identity.
    private NavigableMap<Integer, StackFrames.StackFrame> frames() {
        Frame now = run.frame().orElse(null);
        if (now != null && now != shown) {
            if (reader == null || shown == null || !shown.launch().equals(now.launch())) {
                reader = new StackFrames(now.launch().debuggee().program());
            }
            shown = now;
            frames.clear();
            rows = 0;
            List<StackFrames.StackFrame> all = reader.of(now.machine());
            boolean unused = all.size() == 1 && all.get(0).low() == all.get(0).high();
            for (StackFrames.StackFrame frame : unused ? List.<StackFrames.StackFrame>of() : all) {
                frames.put(rows, frame);
                rows += 1 + (frame.high() - frame.low() + 3) / 4;
            }
        }
        return frames;
    }

    @Override
    public int rowCount() {
        return frames().isEmpty() ? 0 : rows;
    }

    @Override
    public String placeholder() {
        return texts.get(run.frame().isEmpty() ? "no-run" : "stack-empty");
    }

    @Override
    public List<Integer> widths() {
        return WORD_WIDTHS;
    }

    @Override
    public List<Integer> widthsOf(int row) {
        return frames().containsKey(row) ? List.of(characters()) : WORD_WIDTHS;
    }

    private int addressAt(int row) {
        Map.Entry<Integer, StackFrames.StackFrame> frame = frames().floorEntry(row);
        return (frame.getValue().low() & ~3) + 4 * (row - frame.getKey() - 1);
    }

    @Override
    public GridCell cell(int row, int column) {
        Frame now = run.frame().orElseThrow();
        StackFrames.StackFrame frame = frames().floorEntry(row).getValue();
        if (frames.containsKey(row)) {
            return GridCell.title(heading(frame, now.launch()));
        }
        int address = addressAt(row);
        int value = now.machine().word(address);
        int register = frame.saved().getOrDefault(address, Registers.NONE);
        return switch (column) {
            case 0 -> GridCell.name(Hex.word(address));
            // As the frame's own function would write it.
            case 1 ->
                GridCell.note(frame.entry().isEmpty() && frames.size() > 1 ? "" : (address - frame.low()) + "($sp)");
            case VALUE -> GridCell.value(Hex.word(value), value != now.before().word(address));
            case 3 -> GridCell.name(register == Registers.NONE ? "" : RegisterId.name(register));
            default -> meaning(value, register, now);
        };
    }

    private GridCell meaning(int value, int register, Frame now) {
        if (register >= RegisterId.FLOAT) {
            return GridCell.note(Float.toString(Float.intBitsToFloat(value)));
        }
        Optional<String> pointee = now.launch().names().pointee(value, register, now.machine());
        return pointee.isPresent()
                ? GridCell.pointer(pointee, Math.max(14, characters() - 36))
                : GridCell.note(Integer.toString(value));
    }

    private String heading(StackFrames.StackFrame frame, Launch launch) {
        return frame.entry().isEmpty()
                ? texts.get("stack-undivided")
                : launch.labelBefore(frame.entry().getAsInt()) + "  " + launch.place(frame.pc());
    }

    @Override
    public Optional<Location> location() {
        return rowCount() == 0 || frames.containsKey(row())
                ? Optional.empty()
                : Optional.of(new Location.Memory(addressAt(row()), 4));
    }

    @Override
    public void activate() {
        if (location().isPresent()) {
            int address = addressAt(row());
            run.editable()
                    .flatMap(machine -> new Prompts(run, services)
                            .askValue(Hex.word(address), machine.word(address), 32, Radix.HEX, machine))
                    .ifPresent(value -> run.apply(new Input.SetMemory(address, 4, value)));
        }
    }
}
