package ilrlab.linear;

/**
 * The inverse of a band matrix, by elimination with partial pivoting on rows of equal size. A dense matrix is the widest
 * band. An unknown that has no pivot is set to 0.
 */
final class BandLu implements LinearMap {
    private final Band band;
    private final Meter meter;
    private final int n;

    /** Entry (i, j) is at i·stride + lead + j. */
    private final double[] factors;

    private final int stride;
    private final int lead;

    private final double[] rowSizes;
    private final int[] pivotRows;
    private final int[] lastColumns;
    private final double[] ordered;

    BandLu(SparseRows matrix, Band band, Meter meter) {
        this.band = band;
        this.meter = meter;
        n = matrix.size();
        stride = band.width() == n ? n : band.width() - 1;
        lead = band.width() == n ? 0 : band.below;
        factors = new double[Math.toIntExact(band.entries())];
        rowSizes = new double[n];
        pivotRows = new int[n];
        lastColumns = new int[n];
        ordered = new double[n];
        for (int row = 0; row < n; row++) {
            load(matrix, row);
        }
        for (int column = 0; column < n; column++) {
            pivot(column);
            eliminate(column);
        }
    }

    private int at(int row) {
        return row * stride + lead;
    }

    private int lastRow(int column) {
        return column + Math.min(band.below, n - 1 - column);
    }

    private void load(SparseRows matrix, int row) {
        double largest = 0;
        for (int entry = matrix.starts[row]; entry < matrix.starts[row + 1]; entry++) {
            largest = Math.max(largest, Math.abs(matrix.values[entry]));
        }
        rowSizes[row] = largest > 0 ? largest : 1;
        int place = band.places[row];
        for (int entry = matrix.starts[row]; entry < matrix.starts[row + 1]; entry++) {
            int column = band.places[matrix.columns[entry]];
            factors[at(place) + column] = matrix.values[entry] / rowSizes[row];
            lastColumns[place] = Math.max(lastColumns[place], column);
        }
    }

    private void pivot(int column) {
        int best = column;
        for (int row = column + 1; row <= lastRow(column); row++) {
            if (Math.abs(factors[at(row) + column]) > Math.abs(factors[at(best) + column])) {
                best = row;
            }
        }
        pivotRows[column] = best;
        if (best != column) {
            int last = lastColumns[best];
            lastColumns[best] = lastColumns[column];
            lastColumns[column] = last;
            for (int j = Math.max(last, lastColumns[best]); j >= column; j--) {
                swap(factors, at(column) + j, at(best) + j);
            }
        }
    }

    private void eliminate(int column) {
        int source = at(column);
        int last = lastColumns[column];
        long operations = 1;
        for (int row = column + 1; row <= lastRow(column); row++) {
            int target = at(row);
            if (factors[target + column] != 0) {
                double multiple = factors[target + column] / factors[source + column];
                factors[target + column] = multiple;
                for (int j = column + 1; j <= last; j++) {
                    factors[target + j] -= multiple * factors[source + j];
                }
                lastColumns[row] = Math.max(lastColumns[row], last);
                operations += last - column;
            }
        }
        meter.spend(operations);
    }

    @Override
    public void apply(double[] vector, double[] out) {
        for (int row = 0; row < n; row++) {
            ordered[band.places[row]] = vector[row] / rowSizes[row];
        }
        for (int column = 0; column < n; column++) {
            swap(ordered, column, pivotRows[column]);
            for (int row = column + 1; row <= lastRow(column); row++) {
                ordered[row] -= factors[at(row) + column] * ordered[column];
            }
        }
        for (int row = n - 1; row >= 0; row--) {
            double rest = ordered[row];
            for (int column = row + 1; column <= lastColumns[row]; column++) {
                rest -= factors[at(row) + column] * ordered[column];
            }
            double pivot = factors[at(row) + row];
            ordered[row] = pivot == 0 ? 0 : rest / pivot;
        }
        for (int row = 0; row < n; row++) {
            out[row] = ordered[band.places[row]];
        }
        meter.spend(factors.length);
    }

    private static void swap(double[] numbers, int first, int second) {
        double kept = numbers[first];
        numbers[first] = numbers[second];
        numbers[second] = kept;
    }
}
