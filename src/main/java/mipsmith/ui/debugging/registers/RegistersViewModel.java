package mipsmith.ui.debugging.registers;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import mipsmith.debug.Location;
import mipsmith.debug.inspect.RegisterDump;
import mipsmith.isa.RegisterId;
import mipsmith.isa.Registers;
import mipsmith.sim.cpu.MachineState;
import mipsmith.sim.device.Input;
import mipsmith.ui.debugging.grid.GridCell;
import mipsmith.ui.debugging.grid.GridViewModel;
import mipsmith.ui.debugging.run.Prompts;
import mipsmith.ui.debugging.run.Radix;
import mipsmith.ui.debugging.run.RunViewModel;
import mipsmith.ui.workbench.kit.Services;

/** IP, the general registers, HI and LO, in two columns where they fit, each with what it points at. */
final class RegistersViewModel extends GridViewModel {
    private static final int IP = -2;
    private static final int NAME_WIDTH = 10;
    private static final int LEAST_POINTER_WIDTH = 6;
    private static final int HALF = Registers.COUNT / 2;

    final ObjectProperty<Radix> radix = new SimpleObjectProperty<>(Radix.HEX);

    RegistersViewModel(RunViewModel run, Services services) {
        super(run, services);
        radix.subscribe((before, now) -> refresh());
    }

    private int valueWidth() {
        return Math.max(radix.get().width(4), 8) + 1;
    }

    private boolean isDouble() {
        return characters() >= 2 * (NAME_WIDTH + valueWidth() + LEAST_POINTER_WIDTH);
    }

    private int pointerWidth() {
        return Math.max(0, characters() / (isDouble() ? 2 : 1) - NAME_WIDTH - valueWidth());
    }

    @Override
    public int rowCount() {
        return isDouble() ? HALF + 2 : Registers.COUNT + 3;
    }

    @Override
    public List<Integer> widths() {
        return isDouble()
                ? List.of(NAME_WIDTH, valueWidth(), pointerWidth(), NAME_WIDTH, valueWidth(), pointerWidth())
                : List.of(NAME_WIDTH, valueWidth(), pointerWidth());
    }

    private int idAt(int row, int column) {
        int general = isDouble() ? HALF : Registers.COUNT;
        boolean right = column > 2;
        if (row == 0) {
            return right ? Registers.NONE : IP;
        }
        return row <= general
                ? row - 1 + (right ? HALF : 0)
                : right || row > general + 1 ? RegisterId.LO : RegisterId.HI;
    }

    private static String title(int id) {
        return id == IP ? "IP" : id < Registers.COUNT ? Registers.title(id) : RegisterId.name(id);
    }

    private static int value(MachineState machine, int id) {
        return id == IP ? machine.pc() : machine.register(id);
    }

    private Radix radixOf(int id) {
        return id == IP ? Radix.HEX : radix.get();
    }

    @Override
    public GridCell cell(int row, int column) {
        int id = idAt(row, column);
        if (id == Registers.NONE || column % 3 == 0) {
            return id == Registers.NONE ? GridCell.BLANK : GridCell.name(title(id));
        }
        if (column % 3 == 2) {
            return GridCell.pointer(
                    run.frame()
                            .filter(now -> id >= 0 && id < Registers.COUNT)
                            .flatMap(now ->
                                    now.launch().names().pointee(now.machine().register(id), id, now.machine())),
                    pointerWidth() - 1);
        }
        return run.frame()
                .map(now -> GridCell.value(
                        radixOf(id).format(value(now.machine(), id), 4),
                        id != IP && value(now.machine(), id) != value(now.before(), id)))
                .orElse(GridCell.value("-", false));
    }

    @Override
    public Optional<Location> location() {
        int id = idAt(row(), column());
        return id < 0 ? Optional.empty() : Optional.of(new Location.Register(id));
    }

    @Override
    public void activate() {
        int id = idAt(row(), column());
        if (id == Registers.ZERO) {
            services.notifier().warn(texts.get("edit-zero"));
        } else if (id != Registers.NONE) {
            run.editable()
                    .flatMap(
                            now -> new Prompts(run, services).askValue(title(id), value(now, id), 32, radixOf(id), now))
                    .ifPresent(value ->
                            run.apply(id == IP ? new Input.SetPc(value & ~3) : new Input.SetRegister(id, value)));
        }
    }

    void copyAll() {
        run.frame().ifPresent(now -> services.clipboard().put(RegisterDump.registers(now.machine())));
    }
}
