package ilrlab.matrix;

import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** Hands numbers to a digest or a stream in chunks, since a call for each would take longer than the hashing. */
final class Digester {
    private final Consumer<ByteBuffer> sink;
    private final ByteBuffer chunk = ByteBuffer.allocate(1 << 13);

    Digester(Consumer<ByteBuffer> sink) {
        this.sink = sink;
    }

    void add(int value) {
        withRoom().putInt(value);
    }

    /** Every NaN counts as the same. */
    void add(double value) {
        withRoom().putLong(Double.doubleToLongBits(value));
    }

    void flush() {
        sink.accept(chunk.flip());
        chunk.clear();
    }

    private ByteBuffer withRoom() {
        if (chunk.remaining() < Long.BYTES) {
            flush();
        }
        return chunk;
    }
}
