package mipsmith.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mipsmith.asm.Assembly;
import mipsmith.asm.Listing;
import mipsmith.cli.console.CliCode;
import mipsmith.cli.console.Context;
import mipsmith.diag.Hex;
import mipsmith.diag.Refusal;
import mipsmith.files.FilePaths;
import mipsmith.files.Programs;
import mipsmith.files.SafeWriter;
import mipsmith.image.Image;
import mipsmith.image.Program;
import mipsmith.image.Section;
import mipsmith.image.format.ImageFormat;
import mipsmith.machine.Target;

/** {@code asm}: source to images. Either every output is written, or none is touched. */
final class AsmCommand {
    private static final String LISTING = "listing";
    private static final List<String> LISTING_EXTENSIONS = List.of(".lst", ".listing");
    private static final String STANDARD_OUTPUT = "-";

    private record Destination(String name, String format) {}

    private AsmCommand() {}

    static int run(List<String> words, Context context) throws UsageError, Refusal {
        Arguments arguments =
                new Arguments(words, Option.OUTPUT, Option.FORMAT, Option.SECTION, Option.DEPTH).restAsFiles();
        List<Path> files = arguments.paths(1, Integer.MAX_VALUE);
        List<Destination> destinations = destinations(arguments, files.get(0));
        int section = arguments.choice(Option.SECTION, List.of("all", "text", "data", "handler"));
        long depth = arguments.count(Option.DEPTH, -1);
        LoadedProgram loaded = LoadedProgram.from(files, arguments.settings(), context.reporter());
        if (loaded == null) {
            return Exit.BAD_INPUT;
        }
        Program program = loaded.program();
        Set<Section> sections = section <= 0 ? program.usualSections() : EnumSet.of(Section.values()[section - 1]);
        Image image = program.image(sections);
        image = depth < 0 ? image : image.padded((int) Math.min(depth, Integer.MAX_VALUE));
        write(destinations, image, loaded, context);
        boolean wroteImage = false;
        for (Destination destination : destinations) {
            Object name = destination.name().equals(STANDARD_OUTPUT) ? CliCode.STANDARD_OUTPUT : destination.name();
            Target target = program.target();
            CliCode radix = target.hexNumbers() ? CliCode.HEX_NUMBERS : CliCode.DECIMAL_NUMBERS;
            wroteImage |= !destination.format().equals(LISTING);
            context.reporter()
                    .say(
                            destination.format().equals(LISTING)
                                    ? CliCode.WROTE_LISTING.with(name)
                                    : CliCode.WROTE_IMAGE.with(
                                            name,
                                            image.size(),
                                            Hex.word(image.base()),
                                            target.machine().id(),
                                            radix));
        }
        for (Section other : wroteImage ? program.leftOut(sections) : Set.<Section>of()) {
            context.reporter()
                    .say((other == Section.KERNEL_DATA ? CliCode.SECTION_NEVER_WRITTEN : CliCode.SECTION_LEFT_OUT)
                            .with(other, other.key()));
        }
        return Exit.DONE;
    }

    private static void write(List<Destination> destinations, Image image, LoadedProgram loaded, Context context)
            throws Refusal {
        Map<Path, byte[]> files = new LinkedHashMap<>();
        List<byte[]> printed = new ArrayList<>();
        for (Destination destination : destinations) {
            Optional<ImageFormat> format = ImageFormat.named(destination.format());
            byte[] bytes = format.isPresent()
                    ? format.get().write(image, loaded.program().target().endian())
                    : listing(loaded);
            if (destination.name().equals(STANDARD_OUTPUT)) {
                printed.add(bytes);
            } else {
                Path path = FilePaths.of(destination.name());
                loaded.guard(path);
                files.put(path, bytes);
            }
        }
        SafeWriter.writeAll(files);
        for (byte[] bytes : printed) {
            context.out().write(bytes);
        }
    }

    private static byte[] listing(LoadedProgram loaded) throws Refusal {
        Assembly assembly = loaded.assembly();
        if (assembly == null) {
            assembly = Programs.disassembled(loaded.program(), "");
        }
        return Listing.text(assembly).getBytes(StandardCharsets.UTF_8);
    }

    private static List<Destination> destinations(Arguments arguments, Path source) throws UsageError {
        List<String> formats = new ArrayList<>();
        for (ImageFormat format : ImageFormat.values()) {
            formats.add(format.key());
        }
        formats.add(LISTING);
        int chosen = arguments.choice(Option.FORMAT, formats);
        List<Destination> destinations = new ArrayList<>();
        for (String name : arguments.all(Option.OUTPUT)) {
            destinations.add(new Destination(name, chosen >= 0 ? formats.get(chosen) : formatOf(name, formats)));
        }
        if (destinations.isEmpty()) {
            String name = source.toString();
            int dot = name.lastIndexOf('.');
            String stem =
                    dot > name.length() - String.valueOf(source.getFileName()).length() ? name.substring(0, dot) : name;
            for (String format : chosen >= 0
                    ? List.of(formats.get(chosen))
                    : List.of(ImageFormat.BIN.key(), ImageFormat.COE.key())) {
                Optional<ImageFormat> image = ImageFormat.named(format);
                destinations.add(new Destination(
                        stem + (image.isPresent() ? "." + image.get().extension() : LISTING_EXTENSIONS.get(0)),
                        format));
            }
        }
        return destinations;
    }

    private static String formatOf(String name, List<String> formats) throws UsageError {
        Optional<ImageFormat> format =
                name.equals(STANDARD_OUTPUT) ? Optional.of(ImageFormat.HEX) : ImageFormat.ofFileName(name);
        if (format.isPresent()) {
            return format.get().key();
        }
        if (LISTING_EXTENSIONS.stream().noneMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
            throw new UsageError(CliCode.UNKNOWN_EXTENSION.with(name, String.join(", ", formats)));
        }
        return LISTING;
    }
}
