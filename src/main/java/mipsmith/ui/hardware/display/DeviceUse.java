package mipsmith.ui.hardware.display;

import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import mipsmith.machine.Range;
import mipsmith.sim.device.Terminal;
import mipsmith.ui.debugging.run.Frame;
import mipsmith.ui.debugging.run.RunViewModel;

/** Which of MARS's devices the run has turned out to use. Each stays true until the next run. */
final class DeviceUse {
    /** The bitmap is plain memory, so this many equal colours side by side are taken for painting. */
    private static final int STROKE = 8;

    private static final int SMALLEST_PICTURE_BYTES = 4 * 32 * 32;
    private static final int WORDS_SEARCHED = 4096;
    private static final int BYTES_WATCHED = 4 * 512 * 256;

    final BooleanProperty bitmap = new SimpleBooleanProperty();
    final BooleanProperty display = new SimpleBooleanProperty();

    /** True once the program, running freely, has looked for a key. */
    final BooleanProperty keyboard = new SimpleBooleanProperty();

    private final BitmapViewModel model;

    DeviceUse(RunViewModel run, BitmapViewModel model) {
        this.model = model;
        run.onStart(first -> {
            Stream.of(bitmap, display, keyboard).forEach(use -> use.set(false));
            bitmap.set(first.launch().target().isMars() && model.isStated());
        });
        run.onFrame(now -> now.machine().terminal().ifPresent(terminal -> follow(now, terminal)));
    }

    private void follow(Frame now, Terminal terminal) {
        if (!bitmap.get()) {
            // Many programs fill an array on the heap, so that counts only in one that reads keys.
            BitmapSettings.Base chosen = model.settings.get().base();
            Stream.of(chosen, BitmapSettings.Base.GP, terminal.keyboardInUse() ? BitmapSettings.Base.HEAP : chosen)
                    .distinct()
                    .flatMapToInt(base -> paintedAt(now, base, terminal.keyboardInUse()).stream())
                    .findFirst()
                    .ifPresent(address -> {
                        model.suggestBaseFor(address);
                        bitmap.set(true);
                    });
        }
        display.set(display.get() || (!bitmap.get() && !terminal.text().isEmpty()));
        keyboard.set(keyboard.get() || (terminal.keyboardInUse() && !now.isStopped()));
    }

    /** The first word that has changed, if a stroke follows it. */
    private OptionalInt paintedAt(Frame now, BitmapSettings.Base base, boolean readsKeys) {
        long start = Integer.toUnsignedLong(model.addressOf(base));
        OptionalInt first = now.machine().firstDifference(now.before(), new Range(start, start + BYTES_WATCHED));
        int stroke = 0;
        for (int unit = 0; first.isPresent() && unit < WORDS_SEARCHED; unit++) {
            int address = first.getAsInt() + 4 * unit;
            int word = now.machine().word(address);
            boolean continues = word == now.machine().word(address - 4);
            stroke = !isColour(word) || word == now.before().word(address) ? 0 : continues ? stroke + 1 : 1;
            if (stroke == STROKE && (readsKeys || !isInOrdinaryArray(address, now))) {
                return first;
            }
        }
        return OptionalInt.empty();
    }

    /** A picture's size is a power of two. A wrong guess here would slow a long computation to a game's pace. */
    private static boolean isInOrdinaryArray(int address, Frame now) {
        return now.launch().names().variables().stream()
                .anyMatch(array -> Integer.compareUnsigned(address - array.address(), array.size()) < 0
                        && (Integer.bitCount(array.size()) != 1 || array.size() < SMALLEST_PICTURE_BYTES));
    }

    /** Arrays are often filled with small counts, -1, or flags of a byte each, so those do not count as colours. */
    private static boolean isColour(int word) {
        return word >= 0xff && word <= 0xff_ffff && (word & ~0x01_0101) != 0;
    }
}
