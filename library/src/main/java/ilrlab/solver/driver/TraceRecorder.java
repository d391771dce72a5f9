package ilrlab.solver.driver;

import static ilrlab.solver.SolverTrace.COLUMNS;

import ilrlab.solver.SolverTrace;
import java.util.Arrays;

/** Collects a trace in one array that grows by doubling up to a bound, and from there on keeps every other row. */
final class TraceRecorder {
    private static final int MAX_ROWS = 1 << 17;

    private static final int FIRST_ROWS = 64;

    private final boolean enabled;
    private final long startNanos;
    private final double[] row = {0, 0, 0, Double.NaN, 0, Double.NaN, Double.NaN, 0};
    private double[] cells;
    private int rows;
    private int stride = 1;

    TraceRecorder(boolean enabled, long startNanos) {
        this.startNanos = startNanos;
        this.enabled = enabled;
        cells = new double[enabled ? FIRST_ROWS * COLUMNS : 0];
    }

    void stepTaken(double step, long trials, double descent, double length) {
        row[3] = step;
        row[4] = (double) trials;
        row[5] = descent;
        row[6] = length;
    }

    void add(int iteration, long evaluations, double residual) {
        if (!enabled) {
            return;
        }
        row[0] = iteration;
        row[1] = (double) evaluations;
        row[2] = residual;
        row[7] = (double) (System.nanoTime() - startNanos);
        // The latest row stays until the next replaces it, for being off the stride or of the same iteration.
        int last = rows > 0 ? (int) cells[(rows - 1) * COLUMNS] : -1;
        if (rows > 0 && (last % stride != 0 || last == iteration)) {
            rows--;
        }
        if (rows == MAX_ROWS) {
            rows /= 2;
            stride *= 2;
            for (int kept = 1; kept < rows; kept++) {
                System.arraycopy(cells, 2 * kept * COLUMNS, cells, kept * COLUMNS, COLUMNS);
            }
        } else if (rows * COLUMNS == cells.length) {
            cells = Arrays.copyOf(cells, 2 * cells.length);
        }
        System.arraycopy(row, 0, cells, rows++ * COLUMNS, COLUMNS);
    }

    SolverTrace finish() {
        return new SolverTrace(Arrays.copyOf(cells, rows * COLUMNS));
    }
}
