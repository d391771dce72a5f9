package ilrlab.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A rough inverse, by an elimination that makes no new entries. */
final class IncompleteLu implements LinearMap {
    /** A pivot that is smaller beside its row would make the factors useless. */
    private static final double LEAST_PIVOT = 1e-8;

    private final int[] starts;
    private final int[] columns;
    private final int[] diagonals;

    /** With the reciprocals of the pivots on the diagonal. */
    private final double[] factors;

    private final Meter meter;

    /**
     * The share {@code kept} of what is dropped goes to the diagonal; near 1, that suits elliptic problems (Gustafsson).
     * Each diagonal entry is first raised to {@code dominance} times the size of the rest of its row.
     */
    IncompleteLu(SparseRows matrix, double kept, double dominance, Meter meter) {
        this.meter = meter;
        starts = matrix.starts;
        columns = matrix.columns;
        factors = matrix.values.clone();
        diagonals = IntStream.range(0, matrix.size()).map(matrix::diagonalEntry).toArray();
        int[] entryOfColumn = new int[matrix.size()];
        Arrays.fill(entryOfColumn, -1);
        for (int row = 0; row < diagonals.length; row++) {
            int diagonal = diagonals[row];
            double rest = 0;
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                entryOfColumn[columns[entry]] = entry;
                rest += entry == diagonal ? 0 : Math.abs(factors[entry]);
            }
            factors[diagonal] =
                    Math.copySign(Math.max(Math.abs(factors[diagonal]), dominance * rest), factors[diagonal]);
            eliminate(row, kept, entryOfColumn);
            factors[diagonal] =
                    1 / (Math.abs(factors[diagonal]) > LEAST_PIVOT * rest ? factors[diagonal] : rest > 0 ? rest : 1);
        }
    }

    private void eliminate(int row, double kept, int[] entryOfColumn) {
        for (int entry = starts[row]; entry < diagonals[row]; entry++) {
            int source = columns[entry];
            factors[entry] *= factors[diagonals[source]];
            for (int upper = diagonals[source] + 1; upper < starts[source + 1]; upper++) {
                int target = entryOfColumn[columns[upper]];
                double change = factors[entry] * factors[upper];
                if (target >= starts[row]) {
                    factors[target] -= change;
                } else {
                    factors[diagonals[row]] -= kept * change;
                }
            }
            meter.spend(starts[source + 1] - diagonals[source]);
        }
    }

    @Override
    public void apply(double[] vector, double[] out) {
        for (int row = 0; row < out.length; row++) {
            double rest = vector[row];
            for (int entry = starts[row]; entry < diagonals[row]; entry++) {
                rest -= factors[entry] * out[columns[entry]];
            }
            out[row] = rest;
        }
        for (int row = out.length - 1; row >= 0; row--) {
            double rest = out[row];
            // The nearest column comes last, since the row before has only just made it.
            for (int entry = starts[row + 1] - 1; entry > diagonals[row]; entry--) {
                rest -= factors[entry] * out[columns[entry]];
            }
            out[row] = rest * factors[diagonals[row]];
        }
        meter.spend(factors.length);
    }
}
