package mipsmith.ui.debugging.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.StringProperty;
import mipsmith.debug.inspect.Expression;
import mipsmith.diag.Hex;
import mipsmith.diag.Refusal;
import mipsmith.ui.debugging.grid.GridCell;
import mipsmith.ui.debugging.grid.GridViewModel;
import mipsmith.ui.debugging.run.Frame;
import mipsmith.ui.debugging.run.Prompts;
import mipsmith.ui.debugging.run.RunViewModel;
import mipsmith.ui.workbench.kit.Services;

/** Expressions, with their values in the run. */
final class WatchViewModel extends GridViewModel {
    private final StringProperty stored;
    private final List<String> expressions;

    WatchViewModel(RunViewModel run, Services services) {
        super(run, services);
        stored = services.preferences().text("debug.watches", "");
        expressions = new ArrayList<>(stored.get().lines().toList());
    }

    void add(String text) {
        if (!text.isBlank()) {
            expressions.add(text.strip());
            store();
            select(expressions.size() - 1, 1);
        }
    }

    void remove() {
        if (!expressions.isEmpty()) {
            expressions.remove(row());
            store();
        }
    }

    private void store() {
        stored.set(String.join("\n", expressions));
        refresh();
    }

    @Override
    public int rowCount() {
        return expressions.size();
    }

    @Override
    public List<Integer> widths() {
        return List.of(
                Math.max(
                        8,
                        Math.min(
                                characters() - 30,
                                2
                                        + expressions.stream()
                                                .mapToInt(String::length)
                                                .max()
                                                .orElse(0))),
                10,
                12);
    }

    @Override
    public String placeholder() {
        return texts.get("watch-none");
    }

    @Override
    public GridCell cell(int row, int column) {
        Optional<Frame> frame = run.frame();
        if (column == 0 || frame.isEmpty()) {
            return column == 0
                    ? GridCell.name(expressions.get(row))
                    : column == 1 ? GridCell.value("-", false) : GridCell.BLANK;
        }
        try {
            Expression expression =
                    Expression.parse(expressions.get(row), frame.get().launch().assembly()::definition);
            int value = expression.valueIn(frame.get().machine());
            return column == 1
                    ? GridCell.value(
                            Hex.word(value),
                            value != expression.valueIn(frame.get().before()))
                    : GridCell.note(value + (value >= ' ' && value <= '~' ? "  '" + (char) value + "'" : ""));
        } catch (Refusal refusal) {
            return column == 1 ? GridCell.value("?", false) : GridCell.note(texts.get(refusal.reason()));
        }
    }

    @Override
    public void activate() {
        if (!expressions.isEmpty()) {
            int row = row();
            new Prompts(run, services)
                    .ask(
                            texts.get("pane-watch"),
                            texts.get("watch-add"),
                            expressions.get(row),
                            text -> Expression.parse(text, run.symbols()::definition)
                                    .text())
                    .ifPresent(text -> expressions.set(row, text));
            store();
        }
    }
}
