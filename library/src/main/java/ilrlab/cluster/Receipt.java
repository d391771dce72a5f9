package ilrlab.cluster;

import ilrlab.sweep.Outcome;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What an executor returns for a parcel.
 *
 * @param executor tells one JVM from another
 * @param outcomes by task, then by solver
 */
record Receipt(long executor, Vectors vectors, double seconds, List<List<Outcome>> outcomes) {
    /** How far an executor has got with the SIMD kernels. It takes them up once its solves have asked for them long enough. */
    enum Vectors {
        UNAVAILABLE,
        AVAILABLE,
        IN_USE
    }

    byte[] bytes() {
        return Wire.bytes(out -> {
            out.writeLong(executor);
            out.writeUTF(vectors.name());
            out.writeDouble(seconds);
            for (List<Outcome> ofTask : outcomes) {
                out.writeInt(ofTask.size());
                for (Outcome outcome : ofTask) {
                    outcome.write(out);
                }
            }
        });
    }

    static Receipt read(byte[] bytes) {
        DataInputStream in = Wire.reader(bytes);
        try {
            long executor = in.readLong();
            Vectors vectors = Vectors.valueOf(in.readUTF());
            double seconds = in.readDouble();
            List<List<Outcome>> outcomes = new ArrayList<>();
            while (in.available() > 0) {
                List<Outcome> ofTask = new ArrayList<>();
                for (int left = in.readInt(); left > 0; left--) {
                    ofTask.add(Outcome.read(in));
                }
                outcomes.add(ofTask);
            }
            return new Receipt(executor, vectors, seconds, outcomes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
