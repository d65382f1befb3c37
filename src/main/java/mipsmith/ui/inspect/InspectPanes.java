package mipsmith.ui.inspect;

import mipsmith.ui.kit.Command;
import mipsmith.ui.panes.Panes;
import mipsmith.ui.run.RunViewModel;
import mipsmith.ui.shell.Area;

public final class InspectPanes {
    private InspectPanes() {}

    public static void install(Panes panes) {
        RunViewModel run = panes.run();
        panes.add(Area.LOWER_RIGHT, "pane-calls", showing -> {
            CallsViewModel calls = new CallsViewModel(run);
            return panes.grid(calls, "pane-calls", showing, Command.of(run.texts(), "calls-show", calls::activate));
        });
        panes.add(Area.LOWER_RIGHT, "pane-watch", showing -> panes.load(new WatchView(panes, showing)));
        panes.workbench().editorHooks().addHover(new HoverValues(run));
    }
}
