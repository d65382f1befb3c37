package mipsmith.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import mipsmith.asm.Assembly;
import mipsmith.asm.Placement;
import mipsmith.asm.source.Source;
import mipsmith.cli.MarsOptions.Display;
import mipsmith.cli.console.CliCode;
import mipsmith.diag.Hex;
import mipsmith.diag.Limits;
import mipsmith.diag.Refusal;
import mipsmith.files.FilePaths;
import mipsmith.files.SafeWriter;
import mipsmith.image.Block;
import mipsmith.image.Image;
import mipsmith.image.ImageCode;
import mipsmith.image.Program;
import mipsmith.image.Section;
import mipsmith.image.format.ImageFormat;
import mipsmith.isa.InstructionText;
import mipsmith.machine.Endian;
import mipsmith.machine.MemoryMap;
import mipsmith.machine.Range;
import mipsmith.sim.cpu.MachineState;
import org.jspecify.annotations.Nullable;

/** MARS's {@code dump}: its segments and its formats. Unlike MARS's, it goes past a gap. */
final class MarsDump {
    /** MARS dumps data in whole blocks of this size. */
    private static final int BLOCK_BYTES = 4096;

    private static final int WORDS_PER_ROW = 8;

    private MarsDump() {}

    static void write(MarsOptions.Dump dump, LoadedProgram loaded, MachineState machine) throws Refusal {
        MemoryMap map = machine.target().map();
        long data = Integer.toUnsignedLong(map.dataStart());
        Range range =
                switch (dump.segment()) {
                    case ".text" -> map.text();
                    case ".data" -> new Range(data, staticDataEnd(loaded.program()));
                    default -> MarsOptions.range(dump.segment());
                };
        if (range == null) {
            throw new Refusal(CliCode.MARS_BAD_SEGMENT.with(dump.segment()));
        }
        boolean code = map.text().contains(range.start()) || map.handler().contains(range.start());
        long end = contentEnd(range, code, loaded.program(), machine);
        // MARS leaves out the last word of a range that has content all through.
        end = dump.segment().startsWith(".") || end < range.end() ? end : range.end() - 4;
        if (end <= range.start()) {
            throw new Refusal(CliCode.MARS_NOTHING_TO_DUMP.with());
        }
        if (end - range.start() > Limits.IMAGE_BYTES) {
            throw new Refusal(ImageCode.IMAGE_TOO_LARGE.with(Limits.IMAGE_BYTES / Limits.MEGABYTE));
        }
        int[] words = new int[(int) (end - range.start()) / 4];
        Arrays.setAll(words, index -> machine.word((int) range.start() + 4 * index));
        Path file = FilePaths.of(dump.file());
        loaded.guard(file);
        SafeWriter.write(file, encode(dump.format(), new Image((int) range.start(), words), code ? loaded : null));
    }

    /** The heap is no part of the data segment. */
    private static long staticDataEnd(Program program) {
        long end = Integer.toUnsignedLong(program.target().map().heapStart());
        for (Block block : program.blocks()) {
            end = Math.max(end, block.section() == Section.DATA ? (block.end() + BLOCK_BYTES - 1) & -BLOCK_BYTES : 0);
        }
        return end;
    }

    private static long contentEnd(Range range, boolean code, Program program, MachineState machine) {
        long end = 0;
        for (Block block : program.blocks()) {
            long filledEnd = block.start() + block.bytes().length;
            end = Math.max(
                    end,
                    block.start() < range.end() && filledEnd > Math.max(range.start(), block.start()) ? filledEnd : 0);
        }
        if (code) {
            return (end + 3) & ~3;
        }

        for (long address = Math.min(range.end(), range.start() + Limits.IMAGE_BYTES) - 4;
                address >= Math.max(end, range.start());
                address -= 4) {
            end = machine.word((int) address) != 0 ? address + 4 : end;
        }
        return (end + BLOCK_BYTES - 1) & -BLOCK_BYTES;
    }

    private static byte[] encode(String format, Image image, @Nullable LoadedProgram code) throws Refusal {
        if (format.equals("Binary") || format.equals("HexText")) {
            return (format.equals("Binary") ? ImageFormat.BIN : ImageFormat.HEX).write(image, Endian.LITTLE);
        }
        StringBuilder text = new StringBuilder(
                format.equals("SegmentWindow") && code != null
                        ? " Address    Code        Basic                     Source\n\n"
                        : "");
        for (int index = 0; index < image.size(); index++) {
            int word = image.word(index);
            text.append(
                    switch (format) {
                        case "BinaryText" -> Hex.bits(word, Integer.SIZE) + "\n";
                        case "AsciiText" -> MarsDisplay.word(word, Display.ASCII) + "\n";
                        case "HEX" -> hexRecord(4 * index, word);
                        case "SegmentWindow" ->
                            code != null ? codeRow(image.base() + 4 * index, word, code) : dataCell(image, index);
                        default -> throw new Refusal(CliCode.MARS_BAD_FORMAT.with(format));
                    });
        }
        return (text + (format.equals("HEX") ? ":00000001FF\n" : "")).getBytes(StandardCharsets.UTF_8);
    }

    private static String hexRecord(int offset, int word) {
        int sum = 4 + offset + (offset >> 8) + word + (word >> 8) + (word >> 16) + (word >> 24);
        return ":04" + Hex.digits(offset, 4) + "00" + Hex.word(word) + Hex.digits(-sum, 2) + "\n";
    }

    private static String dataCell(Image image, int index) {
        String start =
                index % WORDS_PER_ROW == 0 ? MarsDisplay.word(image.base() + 4 * index, Display.HEX) + "    " : "";
        boolean last = index % WORDS_PER_ROW == WORDS_PER_ROW - 1 || index == image.size() - 1;
        return start + MarsDisplay.word(image.word(index), Display.HEX) + (last ? " \n" : " ");
    }

    private static String codeRow(int address, int word, LoadedProgram loaded) {
        Placement statement = loaded.statementAt(address);
        Assembly assembly = loaded.assembly();
        Source source = statement == null || assembly == null || statement.address() != address
                ? null
                : assembly.sources().get(statement.span().file());
        String written = statement == null || source == null
                ? ""
                : String.format(
                        Locale.ROOT,
                        "%-5d%s",
                        statement.span().line() + 1,
                        source.line(statement.span().line()).strip());
        return String.format(
                                Locale.ROOT,
                                "0x%08x  0x%08x  %-25s %s",
                                address,
                                word,
                                InstructionText.describe(word, address),
                                written)
                        .stripTrailing()
                + "\n";
    }
}
