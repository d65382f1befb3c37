package mipsmith.ui.workbench.kit;

import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** A row of a list with a sign on the left, and beside it text that wraps at the list's width. */
public abstract class WrappingRow<T> extends ListCell<T> {
    private static final double SIGN_AND_MARGINS = 56;

    protected WrappingRow() {}

    /** Calls {@link #show} for an item. */
    protected abstract void fill(T item);

    @Override
    protected final void updateItem(@Nullable T item, boolean empty) {
        super.updateItem(item, empty);
        if (empty || item == null) {
            setGraphic(null);
            setAccessibleText(null);
        } else {
            fill(item);
        }
    }

    protected final void show(Node sign, Region lines, String spoken) {
        // As wide as the list, and no wider.
        setPrefWidth(0);
        // A cell asks for its height before it has a width, so the text is given one.
        lines.prefWidthProperty().bind(getListView().widthProperty().subtract(SIGN_AND_MARGINS));
        setGraphic(new HBox(7, sign, new Group(lines)));
        setAccessibleText(spoken);
    }

    protected static Text text(String content, String style) {
        Text text = new Text(content);
        text.getStyleClass().add(style);
        return text;
    }
}
