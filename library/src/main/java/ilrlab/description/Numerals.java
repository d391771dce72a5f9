package ilrlab.description;

import ilrlab.text.Sha256;
import java.io.DataInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An array that never changes, and so is digested once. */
final class Numerals implements Bulk {
    private static final int CHUNK = 1 << 10;

    private final double[] array;
    private @Nullable String digest;

    Numerals(double[] array) {
        this.array = array;
    }

    double[] array() {
        return array;
    }

    @Override
    public synchronized String digest() {
        if (digest == null) {
            digest = Sha256.of(sha -> encode(sha::update));
        }
        return digest;
    }

    @Override
    public void encode(Consumer<ByteBuffer> sink) {
        ByteBuffer chunk = ByteBuffer.allocate(Integer.BYTES + Long.BYTES * Math.min(array.length, CHUNK));
        chunk.putInt(array.length);
        for (double value : array) {
            if (chunk.remaining() < Long.BYTES) {
                sink.accept(chunk.flip());
                chunk.clear();
            }
            chunk.putLong(Double.doubleToLongBits(value));
        }
        sink.accept(chunk.flip());
    }

    static Numerals read(DataInput in) throws IOException {
        return new Numerals(read(in, in.readInt()));
    }

    static double[] read(DataInput in, int length) throws IOException {
        double[] array = new double[length];
        byte[] chunk = new byte[Long.BYTES * Math.min(length, CHUNK)];
        for (int at = 0; at < length; at += Math.min(CHUNK, length - at)) {
            int count = Math.min(CHUNK, length - at);
            in.readFully(chunk, 0, Long.BYTES * count);
            ByteBuffer.wrap(chunk).asDoubleBuffer().get(array, at, count);
        }
        return array;
    }

    @Override
    public String toString() {
        return array.length + " numbers";
    }
}
