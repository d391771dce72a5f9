package ilrlab.inverse;

import ilrlab.formula.Formula;
import ilrlab.matrix.Matrix;
import ilrlab.text.Call;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Lists;
import ilrlab.text.Numbers;
import ilrlab.text.Variables;
import ilrlab.vector.Portable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A blur: what it makes of a single point. The weights add up to 1, and the centre is entry (rows / 2, columns / 2). Immutable. */
public final class PointSpread {
    public static final int MAX_SIDE = 255;

    @Internal
    public static final List<String> FORMS =
            List.of("gaussian(sigma)", "box(width)", "motion(length, angle)", "disk(radius)", "rational(radius)");

    private final String label;
    private final double[][] weights;

    private PointSpread(String label, double[][] weights) {
        this.label = label;
        this.weights = weights;
    }

    /** These weights, divided by their sum. */
    public static PointSpread of(double[][] weights) {
        return of(Matrix.of(weights));
    }

    public static PointSpread of(Matrix weights) {
        String shape = weights.rows() + " × " + weights.columns();
        checkSide("A matrix of " + shape, Math.max(weights.rows(), weights.columns()));
        return normalised("a matrix of " + shape, weights.toArray());
    }

    /** Cut off at 4σ. */
    public static PointSpread gaussian(double sigma) {
        return gaussian(label("gaussian", sigma), sigma, 2 * Math.floor(4 * sigma + 0.5) + 1);
    }

    /** On a square of this side. */
    public static PointSpread gaussian(double sigma, int side) {
        return gaussian(label("gaussian", sigma, side), sigma, side);
    }

    private static PointSpread gaussian(String label, double sigma, double side) {
        require(sigma > 0, label, "σ must be more than 0");
        DoubleUnaryOperator bell = offset -> Portable.exp(-(offset / sigma) * (offset / sigma) / 2);
        return drawn(label, side, side, (up, right) -> bell.applyAsDouble(up) * bell.applyAsDouble(right));
    }

    public static PointSpread box(int width) {
        return drawn(label("box", width), width, width, (up, right) -> 1);
    }

    /** A move over so many pixels, at an angle in degrees, anticlockwise from the right. A pixel weighs 1 − its distance from the path. */
    public static PointSpread motion(double length, double degrees) {
        String label = label("motion", length, degrees);
        require(length >= 1 && Double.isFinite(degrees), label, "the length must be at least 1, and the angle finite");
        double half = (length - 1) / 2;
        double across = exactAtAxes(Portable.cos(degrees % 360 * Math.PI / 180));
        double upward = exactAtAxes(Portable.sin(degrees % 360 * Math.PI / 180));
        return drawn(label, side(half * upward), side(half * across), (up, right) -> {
            double beyond = Math.max(Math.abs(right * across + up * upward) - half, 0);
            double aside = up * across - right * upward;
            return Math.max(1 - Math.sqrt(beyond * beyond + aside * aside), 0);
        });
    }

    /** A lens out of focus. */
    public static PointSpread disk(double radius) {
        String label = label("disk", radius);
        require(radius > 0, label, "the radius must be more than 0");
        double side = side(Math.max(radius - 0.5, 0));
        return drawn(
                label,
                side,
                side,
                (up, right) -> Math.min(Math.max(radius + 0.5 - Math.sqrt(up * up + right * right), 0), 1));
    }

    /** 1 / (1 + i² + j²) for |i|, |j| ≤ radius. With 4 it is the papers' usual blur. */
    public static PointSpread rational(int radius) {
        return drawn(
                label("rational", radius),
                2.0 * radius + 1,
                2.0 * radius + 1,
                (up, right) -> 1 / (1 + up * up + right * right));
    }

    /** A form such as {@code gaussian(2)}, or weights such as {@code [[1, 2], [2, 4]]} or {@code [1 2; 2 4]}. */
    public static PointSpread parse(String text, Variables variables) {
        String typed = text.strip();
        if (typed.startsWith("[") && typed.endsWith("]")) {
            return of(Stream.of(typed.replaceAll("^[\\[\\s]++|[]\\s]++$", "").split(";|]\\s*+,?\\s*+\\[", -1))
                    .map(row -> numbers(
                            row.contains(",")
                                    ? Lists.split(row)
                                    : List.of(row.strip().split("\\s+")),
                            variables))
                    .toArray(double[][]::new));
        }
        Call call = Call.parse(typed).orElse(new Call(typed, List.of()));
        String form = FORMS.stream()
                .filter(known -> known.startsWith(call.key() + "("))
                .findFirst()
                .orElseThrow(() -> new InputException("Unknown blur " + InputException.quote(typed) + ". Choose from "
                        + String.join(", ", FORMS) + ", a matrix or a file."));
        double[] given = numbers(call.arguments(), variables);
        return switch (call.key() + given.length) {
            case "gaussian1" -> gaussian(given[0]);
            case "gaussian2" -> gaussian(given[0], whole(typed, given[1]));
            case "box1" -> box(whole(typed, given[0]));
            case "motion1" -> motion(given[0], 0);
            case "motion2" -> motion(given[0], given[1]);
            case "disk1" -> disk(given[0]);
            case "rational1" -> rational(whole(typed, given[0]));
            default -> throw new InputException("Write " + InputException.quote(typed) + " as " + form + ".");
        };
    }

    private static double[] numbers(List<String> items, Variables variables) {
        return items.stream()
                .mapToDouble(item -> Formula.number(item, variables))
                .toArray();
    }

    private static int whole(String label, double value) {
        require(value == Math.rint(value), label, Numbers.exact(value) + " must be a whole number of pixels");
        return (int) value;
    }

    private static double exactAtAxes(double value) {
        return Math.abs(value) < 1e-12 ? 0 : value;
    }

    private static double side(double reach) {
        return 2 * Math.ceil(Math.abs(reach) - 1e-9) + 1;
    }

    private static PointSpread drawn(String label, double rows, double columns, DoubleBinaryOperator weight) {
        require(Math.min(rows, columns) >= 1, label, "it must be at least one pixel wide");
        checkSide(label, Math.max(rows, columns));
        double[][] weights = new double[(int) rows][(int) columns];
        for (int row = 0; row < rows; row++) {
            double up = (rows - 1) / 2 - row;
            Arrays.setAll(weights[row], column -> weight.applyAsDouble(up, column - (columns - 1) / 2));
        }
        return normalised(label, weights);
    }

    private static PointSpread normalised(String label, double[][] weights) {
        double sum = Stream.of(weights).flatMapToDouble(Arrays::stream).reduce(0, Double::sum);
        require(sum > 0 && Double.isFinite(sum), label, "the weights must be finite, and add up to more than 0");
        for (double[] row : weights) {
            Arrays.setAll(row, column -> row[column] / sum);
        }
        return new PointSpread(label, weights);
    }

    private static void checkSide(String label, double side) {
        if (!(side <= MAX_SIDE)) {
            throw new InputException(label + " is " + Numbers.exact(side) + " pixels wide, and the limit for a blur is "
                    + MAX_SIDE + ".");
        }
    }

    private static void require(boolean holds, String label, String rule) {
        if (!holds) {
            throw new InputException("Cannot blur by " + label + ": " + rule + ".");
        }
    }

    private static String label(String name, double... numbers) {
        return Arrays.stream(numbers).mapToObj(Numbers::exact).collect(Collectors.joining(", ", name + "(", ")"));
    }

    public double[][] weights() {
        return Stream.of(weights).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public String toString() {
        return label;
    }
}
