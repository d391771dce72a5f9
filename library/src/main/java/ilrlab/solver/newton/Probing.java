package ilrlab.solver.newton;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds the diagonals of an F that does not tell them, by moving unknowns and seeing which components change. */
final class Probing {
    private static final int MOST_DIAGONALS = 40;

    private final Differences differences;
    private final int n;

    Probing(Differences differences, int n) {
        this.differences = differences;
        this.n = n;
    }

    /** A guess from the entries of a few columns that exceed this share of their largest; empty if there are too many. */
    Optional<Diagonals> guess(Point at, double share) {
        Optional<Diagonals> found = Optional.of(new Diagonals(n, IntStream.empty()));
        for (int column : new int[] {n / 2, (int) (0.382 * n), 0, n - 1}) {
            found = found.flatMap(known -> withColumn(known, at, column, share));
        }
        return found;
    }

    /** A column off the known diagonals on which this row depends, by bisection. */
    OptionalInt missingColumn(Diagonals known, Point at, int row) {
        if (!depends(known, at, row, 0, n)) {
            return OptionalInt.empty();
        }
        int from = 0;
        int to = n;
        while (to - from > 1) {
            int middle = (from + to) >>> 1;
            if (depends(known, at, row, from, middle)) {
                to = middle;
            } else {
                from = middle;
            }
        }
        return OptionalInt.of(from);
    }

    private boolean depends(Diagonals known, Point at, int row, int from, int to) {
        return differences.moved(at, IntStream.range(from, to).filter(column -> !known.has(column - row)))[row]
                != at.f[row];
    }

    /** Empty if that makes too many. */
    Optional<Diagonals> withColumn(Diagonals known, Point at, int column, double share) {
        double[] moved = differences.moved(at, IntStream.of(column));
        double least = share
                * IntStream.range(0, n)
                        .mapToDouble(row -> Math.abs(moved[row] - at.f[row]))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
        Diagonals more = known.with(IntStream.range(0, n)
                .filter(row -> !(Math.abs(moved[row] - at.f[row]) <= least))
                .limit(MOST_DIAGONALS + 1)
                .map(row -> column - row));
        return more.offsets.length <= MOST_DIAGONALS ? Optional.of(more) : Optional.empty();
    }
}
