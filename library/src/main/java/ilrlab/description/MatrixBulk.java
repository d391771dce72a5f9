package ilrlab.description;

import ilrlab.matrix.Matrix;
import java.io.DataInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A matrix in the bytes of {@link Matrix#encode}. */
record MatrixBulk(Matrix matrix) implements Bulk {
    @Override
    public String digest() {
        return matrix.digest();
    }

    @Override
    public void encode(Consumer<ByteBuffer> sink) {
        matrix.encode(sink);
    }

    static Matrix read(DataInput in) throws IOException {
        boolean sparse = in.readInt() == 1;
        int rows = in.readInt();
        int columns = in.readInt();
        if (!sparse) {
            return Matrix.dense(rows, columns, Numerals.read(in, rows * columns));
        }
        IntStream.Builder rowOf = IntStream.builder();
        IntStream.Builder columnOf = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int row = 0; row < rows; row++) {
            for (int left = in.readInt(); left > 0; left--) {
                rowOf.add(row);
                columnOf.add(in.readInt());
                values.add(in.readDouble());
            }
        }
        return Matrix.sparse(
                rows,
                columns,
                rowOf.build().toArray(),
                columnOf.build().toArray(),
                values.build().toArray());
    }
}
