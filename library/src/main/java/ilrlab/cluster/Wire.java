package ilrlab.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * What passes between a runner and its driver. The driver's input is binary: Spark's properties, and then bulk and parcels,
 * each after its letter. Its answers are marked lines, since Spark's scripts and logs may write to the same output.
 */
final class Wire {
    static final int BULK = 'B';
    static final int PARCEL = 'P';

    private static final String MARK = "ilr-lab-driver:";

    enum Kind {
        /** Twice a second once Spark has started. The number is the cores that it has, 0 without an executor. */
        CORES,
        /** The number is the parcel's, and the bytes are a {@link Receipt}. */
        SOLVED,
        /** The bytes are a stack trace. */
        FAILED,
        /** The output has ended. */
        ENDED
    }

    @SuppressWarnings("ArrayRecordComponent")
    record Answer(Kind kind, int number, byte[] bytes) {
        String line() {
            return MARK + kind + " " + number + " " + Base64.getEncoder().encodeToString(bytes);
        }

        /** Empty for a line of someone else's. */
        static Optional<Answer> parse(String line) {
            int mark = line.indexOf(MARK);
            if (mark < 0) {
                return Optional.empty();
            }
            String[] words = line.substring(mark + MARK.length()).split(" ", -1);
            return Optional.of(new Answer(
                    Kind.valueOf(words[0]),
                    Integer.parseInt(words[1]),
                    Base64.getDecoder().decode(words[2])));
        }
    }

    @FunctionalInterface
    interface Writer {
        void write(DataOutputStream out) throws IOException;
    }

    private Wire() {}

    static byte[] bytes(Writer writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writer.write(new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static DataInputStream reader(byte[] bytes) {
        return new DataInputStream(new ByteArrayInputStream(bytes));
    }

    static void writeBlock(DataOutputStream out, byte[] block) throws IOException {
        out.writeInt(block.length);
        out.write(block);
    }

    static byte[] readBlock(DataInputStream in) throws IOException {
        byte[] block = new byte[in.readInt()];
        in.readFully(block);
        return block;
    }

    static void writeTexts(DataOutputStream out, Collection<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            writeBlock(out, text.getBytes(StandardCharsets.UTF_8));
        }
    }

    static List<String> readTexts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(new String(readBlock(in), StandardCharsets.UTF_8));
        }
        return texts;
    }
}
