package ilrlab.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a text file in whichever common encoding it was saved. */
public final class TextFiles {
    public static final int MAX_MEGABYTES = 256;

    private static final int MAX_BYTES = MAX_MEGABYTES << 20;
    private static final int MOST_STRAY_BYTES = 1000;
    private static final char REPLACEMENT = 0xfffd;
    private static final String WINDOWS = "windows-1252";

    private TextFiles() {}

    /** The text, without a byte-order mark, and with every line end as a line feed. */
    public static String read(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            // The size of a pipe is known only once it has been read.
            bytes = Files.size(file) > MAX_BYTES ? null : in.readNBytes(MAX_BYTES + 1);
        } catch (IOException e) {
            throw FileNames.cannot("read", file, e);
        }
        if (bytes == null || bytes.length > MAX_BYTES) {
            throw tooLarge(file, MAX_MEGABYTES);
        }
        return text(file, bytes);
    }

    public static InputException tooLarge(Path file, int megabytes) {
        return new InputException(file + " is larger than the limit of " + megabytes + " MB.");
    }

    /** As {@link #read}, for a file whose bytes are at hand. */
    public static String text(Path file, byte[] bytes) {
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file + " is not a text file; save it as text or CSV.");
        }
        // Old DOS tools end a file with Ctrl-Z.
        boolean marked = text.startsWith("\ufeff") || text.indexOf(0x1a) >= 0;
        return (marked ? text.replaceAll("^\\ufeff+|\\x1a$", "") : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            // Without a mark, UTF-16 shows in the zero half of the first character.
            if ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) || (bytes[0] != 0 && bytes[1] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if ((bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff) || (bytes[0] == 0 && bytes[1] != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        return utf8OrWindows(bytes);
    }

    /** UTF-8 with a stray byte, as from a line that another program added, is still UTF-8. */
    private static String utf8OrWindows(byte[] bytes) {
        String whole = new String(bytes, StandardCharsets.UTF_8);
        if (whole.indexOf(REPLACEMENT) < 0) {
            return whole;
        }
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, Charset.forName(WINDOWS)));
            if (++strays > MOST_STRAY_BYTES) {
                return new String(bytes, Charset.forName(WINDOWS));
            }
        }
        int continuationBytes = bytes.length - out.position();
        return strays > continuationBytes
                ? new String(bytes, Charset.forName(WINDOWS))
                : out.flip().toString();
    }
}
