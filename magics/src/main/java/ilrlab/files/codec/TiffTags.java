package ilrlab.files.codec;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import javax.imageio.stream.ImageInputStream;

/**
 * One directory of a TIFF file. Values stay the bytes that they were, so that a tag is copied exactly whatever it means:
 * TwelveMonkeys' own directories would take Latin-1 for UTF-8, and are read for all pages at once.
 */
final class TiffTags {
    private static final int MAX_TAGS = 65_535;

    @SuppressWarnings("ArrayRecordComponent")
    private record Field(int type, byte[] values) {}

    private final ByteOrder order;
    private final SortedMap<Integer, Field> fields = new TreeMap<>();
    private long next;

    TiffTags(ByteOrder order) {
        this.order = order;
    }

    /** A value that lies outside the file is read as an empty one. */
    static TiffTags read(ImageInputStream in, TiffHeader header, long offset) throws IOException {
        int word = header.word();
        int lead = header.lead();
        TiffTags tags = new TiffTags(header.order());
        long count = TiffHeader.get(tags.wrap(TiffHeader.bytesAt(in, offset, lead)), lead);
        if (count < 1 || count > MAX_TAGS) {
            throw new EOFException();
        }
        long size = count * (4 + 2L * word);
        // Some writers end the file without the last pointer.
        boolean linked = offset + lead + size < in.length();
        byte[] entries = TiffHeader.bytesAt(in, offset + lead, size + (linked ? word : 0));
        ByteBuffer table = tags.wrap(entries);
        long room = in.length();
        for (long entry = 0; entry < count; entry++) {
            int tag = (int) TiffHeader.get(table, Short.BYTES);
            int type = (int) TiffHeader.get(table, Short.BYTES);
            long values = TiffHeader.get(table, word);
            int place = table.position();
            long at = TiffHeader.get(table, word);
            if (type < TIFF.TYPE_LENGTHS.length && TIFF.TYPE_LENGTHS[type] > 0) {
                long length =
                        values < 0 || values > Integer.MAX_VALUE ? Long.MAX_VALUE : values * TIFF.TYPE_LENGTHS[type];
                byte[] bytes = {};
                if (length <= word) {
                    bytes = Arrays.copyOfRange(entries, place, place + (int) length);
                } else if (length <= room && at >= 0 && at <= in.length() - length) {
                    bytes = TiffHeader.bytesAt(in, at, length);
                    room -= length;
                }
                if (values != 0) {
                    tags.fields.putIfAbsent(tag, new Field(type, bytes));
                }
            }
        }
        tags.next = linked ? TiffHeader.get(table, word) : 0;
        return tags;
    }

    private ByteBuffer wrap(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(order);
    }

    ByteOrder order() {
        return order;
    }

    /** Where the next directory is, or 0. */
    long next() {
        return next;
    }

    Set<Integer> all() {
        return fields.keySet();
    }

    boolean has(int tag) {
        return fields.containsKey(tag);
    }

    boolean isDamaged(int tag) {
        return has(tag) && bytes(tag).length == 0;
    }

    /** 0 if the tag is missing. */
    int type(int tag) {
        Field field = fields.get(tag);
        return field == null ? 0 : field.type;
    }

    byte[] bytes(int tag) {
        Field field = fields.get(tag);
        return field == null ? new byte[0] : field.values;
    }

    /** A character for each byte, so that any encoding comes back as it was. */
    String text(int tag) {
        return new String(bytes(tag), StandardCharsets.ISO_8859_1);
    }

    /** Unsigned. A fraction gives its numerator and then its denominator. */
    long[] numbers(int tag) {
        ByteBuffer values = wrap(bytes(tag));
        int size = has(tag) ? sizeOfNumber(type(tag)) : 1;
        return LongStream.generate(() -> TiffHeader.get(values, size))
                .limit(values.capacity() / size)
                .toArray();
    }

    private static int sizeOfNumber(int type) {
        return type == TIFF.TYPE_RATIONAL ? Integer.BYTES : TIFF.TYPE_LENGTHS[type];
    }

    long number(int tag, long otherwise) {
        long[] numbers = numbers(tag);
        return numbers.length == 0 ? otherwise : numbers[0];
    }

    /** NaN unless the tag holds a fraction. */
    double fraction(int tag) {
        long[] parts = numbers(tag);
        return type(tag) == TIFF.TYPE_RATIONAL && parts.length >= 2
                ? (double) parts[0] / (double) parts[1]
                : Double.NaN;
    }

    TiffTags put(int tag, int type, long... numbers) {
        ByteBuffer values = ByteBuffer.allocate(numbers.length * sizeOfNumber(type));
        values.order(order);
        for (long number : numbers) {
            TiffHeader.put(values, sizeOfNumber(type), number);
        }
        return putBytes(tag, type, values.array());
    }

    TiffTags putBytes(int tag, int type, byte[] bytes) {
        fields.put(tag, new Field(type, bytes));
        return this;
    }

    TiffTags putAll(TiffTags others) {
        fields.putAll(others.fields);
        return this;
    }

    /** A copy with these of its tags. */
    TiffTags only(IntPredicate wanted) {
        TiffTags copy = new TiffTags(order);
        copy.fields.putAll(fields);
        copy.fields.keySet().removeIf(tag -> !wanted.test(tag));
        return copy;
    }

    /** Of what {@link #encode} gives. */
    int length(TiffHeader header) {
        return tableLength(header)
                + fields.values().stream()
                        .mapToInt(field -> roomOutside(field, header.word()))
                        .sum();
    }

    private int tableLength(TiffHeader header) {
        return header.lead() + fields.size() * (4 + 2 * header.word()) + header.word();
    }

    /** The directory and then its long values, to be put at an even offset. Unless it is the last, the next follows it. */
    byte[] encode(TiffHeader header, long offset, boolean last) {
        int word = header.word();
        int end = tableLength(header);
        int length = length(header);
        ByteBuffer out = TiffHeader.put(wrap(new byte[length]), header.lead(), fields.size());
        for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
            Field field = entry.getValue();
            byte[] values = field.values;
            out.putShort(entry.getKey().shortValue()).putShort((short) field.type);
            TiffHeader.put(out, word, values.length / TIFF.TYPE_LENGTHS[field.type]);
            if (values.length <= word) {
                out.put(Arrays.copyOf(values, word));
            } else {
                TiffHeader.put(out, word, offset + end).put(end, values);
                end += roomOutside(field, word);
            }
        }
        return TiffHeader.put(out, word, last ? 0 : offset + length).array();
    }

    private static int roomOutside(Field field, int word) {
        int length = field.values.length;
        return length <= word ? 0 : length + length % 2;
    }
}
