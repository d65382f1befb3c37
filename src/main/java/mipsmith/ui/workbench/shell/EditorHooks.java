package mipsmith.ui.workbench.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.Place;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.Controls;

/** What features add to every editor. Marks and banners belong to each {@link Document}. */
public final class EditorHooks {
    /** A line of text for the hover over a place in a source, shown above what the editor itself says. */
    public interface HoverText {
        Optional<String> at(SourceDocument document, Place position);

        /** Slow work that {@link #at} would otherwise have to do. It is run first, off the UI thread. */
        Runnable preparation(SourceDocument document);
    }

    private final List<BiConsumer<Document, Integer>> gutterClicks = new ArrayList<>();
    private final List<HoverText> hovers = new ArrayList<>();
    private final List<List<Command>> contextMenu = new ArrayList<>();

    /** The handler gets the line of a source, or the index of an image's word. */
    public void onGutterClick(BiConsumer<Document, Integer> handler) {
        gutterClicks.add(handler);
    }

    public void addHover(HoverText hover) {
        hovers.add(hover);
    }

    /** Adds a group to the editors' context menu. A right click moves the caret first. */
    public void addToContextMenu(Command... group) {
        contextMenu.add(List.of(group));
    }

    public void gutterClicked(Document document, int line) {
        gutterClicks.forEach(handler -> handler.accept(document, line));
    }

    public Runnable hoverPreparation(SourceDocument document) {
        List<Runnable> all =
                hovers.stream().map(hover -> hover.preparation(document)).toList();
        return () -> all.forEach(Runnable::run);
    }

    public List<String> hoverTexts(SourceDocument document, Place position) {
        return hovers.stream()
                .flatMap(hover -> hover.at(document, position).stream())
                .toList();
    }

    /** The commands that apply just now. */
    public ContextMenu contextMenu() {
        ContextMenu menu = new ContextMenu();
        for (List<Command> group : contextMenu) {
            List<Command> enabled =
                    group.stream().filter(command -> command.enabled().get()).toList();
            if (!enabled.isEmpty() && !menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().addAll(Controls.menuItems(enabled));
        }
        return menu;
    }
}
