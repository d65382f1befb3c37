package mipsmith.ui.hardware.display;

import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyEvent;
import mipsmith.machine.Machine;
import mipsmith.sim.device.Input;
import mipsmith.sim.device.Terminal;
import mipsmith.ui.debugging.panes.DebugPanes;
import mipsmith.ui.debugging.run.RunViewModel;
import mipsmith.ui.workbench.kit.Controls;
import mipsmith.ui.workbench.kit.Focus;
import mipsmith.ui.workbench.shell.Area;
import mipsmith.ui.workbench.shell.ToolPane;

/** Installs the panes of MARS's devices, and brings each forward when a run first uses it. */
public final class DevicePanes {
    private DevicePanes() {}

    public static void install(DebugPanes panes) {
        RunViewModel run = panes.run();
        BitmapViewModel model = new BitmapViewModel(run, panes.workspace(), panes.services());
        ToolPane bitmap = panes.add(
                        Area.LOWER_RIGHT,
                        "pane-bitmap",
                        showing -> DebugPanes.withBar(
                                new BitmapView(model, run, panes.texts(), showing),
                                BitmapChoicesView.button(model, panes.texts())))
                .roomy(1050, 600);
        ToolPane terminal = panes.add(Area.LOWER_RIGHT, "pane-terminal", showing -> terminal(panes, showing));
        Stream.of(bitmap, terminal)
                .forEach(pane -> panes.retireWithRun(pane.offerWhen(panes.hasDevices(Machine.Devices.MARS))));
        DeviceUse use = new DeviceUse(run, model);
        new GamePace(run, use).start(panes.workspace());
        Runnable bringForward = () -> {
            boolean textual = use.display.get() || terminal.showing().get();
            ToolPane pane = textual && !use.bitmap.get() ? terminal : bitmap;
            // Else the keys that are meant for a game would be typed into its source.
            if (use.keyboard.get()) {
                pane.focus();
            } else {
                pane.reveal();
            }
        };
        Stream.of(use.bitmap, use.display, use.keyboard)
                .forEach(device -> device.subscribe((before, used) -> {
                    if (used) {
                        bringForward.run();
                    }
                }));
    }

    /** Makes a node the memory-mapped keyboard while it has the focus. */
    static void sendKeys(Node node, RunViewModel run) {
        Focus.takeOnClick(node);
        node.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            String typed = event.getCharacter().replace('\r', '\n');
            if (typed.length() == 1
                    && typed.charAt(0) > 0
                    && typed.charAt(0) <= 0xff
                    && !typed.equals("\t")
                    && !event.isShortcutDown()) {
                run.apply(new Input.Key(typed.charAt(0)));
                event.consume();
            }
        });
    }

    private static Node terminal(DebugPanes panes, ObservableValue<Boolean> showing) {
        RunViewModel run = panes.run();
        TextArea display = new TextArea();
        display.setId("terminal");
        display.getStyleClass().addAll("console", "mono");
        display.setEditable(false);
        display.setWrapText(true);
        display.setMinHeight(0);
        display.accessibleTextProperty().bind(panes.texts().live("terminal-about"));
        sendKeys(display, run);
        Controls.keepEndInView(display);
        ObservableValue<String> text = run.frameProperty()
                .when(showing)
                .map(now -> now.machine().terminal().map(Terminal::text).orElse(""))
                .orElse("");
        text.subscribe(now -> {
            display.setText(now);
            display.end();
            display.setScrollTop(Double.MAX_VALUE);
        });

        Label hint = new Label();
        hint.textProperty().bind(panes.texts().live("terminal-about"));
        return DebugPanes.withBar(display, hint);
    }
}
