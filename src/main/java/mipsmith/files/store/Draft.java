package mipsmith.files.store;

import java.nio.file.Path;
import mipsmith.files.FileStamp;
import mipsmith.files.LineEnding;
import mipsmith.files.TextEncoding;
import mipsmith.image.Image;
import mipsmith.image.format.ImageStyle;
import org.jspecify.annotations.Nullable;

/**
 * Work that is not saved yet.
 *
 * @param title the tab's title, which is the only name of an untitled document
 * @param stamp the file as it was when last read or saved; {@link FileStamp#MISSING} where there is none
 */
public record Draft(String title, @Nullable Path path, FileStamp stamp, Content content) {
    public sealed interface Content {}

    public record Text(String text, TextEncoding encoding, LineEnding lineEnding) implements Content {}

    public record EditedImage(Image image, ImageStyle style) implements Content {}
}
