package ilrlab.description;

import ilrlab.text.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** A matrix or a long array. It travels apart from the descriptions that name it by its digest, and so only once. */
@Internal
public interface Bulk {
    /** Finds what {@link #encode} gave for a digest. */
    @FunctionalInterface
    interface Source {
        InputStream open(String digest) throws IOException;
    }

    String digest();

    /** Gives its bytes in pieces. A buffer is valid only during the call. */
    void encode(Consumer<ByteBuffer> sink);

    default void writeTo(OutputStream out) {
        encode(chunk -> {
            byte[] piece = new byte[chunk.remaining()];
            chunk.get(piece);
            try {
                out.write(piece);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
