package ilrlab.data;

import java.util.Arrays;
import java.util.stream.Collectors;

/** The numbers of a matrix, none of them NaN. Whoever gets them owns the arrays. */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Entries extends Content {
    int rows();

    int columns();

    /** The values go row by row. */
    record Dense(int rows, int columns, double[] values) implements Entries {}

    /** Places count from 0, and entries in one place add up. */
    record Sparse(int rows, int columns, int[] rowOf, int[] columnOf, double[] values) implements Entries {}

    /** Such as 3 × 4. */
    static String size(long... shape) {
        return shape.length == 0
                ? "1 × 1"
                : Arrays.stream(shape).mapToObj(Long::toString).collect(Collectors.joining(" × "));
    }
}
