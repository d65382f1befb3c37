package mipsmith.ui.editing.document;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.StringJoiner;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import mipsmith.diag.Hex;
import mipsmith.image.Image;
import mipsmith.image.format.ImageFile;
import mipsmith.image.format.ImageStyle;
import mipsmith.isa.InstructionText;
import mipsmith.machine.Endian;
import mipsmith.machine.Setting;
import mipsmith.machine.Settings;
import mipsmith.machine.Target;
import mipsmith.ui.workbench.kit.Ascii;

/** A memory image, with the way its file spells it and the settings that its tab keeps. */
public final class ImageDocument extends Document {
    /** Words put in the place of others, as they read in the byte order of that time. */
    private record Splice(int at, int[] removed, int[] inserted, Endian endian) {}

    private final History<Splice> history = new History<>();
    private final ReadOnlyObjectWrapper<Image> image;
    private final ReadOnlyObjectWrapper<ImageStyle> style;
    private final ReadOnlyIntegerWrapper anchorLine = new ReadOnlyIntegerWrapper();
    private Settings settings = Settings.NONE;

    ImageDocument(String title, Image image, ImageStyle style) {
        super(title);
        this.image = new ReadOnlyObjectWrapper<>(image);
        this.style = new ReadOnlyObjectWrapper<>(style);
        choose(Settings.NONE);
        select(0, 0);
    }

    @Override
    History<?> history() {
        return history;
    }

    /** At the base that its settings give. */
    public Image image() {
        return image.get();
    }

    public ReadOnlyObjectProperty<Image> imageProperty() {
        return image.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<ImageStyle> style() {
        return style.getReadOnlyProperty();
    }

    public void setStyle(ImageStyle newStyle) {
        style.set(newStyle);
    }

    /** Takes what the file now holds, as a step that can be undone. */
    public void reload(ImageFile read) {
        style.set(read.style());
        choose(settings);
        splice(0, lineCount(), read.image().words());
        markSaved();
    }

    public int addressOf(int line) {
        return image().base() + Integer.BYTES * line;
    }

    public String instruction(int line) {
        return InstructionText.describe(image().word(line), addressOf(line));
    }

    /** A word's four bytes in the order of memory, with a dot for each that is no visible ASCII. */
    public String characters(int line) {
        char[] characters = new char[Integer.BYTES];
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Ascii.shown(style.get().endian().part(image().word(line), i, 1));
        }
        return new String(characters);
    }

    /** The line of the word that holds an address. */
    public OptionalInt lineOf(int address) {
        int line = (address - image().base()) >>> 2;
        return line < lineCount() ? OptionalInt.of(line) : OptionalInt.empty();
    }

    /** Puts words in the place of {@code count} others, as one undo step. */
    public void splice(int at, int count, int... words) {
        int[] removed = new int[count];
        Arrays.setAll(removed, i -> image().word(at + i));
        if (!Arrays.equals(removed, words)) {
            history.add(new Splice(at, removed, words.clone(), style.get().endian()));
            put(at, count, words);
        }
    }

    private void put(int at, int count, int[] words) {
        int[] old = image().words();
        int[] all = Arrays.copyOf(old, old.length - count + words.length);
        System.arraycopy(words, 0, all, at, words.length);
        System.arraycopy(old, at + count, all, at + words.length, old.length - at - count);
        image.set(new Image(image().base(), all));
        moveMarks(line -> line >= at + count ? line + words.length - count : Math.min(line, at + words.length));
        select(anchorLine.get(), caretLine.get());
        changed();
    }

    @Override
    public void undo() {
        history.undo().ifPresent(step -> replay(step, step.inserted().length, step.removed()));
    }

    @Override
    public void redo() {
        history.redo().ifPresent(step -> replay(step, step.removed().length, step.inserted()));
    }

    private void replay(Splice step, int count, int[] words) {
        put(
                step.at(),
                count,
                style.get().holdsBytes() && step.endian() != style.get().endian() ? reversed(words) : words);
        select(step.at(), step.at());
        scrollTo(step.at());
    }

    public void select(int anchor, int caret) {
        int last = Math.max(0, lineCount() - 1);
        anchorLine.set(Math.max(0, Math.min(anchor, last)));
        caretLine.set(Math.max(0, Math.min(caret, last)));
        hasSelection.set(lineCount() > 0);
    }

    public ReadOnlyIntegerProperty anchorLine() {
        return anchorLine.getReadOnlyProperty();
    }

    public int selectionStart() {
        return Math.min(anchorLine.get(), caretLine.get());
    }

    public int selectionSize() {
        return Math.min(lineCount(), Math.abs(anchorLine.get() - caretLine.get()) + 1);
    }

    /** One word in hex on each line. */
    @Override
    public String selectedText() {
        StringJoiner text = new StringJoiner("\n");
        for (int i = 0; i < selectionSize(); i++) {
            text.add(Hex.word(image().word(selectionStart() + i)));
        }
        return text.toString();
    }

    @Override
    public void deleteSelection() {
        int start = selectionStart();
        splice(start, selectionSize());
        select(start, start);
        scrollTo(start);
    }

    @Override
    public void selectAll() {
        select(lineCount() - 1, 0);
    }

    @Override
    public int lineCount() {
        return image().size();
    }

    @Override
    public void goToLine(int line) {
        select(line, line);
        focus();
    }

    @Override
    public Settings chosenSettings() {
        return settings;
    }

    /** Another byte order reads the same bytes anew; it does not change the file. */
    @Override
    public void choose(Settings chosen) {
        settings = chosen;
        ImageStyle old = style.get();
        Target next = new Target(chosen.over(
                Settings.NONE.withChecked(Setting.ENDIAN, old.endian().name().toLowerCase(Locale.ROOT))));
        int[] words =
                style.get().holdsBytes() && next.endian() != old.endian() ? reversed(image().words()) : image().words();
        style.set(old.withEndian(next.endian()));
        target.set(next);
        image.set(new Image((int) next.map().text().start(), words));
        changed();
    }

    private static int[] reversed(int[] words) {
        return Arrays.stream(words).map(Integer::reverseBytes).toArray();
    }
}
