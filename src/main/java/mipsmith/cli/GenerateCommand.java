package mipsmith.cli;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import mipsmith.cli.console.Context;
import mipsmith.diag.Refusal;
import mipsmith.files.FilePaths;
import mipsmith.files.SafeWriter;
import mipsmith.image.format.ImageFormat;
import mipsmith.lab.generate.Generator;
import mipsmith.lab.generate.TestProgram;
import mipsmith.lab.verify.VerifyCode;
import mipsmith.machine.Settings;

/** {@code generate}: writes a program that tests a CPU. */
final class GenerateCommand {
    private GenerateCommand() {}

    static int run(List<String> words, Context context) throws UsageError, Refusal {
        Arguments arguments = new Arguments(words, Option.SEED, Option.LENGTH, Option.OUTPUT).restAsFiles();
        arguments.paths(0, 0);
        Generator generator = generator(arguments);
        TestProgram program = generator.next();
        String source = program.source(context.words()::text);
        String output = arguments.value(Option.OUTPUT);
        if (output == null || output.equals("-")) {
            context.out().print(source);
        } else {
            Optional<ImageFormat> format = ImageFormat.ofFileName(output);
            SafeWriter.write(
                    FilePaths.of(output),
                    format.isPresent()
                            ? format.get()
                                    .write(
                                            program.image(),
                                            program.program().target().endian())
                            : source.getBytes(StandardCharsets.UTF_8));
            context.reporter().say(VerifyCode.WROTE_TEST.with(output, program.size()));
        }
        context.reporter().say(generator.coverage());
        generator.notes().forEach(context.reporter()::say);
        return Exit.DONE;
    }

    static Generator generator(Arguments arguments) throws UsageError, Refusal {
        Settings settings = arguments.settings();
        return new Generator(
                settings,
                arguments.count(Option.SEED, 1),
                arguments.count(Option.LENGTH, Generator.usualLength(settings)));
    }
}
