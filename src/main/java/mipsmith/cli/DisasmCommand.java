package mipsmith.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import mipsmith.asm.Assembly;
import mipsmith.cli.console.CliCode;
import mipsmith.cli.console.Context;
import mipsmith.diag.Hex;
import mipsmith.diag.Refusal;
import mipsmith.disasm.Disassembler;
import mipsmith.files.Executables;
import mipsmith.files.FileKind;
import mipsmith.files.FilePaths;
import mipsmith.files.Programs;
import mipsmith.files.SafeWriter;
import mipsmith.image.Image;
import mipsmith.image.elf.ElfCode;
import mipsmith.image.format.ImageFile;
import mipsmith.machine.Settings;
import mipsmith.machine.Target;

/** {@code disasm}: an image to source. */
final class DisasmCommand {
    private DisasmCommand() {}

    static int run(List<String> words, Context context) throws UsageError, Refusal {
        Arguments arguments = new Arguments(words, Option.OUTPUT, Option.BASE).restAsFiles();
        Path path = arguments.paths(1, 1).get(0);
        Settings given = arguments.settings();
        String base = arguments.value(Option.BASE);
        Image image;
        String source;
        if (FileKind.of(path) == FileKind.EXECUTABLE) {
            if (base != null) {
                throw new UsageError(ElfCode.ELF_BASE.with(path));
            }
            Assembly assembly = Executables.assemble(path, given);
            image = assembly.program().image();
            source = assembly.source().text();
        } else {
            int start = base == null
                    ? (int) new Target(given).map().text().start()
                    : Arguments.wordAddress(Option.BASE, base);
            ImageFile file = LoadedProgram.readImage(path, given, context.reporter());
            image = file.image().at(start);
            source = Disassembler.disassemble(image, Programs.settingsOf(file, given));
        }
        String output = arguments.value(Option.OUTPUT);
        if (output == null || output.equals("-")) {
            context.out().print(source);
        } else {
            LoadedProgram.guard(path, FilePaths.of(output));
            SafeWriter.write(FilePaths.of(output), source.getBytes(StandardCharsets.UTF_8));
            context.reporter().say(CliCode.WROTE_SOURCE.with(output, image.size(), Hex.word(image.base())));
        }
        return Exit.DONE;
    }
}
