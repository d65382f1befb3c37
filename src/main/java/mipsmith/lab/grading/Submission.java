package mipsmith.lab.grading;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipsmith.asm.Assembler;
import mipsmith.asm.Assembly;
import mipsmith.asm.source.Includes;
import mipsmith.asm.source.Source;
import mipsmith.diag.Refusal;
import mipsmith.files.FileErrors;
import mipsmith.files.FileKind;
import mipsmith.files.FilePaths;
import mipsmith.files.TextFile;
import mipsmith.machine.Settings;

/** Reads a hand-in: one source, which may include nothing, or a folder whose sources are one program and include only each other. */
final class Submission implements Includes {
    private static final int DEEPEST = 6;
    private static final int MOST_FILES = 200;

    private final Path path;
    private final Settings overrides;
    private final Map<Path, Source> read = new HashMap<>();
    private final Set<Path> included = new HashSet<>();

    private Submission(Path path, Settings overrides) {
        this.path = path;
        this.overrides = overrides;
    }

    static Assembly assemble(Path path, Settings overrides) throws Refusal {
        try {
            return Files.isDirectory(path)
                    ? new Submission(path.toRealPath(), overrides).assembleFolder()
                    : assembleFile(path, overrides);
        } catch (IOException unreadable) {
            throw FileErrors.reading(path, unreadable);
        } catch (UncheckedIOException unreadable) {
            throw FileErrors.reading(path, Objects.requireNonNull(unreadable.getCause()));
        }
    }

    private static Assembly assembleFile(Path file, Settings overrides) throws Refusal {
        if (Files.exists(file) && (!Files.isRegularFile(file) || FileKind.of(file) != FileKind.SOURCE)) {
            throw new Refusal(GradingCode.NOT_SOURCE.with());
        }
        Source source = Source.checked(
                String.valueOf(file.getFileName()), TextFile.read(file).text());
        return Assembler.assemble(List.of(source), overrides, (includer, name) -> {
            throw new Refusal(GradingCode.FILE_INCLUDES.with(name));
        });
    }

    private Assembly assembleFolder() throws IOException, Refusal {
        List<Path> files;
        try (Stream<Path> all = Files.walk(path, DEEPEST)) {
            files = all.filter(this::isOwnSource).limit(MOST_FILES + 1).sorted().toList();
        }
        if (files.isEmpty() || files.size() > MOST_FILES) {
            throw new Refusal(
                    files.isEmpty() ? GradingCode.NO_SOURCES.with() : GradingCode.TOO_MANY_SOURCES.with(MOST_FILES));
        }
        Assembly first = assembleAll(files);
        // A file that another includes is part of that one. The file with main comes first, where a run starts.
        Set<String> withMain = first.definitions().stream()
                .filter(label -> label.name().equals("main"))
                .map(label -> label.span().file())
                .collect(Collectors.toSet());
        List<Path> roots = files.stream()
                .filter(file -> !included.contains(file))
                .sorted(Comparator.comparing(file -> !withMain.contains(nameOf(file))))
                .toList();
        return roots.isEmpty() || roots.equals(files) ? first : assembleAll(roots);
    }

    /** An archive from a Mac brings hidden copies along, and a link may lead to a classmate's file. */
    private boolean isOwnSource(Path file) {
        String name = "/" + nameOf(file);
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && FileKind.isNamedAsSource(name)
                && !name.contains("/.")
                && !name.contains("/__MACOSX/");
    }

    private String nameOf(Path file) {
        return path.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private Assembly assembleAll(List<Path> files) throws Refusal {
        List<Source> sources = new ArrayList<>();
        for (Path file : files) {
            sources.add(read(file));
        }
        return Assembler.assemble(sources, overrides, this);
    }

    private Source read(Path file) throws Refusal {
        Source source = read.get(file);
        if (source == null) {
            source = Source.checked(nameOf(file), TextFile.read(file).text());
            read.put(file, source);
        }
        return source;
    }

    @Override
    public Source open(Source includer, String name) throws Refusal {
        Path written = path.resolve(includer.name()).resolveSibling(FilePaths.ofIncluded(name));
        try {
            Path real = written.toRealPath();
            if (real.startsWith(path) && Files.isRegularFile(real)) {
                included.add(real);
                return read(real);
            }
        } catch (IOException missing) {
            // One answer for both, so that a submission cannot learn which files there are.
        }
        throw new Refusal(GradingCode.FOLDER_INCLUDES.with(name));
    }
}
