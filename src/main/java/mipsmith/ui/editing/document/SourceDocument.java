package mipsmith.ui.editing.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import mipsmith.asm.Assembly;
import mipsmith.asm.source.SettingsComment;
import mipsmith.asm.source.Source;
import mipsmith.diag.Edit;
import mipsmith.diag.Span;
import mipsmith.files.FileStamp;
import mipsmith.files.TextFile;
import mipsmith.machine.Setting;
import mipsmith.machine.Settings;
import mipsmith.ui.workbench.kit.Threads;

/** A source text. It owns the text and its history; an editor mirrors it and reports what is typed. */
public final class SourceDocument extends Document {
    /** More edits than this become one change, since each costs a pass over the lines. */
    private static final int MOST_SEPARATE_EDITS = 64;

    private final History<List<TextChange>> history = new History<>();
    private final ReadOnlyObjectWrapper<Source> source;
    private final ReadOnlyObjectWrapper<TextFile> file;
    private final ReadOnlyObjectWrapper<Selection> selection = new ReadOnlyObjectWrapper<>(Selection.at(Place.START));
    private final ObjectProperty<List<Span>> matches = new SimpleObjectProperty<>(List.of());
    private final Analysis analysis;
    private final BlockComments blockComments;
    private boolean composing;
    private boolean compositionHasStep;
    private int nextTypingLine = Analysis.NO_LINE;
    private Consumer<TextChange> mirror = change -> {};

    SourceDocument(String title, TextFile file, OpenIncludes includes, Threads threads) {
        super(title);
        this.file = new ReadOnlyObjectWrapper<>(file);
        source = new ReadOnlyObjectWrapper<>(Source.of(title, file.text()));
        blockComments = new BlockComments(source.get());
        analysis = new Analysis(source, includes, threads);
        analysis.assembly().addListener((property, before, assembly) -> target.set(assembly.target()));
    }

    @Override
    History<?> history() {
        return history;
    }

    public Source source() {
        return source.get();
    }

    ReadOnlyObjectProperty<Source> sourceProperty() {
        return source.getReadOnlyProperty();
    }

    /** Its assembly and its problems, which follow the text from another thread. */
    public Analysis analysis() {
        return analysis;
    }

    /** The columns of a line that lie in block comments, which only the {@code gnu} machine has. */
    public BitSet blockComments(int line) {
        return target.get().isGnu() ? blockComments.columnsOf(line) : new BitSet();
    }

    /** A line with spaces in the place of its block comments, as the lexer can read it. */
    public String withoutBlockComments(int line) {
        char[] code = source().line(line).toCharArray();
        blockComments(line).stream().forEach(column -> code[column] = ' ');
        return new String(code);
    }

    /** Whether the character before the caret is part of a block comment. */
    public boolean isCaretInBlockComment() {
        return caret().column() > 0 && blockComments(caret().line()).get(caret().column() - 1);
    }

    /** What a search has found, in order, for the editor to tint. */
    public ObjectProperty<List<Span>> matches() {
        return matches;
    }

    /** How it is saved: the encoding and the line ends. */
    public ReadOnlyObjectProperty<TextFile> file() {
        return file.getReadOnlyProperty();
    }

    public void setFile(TextFile newFile) {
        file.set(newFile);
    }

    @Override
    public void locate(Path path, FileStamp stamp) {
        super.locate(path, stamp);
        if (!source().name().equals(name())) {
            source.set(source().renamed(name()));
            analysis.refresh();
        }
    }

    /** Takes what the file now holds, as a step that can be undone. */
    public void reload(TextFile read) {
        file.set(read);
        perform(TextDiff.between(source().text(), read.text()));
        markSaved();
    }

    /** Registers the editor, which is told of each change that it did not make itself. */
    public void onChange(Consumer<TextChange> editor) {
        mirror = editor;
    }

    /** A change that the editor has already made to its own text. */
    public void typed(TextChange change) {
        analysis.typingOn(
                change.inserted().contains("\n")
                        ? Analysis.NO_LINE
                        : change.start().line());
        take(change);
        history.add(
                List.of(change),
                last -> last.size() == 1 ? join(last.get(0), change).map(List::of) : Optional.empty());
        if (composing) {
            compositionHasStep = true;
        }
        finish();
    }

    private Optional<TextChange> join(TextChange last, TextChange next) {
        if (composing) {
            return compositionHasStep ? last.revisedBy(next) : Optional.empty();
        }
        return last.joined(next);
    }

    /** While an input method composes, all that is typed is one undo step. A cancelled composition leaves no step. */
    public void setComposing(boolean now) {
        if (!now && compositionHasStep) {
            history.dropLastIf(
                    step -> step.stream().allMatch(change -> change.removed().equals(change.inserted())));
            compositionHasStep = false;
        }
        composing = now;
    }

