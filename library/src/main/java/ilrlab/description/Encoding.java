package ilrlab.description;

import ilrlab.matrix.Matrix;
import ilrlab.text.Internal;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** A description as bytes: its kind, and then by name each value after a letter for its type. {@link Decoder} reads them. */
@Internal
public final class Encoding {
    static final char NUMBER = 'D';
    static final char WHOLE = 'L';
    static final char FLAG = 'Z';
    static final char TEXT = 'T';
    static final char PART = 'P';
    static final char SHORT_ARRAY = 'S';
    static final char ARRAY = 'A';
    static final char MATRIX = 'M';

    private static final int LONGEST_SHORT_ARRAY = 256;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final boolean deep;

    private Encoding(boolean deep) {
        this.deep = deep;
    }

    /** All of it but its {@link #bulk}. */
    public static byte[] of(Description description) {
        return new Encoding(true).add(description).bytes.toByteArray();
    }

    /** What is digested: each part and each array stands as its own digest. */
    static byte[] shallow(Description description) {
        return new Encoding(false).add(description).bytes.toByteArray();
    }

    /** What its bytes name by a digest. */
    public static Stream<Bulk> bulk(Description description) {
        return description.values().values().stream().flatMap(value -> {
            if (value instanceof Description part) {
                return bulk(part);
            }
            if (value instanceof Matrix matrix) {
                return Stream.of(new MatrixBulk(matrix));
            }
            return value instanceof Numerals numerals && !isShort(numerals) ? Stream.of(numerals) : Stream.empty();
        });
    }

    private static boolean isShort(Numerals numerals) {
        return numerals.array().length <= LONGEST_SHORT_ARRAY;
    }

    private Encoding add(Description description) {
        description.obstacle().ifPresent(reason -> {
            throw new IllegalStateException("There is no description: " + reason);
        });
        text(description.kind()).whole(description.values().size());
        description.values().forEach((name, value) -> text(name).value(value));
        return this;
    }

    private void value(Object value) {
        if (value instanceof Double number) {
            tag(NUMBER).whole(Double.doubleToLongBits(number));
        } else if (value instanceof Long whole) {
            tag(WHOLE).whole(whole);
        } else if (value instanceof Boolean flag) {
            tag(FLAG).bytes.write(flag ? 1 : 0);
        } else if (value instanceof Matrix matrix) {
            tag(MATRIX).text(matrix.digest());
        } else if (value instanceof Numerals numerals && deep && isShort(numerals)) {
            tag(SHORT_ARRAY);
            numerals.writeTo(bytes);
        } else if (value instanceof Numerals numerals) {
            tag(ARRAY).text(numerals.digest());
        } else if (value instanceof Description part && deep) {
            tag(PART).add(part);
        } else if (value instanceof Description part) {
            tag(PART).text(part.digest());
        } else {
            tag(TEXT).text((String) value);
        }
    }

    private Encoding tag(char type) {
        bytes.write(type);
        return this;
    }

    private Encoding whole(long whole) {
        bytes.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(whole).array());
        return this;
    }

    private Encoding text(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        whole(utf8.length).bytes.writeBytes(utf8);
        return this;
    }
}
