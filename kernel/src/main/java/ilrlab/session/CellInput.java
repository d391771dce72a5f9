package ilrlab.session;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Optional;

/** Stands in for standard input, and asks the front end for a line whenever it has run dry. It cannot be closed. */
final class CellInput extends InputStream {
    private volatile ByteBuffer line = ByteBuffer.allocate(0);

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public synchronized int read(byte[] bytes, int offset, int length) {
        if (length > 0 && !line.hasRemaining()) {
            Optional<String> typed = Cell.readLine("");
            if (typed.isEmpty()) {
                return -1;
            }
            // A Scanner or a Reader decodes with the default charset.
            line = Charset.defaultCharset().encode(typed.get() + "\n");
        }
        int count = Math.min(length, line.remaining());
        line.get(bytes, offset, count);
        return count;
    }

    @Override
    public int available() {
        return line.remaining();
    }

    /** What one cell left unread is no answer to the next. */
    void discardRest() {
        line = ByteBuffer.allocate(0);
    }
}
