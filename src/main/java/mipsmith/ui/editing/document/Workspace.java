package mipsmith.ui.editing.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import mipsmith.asm.Assembly;
import mipsmith.asm.source.Source;
import mipsmith.diag.Diagnostic;
import mipsmith.diag.Edit;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.diag.Span;
import mipsmith.disasm.Disassembler;
import mipsmith.files.Executables;
import mipsmith.files.FileKind;
import mipsmith.files.FilePaths;
import mipsmith.files.FileStamp;
import mipsmith.files.ImageFiles;
import mipsmith.files.TextFile;
import mipsmith.files.store.Draft;
import mipsmith.image.Image;
import mipsmith.image.format.ImageFile;
import mipsmith.image.format.ImageStyle;
import mipsmith.ui.workbench.kit.Command;
import mipsmith.ui.workbench.kit.ManualLinks;
import mipsmith.ui.workbench.kit.Services;
import mipsmith.ui.workbench.kit.Texts;
import org.jspecify.annotations.Nullable;

/** The open documents, and which of them is in front. */
public final class Workspace {
    private final Services services;
    private final ObservableList<Document> documents = FXCollections.observableArrayList();
    private final ObservableList<Document> fixedDocuments = FXCollections.unmodifiableObservableList(documents);
    private final ObjectProperty<@Nullable Document> active = new SimpleObjectProperty<>();
    private final ObservableValue<@Nullable SourceDocument> activeSource =
            active.map(document -> document instanceof SourceDocument source ? source : null);
    private final ObservableValue<@Nullable Assembly> activeAssembly =
            activeSource.flatMap(source -> source.analysis().assembly());
    private final OpenIncludes includes = new OpenIncludes();
    private final List<Runnable> errorListeners = new ArrayList<>();

    private final ManualLinks manual = new ManualLinks();

    public Workspace(Services services) {
        this.services = services;
        documents.subscribe(() -> includes.update(documents));
        // What it includes may have been edited while another tab was in front.
        activeSource.subscribe(source -> {
            includes.forgetMainFiles();
            activeSource().ifPresent(front -> front.analysis().refresh());
        });
    }

    public ManualLinks manual() {
        return manual;
    }

    /** In the order of their tabs. */
    public ObservableList<Document> documents() {
        return fixedDocuments;
    }

    /** Holds null while nothing is open. */
    public ObjectProperty<@Nullable Document> activeProperty() {
        return active;
    }

    public Optional<Document> active() {
        return Optional.ofNullable(active.get());
    }

    /** Holds null unless a source is in front. */
    public ObservableValue<@Nullable SourceDocument> activeSourceProperty() {
        return activeSource;
    }

    public Optional<SourceDocument> activeSource() {
        return Optional.ofNullable(activeSource.getValue());
    }

    /** The latest assembly of the source in front, or null. */
    public ObservableValue<@Nullable Assembly> activeAssembly() {
        return activeAssembly;
    }

    /** Whether there is a document in front, and it passes a test. */
    public ObservableValue<Boolean> activeIs(Predicate<Document> test) {
        return active.map(test::test).orElse(false);
    }

    public ObservableValue<Boolean> anyOpen() {
        return active.isNotNull();
    }

    public ObservableValue<Boolean> sourceInFront() {
        return activeIs(SourceDocument.class::isInstance);
    }

    /** A state of the document in front, which is false while there is none. */
    public ObservableValue<Boolean> activeHas(Function<Document, ObservableValue<Boolean>> state) {
        return active.flatMap(state).orElse(false);
    }

    /** A command's action on the document in front, if there is one. */
    public Runnable onActive(Consumer<Document> action) {
        return () -> active().ifPresent(action);
    }

    public Runnable onActiveSource(Consumer<SourceDocument> action) {
        return () -> activeSource().ifPresent(action);
    }

    /**
     * Goes on with the main file of a document's program, once that is assembled. If the main file is another one, it is brought to
     * the front.
     */
    public void withMainFile(Document document, Consumer<Document> action) {
        if (!(document instanceof SourceDocument source)) {
            action.accept(document);
            return;
        }
        source.analysis().whenAssembled(assembly -> {
            if (assembly.main().name().equals(assembly.source().name())) {
                action.accept(source);
            } else if (openNamed(assembly.main().name()).orElse(null) instanceof SourceDocument main) {
                main.analysis().whenAssembled(again -> action.accept(main));
            }
        });
    }

    /** A command's action on the main file of the program in front. */
    public Runnable onMainFile(Consumer<Document> action) {
        return onActive(document -> withMainFile(document, action));
    }

    public Optional<Document> find(Path path) {
        return documents.stream()
                .filter(document -> document.path()
                        .filter(own -> FilePaths.isSameFile(own, path))
                        .isPresent())
                .findFirst();
    }

    /** The open document that a span names. */
    public Optional<Document> named(String name) {
        return documents.stream()
                .filter(document -> document.name().equals(name))
                .findFirst();
    }

    /** Brings a file to the front, reading it unless it is open. If it cannot be read, the user is told why. */
    public Optional<Document> open(Path path) {
        try {
            return Optional.of(load(path));
        } catch (Refusal refusal) {
            services.report(refusal);
            return Optional.empty();
        }
    }

    /** Opens the file that a span names, and selects the span. */
    public void show(Span span) {
        openNamed(span.file()).ifPresent(document -> {
            if (document instanceof SourceDocument source) {
                source.goTo(span);
            }
        });
    }

    /** The listener is called when a command could not go on because of errors. */
    public void onBlockedByErrors(Runnable listener) {
        errorListeners.add(listener);
    }

