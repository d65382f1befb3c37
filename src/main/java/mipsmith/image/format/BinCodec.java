package mipsmith.image.format;

import mipsmith.image.Image;

/** The memory's bytes. */
final class BinCodec implements Codec {
    @Override
    public boolean holdsBytes() {
        return true;
    }

    @Override
    public void write(Image image, ImageStyle style, ByteSink out) {
        for (int i = 0; i < image.size(); i++) {
            for (int offset = 0; offset < Integer.BYTES; offset++) {
                out.put(image.word(i) >>> style.endian().shift(offset));
            }
        }
    }
}
