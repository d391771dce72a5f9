package ilrlab.data;

import ilrlab.text.Interruption;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads binary values from a stream, and throws {@link EOFException} where it ends too soon. */
final class Binary {
    private static final int CHUNK = 1 << 13;

    private final InputStream in;
    private final ByteOrder order;
    private long position;

    Binary(InputStream in, ByteOrder order) {
        this.in = in;
        this.order = order;
    }

    long position() {
        return position;
    }

    ByteBuffer bytes(int count) throws IOException {
        Interruption.check();
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        position += count;
        return ByteBuffer.wrap(bytes).order(order);
    }

    void skipTo(long target) throws IOException {
        while (position < target) {
            bytes((int) Math.min(CHUNK, target - position));
        }
    }

    /** The array grows as the numbers come, since {@code count} is only a header's claim. */
    double[] numbers(NumberType type, int count) throws IOException {
        double[] numbers = new double[Math.min(count, CHUNK)];
        for (int done = 0; done < count; ) {
            ByteBuffer chunk = bytes(Math.min(CHUNK, count - done) * type.bytes);
            if (done == numbers.length) {
                numbers = Arrays.copyOf(numbers, Math.min(count, 2 * done));
            }
            while (chunk.hasRemaining()) {
                numbers[done++] = type.next(chunk);
            }
        }
        return numbers;
    }

    /** What is no int becomes -1, which no index is. */
    static int[] indices(double[] numbers) {
        return Arrays.stream(numbers)
                .mapToInt(number -> number == (int) number ? (int) number : -1)
                .toArray();
    }
}
