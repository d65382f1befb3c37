package mipsmith.ui.editing.editor;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import mipsmith.asm.query.Completion;
import mipsmith.asm.query.TokenRole;
import mipsmith.asm.syntax.Lexer;
import mipsmith.sim.service.Service;
import mipsmith.ui.editing.document.Place;
import mipsmith.ui.editing.document.Selection;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.workbench.kit.Texts;

/** The choices for the word at the caret, and which of them is picked. */
final class CompletionViewModel {
    private static final Pattern BEFORE_SERVICE = Pattern.compile("(?i)(?:.*[:;])?\\s*li\\s+(?:\\$v0|\\$2)\\s*,\\s*");

    final ObservableList<Completion> choices = FXCollections.observableArrayList();
    final IntegerProperty picked = new SimpleIntegerProperty();
    private final SourceDocument document;
    private final Texts texts;
    private Place start = new Place(0, 0);

    CompletionViewModel(SourceDocument document, Texts texts) {
        this.texts = texts;
        this.document = document;
    }

    /** Unless the user asked, nothing is offered for a single letter or for a word that is already complete. */
    void update(boolean asked) {
        if (document.isCaretInBlockComment()) {
            dismiss();
            return;
        }
        Place caret = document.caret();
        String line = document.withoutBlockComments(caret.line());
        Completion.Offer offer = document.analysis()
                .latest()
                .map(assembly -> Completion.offer(line, caret.column(), assembly))
                .orElse(new Completion.Offer(caret.column(), List.of()));
        start = new Place(caret.line(), offer.start());
        String typed = typed();
        if (expectsService(offer.start()) && (asked || caret.column() == line.length())) {
            // The user's own constants come first, so that Enter leaves a name such as EXIT alone.
            choices.setAll(offer.choices().stream()
                    .filter(choice -> choice.role() == TokenRole.NAME && !typed.isEmpty())
                    .toList());
            choices.addAll(services(typed));
            picked.set(0);
            return;
        }
        boolean telling = typed.length() > 1 || typed.equals("$") || typed.equals(".");
        boolean inside = caret.column() < line.length() && Lexer.isNamePart(line.charAt(caret.column()));
        boolean whole = offer.choices().size() == 1
                && offer.choices().get(0).text().equals(typed)
                && offer.choices().get(0).role() != TokenRole.MNEMONIC;
        choices.setAll(asked || (telling && !inside && !whole) ? offer.choices() : List.of());
        picked.set(0);
    }

    /** Whether the caret's line, up to a column, is {@code li $v0,}. */
    boolean expectsService(int column) {
        String before = document.source().line(document.caret().line()).substring(0, column);
        return BEFORE_SERVICE.matcher(before).matches()
                && !before.contains("#")
                && !before.contains("//")
                && document.analysis().latest().filter(ServiceCalls::areGivenIn).isPresent();
    }

    /** By the start of their number, or by part of their name in English or in the window's language. */
    private List<Completion> services(String typed) {
        String wanted = typed.toLowerCase(Locale.ROOT).replace('_', ' ');
        boolean hex = document.target().get().hexNumbers();
        return Stream.of(Service.values())
                .filter(service ->
                        Service.numbered(service.number(), document.target().get()) != null)
                .map(service -> new Completion(
                        hex && service.number() > 9
                                ? "0x" + Integer.toHexString(service.number())
                                : Integer.toString(service.number()),
                        TokenRole.NUMBER,
                        texts.get(service.with()),
                        service))
                .filter(choice -> choice.text().startsWith(wanted)
                        || (" " + choice.detail() + " "
                                        + Objects.requireNonNull(choice.help())
                                                .key()
                                                .replace('-', ' '))
                                .contains(" " + wanted))
                .toList();
    }

    /** Tab straight after a comma is meant as white space, unless the user has moved in the list. */
    boolean takesTab() {
        return !typed().isEmpty() || picked.get() > 0 || choices.get(0).role() != TokenRole.NUMBER;
    }

    Place start() {
        return start;
    }

    private String typed() {
        return document.text(new Selection(start, document.caret()));
    }

    void move(int rows) {
        picked.set(Math.floorMod(picked.get() + rows, choices.size()));
    }

    /** Says whether there was anything to add, so that Enter or Tab after a whole word does its usual job. */
    boolean accept() {
        Completion choice = choices.get(picked.get());
        dismiss();
        String typed = typed();
        if (choice.role() == TokenRole.NAME
                ? choice.text().equals(typed)
                : choice.text().equalsIgnoreCase(typed)) {
            return false;
        }
        boolean takesMore = choice.role() == TokenRole.DIRECTIVE
                || (choice.role() == TokenRole.MNEMONIC && !choice.detail().isEmpty());
        boolean atEnd = document.caret().column()
                == document.source().line(start.line()).length();
        boolean afterComma = document.source().line(start.line()).startsWith(",", start.column() - 1)
                && choice.role() == TokenRole.NUMBER;
        document.complete(
                new Selection(start, document.caret()),
                (afterComma ? " " : "") + choice.text() + (takesMore && atEnd ? " " : ""));
        return true;
    }

    void dismiss() {
        choices.clear();
    }
}