    public void showFirstError(Assembly assembly) {
        errorListeners.forEach(Runnable::run);
        assembly.diagnostics().stream().filter(Diagnostic::isError).findFirst().ifPresent(first -> show(first.span()));
    }

    /** Brings to the front the document that a span's file names, opening it if need be. */
    public Optional<Document> openNamed(String name) {
        Optional<Document> known = named(name);
        known.ifPresent(active::set);
        try {
            return known.isPresent() ? known : open(FilePaths.of(name));
        } catch (Refusal refusal) {
            services.report(refusal);
            return Optional.empty();
        }
    }

    /**
     * Applies edits that were made against an assembly, opening the files that they lie in. If one of those has changed
     * since, nothing is applied.
     */
    public void apply(Assembly basis, List<Edit> edits) {
        Document front = active.get();
        Map<SourceDocument, List<Edit>> byDocument = new LinkedHashMap<>();
        for (Map.Entry<String, List<Edit>> file : edits.stream()
                .collect(Collectors.groupingBy(edit -> edit.span().file()))
                .entrySet()) {
            Source assembled = basis.sources().get(file.getKey());
            if (!(openNamed(file.getKey()).orElse(null) instanceof SourceDocument document)
                    || assembled == null
                    || !assembled.hasSameText(document.source())) {
                services.notifier().warn(services.texts().get("edits-stale"));
                return;
            }
            byDocument.put(document, file.getValue());
        }
        byDocument.forEach(SourceDocument::apply);
        if (front instanceof SourceDocument source && byDocument.containsKey(source)) {
            active.set(front);
        }
        active().ifPresent(Document::focus);
    }

    /** As {@link #open}, but the caller deals with a failure. */
    public Document load(Path given) throws Refusal {
        Path path = given.toAbsolutePath().normalize();
        Document document = find(path).orElse(null);
        if (document == null && FileKind.of(path) == FileKind.EXECUTABLE) {
            // The text has no file, so that saving it can never replace the executable.
            return openText(path.getFileName() + ".s", Disassembler.disassemble(Executables.read(path)));
        }
        if (document == null) {
            FileStamp stamp = FileStamp.of(path);
            document = FileKind.of(path) == FileKind.IMAGE ? readImage(path) : newSource("", TextFile.read(path));
            document.locate(path, stamp);
            documents.add(document);
        }
        active.set(document);
        document.focus();
        return document;
    }

    private Document readImage(Path path) throws Refusal {
        ImageFile read = ImageFiles.read(path, null);
        ImageDocument document = new ImageDocument("", read.image(), read.style());
        List<Message> notes = new ArrayList<>(read.remarks());
        read.warnings().forEach(warning -> notes.add(warning.message()));
        Texts texts = services.texts();
        for (Message note : notes) {
            StringBinding text = texts.live(() -> texts.sentence(note));
            Command dismiss = Command.of(
                    texts,
                    "dismiss",
                    () -> document.banners().removeIf(banner -> banner.text().equals(text)));
            document.banners().add(new Banner(text, List.of(dismiss)));
        }
        return document;
    }

    /** Opens a text that has no file, such as a disassembly. It counts as unchanged until it is edited. */
    public SourceDocument openText(String title, String text) {
        String unique = unique(title);
        TextFile blank = TextFile.blank(unique);
        return add(newSource(unique, new TextFile(text, blank.encoding(), blank.lineEnding(), unique, null)));
    }

    /** Opens an image that has no file. */
    public ImageDocument openImage(String title, Image image, ImageStyle style) {
        return add(new ImageDocument(unique(title), image, style));
    }

    /** Opens unsaved work again. It has its file before it joins the list, so that what is stored for the file is found. */
    public Document recover(Draft draft) {
        String title = unique(draft.title());
        Document document;
        if (draft.content() instanceof Draft.Text text) {
            document = newSource(title, new TextFile(text.text(), text.encoding(), text.lineEnding(), title, null));
        } else {
            Draft.EditedImage image = (Draft.EditedImage) draft.content();
            document = new ImageDocument(title, image.image(), image.style());
        }
        // Two windows may each have left a draft of one file. The second comes back untitled.
        Path path = draft.path();
        if (path != null && find(path).isEmpty()) {
            document.locate(path, draft.stamp());
        }
        return add(document);
    }

    private SourceDocument newSource(String title, TextFile file) {
        SourceDocument document = new SourceDocument(title, file, includes, services.threads());
        document.sourceProperty().addListener((property, before, source) -> includes.update(documents));
        return document;
    }

    private <D extends Document> D add(D document) {
        documents.add(document);
        active.set(document);
        document.focus();
        return document;
    }

    private String unique(String title) {
        int dot = title.contains(".") ? title.lastIndexOf('.') : title.length();
        String candidate = title;
        for (int number = 2; named(candidate).isPresent(); number++) {
            candidate = title.substring(0, dot) + "-" + number + title.substring(dot);
        }
        return candidate;
    }

    /** Closes without asking. */
    public void remove(Document document) {
        int index = documents.indexOf(document);
        if (index >= 0 && document.equals(active.get())) {
            int neighbour = index + 1 < documents.size() ? index + 1 : index - 1;
            active.set(neighbour < 0 ? null : documents.get(neighbour));
        }
        documents.remove(document);
        active().ifPresent(Document::focus);
    }

    /** Follows tabs that the user has dragged into another order. */
    public void reorder(List<Document> order) {
        FXCollections.sort(documents, Comparator.comparingInt(order::indexOf));
    }
}
