package ilrlab.data;

import ilrlab.text.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip archive, such as an .npz or an .xlsx file. */
final class Zip implements AutoCloseable {
    static final String MAGIC = "PK\3\4";

    private static final int MOST_LEFT_OVER = 1 << 16;

    interface Reader<T> {
        T read(InputStream in) throws IOException;
    }

    private final String name;
    private final ZipFile archive;
    private final List<String> members;

    Zip(Path file) throws IOException {
        name = file.toString();
        if (!Files.isRegularFile(file)) {
            throw new InputException(name + " is a zip archive, which cannot be read from a pipe; save it as a file.");
        }
        try {
            // Any bytes are a name in this encoding, and names that are marked as UTF-8 stay so.
            archive = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | IllegalArgumentException | NegativeArraySizeException | IndexOutOfBoundsException e) {
            throw Faults.cutShort(name, " or damaged");
        }
        try {
            Limits.variables(name, archive.size());
            members = archive.stream().map(ZipEntry::getName).toList();
        } catch (IllegalArgumentException e) {
            archive.close();
            throw e instanceof InputException ? e : Faults.damaged(name, "a name in it is no text");
        }
    }

    List<String> members() {
        return members;
    }

    /** Unpacked. No more than this is ever read of it. */
    long size(String member) {
        return entry(member).getSize();
    }

    /** Reads the beginning of a member. */
    <T> T peek(String member, Reader<T> reader) throws IOException {
        try (InputStream in = archive.getInputStream(entry(member))) {
            return reader.read(in);
        }
    }

    /** Reads all of a member, and compares its checksum, which the JDK does not. */
    <T> T read(String member, Reader<T> reader) throws IOException {
        return peek(member, in -> {
            CheckedInputStream checked = new CheckedInputStream(bounded(in, size(member)), new CRC32());
            T value = reader.read(checked);
            checked.readNBytes(MOST_LEFT_OVER);
            if (checked.getChecksum().getValue() != entry(member).getCrc()) {
                throw Faults.damaged(name, "its checksum is wrong");
            }
            return value;
        });
    }

    private static InputStream bounded(InputStream in, long size) {
        return new InputStream() {
            private long left = size;

            @Override
            public int read() throws IOException {
                byte[] one = readNBytes(1);
                return one.length == 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] into, int from, int most) throws IOException {
                int count = left <= 0 ? -1 : in.read(into, from, (int) Math.min(most, left));
                left -= Math.max(0, count);
                return count;
            }
        };
    }

    private ZipEntry entry(String member) {
        ZipEntry entry = archive.getEntry(member);
        if (entry == null) {
            throw Faults.damaged(name, "it lacks " + InputException.quote(member));
        }
        return entry;
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
