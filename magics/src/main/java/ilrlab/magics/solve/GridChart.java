package ilrlab.magics.solve;

import ilrlab.chart.Axis;
import ilrlab.chart.Chart;
import ilrlab.chart.Heatmap;
import ilrlab.chart.LineChart;
import ilrlab.formula.Grid;
import ilrlab.solver.Solution;
import ilrlab.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A solution on its grid, as a heatmap. */
final class GridChart {
    /** A chart has no more pixels to tell cells apart, and each costs a notebook some bytes. */
    private static final int MOST_CELLS_A_SIDE = 150;

    private static final int DIGITS = 5;

    private GridChart() {}

    static Chart of(Solution solution, Grid grid) {
        double[] rows = shown(grid.rows());
        double[] columns = shown(grid.columns());
        double[][] values = new double[rows.length][columns.length];
        for (int row = 0; row < rows.length; row++) {
            int first = ((int) rows[row] - 1) * grid.columns() - 1;
            Arrays.setAll(
                    values[row],
                    column -> Double.parseDouble(Numbers.rounded(solution.x(first + (int) columns[column]), DIGITS)));
        }
        boolean thinned = rows.length * columns.length < grid.size();
        LineChart frame = new LineChart(
                (solution.converged() ? "The solution" : "The point reached") + " on the " + grid.rows() + " × "
                        + grid.columns() + " grid",
                Axis.of("column j", Axis.Scale.COUNT),
                Axis.of("row i", Axis.Scale.COUNT),
                List.of(),
                thinned ? "Drawn at " + rows.length + " × " + columns.length + " of its points." : "");
        return Heatmap.ofMatrix(frame, columns, rows, values, "x");
    }

    /** Evenly spaced subscripts, from 1. */
    private static double[] shown(int count) {
        int step = (count - 1) / MOST_CELLS_A_SIDE + 1;
        return IntStream.range(0, (count - 1) / step + 1)
                .map(k -> 1 + (count - 1) % step / 2 + k * step)
                .asDoubleStream()
                .toArray();
    }
}
