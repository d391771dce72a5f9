package ilrlab.data;

import ilrlab.text.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An array in NumPy's .npy format, of which the header has been read. */
final class Npy {
    static final String MAGIC = "\u0093NUMPY";

    /** NumPy itself stops at 10,000. */
    private static final int LONGEST_HEADER = 10_000;

    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*+:\\s*+(?:['\"]([<>|=]?)(\\w++)|\\[)");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*+:\\s*+(True|False)");
    private static final Pattern SHAPE =
            Pattern.compile("['\"]shape['\"]\\s*+:\\s*+\\(((?:\\s*+\\d{1,18}+(?!\\d)L?\\s*+,?){0,64}+)\\s*+\\)");
    private static final Pattern DIGITS = Pattern.compile("\\d++");
    private static final Map<String, NumberType> TYPES = Map.ofEntries(
            Map.entry("b1", NumberType.UINT8),
            Map.entry("i1", NumberType.INT8),
            Map.entry("u1", NumberType.UINT8),
            Map.entry("i2", NumberType.INT16),
            Map.entry("u2", NumberType.UINT16),
            Map.entry("i4", NumberType.INT32),
            Map.entry("u4", NumberType.UINT32),
            Map.entry("i8", NumberType.INT64),
            Map.entry("u8", NumberType.UINT64),
            Map.entry("f4", NumberType.FLOAT32),
            Map.entry("f8", NumberType.FLOAT64));

    private final String name;
    private final String type;
    private final boolean byColumns;
    private final long[] shape;
    private final Binary data;

    Npy(String name, InputStream in) throws IOException {
        this.name = name;
        String header = header(new Binary(in, ByteOrder.LITTLE_ENDIAN));
        Matcher described = field(TYPE, header);
        type = Objects.requireNonNullElse(described.group(2), "record");
        byColumns = field(ORDER, header).group(1).equals("True");
        shape = DIGITS.matcher(field(SHAPE, header).group(1))
                .results()
                .mapToLong(length -> Long.parseLong(length.group()))
                .toArray();
        data = new Binary(in, ">".equals(described.group(1)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    private String header(Binary in) throws IOException {
        if (!StandardCharsets.ISO_8859_1
                .decode(in.bytes(MAGIC.length()))
                .toString()
                .equals(MAGIC)) {
            throw Faults.damaged(name, "it is no NumPy array");
        }
        int version = in.bytes(2).get();
        if (version < 1 || version > 3) {
            throw new InputException(
                    name + " has version " + version + " of NumPy's format; save it in version 1, 2 or 3.");
        }
        int length = version == 1 ? in.bytes(2).getChar() : in.bytes(4).getInt();
        if (length < 0 || length > LONGEST_HEADER) {
            throw Faults.damaged(name, "its header is too long for an array of numbers");
        }
        return StandardCharsets.ISO_8859_1.decode(in.bytes(length)).toString();
    }

    private Matcher field(Pattern pattern, String header) {
        Matcher field = pattern.matcher(header);
        if (!field.find()) {
            throw Faults.damaged(name, "its header lacks the type, the order or the shape");
        }
        return field;
    }

    long[] shape() {
        return shape.clone();
    }

    boolean isMatrix() {
        return shape.length <= 2 && TYPES.containsKey(type);
    }

    String description() {
        return Entries.size(shape) + (TYPES.containsKey(type) ? "" : ", " + kind());
    }

    private String kind() {
        return switch (type.charAt(0)) {
            case 'c' -> "complex";
            case 'S', 'U' -> "text";
            case 'O' -> "Python objects";
            case 'r', 'V' -> "records";
            default -> "values of the type " + Variable.printable(type);
        };
    }

    /** One dimension gives a column. */
    Entries entries() throws IOException {
        if (shape.length > 2) {
            throw new InputException(name + " is " + Entries.size(shape) + "; reshape it to one or two dimensions.");
        }
        double[] values = values();
        return DenseArrays.byRows(
                name, shape.length > 0 ? (int) shape[0] : 1, shape.length > 1 ? (int) shape[1] : 1, values);
    }

    /** With the last index running fastest. */
    double[] values() throws IOException {
        NumberType stored = TYPES.get(type);
        if (stored == null) {
            throw type.startsWith("c")
                    ? Faults.complex(name)
                    : new InputException(name + " holds " + kind()
                            + "; save it with astype(float), or a sparse matrix with scipy.sparse.save_npz.");
        }
        double[] values = data.numbers(stored, Limits.dense(name, shape));
        if (!byColumns || shape.length < 2 || values.length == 0) {
            return values;
        }
        if (shape.length > 2) {
            throw new InputException(name + " has its blocks in Fortran's order; save it after tocsr().");
        }
        return DenseArrays.inRows((int) shape[0], (int) shape[1], values);
    }

    /** The name of one of SciPy's sparse formats, or else nothing. */
    String threeLetters() throws IOException {
        int bytes = type.equals("S3") ? 3 : type.equals("U3") ? 12 : 0;
        return StandardCharsets.ISO_8859_1.decode(data.bytes(bytes)).toString().replace("\0", "");
    }
}
