package ilrlab.files.codec;

import ilrlab.image.Picture;
import ilrlab.text.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Reads PGM and PPM, plain or raw, and writes them raw. */
final class Netpbm {
    private static final int BYTE = 255;

    private final InputStream in;
    private boolean hasComments;

    private Netpbm(InputStream in) {
        this.in = in;
    }

    static boolean startsLikeOne(byte[] head) {
        return head.length >= 2 && head[0] == 'P' && "2356".indexOf(head[1]) >= 0;
    }

    /** {@code length} is the file's, so that a header which promises too much is refused before any allocation. */
    static Pages read(InputStream in, long length) throws IOException {
        Netpbm file = new Netpbm(in);
        Picture first = file.picture(in.readNBytes(2)[1], length);
        int pages = 1 + file.furtherPictures(length);
        Metadata metadata = new Metadata();
        if (file.hasComments) {
            metadata.add(Metadata.TEXT);
        }
        return new Pages.First(new Pages.Page(first, false), metadata, pages);
    }

    private Picture picture(int kind, long length) throws IOException {
        int width = number();
        int height = number();
        int fullScale = number();
        int channels = (kind == '2' || kind == '5') ? 1 : 3;
        Picture.checkSize(width, height);
        if ((long) width * height * channels > length) {
            throw new EOFException();
        }
        try {
            return Picture.of(width, height, channels, fullScale, (channel, pixel) -> sample(kind < '5', fullScale));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** A file may hold several, one after the other. One that cannot be read is the last to be counted. */
    private int furtherPictures(long length) {
        int count = 0;
        try {
            while (nextVisible() == 'P') {
                count++;
                picture(next(), length);
            }
            return count;
        } catch (IOException | InputException noMore) {
            return count;
        }
    }

    static void write(Picture picture, OutputStream out) throws IOException {
        out.write(((picture.channels() == 1 ? "P5" : "P6") + "\n" + picture.width() + " " + picture.height() + "\n"
                        + picture.fullScale() + "\n")
                .getBytes(StandardCharsets.US_ASCII));
        for (int pixel = 0; pixel < picture.pixels(); pixel++) {
            for (int channel = 0; channel < picture.channels(); channel++) {
                if (picture.fullScale() > BYTE) {
                    out.write(picture.sample(channel, pixel) >>> 8);
                }
                out.write(picture.sample(channel, pixel));
            }
        }
    }

    private int sample(boolean plain, int fullScale) {
        try {
            return plain ? number() : fullScale > BYTE ? (next() << 8) | next() : next();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes the one character after the number too, as the format wants before raw samples. */
    private int number() throws IOException {
        int c = nextVisible();
        long value = 0;
        do {
            value = 10 * value + (c - '0');
            if (c < '0' || c > '9' || value > Integer.MAX_VALUE) {
                throw new IOException("something else stands where a number should");
            }
            c = skipComment(in.read());
        } while (c >= 0 && !Character.isWhitespace(c));
        return (int) value;
    }

    private int nextVisible() throws IOException {
        int c = skipComment(next());
        while (Character.isWhitespace(c)) {
            c = skipComment(next());
        }
        return c;
    }

    private int skipComment(int first) throws IOException {
        hasComments |= first == '#';
        int c = first;
        while (first == '#' && c != '\n' && c != '\r') {
            c = next();
        }
        return c;
    }

    private int next() throws IOException {
        int c = in.read();
        if (c < 0) {
            throw new EOFException();
        }
        return c;
    }
}
