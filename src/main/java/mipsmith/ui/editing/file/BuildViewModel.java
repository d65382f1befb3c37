package mipsmith.ui.editing.file;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import mipsmith.asm.Assembly;
import mipsmith.asm.Listing;
import mipsmith.diag.Hex;
import mipsmith.diag.Refusal;
import mipsmith.disasm.Disassembler;
import mipsmith.image.Image;
import mipsmith.image.Program;
import mipsmith.image.Section;
import mipsmith.image.format.ImageFormat;
import mipsmith.machine.Setting;
import mipsmith.machine.Settings;
import mipsmith.machine.Target;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.ImageDocument;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.kit.FileFilters;
import mipsmith.ui.workbench.kit.FilePicker;
import mipsmith.ui.workbench.kit.Services;
import mipsmith.ui.workbench.kit.Texts;

/** Turns a source into an image, and an image into a source. Each step says what it wrote and where. */
final class BuildViewModel {
    private final Workspace workspace;
    private final Services services;
    private final Texts texts;
    private final OutputWriter outputs;
    private final Destinations destinations;

    BuildViewModel(Workspace workspace, Services services) {
        this.workspace = workspace;
        this.services = services;
        texts = services.texts();
        outputs = new OutputWriter(workspace, services);
        destinations = new Destinations(services);
    }

    /** Writes an image beside the document, or where the user says if it has no file. */
    void build(Document document, ImageFormat format) {
        Export export = Export.whole(format);
        whenErrorFree(
                document,
                () -> Destinations.beside(document, format.extension())
                        .or(() -> askWhere(document, export))
                        .ifPresent(path -> write(document, export, path)));
    }

    /** The check for errors comes last, since the file may change on disk while the user chooses. */
    void export(Document document, Export export) {
        askWhere(document, export).ifPresent(path -> whenErrorFree(document, () -> write(document, export, path)));
    }

    private Optional<Path> askWhere(Document document, Export export) {
        String part = export.section() == null || export.section() == Section.TEXT
                ? ""
                : "-" + export.section().key();
        String name = Destinations.stem(document) + part + "." + export.extension();
        FilePicker.Filter filter = new FilePicker.Filter("." + export.extension(), List.of(export.extension()));
        return destinations.ask(texts.get("export-title"), document, name, List.of(filter, FileFilters.any(texts)));
    }

    /** Goes on with an image at once, and with a source if it assembles as it stands. */
    void whenErrorFree(Document document, Runnable action) {
        if (!(document instanceof SourceDocument source)) {
            action.run();
            return;
        }
        source.analysis().whenAssembled(assembly -> {
            if (!assembly.hasErrors()) {
                action.run();
                return;
            }
            services.notifier().warn(texts.get("build-failed", document.title().get(), assembly.errorCount()));
            workspace.showFirstError(assembly);
        });
    }

    /** The document must have no errors. */
    void write(Document document, Export export, Path path) {
        try {
            if (document instanceof SourceDocument source) {
                write(source, source.analysis().latest().orElseThrow(), export, path);
            } else if (document instanceof ImageDocument words && export.format() != null) {
                Image image = export.padded(words.image());
                if (outputs.write(
                        document, path, Saver.styleFor(words, export.format()).write(image))) {
                    services.notifier().inform(texts.get("wrote-words", path, image.size()));
                }
            }
        } catch (Refusal refusal) {
            services.report(refusal);
        }
    }

    private void write(SourceDocument document, Assembly assembly, Export export, Path path) throws Refusal {
        if (export.format() == null) {
            writeText(document, Listing.text(assembly), path);
            return;
        }
        Program program = assembly.program();
        Target target = assembly.target();
        Image image = export.padded(program.image(export.sections(program)));
        String leftOut = export.leftOut(program, texts);
        if (image.size() == 0) {
            services.notifier().warn((texts.get("nothing-to-write") + " " + leftOut).strip());
        } else if (outputs.write(document, path, export.format().write(image, target.endian()))) {
            String report = texts.get(
                    "wrote-image",
                    path,
                    image.size(),
                    Hex.word(image.base()),
                    target.machine().id(),
                    texts.get(target.hexNumbers() ? "numbers-hex" : "numbers-dec"));
            if (leftOut.isEmpty()) {
                services.notifier().inform(report);
            } else {
                services.notifier().warn(report + "\n" + leftOut + " " + texts.get("left-out-advice"));
            }
        }
    }

    boolean writeText(Document origin, String text, Path path) {
        boolean written = outputs.write(origin, path, text.getBytes(StandardCharsets.UTF_8));
        if (written) {
            services.notifier().inform(texts.get("wrote-file", path));
        }
        return written;
    }

    /** Opens the document's words as source, in a new tab. */
    void disassemble(Document document) {
        whenErrorFree(
                document,
                () -> whenDisassembled(document, text -> {
                    String title = Destinations.stem(document) + "-disassembly.asm";
                    services.notifier()
                            .inform(texts.get(
                                    "disassembled",
                                    document.title().get(),
                                    workspace.openText(title, text).title().get()));
                }));
    }

    void whenDisassembled(Document document, Consumer<String> action) {
        try {
            Image image = imageOf(document);
            Settings inForce = document.target().get().settings();
            // A disassembly has neither the label of a source's entry nor its other files.
            Settings settings = document instanceof SourceDocument
                    ? inForce.without(Setting.ENTRY).without(Setting.FILES)
                    : inForce;
            services.attempt(() -> Disassembler.disassemble(image, settings), action);
        } catch (Refusal refusal) {
            services.report(refusal);
        }
    }

    private static Image imageOf(Document document) throws Refusal {
        return document instanceof ImageDocument words
                ? words.image()
                : ((SourceDocument) document)
                        .analysis()
                        .latest()
                        .orElseThrow()
                        .program()
                        .image();
    }
}
