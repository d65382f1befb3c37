package mipsmith.ui.workbench.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import javafx.collections.ListChangeListener;
import mipsmith.asm.source.Source;
import mipsmith.diag.Refusal;
import mipsmith.files.FileStamp;
import mipsmith.files.TextFile;
import mipsmith.files.store.Draft;
import mipsmith.files.store.RecoveryStore;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.ImageDocument;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.kit.Services;
import mipsmith.ui.workbench.kit.Texts;

/** Keeps a draft of every changed document on disk, and brings back those of a window that was killed. */
final class Recovery {
    /** Counted from the first change that is not on disk, so that steady typing cannot put it off. */
    private static final int DELAY_MILLIS = 500;

    private final RecoveryStore store;
    private final Workspace workspace;
    private final Services services;
    private final Map<Document, Integer> ids = new HashMap<>();
    private final Set<Document> due = new LinkedHashSet<>();
    private final AtomicBoolean failing = new AtomicBoolean();

    Recovery(RecoveryStore store, Workspace workspace, Services services) {
        this.store = store;
        this.workspace = workspace;
        this.services = services;
        workspace.documents().addListener((ListChangeListener<Document>) change -> {
            while (change.next()) {
                change.getAddedSubList().forEach(this::follow);
                change.getRemoved().forEach(this::discard);
            }
        });
    }

    void restore() {
        Texts texts = services.texts();
        store.notices().forEach(notice -> services.notifier().warn(texts.sentence(notice)));
        store.recovered().forEach((id, draft) -> {
            Document document = workspace.recover(draft);
            ids.put(document, id);
            document.markUnsaved();
        });
        if (!ids.isEmpty()) {
            services.notifier().inform(texts.get("recovered", ids.size()));
        }
    }

    private void follow(Document document) {
        document.revision().subscribe((before, now) -> schedule(document));
        document.modified().subscribe((before, modified) -> {
            if (!modified) {
                discard(document);
            }
        });
    }

    private void schedule(Document document) {
        if (due.isEmpty()) {
            services.threads().after(DELAY_MILLIS, () -> {
                due.stream()
                        .filter(one ->
                                one.modified().get() && workspace.documents().contains(one))
                        .forEach(this::keep);
                due.clear();
            });
        }
        due.add(document);
    }

    private void keep(Document document) {
        int id = ids.computeIfAbsent(document, unused -> store.newId());
        String title = document.title().get();
        Path path = document.path().orElse(null);
        FileStamp stamp = document.stamp();
        Supplier<Draft.Content> content = snapshot(document);
        attempt(() -> store.save(id, new Draft(title, path, stamp, content.get())));
    }

    /** Joining a long text's lines is left to the storing thread. */
    private static Supplier<Draft.Content> snapshot(Document document) {
        if (document instanceof SourceDocument text) {
            Source source = text.source();
            TextFile file = text.file().get();
            return () -> new Draft.Text(source.text(), file.encoding(), file.lineEnding());
        }
        ImageDocument words = (ImageDocument) document;
        Draft.Content content =
                new Draft.EditedImage(words.image(), words.style().get());
        return () -> content;
    }

    private void discard(Document document) {
        Integer id = ids.remove(document);
        if (id != null) {
            attempt(() -> store.discard(id));
        }
    }

    /** By now the user has saved or given up every change. */
    void close() {
        due.clear();
        List.copyOf(ids.keySet()).forEach(this::discard);
        services.threads().store(store::close);
    }

    private interface Attempt {
        void run() throws Refusal;
    }

    private void attempt(Attempt attempt) {
        services.threads().store(() -> {
            try {
                attempt.run();
                failing.set(false);
            } catch (Refusal refusal) {
                if (!failing.getAndSet(true)) {
                    services.threads().onUi(() -> warn(services, refusal));
                }
            }
        });
    }

    static void warn(Services services, Refusal refusal) {
        services.notifier().warn(services.texts().get("recovery-failed", refusal.reason()));
    }
}
