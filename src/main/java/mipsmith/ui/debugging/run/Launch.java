package mipsmith.ui.debugging.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import mipsmith.asm.Assembly;
import mipsmith.asm.Definition;
import mipsmith.asm.Placement;
import mipsmith.asm.SourceMap;
import mipsmith.asm.source.Source;
import mipsmith.diag.Hex;
import mipsmith.diag.Refusal;
import mipsmith.diag.Span;
import mipsmith.files.Programs;
import mipsmith.image.Debuggee;
import mipsmith.image.Image;
import mipsmith.image.Program;
import mipsmith.machine.Settings;
import mipsmith.machine.Target;
import mipsmith.sim.Calculator;
import mipsmith.trial.ImageReloader;
import mipsmith.trial.Reassembler;
import mipsmith.trial.Rerun;
import mipsmith.ui.editing.document.Document;
import mipsmith.ui.editing.document.ImageDocument;
import mipsmith.ui.editing.document.SourceDocument;
import mipsmith.ui.editing.document.Workspace;
import mipsmith.ui.workbench.kit.Rows;
import org.jspecify.annotations.Nullable;

/** The program that a run was started with. It maps addresses to lines of documents, and back. */
public final class Launch {
    /** A line of a source, or a word of an image. The file is named as the assembly names it. */
    public record Line(String file, int index) {}

    private final Document document;
    private final Program program;
    private final Assembly assembly;
    private final @Nullable Image image;
    private final Settings settings;
    private @Nullable AddressNames names;
    private @Nullable Calculator calculator;
    private final NavigableMap<Integer, String> labels = new TreeMap<>(Integer::compareUnsigned);

    /** The settings are kept only for an image. A source's are part of its text. */
    Launch(Document document, Program program, Assembly assembly, @Nullable Image image, Settings settings) {
        this.settings = settings;
        this.document = document;
        this.program = program;
        this.assembly = assembly;
        this.image = image;
        for (Definition definition : assembly().definitions()) {
            if (definition.kind() == Definition.Kind.CODE) {
                labels.putIfAbsent(definition.value(), definition.name());
            }
        }
    }

    /** The document that Run was pressed on. */
    public Document document() {
        return document;
    }

    public Debuggee debuggee() {
        return new Debuggee(program, assembly.debugInfo());
    }

    /** The same document, built another way. */
    public Launch as(Program otherProgram, Assembly otherAssembly) {
        return new Launch(document, otherProgram, otherAssembly, image, settings);
    }

    public Assembly assembly() {
        return assembly;
    }

    public Target target() {
        return program.target();
    }

    /** What it takes to run the same program under other settings. */
    public Rerun rerun(RunOptions options, int switches, List<byte[]> input) throws Refusal {
        Rerun.Builder builder = image == null ? new Reassembler(assembly) : new ImageReloader(program);
        Path file = document.path().orElse(Path.of("untitled"));
        Rerun.Builder withData = changes -> {
            Debuggee built = builder.with(changes);
            return built == null
                    ? null
                    : new Debuggee(Programs.withData(built.program(), file, saidBefore -> {}), built.info());
        };
        return new Rerun(
                withData,
                image == null ? assembly.chosenSettings() : settings,
                options.arguments(document),
                switches,
                options.files(document),
                input);
    }

    /** Made when first needed, since it reads every statement. */
    public AddressNames names() {
        if (names == null) {
            names = new AddressNames(this);
        }
        return names;
    }

    /** For previews on the UI thread. It is kept, since it holds a whole small computer. */
    public Calculator calculator() {
        if (calculator == null) {
            calculator = Calculator.checking(target());
        }
        return calculator;
    }

    /** A document's name in the assembly. Save As during the run does not change it. */
    public String nameOf(Document other) {
        return other.equals(document) ? assembly().source().name() : other.name();
    }

    public boolean includes(Document other) {
        return assembly().sources().containsKey(nameOf(other));
    }

    /** Whether a document is part of the program and no longer holds what is running. */
    public boolean isStale(Document other) {
        if (other instanceof ImageDocument words) {
            return other.equals(document)
                    && !(words.image().equals(image)
                            && words.target().get().settings().equals(settings));
        }
        Source then = assembly().sources().get(nameOf(other));
        return then != null && !then.hasSameText(((SourceDocument) other).source());
    }

    /** Within a macro it is the line of the use at the first instruction, and of the body after that. */
    public Optional<Line> lineOf(int address) {
        if (image != null) {
            int index = (address - image.base()) >>> 2;
            return index < image.size() ? Optional.of(new Line(nameOf(document), index)) : Optional.empty();
        }
        SourceMap map = assembly().map();
        return map.codeAt(address)
                .map(code -> (int) map.statementAt(address).start() == address ? code.span() : code.written())
                .map(span -> new Line(span.file(), span.line()));
    }

    /** Where a run stops for a line. */
    public List<Integer> addressesOf(String file, int line) {
        if (image != null) {
            return file.equals(nameOf(document)) ? List.of(image.base() + 4 * line) : List.of();
        }
        return assembly().map().stopsFor(file, line).stream()
                .map(Placement::address)
                .toList();
    }

    /** Such as {@code demo.asm:14}, or the address where there is no source. */
    public String place(int address) {
        return lineOf(address)
                .filter(line -> image == null)
                .map(line -> Rows.place(new Span(line.file(), line.index(), 0, 0)))
                .orElse(Hex.word(address));
    }

    /** The nearest label of code at or before an address, else the address. */
    public String labelBefore(int address) {
        return codeLabelBefore(address).map(Map.Entry::getValue).orElse(Hex.word(address));
    }

    Optional<Map.Entry<Integer, String>> codeLabelBefore(int address) {
        return Optional.ofNullable(labels.floorEntry(address));
    }

    /** Brings to the front the document that holds a line, unless it has been edited since the run began. */
    public Optional<Document> open(Workspace workspace, Line line) {
        if (line.file().equals(nameOf(document))) {
            Optional<Document> main =
                    Optional.of(document).filter(own -> workspace.documents().contains(own) && !isStale(own));
            main.ifPresent(workspace.activeProperty()::set);
            return main;
        }
        return workspace.named(line.file()).filter(this::isStale).isPresent()
                ? Optional.empty()
                : workspace.openNamed(line.file()).filter(included -> !isStale(included));
    }
}
