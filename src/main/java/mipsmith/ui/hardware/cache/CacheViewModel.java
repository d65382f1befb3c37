package mipsmith.ui.hardware.cache;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import mipsmith.analysis.timing.cache.CacheReport;
import mipsmith.analysis.timing.cache.CacheReport.Access;
import mipsmith.analysis.timing.cache.CacheReport.Line;
import mipsmith.analysis.timing.cache.Outcome;
import mipsmith.diag.Hex;
import mipsmith.machine.CacheShape;
import mipsmith.machine.Setting;
import mipsmith.sim.Snapshot;
import mipsmith.ui.hardware.cycle.CycleViewModel;
import mipsmith.ui.hardware.cycle.Moment;
import mipsmith.ui.hardware.cycle.Names;
import mipsmith.ui.workbench.kit.Texts;
import org.jspecify.annotations.Nullable;

/** One of the two caches, after the latest instruction that has finished. */
final class CacheViewModel {
    /** A longer block shows the part around the latest access. */
    static final int MOST_WORDS = 16;

    /** The setting of the cache that is shown. */
    final ObjectProperty<Setting> chosen = new SimpleObjectProperty<>(Setting.DCACHE);

    final ObjectProperty<@Nullable CacheReport> report = new SimpleObjectProperty<>();

    private final CycleViewModel cycles;
    private final Texts texts;

    CacheViewModel(CycleViewModel cycles, Texts texts, ObservableValue<Boolean> showing) {
        this.cycles = cycles;
        this.texts = texts;

        cycles.whileShowing(showing, this::follow, chosen, texts.words());
    }

    private void follow(Moment now) {
        List<Setting> caches = cachesOf(now);
        if (!caches.isEmpty() && !caches.contains(chosen.get())) {
            chosen.set(caches.get(0));
        }
        report.set(now.timing().cache(chosen.get()).orElse(null));
    }

    static List<Setting> cachesOf(Moment now) {
        return Stream.of(Setting.DCACHE, Setting.ICACHE)
                .filter(cache -> now.launch().target().cache(cache) != null)
                .toList();
    }

    static int tagBits(CacheShape shape) {
        return Integer.SIZE - indexBits(shape) - shape.offsetBits();
    }

    static int indexBits(CacheShape shape) {
        return Integer.numberOfTrailingZeros(shape.sets());
    }

    static String tag(int tag, CacheShape shape) {
        return Hex.digits(tag, (tagBits(shape) + 3) / 4);
    }

    private Optional<CacheReport> cache() {
        return Optional.ofNullable(report.get());
    }

    String shape() {
        return cache().map(CacheReport::shape)
                .map(shape -> texts.get(
                        "cache-shape",
                        shape.sets(),
                        shape.ways(),
                        4 * shape.words(),
                        4L * shape.words() * shape.blocks()))
                .orElse("");
    }

    /** The line that the latest access used, or else the first of its set; -1 before any. */
    int latestLine() {
        return cache().flatMap(cache -> cache.latest()
                        .map(access -> access.line()
                                .orElse(access.set() * cache.shape().ways())))
                .orElse(-1);
    }

    /** The texts of a line: set, way, valid, dirty, tag and data. */
    List<String> cells(int number) {
        CacheReport cache = report.get();
        Moment now = cycles.moment().orElse(null);
        if (cache == null || now == null || number >= cache.shape().blocks()) {
            return List.of("", "", "", "", "", "");
        }
        Line line = cache.line(number);
        return List.of(
                (number == latestLine() ? "► " : "") + (line.way() == 0 || number == latestLine() ? line.set() : ""),
                Integer.toString(line.way()),
                line.valid() ? "1" : "0",
                line.dirty() ? "1" : "0",
                line.valid() ? tag(line.tag(), cache.shape()) : "",
                line.valid() ? data(cache, line, number, now.frame().machine()) : "");
    }

    /** The word of the latest access is in brackets. */
    private String data(CacheReport cache, Line line, int number, Snapshot machine) {
        int used = cache.latest()
                .filter(access -> access.line().orElse(-1) == number)
                .map(access -> access.offset() / 4)
                .orElse(-1);
        int words = cache.shape().words();
        int first = Math.max(0, used) / MOST_WORDS * MOST_WORDS;
        int end = Math.min(words, first + MOST_WORDS);
        return IntStream.range(first, end)
                .mapToObj(word -> (word == used ? "[" : word == used + 1 && used >= 0 ? "]" : " ")
                        + Hex.word(
                                chosen.get() == Setting.ICACHE
                                        ? machine.instruction(line.address() + 4 * word)
                                        : machine.word(line.address() + 4 * word)))
                .collect(Collectors.joining(
                        "", first > 0 ? "…" : "", (used == end - 1 ? "]" : "") + (end < words ? " …" : "")));
    }

    /** The latest access in a sentence. */
    String verdict() {
        CacheReport cache = report.get();
        Moment now = cycles.moment().orElse(null);
        Access access = cache == null ? null : cache.latest().orElse(null);
        if (cache == null || now == null || access == null) {
            return texts.get("cache-untouched");
        }
        String who = new Names(now.launch(), texts)
                .mention(access.pc(), now.frame().machine().instruction(access.pc()));
        String did = chosen.get() == Setting.ICACHE ? "cache-fetches" : access.store() ? "cache-writes" : "cache-reads";
        String outcome =
                switch (access.outcome()) {
                    case HIT -> "cache-is-hit";
                    case COMPULSORY -> "cache-is-compulsory";
                    case CAPACITY -> "cache-is-capacity";
                    case CONFLICT -> "cache-is-conflict";
                };
        String after = access.evictedTag().isPresent()
                ? texts.get(
                        access.wroteBack() ? "cache-writes-back" : "cache-evicts",
                        tag(access.evictedTag().getAsInt(), cache.shape()))
                : access.line().isEmpty() ? texts.get("cache-not-allocated") : "";
        return texts.get(did, who, Hex.word(access.address())) + texts.get(outcome, access.set()) + after;
    }

    String counts() {
        return cache().map(cache -> texts.get(
                        "cache-counts",
                        cache.count(Outcome.HIT),
                        cache.accesses() - cache.count(Outcome.HIT),
                        cache.count(Outcome.COMPULSORY),
                        cache.count(Outcome.CAPACITY),
                        cache.count(Outcome.CONFLICT),
                        cache.writeBacks()))
                .orElse("");
    }

    static String hitRate(CacheReport cache) {
        return cache.accesses() == 0
                ? "–"
                : String.format(Locale.ROOT, "%.1f%%", 100.0 * cache.count(Outcome.HIT) / cache.accesses());
    }
}
