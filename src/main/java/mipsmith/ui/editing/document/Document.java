package mipsmith.ui.editing.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import javafx.beans.Observable;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import mipsmith.files.FileStamp;
import mipsmith.machine.Settings;
import mipsmith.machine.Target;
import org.jspecify.annotations.Nullable;

/** What a tab holds. A line of an image is one of its words. */
public abstract sealed class Document permits SourceDocument, ImageDocument {
    /** Asks the view to bring the caret or a line into sight. */
    public record Reveal(int line, boolean focus) {}

    final ReadOnlyObjectWrapper<Target> target = new ReadOnlyObjectWrapper<>(new Target(Settings.NONE));
    final ReadOnlyIntegerWrapper caretLine = new ReadOnlyIntegerWrapper();
    final ReadOnlyBooleanWrapper hasSelection = new ReadOnlyBooleanWrapper();
    private final ReadOnlyLongWrapper revision = new ReadOnlyLongWrapper();
    private final ReadOnlyStringWrapper title;

    private final ObservableList<Mark> marks =
            FXCollections.observableArrayList(mark -> new Observable[] {mark.lineProperty()});
    private final ObservableList<Banner> banners = FXCollections.observableArrayList();
    private final ReadOnlyObjectWrapper<@Nullable Path> path = new ReadOnlyObjectWrapper<>();
    private @Nullable String shippedTests;
    private FileStamp stamp = FileStamp.MISSING;
    private Consumer<Reveal> view = this::keepForView;
    private @Nullable Reveal pending;

    Document(String title) {
        this.title = new ReadOnlyStringWrapper(title);
    }

    abstract History<?> history();

    public abstract void undo();

    public abstract void redo();

    public abstract String selectedText();

    public abstract void deleteSelection();

    public abstract void selectAll();

    public abstract int lineCount();

    /** Puts the caret on a line, brings it into sight and takes the focus. */
    public abstract void goToLine(int line);

    /** The settings that the user chose; the others in force were detected or are defaults. */
    public abstract Settings chosenSettings();

    /** Makes these the chosen settings. In a source that is one edit of its settings comment. */
    public abstract void choose(Settings settings);

    /** The file's name, or that of an untitled tab. */
    public ReadOnlyStringProperty title() {
        return title.getReadOnlyProperty();
    }

    /** Absolute; empty until an untitled document is saved. */
    public Optional<Path> path() {
        return Optional.ofNullable(path.get());
    }

    public ReadOnlyObjectProperty<@Nullable Path> pathProperty() {
        return path.getReadOnlyProperty();
    }

    /** How spans and messages name it: its path, else its title. */
    public String name() {
        return path().map(Path::toString).orElse(title.get());
    }

    /** The file as it was when last read or saved. */
    public FileStamp stamp() {
        return stamp;
    }

    /** Records its file and the state of that file on disk. This does not mark it as saved. */
    public void locate(Path file, FileStamp newStamp) {
        stamp = newStamp;
        title.set(String.valueOf(file.getFileName()));
        path.set(file);
    }

    /** For an example that comes with a test file: that file's text. */
    public Optional<String> shippedTests() {
        return Optional.ofNullable(shippedTests);
    }

    public void setShippedTests(String text) {
        shippedTests = text;
    }

    public void markSaved() {
        history().markSaved();
    }

    public void markUnsaved() {
        history().markUnsaved();
        changed();
    }

    public ReadOnlyBooleanProperty modified() {
        return history().modified.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canUndo() {
        return history().canUndo.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canRedo() {
        return history().canRedo.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty hasSelection() {
        return hasSelection.getReadOnlyProperty();
    }

    public ReadOnlyIntegerProperty caretLine() {
        return caretLine.getReadOnlyProperty();
    }

    /** Grows with every change of content. */
    public ReadOnlyLongProperty revision() {
        return revision.getReadOnlyProperty();
    }

    /** The machine and all the settings in force. */
    public ReadOnlyObjectProperty<Target> target() {
        return target.getReadOnlyProperty();
    }

    /** Add and remove marks here. The list also reports a mark that an edit has moved. */
    public ObservableList<Mark> marks() {
        return marks;
    }

    public ObservableList<Banner> banners() {
        return banners;
    }

    /** Brings a line into sight, leaving the caret and the focus where they are. */
    public void scrollTo(int line) {
        reveal(line, false);
    }

    /** Gives the keyboard to its editor. */
    public void focus() {
        reveal(caretLine.get(), true);
    }

    /** Registers the view of this document. A request made before there was a view is delivered now. */
    public void onReveal(Consumer<Reveal> newView) {
        view = newView;
        if (pending != null) {
            newView.accept(pending);
            pending = null;
        }
    }

    void reveal(int line, boolean focus) {
        view.accept(new Reveal(Math.max(0, Math.min(line, lineCount() - 1)), focus));
    }

    private void keepForView(Reveal reveal) {
        pending = reveal;
    }

    void changed() {
        revision.set(revision.get() + 1);
    }

    void moveMarks(IntUnaryOperator newLine) {
        for (Mark mark : List.copyOf(marks)) {
            mark.moveTo(Math.max(0, Math.min(newLine.applyAsInt(mark.line()), lineCount() - 1)));
        }
    }
}
