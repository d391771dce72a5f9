package ilrlab.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.text.InputException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MatrixTest {
    private static final double[][] ROWS = {{1, 0, 2}, {0, 0, -3}};
    private static final Matrix DENSE = Matrix.of(ROWS);
    private static final Matrix SPARSE =
            Matrix.sparse(2, 3, new int[] {1, 0, 0}, new int[] {2, 2, 0}, new double[] {-3, 2, 1});

    @Test
    void bothKindsHoldTheirEntries() {
        for (Matrix matrix : List.of(DENSE, SPARSE)) {
            assertThat(matrix.toArray()).isDeepEqualTo(ROWS);
            assertThat(matrix.nonZeros()).isEqualTo(3);
            assertThat(matrix.get(1, 2)).isEqualTo(-3);
            assertThat(matrix.get(0, 1)).isZero();
            assertThat(matrix.times(new double[] {1, 10, 100})).containsExactly(201, -300);
            assertThat(matrix.transposed().toArray()).isDeepEqualTo(new double[][] {{1, 0}, {0, 0}, {2, -3}});
            assertThat(matrix.transposed().times(new double[] {1, 10})).containsExactly(1, 0, -28);
            assertThat(matrix.transposed()).isSameAs(matrix.transposed());
            assertThat(matrix.transposed().transposed()).isSameAs(matrix);
        }
        assertThat(DENSE).hasToString("2 × 3 matrix");
        assertThat(SPARSE.transposed()).hasToString("3 × 2 sparse matrix, 3 non-zeros");
    }

    @Test
    void noArrayOfTheUsersIsShared() {
        double[][] rows = {{1, 2}};
        double[] values = {1};
        Matrix dense = Matrix.of(rows);
        Matrix sparse = Matrix.sparse(1, 1, new int[1], new int[1], values);
        rows[0][0] = 7;
        values[0] = 7;
        dense.toArray()[0][0] = 7;
        assertThat(dense.get(0, 0)).isEqualTo(1);
        assertThat(sparse.get(0, 0)).isEqualTo(1);
    }

    @Test
    void duplicatesAreSummedInTheOrderGivenAndZerosAreDropped() {
        Matrix matrix = Matrix.sparse(
                1, 3, new int[7], new int[] {2, 0, 2, 0, 1, 0, 2}, new double[] {1e20, 1, -1e20, 1e20, 0, -1e20, 1});
        assertThat(matrix.toArray()[0]).containsExactly(0, 0, 1);
        assertThat(matrix).hasToString("1 × 3 sparse matrix, 1 non-zero");
    }

    @Test
    void aProductMayOverwriteItsVector() {
        double[] x = {1, 2};
        Matrix.of(new double[][] {{0, 1}, {1, 0}}).times(x, x);
        assertThat(x).containsExactly(2, 1);
    }

    @Test
    void theDiagonalsAreThoseOfTheNonZeros() {
        for (Matrix matrix : List.of(DENSE, SPARSE)) {
            assertThat(matrix.diagonals(3).orElseThrow()).containsExactly(0, 1, 2);
            assertThat(matrix.transposed().diagonals(3).orElseThrow()).containsExactly(-2, -1, 0);
            assertThat(matrix.diagonals(2)).isEmpty();
        }
        assertThat(Matrix.of(new double[2][2]).diagonals(0).orElseThrow()).isEmpty();
    }

    @Test
    void theDigestTellsKindShapeAndEntriesButNotTheLayout() {
        Matrix byColumns = Matrix.dense(3, 2, new double[] {1, 0, 0, 0, 2, -3}).transposed();
        assertThat(byColumns.digest()).isEqualTo(DENSE.digest()).hasSize(64);
        double[] large = new double[5000];
        large[0] = 1;
        assertThat(Stream.of(
                                DENSE,
                                SPARSE,
                                DENSE.transposed(),
                                Matrix.dense(3, 2, new double[] {1, 0, 2, 0, 0, -3}),
                                Matrix.dense(2, 3, new double[] {1, 0, 2, 0, 0, 3}),
                                Matrix.dense(50, 100, large),
                                Matrix.dense(50, 100, new double[5000]),
                                Matrix.sparse(2, 3, new int[] {0, 1, 1}, new int[] {0, 1, 2}, new double[] {1, 2, -3}),
                                Matrix.sparse(2, 3, new int[] {0, 0, 1}, new int[] {0, 1, 2}, new double[] {1, 2, -3}))
                        .map(Matrix::digest))
                .doesNotHaveDuplicates();
    }

    @Test
    void badInputIsNamed() {
        refused(() -> Matrix.of(new double[0][]), "at least one row");
        refused(() -> Matrix.of(new double[2][0]), "this one is 2 × 0");
        refused(() -> Matrix.of(new double[2][]), "row [0] is null");
        refused(() -> Matrix.of(new double[][] {{1, 2}, {3}}), "row [0] has length 2 and row [1] has length 1");
        refused(() -> Matrix.dense(2, 3, new double[5]), "has 6 entries, but 5 were given");
        refused(() -> Matrix.dense(1 << 16, 1 << 16, new double[0]), "Make it sparse");
        refused(() -> Matrix.sparse(Integer.MAX_VALUE, 1, new int[0], new int[0], new double[0]), "fewer than");
        refused(() -> Matrix.sparse(2, 2, new int[1], new int[2], new double[2]), "2 values, 1 rows and 2 columns");
        refused(() -> Matrix.sparse(2, 2, new int[] {2}, new int[] {1}, new double[1]), "no entry (2, 1)");
        refused(() -> DENSE.get(0, 3), "count from 0");
        refused(() -> SPARSE.get(-1, 0), "no entry (-1, 0)");
        refused(() -> DENSE.times(new double[2]), "length 3, but this one has length 2. Its transposed() would fit");
        refused(() -> SPARSE.times(new double[3], new double[3]), "length 2, but out has length 3");
        refused(
                () -> Matrix.sparse(1 << 16, 1 << 30, new int[0], new int[0], new double[0])
                        .toArray(),
                "does not fit");
    }

    private static void refused(Runnable call, String cause) {
        assertThatThrownBy(call::run).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }
}
