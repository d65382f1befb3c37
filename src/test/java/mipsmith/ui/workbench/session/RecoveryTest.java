package mipsmith.ui.workbench.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mipsmith.diag.Refusal;
import mipsmith.files.store.RecoveryStore;
import mipsmith.ui.Fakes;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.ImageDocument;
import mipsmith.ui.editing.document.SourceDocument;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryTest {
    @TempDir
    Path folder;

    private RecoveryStore store;

    private Fakes start() throws Refusal {
        Fakes fakes = new Fakes();
        store = RecoveryStore.open(folder.resolve("recovery"));
        new Recovery(store, fakes.workspace, fakes.services).restore();
        return fakes;
    }

    @AfterEach
    void stop() {
        store.close();
    }

    @Test
    void onlyUnsavedWorkComesBack() throws Exception {
        Fakes first = start();
        Path file = Files.writeString(folder.resolve("a.asm"), "nop");
        Fakes.type((SourceDocument) first.workspace.load(file), "x: ");
        first.image(1, 2).splice(0, 1, 9);
        SourceDocument undone = first.source("");
        SourceDocument closed = first.source("");
        Fakes.type(undone, "a");
        Fakes.type(closed, "b");
        first.pass(500);
        undone.undo();
        first.workspace.remove(closed);
        store.close();

        List<Document> back = start().workspace.documents();

        assertThat(back).hasSize(2).allMatch(document -> document.modified().get());
        assertThat(back.get(0).path()).contains(file);
        assertThat(((SourceDocument) back.get(0)).source().text()).isEqualTo("x: nop");
        assertThat(((ImageDocument) back.get(1)).image().words()).containsExactly(9, 2);
    }
}
