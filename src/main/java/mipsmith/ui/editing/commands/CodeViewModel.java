package mipsmith.ui.editing.commands;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import mipsmith.asm.Assembly;
import mipsmith.asm.Definition;
import mipsmith.asm.query.Formatting;
import mipsmith.asm.query.Names;
import mipsmith.asm.source.Source;
import mipsmith.diag.Edit;
import mipsmith.diag.Span;
import mipsmith.ui.editing.document.Analysis;
import mipsmith.ui.editing.document.Place;
import mipsmith.ui.editing.document.Selection;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.kit.Services;
import mipsmith.ui.workbench.kit.Texts;

/** Edits and jumps that know the language. */
final class CodeViewModel {
    /** A definition or a use, with the text of its line. */
    record Use(Span span, String line) {}

    /** An edit of a range of lines, such as those of {@link Formatting}. */
    interface LineEdit {
        List<Edit> of(Source source, int first, int last);
    }

    final ObservableList<Use> uses = FXCollections.observableArrayList();
    private final Workspace workspace;
    private final Services services;
    private final Texts texts;

    CodeViewModel(Workspace workspace, Services services) {
        this.workspace = workspace;
        this.services = services;
        texts = services.texts();
    }

    void editSelectedLines(SourceDocument document, LineEdit edit) {
        Selection selected = document.selection().get();
        document.apply(edit.of(document.source(), selected.start().line(), selected.lastLine()));
    }

    /** The selected lines, or all of them. */
    void align(SourceDocument document) {
        if (document.hasSelection().get()) {
            editSelectedLines(document, Formatting::align);
        } else {
            document.apply(Formatting.align(document.source(), 0, document.lineCount() - 1));
        }
    }

    void goToDefinition(SourceDocument document) {
        withSymbol(document, (assembly, symbol) -> workspace.show(symbol.span()));
    }

    void findUses(SourceDocument document) {
        withSymbol(
                document,
                (assembly, symbol) -> uses.setAll(Names.usesOf(assembly, symbol).stream()
                        .map(span -> new Use(
                                span,
                                Objects.requireNonNull(assembly.sources().get(span.file()))
                                        .line(span.line())
                                        .strip()))
                        .toList()));
    }

    void rename(SourceDocument document) {
        withSymbol(
                document,
                (assembly, symbol) -> services.dialogs()
                        .prompt(
                                texts.get("rename-title"),
                                texts.get("rename-label", symbol.name()),
                                symbol.name(),
                                name -> Names.objection(assembly, symbol, name)
                                        .map(objection -> texts.get(
                                                switch (objection) {
                                                    case NOT_A_NAME -> "rename-not-a-name";
                                                    case RESERVED -> "rename-reserved";
                                                    case TAKEN -> "rename-taken";
                                                    case CHANGES_MEANING -> "rename-changes-meaning";
                                                    case CHANGES_PROGRAM -> "rename-changes-program";
                                                },
                                                name)))
                        .ifPresent(name -> workspace.apply(assembly, Names.rename(assembly, symbol, name))));
    }

    private void withSymbol(SourceDocument document, BiConsumer<Assembly, Definition> action) {
        Analysis analysis = document.analysis();
        // Assembling first takes in what has changed in the other files.
        analysis.whenAssembled(fresh -> {
            Place caret = document.caret();
            analysis.ask(
                    assembly -> Names.definitionAt(assembly, caret.line(), caret.column()),
                    (assembly, found) -> found.ifPresentOrElse(
                            symbol -> action.accept(assembly, symbol),
                            () -> services.notifier().warn(texts.get("no-symbol-here"))));
        });
    }
}
