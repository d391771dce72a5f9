package ilrlab.formula;

import ilrlab.description.Description;
import ilrlab.matrix.Matrix;
import ilrlab.syntax.Expr;
import ilrlab.syntax.Position;
import ilrlab.text.InputException;
import ilrlab.text.Variables;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The values of one formula's {@code $variables}. Each array is copied once. */
final class Bindings {
    /** A sparse matrix of values on a grid has to be written out. */
    private static final long MOST_POINTS = 100_000_000;

    private final Variables variables;
    private final Map<String, Expr.Data> arrays = new HashMap<>();
    private final Map<String, Matrix> matrices = new HashMap<>();
    private final Map<String, Double> numbers = new HashMap<>();
    private final Map<Grid, String> grids = new LinkedHashMap<>();

    Bindings(Variables variables) {
        this.variables = variables;
    }

    Expr value(String name, boolean onlyNumbers) {
        Object value = variables.value(name);
        if (value instanceof Number number) {
            numbers.put(name, number.doubleValue());
            return new Expr.Constant(number.doubleValue(), "$" + name);
        }
        if (value instanceof double[] array && !onlyNumbers) {
            return vector(name, array::clone);
        }
        if ((value instanceof Matrix || value instanceof double[][]) && !onlyNumbers) {
            Matrix matrix = matrices.computeIfAbsent(
                    name, first -> value instanceof double[][] rows ? Matrix.of(rows) : (Matrix) value);
            // A file's column is read as a matrix, but meant as a vector.
            return matrix.columns() == 1 && matrix.rows() > 1
                    ? vector(name, () -> rowByRow(matrix))
                    : new Expr.Table(name, matrix);
        }
        throw Variables.wrongType(
                "$" + name, value, onlyNumbers ? "a number" : "a number, a double[], a double[][] or a Matrix");
    }

    /** One entry of a matrix, or the matrix as values on a grid. */
    Expr entry(Expr.Table table, List<Position> at) {
        Matrix matrix = table.matrix();
        String shape = "$" + table.name() + " is " + matrix.rows() + "x" + matrix.columns();
        if (at.size() == 1) {
            throw new InputException(
                    shape + ", so it needs two subscripts. For its product write $" + table.name() + "*x.");
        }
        if (at.get(0).anchor() == Position.Anchor.NONE) {
            if (at.get(0).offset() > matrix.rows() || at.get(1).offset() > matrix.columns()) {
                throw new InputException(shape + ", so it has no entry [" + at.get(0) + "," + at.get(1) + "].");
            }
            return new Expr.Constant(
                    matrix.get(at.get(0).offset() - 1, at.get(1).offset() - 1), null);
        }
        if ((long) matrix.rows() * matrix.columns() > MOST_POINTS) {
            throw new InputException(shape + ", and values on a grid can be at most " + MOST_POINTS
                    + ". For its product write $" + table.name() + "*x.");
        }
        grids.putIfAbsent(new Grid(matrix.rows(), matrix.columns()), shape);
        if (grids.size() > 1) {
            throw new InputException("The sizes differ: " + String.join(", but ", grids.values()) + ".");
        }
        return new Expr.Cell(vector(table.name(), () -> rowByRow(matrix)), at.get(0), at.get(1));
    }

    /** The values as they were when they were read. */
    Description description() {
        Description all = Description.of("variables");
        for (Map.Entry<String, Double> number : numbers.entrySet()) {
            all = all.with(number.getKey(), number.getValue());
        }
        for (Expr.Data array : arrays.values()) {
            all = all.with(array.name, array.values);
        }
        // A matrix takes the place of an array that was made of it.
        for (Map.Entry<String, Matrix> matrix : matrices.entrySet()) {
            all = all.with(matrix.getKey(), matrix.getValue());
        }
        return all;
    }

    Optional<Grid> grid() {
        return grids.keySet().stream().findFirst();
    }

    private Expr vector(String name, Supplier<double[]> values) {
        return new Expr.Component(arrays.computeIfAbsent(name, first -> new Expr.Data(name, values.get())), Position.I);
    }

    private static double[] rowByRow(Matrix matrix) {
        double[] values = new double[matrix.rows() * matrix.columns()];
        Arrays.setAll(values, k -> matrix.get(k / matrix.columns(), k % matrix.columns()));
        return values;
    }
}
