package ilrlab.description;

import ilrlab.text.Internal;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Reads what {@link Encoding} wrote. It fetches each piece of bulk once, and keeps it while there is room. Safe to share. */
@Internal
public final class Decoder {
    private interface Reader {
        Object read(DataInput in) throws IOException;
    }

    private final Bulk.Source source;
    private final SoftCache<Object> fetched = new SoftCache<>();

    public Decoder(Bulk.Source source) {
        this.source = source;
    }

    public Description read(byte[] bytes) {
        try {
            return description(new DataInputStream(new ByteArrayInputStream(bytes)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Description description(DataInput in) throws IOException {
        Description description = Description.of(text(in));
        for (long left = in.readLong(); left > 0; left--) {
            description = description.put(text(in), value(in));
        }
        return description;
    }

    private Object value(DataInput in) throws IOException {
        char type = (char) in.readByte();
        return switch (type) {
            case Encoding.NUMBER -> in.readDouble();
            case Encoding.WHOLE -> in.readLong();
            case Encoding.FLAG -> in.readBoolean();
            case Encoding.TEXT -> text(in);
            case Encoding.PART -> description(in);
            case Encoding.SHORT_ARRAY -> Numerals.read(in);
            case Encoding.ARRAY -> fetch(text(in), Numerals::read);
            case Encoding.MATRIX -> fetch(text(in), MatrixBulk::read);
            default -> throw new IOException("No value has the type " + type);
        };
    }

    private Object fetch(String digest, Reader reader) {
        return fetched.get(digest, () -> {
            try (DataInputStream in = new DataInputStream(new BufferedInputStream(source.open(digest)))) {
                return reader.read(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static String text(DataInput in) throws IOException {
        byte[] utf8 = new byte[Math.toIntExact(in.readLong())];
        in.readFully(utf8);
        return new String(utf8, StandardCharsets.UTF_8);
    }
}
