package mipsmith.ui.hardware.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mipsmith.analysis.timing.Category;
import mipsmith.analysis.timing.LineCost;
import mipsmith.analysis.timing.PredictorEntry;
import mipsmith.analysis.timing.Totals;
import mipsmith.ui.debugging.run.Launch;
import mipsmith.ui.debugging.run.Radix;
import mipsmith.ui.hardware.cycle.Moment;
import mipsmith.ui.hardware.cycle.Names;
import mipsmith.ui.hardware.cycle.SourceCost;
import mipsmith.ui.workbench.kit.Texts;
import org.jspecify.annotations.Nullable;

/** The figures of the instructions that have finished, as small tables. Each total is the one that {@code run --stats} prints. */
final class StatisticsViewModel {
    private static final int MOST_LINES = 8;
    private static final int MOST_ENTRIES = 32;

    /**
     * A row's name and its figures.
     *
     * @param share the length of its bar, from 0 to 1; negative for none
     * @param line the source that it is about
     */
    record Row(String name, List<String> figures, double share, Launch.@Nullable Line line) {}

    /** The headings are those of the figures. */
    record Table(String title, List<String> headings, List<Row> rows) {}

    private final Moment now;
    private final Texts texts;
    private final Totals totals;

    StatisticsViewModel(Moment now, Texts texts) {
        this.now = now;
        this.texts = texts;
        totals = now.timing().totals();
    }

    String headline() {
        return texts.get(
                "totals",
                Radix.grouped(totals.cycles()),
                Radix.grouped(totals.instructions()),
                totals.figures().getOrDefault("cpi", ""));
    }

    List<Table> tables() {
        return Stream.of(cycles(), costliestLines(), predictions(), predictorTable(), caches(), mix())
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static Row part(String name, long count, long whole) {
        double share = whole == 0 ? 0 : (double) count / whole;
        return new Row(
                name, List.of(Radix.grouped(count), String.format(Locale.ROOT, "%.1f%%", 100 * share)), share, null);
    }

    /** Nothing for a figure of a part that is off. */
    private Optional<Long> figure(String key) {
        return Optional.ofNullable(totals.figures().get(key)).map(Long::parseLong);
    }

    private Table cycles() {
        List<Row> rows = new ArrayList<>();
        for (String key : List.of("data-stalls", "control-stalls", "memory-stalls")) {
            figure(key).ifPresent(count -> rows.add(part(texts.get(key), count, totals.cycles())));
        }
        if (!rows.isEmpty()) {
            long rest = totals.cycles() - totals.dataStalls() - totals.controlStalls() - totals.memoryStalls();
            long working = now.isPipelined() ? totals.instructions() : rest;
            rows.add(0, part(texts.get("cycles-working"), working, totals.cycles()));
            if (now.isPipelined()) {
                rows.add(part(texts.get("cycles-filling"), rest - working, totals.cycles()));
            }
        }
        return new Table(texts.get("cycles-title"), List.of(), rows);
    }

    private Table costliestLines() {
        Names names = new Names(now.launch(), texts);
        List<Row> rows = SourceCost.byLine(now).entrySet().stream()
                .sorted(Map.Entry.comparingByValue(
                        Comparator.comparingLong(LineCost::cycles).reversed()))
                .limit(MOST_LINES)
                .map(line -> {
                    LineCost cost = line.getValue();
                    String name = texts.get(
                            "costly-line",
                            names.place(cost.pc()),
                            names.statement(cost.pc(), now.frame().machine().instruction(cost.pc())));
                    return new Row(
                            name,
                            Stream.of(cost.runs(), cost.stalls(), cost.cycles())
                                    .map(Radix::grouped)
                                    .toList(),
                            -1,
                            line.getKey());
                })
                .toList();
        return new Table(texts.get("costly-title"), headings("costly-runs", "costly-stalls", "costly-cycles"), rows);
    }

    private List<String> headings(String... keys) {
        return Stream.of(keys).map(texts::get).toList();
    }

    private Table predictions() {
        long branches = figure("branches").orElse(0L);
        List<Row> rows = figure("mispredicted")
                .map(wrong -> List.of(
                        part(texts.get("guessed-right"), branches - wrong, branches),
                        part(texts.get("guessed-wrong"), wrong, branches)))
                .orElse(List.of());
        return new Table(texts.get("branches-title", Radix.grouped(branches)), List.of(), rows);
    }

    private Table predictorTable() {
        Names names = new Names(now.launch(), texts);
        List<PredictorEntry> entries = now.timing().predictorEntries();
        List<Row> rows = new ArrayList<>();
        entries.stream()
                .sorted(Comparator.comparingLong(PredictorEntry::wrong).reversed())
                .limit(MOST_ENTRIES)
                .sorted(Comparator.comparingInt(PredictorEntry::index))
                .forEach(entry -> rows.add(new Row(
                        "[" + entry.index() + "] "
                                + names.mention(
                                        entry.pc(), now.frame().machine().instruction(entry.pc())),
                        List.of(
                                texts.get(entry.guessesTaken() ? "guess-taken" : "guess-not-taken", entry.bits()),
                                Radix.grouped(entry.guesses() - entry.wrong()),
                                Radix.grouped(entry.wrong())),
                        -1,
                        now.launch().lineOf(entry.pc()).orElse(null))));
        if (entries.size() > MOST_ENTRIES) {
            rows.add(new Row(texts.get("predictor-more", entries.size() - MOST_ENTRIES), List.of(), -1, null));
        }
        return new Table(
                texts.get("predictor-title"), headings("predictor-state", "predictor-right", "predictor-wrong"), rows);
    }

    private Table caches() {
        List<Row> rows = new ArrayList<>();
        for (List<String> keys :
                List.of(List.of("dcache-hits", "dcache-misses"), List.of("icache-hits", "icache-misses"))) {
            long accesses =
                    keys.stream().mapToLong(key -> figure(key).orElse(0L)).sum();
            keys.forEach(key -> figure(key).ifPresent(count -> rows.add(part(texts.get(key), count, accesses))));
        }
        return new Table(texts.get("pane-cache"), List.of(), rows);
    }

    private Table mix() {
        List<Row> rows = new ArrayList<>();
        totals.mix().forEach((category, count) -> {
            if (count > 0) {
                rows.add(part(texts.get(keyOf(category)), count, totals.instructions()));
            }
        });
        return new Table(texts.get("mix-title"), List.of(), rows);
    }

    private static String keyOf(Category category) {
        return switch (category) {
            case ALU -> "mix-alu";
            case LOAD -> "mix-load";
            case STORE -> "mix-store";
            case BRANCH -> "mix-branch";
            case JUMP -> "mix-jump";
            case MULTIPLY -> "mix-multiply";
            case DIVIDE -> "mix-divide";
            case OTHER -> "mix-other";
        };
    }
}
