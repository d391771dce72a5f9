package ilrlab.matrix;

import java.nio.ByteBuffer;
import java.security.MessageDigest;

/** Hands numbers to a digest in chunks, since a call for each would take longer than the hashing. */
final class Digester {
    private final MessageDigest sha;
    private final ByteBuffer chunk = ByteBuffer.allocate(1 << 13);

    Digester(MessageDigest sha) {
        this.sha = sha;
    }

    void add(int value) {
        withRoom().putInt(value);
    }

    /** Every NaN counts as the same. */
    void add(double value) {
        withRoom().putLong(Double.doubleToLongBits(value));
    }

    void flush() {
        sha.update(chunk.flip());
        chunk.clear();
    }

    private ByteBuffer withRoom() {
        if (chunk.remaining() < Long.BYTES) {
            flush();
        }
        return chunk;
    }
}
