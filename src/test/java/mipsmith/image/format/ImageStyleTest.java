package mipsmith.image.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import mipsmith.diag.Refusal;
import mipsmith.files.ImageFiles;
import mipsmith.files.Refusals;
import mipsmith.image.Image;
import mipsmith.machine.Endian;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ImageStyleTest {
    private static final Image IMAGE = new Image(0x00400000, 0x20080001, 0xac080004);

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.US_ASCII).replace('\n', '~');
    }

    private static ImageFile read(String name, String text) throws Refusal {
        return ImageReader.readText(text.replace('~', '\n'), name, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        coe     | memory_initialization_radix=16;~memory_initialization_vector=~20080001,~ac080004;~
        HEX     | 20080001~ac080004~
        mif     | DEPTH = 2;~WIDTH = 32;~ADDRESS_RADIX = HEX;~DATA_RADIX = HEX;~CONTENT~BEGIN~0 : 20080001;~1 : ac080004;~END;~
        ihex    | :0800000001000820040008AC17~:00000001FF~
        logisim | v2.0 raw~20080001~ac080004~
        """)
    void eachFormatHasItsUsualText(String id, String expected) {
        assertThat(text(ImageFormat.named(id).orElseThrow().write(IMAGE, Endian.LITTLE)))
                .isEqualTo(expected);
    }

    @Test
    void aBinIsTheMemorysBytes() {
        assertThat(ImageFormat.BIN.write(IMAGE, Endian.LITTLE)).asHexString().isEqualTo("01000820040008AC");
        assertThat(ImageFormat.BIN.write(IMAGE, Endian.BIG)).asHexString().isEqualTo("20080001AC080004");
    }

    @ParameterizedTest
    @CsvSource({
        "a.BIN,BIN",
        "a.coe.txt,COE",
        "a.bin.hex.TXT,HEX",
        "a.mem,HEX",
        "a.ihx,IHEX",
        "a.txt,",
        "hex,",
        "a.coe/b,"
    })
    void theNameGivesTheFormat(String name, ImageFormat format) {
        assertThat(ImageFormat.ofFileName(name)).isEqualTo(Optional.ofNullable(format));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a.coe | memory_initialization_radix=16;~memory_initialization_vector=~0F0,~ABC;~
        a.coe | memory_initialization_radix=2;~memory_initialization_vector=~00011000,~01111110;~
        a.coe | memory_initialization_radix=10;~memory_initialization_vector=~-5,~7;~
        a.bin | 00100000000010000000000000000001~
        a.mif | 00000011~
        a.mif | 0x00000011~
        a.mif | 0x0b000~0x00001~
        a.mif | DEPTH = 1;~WIDTH = 14;~ADDRESS_RADIX = HEX;~DATA_RADIX = DEC;~CONTENT~BEGIN~0 : -2;~END;~
        a.hex | :020000000ABC38~:020001000001FC~:00000001FF~
        a.hex | :02000004BFC07B~:0400000001000820D3~:00000001FF~
        a.txt | v2.0 raw~01~12*80~
        """)
    void savingKeepsTheSpelling(String name, String text) throws Refusal {
        ImageFile file = read(name, text);
        assertThat(text(file.style().write(file.image()))).isEqualTo(text);
    }

    @Test
    void aWideValueWidensEveryWord() throws Refusal {
        assertThat(text(read("font.hex", "7e~81").style().write(new Image(0, 1, 0x1ff))))
                .isEqualTo("001~1ff~");
    }

    @Test
    void aHugeMifFoldsItsRuns() throws Refusal {
        Image huge = IMAGE.at(0).padded(0x200000);
        String text = text(ImageFormat.MIF.write(huge, Endian.LITTLE));
        assertThat(text).endsWith("000001 : ac080004;~[000002..1fffff] : 00000000;~END;~");
        assertThat(read("a.mif", text).image()).isEqualTo(huge);
    }

    @Test
    void paddingFillsADepthAndNeverCuts() throws Refusal {
        assertThat(IMAGE.padded(3)).isEqualTo(new Image(0x00400000, 0x20080001, 0xac080004, 0));
        assertThat(Refusals.key(() -> IMAGE.padded(1))).isEqualTo("depth-too-small");
        assertThat(Refusals.key(() -> IMAGE.padded(Integer.MAX_VALUE))).isEqualTo("image-too-large");
    }

    /** Runs of random words and of words that could be taken for something else. */
    static Image random(Random random, int size, int bits) {
        int[] tricky = {0, -1, 1, 0x10, 0x0b000001, 0x11111111, 0x80000000};
        int[] words = new int[size];
        for (int i = 0; i < size; i++) {
            int fresh = random.nextBoolean() ? random.nextInt() : tricky[random.nextInt(tricky.length)];
            words[i] = i > 0 && random.nextBoolean() ? words[i - 1] : fresh & (-1 >>> (32 - bits));
        }
        return new Image(0, words);
    }

    @ParameterizedTest
    @EnumSource
    void anyImageComesBackFromItsUsualFile(ImageFormat format) throws Refusal {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            Image image = random(random, round == 0 ? 40_000 : random.nextInt(12), 32);
            Endian endian = Endian.values()[round % 2];
            ImageFile file = ImageFiles.decode(format.write(image, endian), "a." + format.extension(), endian);
            assertThat(file.image().words()).isEqualTo(image.words());
            // By chance, a short .bin may have no control character but those of text. Then it can get the warning for
            // text.
            boolean mayBeText = new String(format.write(image, endian), StandardCharsets.ISO_8859_1)
                    .matches("[\\t\\n\\r\\f -\\xff]+\\x1a?");
            if (format != ImageFormat.BIN || !mayBeText) {
                assertThat(file.warnings()).hasSize(image.size() == 0 ? 1 : 0);
            }
        }
    }

    @Test
    void anyImageComesBackFromAnyStyle() throws Refusal {
        Random random = new Random(2);
        for (int round = 0; round < 2000; round++) {
            ImageFormat format =
                    List.of(ImageFormat.COE, ImageFormat.MIF, ImageFormat.IHEX).get(round % 3);
            ImageStyle style = new ImageStyle(
                    format,
                    Endian.LITTLE,
                    format == ImageFormat.IHEX ? ImageStyle.Layout.WORD_ADDRESSED : ImageStyle.Layout.USUAL,
                    new int[] {2, 10, 16, 8}[random.nextInt(format == ImageFormat.MIF ? 4 : 3)],
                    format == ImageFormat.COE ? 32 : 1 + random.nextInt(32),
                    random.nextBoolean(),
                    random.nextBoolean(),
                    0);
            Image image = random(random, round == 2 ? 70_000 : 2 + random.nextInt(9), 1 + random.nextInt(32));
            assertThat(ImageFiles.decode(style.write(image), "a.txt", null)
                            .image()
                            .words())
                    .as("%s", style)
                    .isEqualTo(image.words());
        }
    }
}
