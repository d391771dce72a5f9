package ilrlab.data;

import ilrlab.text.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** An array of a MAT-file of level 5, of which the header has been read. MathWorks' "MAT-File Format" has the layout. */
final class MatArray {
    private static final int STRUCT = 2;
    private static final int TEXT = 4;
    private static final int SPARSE = 5;
    private static final int LAST_NUMERIC = 15;
    private static final int OPAQUE = 17;
    private static final int COMPLEX_FLAG = 0x800;
    private static final int LOGICAL_FLAG = 0x200;
    private static final int LONGEST_NAME = 4096;
    private static final int MOST_DIMENSIONS = 64;
    private static final Map<Integer, NumberType> TYPES = Map.of(
            1, NumberType.INT8,
            2, NumberType.UINT8,
            3, NumberType.INT16,
            4, NumberType.UINT16,
            5, NumberType.INT32,
            6, NumberType.UINT32,
            7, NumberType.FLOAT32,
            9, NumberType.FLOAT64,
            12, NumberType.INT64,
            13, NumberType.UINT64);

    /** A part of an array: its type, its length in bytes, and where its padding ends. */
    private record Tag(int type, long bytes, long end) {}

    private final String place;
    private final Binary in;
    private final int flags;
    private final long[] shape;
    private final String name;

    /** The stream stands behind the array's own tag. {@code place} names the array in a message. */
    MatArray(String place, Binary in) throws IOException {
        this.place = place;
        this.in = in;
        flags = (int) (long) first(numbers(tag(), 2));
        shape = kind() == OPAQUE
                ? new long[0]
                : Arrays.stream(numbers(tag(), MOST_DIMENSIONS))
                        .mapToLong(length -> (long) length)
                        .toArray();
        if ((shape.length < 2 && kind() != OPAQUE) || Arrays.stream(shape).anyMatch(length -> length < 0)) {
            throw Faults.damaged(place, "an array has no size");
        }
        name = text(LONGEST_NAME);
    }

    /** A part of up to four bytes shares its eight with a short tag. */
    private Tag tag() throws IOException {
        int word = in.bytes(4).getInt();
        if (word >>> 16 != 0) {
            return new Tag(word & 0xffff, Math.min(4, word >>> 16), in.position() + 4);
        }
        long bytes = Integer.toUnsignedLong(in.bytes(4).getInt());
        return new Tag(word, bytes, in.position() + (bytes + 7) / 8 * 8);
    }

    private NumberType type(Tag tag) {
        NumberType type = TYPES.get(tag.type());
        if (type == null) {
            throw Faults.damaged(place, "its numbers are of no known type");
        }
        return type;
    }

    private double[] numbers(Tag tag, long most) throws IOException {
        long count = tag.bytes() / type(tag).bytes;
        if (count > most) {
            throw Faults.damaged(place, "an array has more numbers than its size allows");
        }
        double[] numbers = in.numbers(type(tag), (int) count);
        in.skipTo(tag.end());
        return numbers;
    }

    private double first(double[] numbers) {
        if (numbers.length == 0) {
            throw Faults.damaged(place, "a header is empty");
        }
        return numbers[0];
    }

    private String text(int longest) throws IOException {
        Tag tag = tag();
        if (tag.bytes() > longest) {
            throw Faults.damaged(place, "a name is too long");
        }
        String text =
                StandardCharsets.ISO_8859_1.decode(in.bytes((int) tag.bytes())).toString();
        in.skipTo(tag.end());
        return text;
    }

    private int kind() {
        return flags & 0xff;
    }

    String name() {
        return name;
    }

    private boolean isNumeric() {
        return kind() >= SPARSE && kind() <= LAST_NUMERIC;
    }

    private boolean isComplex() {
        return (flags & COMPLEX_FLAG) != 0;
    }

    private boolean isFlat() {
        return Arrays.stream(shape).skip(2).allMatch(length -> length == 1);
    }

    boolean isMatrix() {
        return isNumeric() && !isComplex() && isFlat() && shape[0] > 0 && shape[1] > 0;
    }

    boolean isOneStruct() {
        return kind() == STRUCT && Arrays.stream(shape).allMatch(length -> length == 1);
    }

    String description() {
        if (isNumeric()) {
            return Entries.size(shape) + (kind() == SPARSE ? ", sparse" : "") + (isComplex() ? ", complex" : "");
        }
        return switch (kind()) {
            case 1 -> "a cell array";
            case STRUCT -> "a struct";
            case TEXT -> "text";
            default -> "an object";
        };
    }

    /** The names of a struct's fields, whose arrays come next. */
    List<String> fields() throws IOException {
        int length = (int) first(numbers(tag(), 1));
        String names = text(Limits.VARIABLES * 64);
        return IntStream.range(0, length > 0 ? names.length() / length : 0)
                .mapToObj(field ->
                        names.substring(field * length, (field + 1) * length).split("\0", -1)[0])
                .toList();
    }

    Entries entries() throws IOException {
        if (!isNumeric()) {
            throw new InputException(place + " is " + description() + "; save its numbers as a matrix of their own.");
        }
        if (isComplex()) {
            throw Faults.complex(place);
        }
        if (!isFlat()) {
            throw new InputException(place + " is " + Entries.size(shape) + "; reshape it to two dimensions.");
        }
        if (kind() == SPARSE) {
            return sparse();
        }
        int count = Limits.dense(place, shape);
        double[] values = numbers(tag(), count);
        if (values.length < count) {
            throw Faults.damaged(place, "it has " + values.length + " of its " + count + " numbers");
        }
        return DenseArrays.byColumns(place, (int) shape[0], (int) shape[1], values);
    }

    /** There may be room for more entries than there are. */
    private Entries sparse() throws IOException {
        Tag rowTag = tag();
        long room = rowTag.bytes() / type(rowTag).bytes;
        Limits.sparse(place, shape[0], shape[1], room);
        int[] rowOf = Binary.indices(numbers(rowTag, room));
        int[] columnOf = Triplets.owners(place, Binary.indices(numbers(tag(), shape[1] + 1)), shape[1], rowOf.length);
        int count = columnOf.length;
        Tag valueTag = tag();
        // MATLAB stores a logical entry in a byte, and yet calls it a double.
        boolean bytes = (flags & LOGICAL_FLAG) != 0 && valueTag.bytes() <= room;
        double[] values = numbers(bytes ? new Tag(2, valueTag.bytes(), valueTag.end()) : valueTag, Math.max(1, room));
        if (values.length < count) {
            throw Faults.damaged(place, "it has " + values.length + " of its " + count + " entries");
        }
        return Triplets.entries(
                place, shape[0], shape[1], Arrays.copyOf(rowOf, count), columnOf, Arrays.copyOf(values, count));
    }
}
