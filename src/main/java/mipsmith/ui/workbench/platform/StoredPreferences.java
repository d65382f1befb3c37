package mipsmith.ui.workbench.platform;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.files.store.PreferenceStore;
import mipsmith.ui.workbench.kit.Preferences;
import mipsmith.ui.workbench.kit.Threads;

/** Preferences that reach their file soon after they change. */
public final class StoredPreferences {
    private static final int DELAY_MILLIS = 500;

    private final PreferenceStore store;
    private final Threads threads;
    private final PreferenceStore.Loaded loaded;
    private final Preferences preferences;
    private final Map<String, String> unsaved = new HashMap<>();
    private Consumer<Message> listener = notice -> {};
    private boolean failedBefore;

    public StoredPreferences(Path file, Threads threads) {
        this.threads = threads;
        store = new PreferenceStore(file);
        loaded = store.load();
        preferences = new Preferences(loaded.values(), this::changed);
    }

    public Preferences preferences() {
        return preferences;
    }

    /** Tells of a file that was set aside or cannot be written, from the loading on. */
    public void onNotice(Consumer<Message> newListener) {
        listener = newListener;
        loaded.notice().ifPresent(newListener);
    }

    private void changed(String key, String value) {
        if (unsaved.isEmpty()) {
            threads.after(DELAY_MILLIS, this::flush);
        }
        unsaved.put(key, value);
    }

    public void flush() {
        Map<String, String> changes = Map.copyOf(unsaved);
        unsaved.clear();
        if (!changes.isEmpty()) {
            threads.store(() -> save(changes).ifPresent(notice -> threads.onUi(() -> listener.accept(notice))));
        }
    }

    private Optional<Message> save(Map<String, String> changes) {
        try {
            return store.save(changes);
        } catch (Refusal refusal) {
            Optional<Message> notice = failedBefore ? Optional.empty() : Optional.of(refusal.reason());
            failedBefore = true;
            return notice;
        }
    }
}