    /** Applies edits that were all made against the present text, as one undo step. */
    public void apply(List<Edit> edits) {
        List<Edit> ordered = new ArrayList<>(edits);
        ordered.sort(Comparator.comparing(edit -> Selection.of(edit.span()).start()));
        List<TextChange> changes = new ArrayList<>();
        for (Edit edit : ordered) {
            Selection range = Selection.of(edit.span());
            changes.add(new TextChange(range.start(), text(range), edit.text()));
        }
        if (changes.size() > MOST_SEPARATE_EDITS) {
            StringBuilder inserted = new StringBuilder();
            Place start = changes.get(0).start();
            Place at = start;
            for (TextChange change : changes) {
                inserted.append(text(new Selection(at, change.start()))).append(change.inserted());
                at = change.removedEnd();
            }
            perform(List.of(new TextChange(start, text(new Selection(start, at)), inserted.toString())));
        } else {
            Collections.reverse(changes);
            perform(changes);
        }
    }

    /** Replaces a range as one undo step, and leaves the caret after the new text. */
    public void replace(Selection range, String text) {
        TextChange change = new TextChange(
                range.start(), text(range), text.replace("\r\n", "\n").replace('\r', '\n'));
        perform(List.of(change));
        select(Selection.at(change.insertedEnd()));
        scrollTo(caretLine.get());
    }

    /** Like {@link #replace}, but the line still counts as being typed, so its problems are not shown yet. */
    public void complete(Selection range, String text) {
        nextTypingLine = range.start().line();
        replace(range, text);
        nextTypingLine = Analysis.NO_LINE;
    }

    private void perform(List<TextChange> changes) {
        List<TextChange> real = changes.stream()
                .filter(change -> !change.removed().equals(change.inserted()))
                .toList();
        if (!real.isEmpty()) {
            history.add(real);
            replay(real);
        }
    }

    private void replay(List<TextChange> changes) {
        Selection followed = selection.get();
        analysis.typingOn(nextTypingLine);
        for (TextChange change : changes) {
            followed = new Selection(change.follow(followed.anchor()), change.follow(followed.caret()));
            take(change);
            mirror.accept(change);
        }
        select(followed);
        finish();
    }

    private void take(TextChange change) {
        Source before = source();
        Place end = change.removedEnd();
        Source after = before.replace(
                change.start().line(), change.start().column(), end.line(), end.column(), change.inserted());
        blockComments.follow(after, change.start().line());
        source.set(after);
        // A mark stays with the first thing written on its line.
        moveMarks(line -> {
            String text = before.line(Math.min(line, before.lineCount() - 1));
            int column = text.length() - text.stripLeading().length();
            return change.follow(new Place(line, column)).line();
        });
    }

    private void finish() {
        matches.set(List.of());
        changed();
        analysis.refresh();
    }

    @Override
    public void undo() {
        history.undo().ifPresent(step -> {
            List<TextChange> inverse =
                    new ArrayList<>(step.stream().map(TextChange::inverse).toList());
            Collections.reverse(inverse);
            replayInSight(inverse);
        });
    }

    @Override
    public void redo() {
        history.redo().ifPresent(this::replayInSight);
    }

    private void replayInSight(List<TextChange> changes) {
        replay(changes);
        if (changes.size() == 1) {
            select(Selection.at(changes.get(0).insertedEnd()));
        }
        scrollTo(caretLine.get());
    }

    public ReadOnlyObjectProperty<Selection> selection() {
        return selection.getReadOnlyProperty();
    }

    public Place caret() {
        return selection.get().caret();
    }

    public void select(Selection wanted) {
        Selection within = new Selection(clamp(wanted.anchor()), clamp(wanted.caret()));
        selection.set(within);
        hasSelection.set(!within.isEmpty());
        caretLine.set(within.caret().line());
        analysis.caretOn(within.caret().line());
    }

    private Place clamp(Place position) {
        int line = Math.max(0, Math.min(position.line(), lineCount() - 1));
        return new Place(line, Math.min(position.column(), source().line(line).length()));
    }

    /** Selects a span, brings it into sight and takes the focus. */
    public void goTo(Span span) {
        select(Selection.of(span));
        focus();
    }

    @Override
    public void goToLine(int line) {
        goTo(new Span(name(), line, 0, 0));
    }

    @Override
    public int lineCount() {
        return source().lineCount();
    }

    public String text(Selection range) {
        Place start = range.start();
        Place end = range.end();
        StringJoiner text = new StringJoiner("\n");
        for (int line = start.line(); line <= end.line(); line++) {
            String whole = source().line(line);
            text.add(whole.substring(
                    line == start.line() ? start.column() : 0, line == end.line() ? end.column() : whole.length()));
        }
        return text.toString();
    }

    @Override
    public String selectedText() {
        return text(selection.get());
    }

    @Override
    public void deleteSelection() {
        replace(selection.get(), "");
    }

    @Override
    public void selectAll() {
        select(new Selection(Place.START, new Place(lineCount() - 1, Integer.MAX_VALUE)));
    }

    @Override
    public Settings chosenSettings() {
        return analysis.latest().map(Assembly::chosenSettings).orElse(Settings.NONE);
    }

    @Override
    public void choose(Settings settings) {
        Settings before = chosenSettings();
        Source edited = source();
        for (Setting setting : Setting.values()) {
            if (!Objects.equals(before.get(setting), settings.get(setting))) {
                edited = edited.with(SettingsComment.change(edited, setting, settings.get(setting)));
            }
        }
        perform(TextDiff.between(source().text(), edited.text()));
    }
}
