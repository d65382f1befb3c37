package mipsmith.cli;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mipsmith.asm.Assembler;
import mipsmith.asm.Assembly;
import mipsmith.asm.Placement;
import mipsmith.asm.source.Source;
import mipsmith.cli.console.CliCode;
import mipsmith.cli.console.Reporter;
import mipsmith.diag.Diagnostic;
import mipsmith.diag.Hex;
import mipsmith.diag.Message;
import mipsmith.diag.Refusal;
import mipsmith.files.Executables;
import mipsmith.files.FileKind;
import mipsmith.files.FilePaths;
import mipsmith.files.ImageFiles;
import mipsmith.files.Programs;
import mipsmith.files.SourceFiles;
import mipsmith.image.DebugInfo;
import mipsmith.image.Program;
import mipsmith.image.format.ImageFile;
import mipsmith.machine.Endian;
import mipsmith.machine.Setting;
import mipsmith.machine.Settings;
import mipsmith.machine.Target;
import org.jspecify.annotations.Nullable;

/** A program from the files on a command line, with its assembly if they are source. */
record LoadedProgram(Path file, Program program, @Nullable Assembly assembly) {
    /** Reports what it finds. Null where the source has errors. */
    static @Nullable LoadedProgram from(List<Path> files, Settings settings, Reporter reporter)
            throws Refusal, UsageError {
        Path first = files.get(0);
        if (isImage(files)) {
            ImageFile image = readImage(first, settings, reporter);
            return new LoadedProgram(
                    first, Programs.ofImage(image.image(), Programs.settingsOf(image, settings)), null);
        }
        Assembly assembly = assemble(files, settings);
        if (isWorthReporting(assembly, first)) {
            reporter.report(assembly);
        }
        return assembly.hasErrors() ? null : new LoadedProgram(first, assembly.program(), assembly);
    }

    /** A warning about an executable would be about its disassembly, which nobody wrote. */
    static boolean isWorthReporting(Assembly assembly, Path file) {
        return assembly.hasErrors() || FileKind.of(file) != FileKind.EXECUTABLE;
    }

    static boolean isImage(List<Path> files) throws UsageError {
        for (Path file : files) {
            FileKind kind = FileKind.of(file);
            if (kind != FileKind.SOURCE) {
                if (files.size() > 1) {
                    throw new UsageError(CliCode.IMAGE_NOT_ALONE.with(file));
                }
                return kind == FileKind.IMAGE;
            }
        }
        return false;
    }

    static Assembly assemble(List<Path> files, Settings settings) throws Refusal {
        if (FileKind.of(files.get(0)) == FileKind.EXECUTABLE) {
            return Executables.assemble(files.get(0), settings);
        }
        SourceFiles disk = new SourceFiles();
        return Assembler.assemble(read(files, disk), settings, disk);
    }

    /** Each file once, however often it is named. */
    static List<Source> read(List<Path> files, SourceFiles disk) throws Refusal {
        Set<Source> sources = new LinkedHashSet<>();
        for (Path file : files) {
            sources.add(disk.read(file));
        }
        return List.copyOf(sources);
    }

    static @Nullable Endian chosenEndian(Settings settings) {
        return settings.has(Setting.ENDIAN) ? new Target(settings).endian() : null;
    }

    static ImageFile readImage(Path file, Settings settings, Reporter reporter) throws Refusal {
        ImageFile image = ImageFiles.read(file, chosenEndian(settings));
        for (Diagnostic warning : image.warnings()) {
            reporter.report(warning);
        }
        for (Message remark : image.remarks()) {
            reporter.line(file + ": " + reporter.words.text(remark));
        }
        return image;
    }

    DebugInfo debugInfo() {
        return assembly == null ? DebugInfo.NONE : assembly.debugInfo();
    }

    /** The source statement at an address, where there is one. */
    @Nullable
    Placement statementAt(int address) {
        return assembly == null ? null : assembly.map().codeAt(address).orElse(null);
    }

    /** {@code file:line}, or the file and the address. */
    String where(int address) {
        Placement statement = statementAt(address);
        return statement == null
                ? file + "@" + Hex.word(address)
                : statement.span().file() + ":" + (statement.span().line() + 1);
    }

    /** Refuses an output that is one of the inputs. */
    void guard(Path output) throws Refusal {
        List<String> inputs = assembly == null
                ? List.of(file.toString())
                : List.copyOf(assembly.sources().keySet());
        for (String input : inputs) {
            guard(FilePaths.of(input), output);
        }
    }

    static void guard(Path input, Path output) throws Refusal {
        if (FilePaths.isSameFile(input, output)) {
            throw new Refusal(CliCode.WOULD_REPLACE_INPUT.with(output));
        }
    }
}
