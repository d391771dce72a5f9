package ilrlab.data;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;

/** Finds the variables of a MAT-file of level 5, as MATLAB's {@code -v6} and {@code -v7}, Octave and SciPy write it. */
final class MatFile {
    static final int HEADER = 128;

    private static final int TAG = 8;
    private static final int ARRAY = 14;
    private static final int COMPRESSED = 15;
    private static final int DEEPEST_STRUCT = 8;
    private static final long MOST_UNPACKED = (long) Limits.BINARY_MEGABYTES << 20;

    /** Where a variable lies in the file. Unpacked, it begins with its array's tag. */
    private record Stored(int from, int length, boolean compressed) {}

    private final String name;
    private final byte[] bytes;
    private final ByteOrder order;
    private final List<Variable> variables = new ArrayList<>();

    /** To list a struct's fields, all of it must be unpacked. */
    private long unpackedStructs;

    private MatFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
        order = bytes[HEADER - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    /** {@code head} has a character for each byte. */
    static boolean recognises(String head) {
        return head.startsWith("MATLAB 5.0 MAT-file")
                || head.startsWith("\0\1IM", HEADER - 4)
                || head.startsWith("\1\0MI", HEADER - 4);
    }

    static Content read(String name, byte[] bytes, String variable) throws IOException {
        if (bytes.length <= HEADER) {
            throw new EOFException();
        }
        MatFile file = new MatFile(name, bytes);
        file.list();
        return Variable.read(name, file.variables, variable);
    }

    private void list() throws IOException {
        ByteBuffer tags = ByteBuffer.wrap(bytes).order(order);
        for (int at = HEADER, count = 1; at < bytes.length; count++) {
            Limits.variables(name, count);
            int length = bytes.length - at < TAG ? -1 : tags.getInt(at + 4);
            if (length < 0 || length > bytes.length - at - TAG) {
                throw new EOFException();
            }
            Stored stored = tags.getInt(at) == COMPRESSED
                    ? new Stored(at + TAG, length, true)
                    : new Stored(at, TAG + length, false);
            try (InputStream in = open(stored)) {
                list(stored, new Binary(in, order), "", 0, Long.MAX_VALUE);
            }
            at += TAG + length;
        }
    }

    private InputStream open(Stored stored) {
        InputStream in = new ByteArrayInputStream(bytes, stored.from(), stored.length());
        return stored.compressed() ? new InflaterInputStream(in) : in;
    }

    /** Lists the array at which the stream stands, or its fields, and returns where it ends. A field has a path. */
    private long list(Stored stored, Binary in, String field, int depth, long outerEnd) throws IOException {
        ByteBuffer tag = in.bytes(TAG);
        long start = in.position();
        long end = start + Integer.toUnsignedLong(tag.getInt(4));
        if (tag.getInt(0) != ARRAY || end > outerEnd) {
            throw Faults.damaged(name, "a variable is no array");
        }
        if (end == start) {
            return end;
        }
        MatArray array = new MatArray(name, in);
        String path = depth == 0 ? array.name() : field;
        unpackedStructs += depth == 0 && array.isOneStruct() ? end : 0;
        if (array.isOneStruct() && depth < DEEPEST_STRUCT) {
            if (unpackedStructs > MOST_UNPACKED) {
                throw Faults.unpacksPast(name, Limits.BINARY_MEGABYTES);
            }
            for (String inner : array.fields()) {
                in.skipTo(list(stored, in, path + "." + inner, depth + 1, end));
            }
        } else if (!path.isEmpty()) {
            // What has no name holds the insides of MATLAB's objects.
            variables.add(new Variable(path, array.description(), array.isMatrix(), () -> read(stored, start, path)));
            Limits.variables(name, variables.size());
        }
        if (in.position() > end) {
            throw Faults.damaged(name, "a variable is longer than it says");
        }
        return end;
    }

    private Entries read(Stored stored, long start, String path) throws IOException {
        try (InputStream stream = open(stored)) {
            Binary in = new Binary(stream, order);
            long end = TAG + Integer.toUnsignedLong(in.bytes(TAG).getInt(4));
            in.skipTo(start);
            Entries entries = new MatArray(name + ":" + Variable.printable(path), in).entries();
            // The checksum is compared only at the end of the stream.
            stream.skip(Math.min(MOST_UNPACKED, Math.max(0, end - in.position())));
            if (stream.readNBytes(HEADER).length == HEADER) {
                throw Faults.damaged(name, "a variable is longer than it says");
            }
            return entries;
        }
    }
}
