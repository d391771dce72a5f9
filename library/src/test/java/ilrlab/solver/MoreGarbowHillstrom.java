package ilrlab.solver;

import ilrlab.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The square systems of Moré, Garbow and Hillstrom (ACM TOMS 7, 1981), at the sizes of MINPACK's driver for hybrd. */
final class MoreGarbowHillstrom {
    private MoreGarbowHillstrom() {}

    /** Each from 1, 10 and 100 times its start; a start of 0 becomes 10 and 100. */
    static List<Problem> cases() {
        List<Problem> cases = new ArrayList<>();
        for (Problem system : systems()) {
            double[] start = system.start().point(system.size());
            boolean zero = Arrays.stream(start).allMatch(x -> x == 0);
            for (int factor : List.of(1, 10, 100)) {
                cases.add(system.from(Arrays.stream(start)
                                .map(x -> zero && factor > 1 ? factor : factor * x)
                                .toArray())
                        .named(system.name() + " " + start.length + " from " + factor));
            }
        }
        return cases;
    }

    private static List<Problem> systems() {
        List<Problem> systems = new ArrayList<>(List.of(
                rows("Rosenbrock", "1 - x[1]; 10*(x[2] - x[1]^2)", -1.2, 1),
                rows(
                        "Powell singular",
                        "x[1] + 10x[2]; sqrt(5)*(x[3] - x[4]); (x[2] - 2x[3])^2; sqrt(10)*(x[1] - x[4])^2",
                        3,
                        -1,
                        0,
                        1),
                rows("Powell badly scaled", "1e4*x[1]*x[2] - 1; exp(-x[1]) + exp(-x[2]) - 1.0001", 0, 1),
                rows(
                        "Wood",
                        "-200x[1]*(x[2] - x[1]^2) - (1 - x[1]); 200*(x[2] - x[1]^2) + 20.2*(x[2] - 1) + 19.8*(x[4] - 1);"
                                + " -180x[3]*(x[4] - x[3]^2) - (1 - x[3]); 180*(x[4] - x[3]^2) + 20.2*(x[4] - 1) + 19.8*(x[2] - 1)",
                        -3,
                        -1,
                        -3,
                        -1),
                Problem.of(MoreGarbowHillstrom::helicalValley)
                        .named("Helical valley")
                        .from(new double[] {-1, 0, 0})));
        add(systems, "Watson", Problem.of(MoreGarbowHillstrom::watson).from(0), 6, 9);
        add(systems, "Chebyquad", Problem.of(MoreGarbowHillstrom::chebyquad).from("i/(n+1)"), 5, 6, 7, 8, 9);
        add(
                systems,
                "Brown almost linear",
                Problem.of(MoreGarbowHillstrom::brown).from(0.5),
                10,
                30,
                40);
        String parabola = "i/(n+1)*(i/(n+1) - 1)";
        add(
                systems,
                "Boundary value",
                Problem.of("2x - x[i-1] - x[i+1] + (x + i/(n+1) + 1)^3/(2*(n+1)^2)")
                        .from(parabola),
                10);
        add(
                systems,
                "Integral equation",
                Problem.of(MoreGarbowHillstrom::integralEquation).from(parabola),
                1,
                10);
        add(
                systems,
                "Trigonometric",
                Problem.of("n - sum(cos(x)) + i*(1 - cos(x)) - sin(x)").from("1/n"),
                10);
        add(
                systems,
                "Variably dimensioned",
                Problem.of("x - 1 + i*sum(i*(x - 1))*(1 + 2*sum(i*(x - 1))^2)").from("1 - i/n"),
                10);
        add(
                systems,
                "Broyden tridiagonal",
                Problem.of("(3 - 2x)*x - x[i-1] - 2x[i+1] + 1").from(-1),
                10);
        String band = Stream.of("-5", "-4", "-3", "-2", "-1", "+1")
                .map(k -> " - x[i" + k + "]*(1 + x[i" + k + "])")
                .collect(Collectors.joining());
        add(systems, "Broyden banded", Problem.of("x*(2 + 5x^2) + 1" + band).from(-1), 10);
        return systems;
    }

    private static Problem rows(String name, String rows, double... start) {
        String[] each = rows.split(";");
        return Problem.of(IntStream.range(0, each.length)
                        .mapToObj(k -> "F[" + (k + 1) + "] = " + each[k])
                        .collect(Collectors.joining(";")))
                .named(name)
                .from(start);
    }

    private static void add(List<Problem> systems, String name, Problem system, int... sizes) {
        Arrays.stream(sizes).forEach(n -> systems.add(system.named(name).size(n)));
    }

    private static void helicalValley(double[] x, double[] f) {
        double turn = x[0] == 0
                ? Math.copySign(0.25, x[1])
                : StrictMath.atan(x[1] / x[0]) / (2 * Math.PI) + (x[0] < 0 ? 0.5 : 0);
        f[0] = 10 * (x[2] - 10 * turn);
        f[1] = 10 * (Math.sqrt(x[0] * x[0] + x[1] * x[1]) - 1);
        f[2] = x[2];
    }

    /** Half the gradient of the sum of its 31 squares. */
    private static void watson(double[] x, double[] f) {
        Arrays.fill(f, 0);
        for (int i = 1; i <= 29; i++) {
            double t = i / 29.0;
            double value = 0;
            double slope = 0;
            for (int j = x.length - 1; j >= 0; j--) {
                slope = slope * t + value;
                value = value * t + x[j];
            }
            double power = 1 / t;
            for (int j = 0; j < x.length; j++) {
                f[j] += (slope - value * value - 1) * power * (j - 2 * value * t);
                power *= t;
            }
        }
        double last = x[1] - x[0] * x[0] - 1;
        f[0] += x[0] * (1 - 2 * last);
        f[1] += last;
    }

    private static void chebyquad(double[] x, double[] f) {
        Arrays.setAll(f, i -> i % 2 == 1 ? 1.0 / (i * (i + 2)) : 0);
        for (double node : x) {
            double before = 1;
            double value = 2 * node - 1;
            for (int i = 0; i < f.length; i++) {
                f[i] += value / x.length;
                double next = 2 * (2 * node - 1) * value - before;
                before = value;
                value = next;
            }
        }
    }

    private static void brown(double[] x, double[] f) {
        double sum = Arrays.stream(x).reduce(0, Double::sum);
        Arrays.setAll(f, i -> x[i] + sum - (x.length + 1));
        f[x.length - 1] = Arrays.stream(x).reduce(1, (a, b) -> a * b) - 1;
    }

    private static void integralEquation(double[] x, double[] f) {
        double h = 1.0 / (x.length + 1);
        for (int i = 1; i <= x.length; i++) {
            f[i - 1] = x[i - 1];
            for (int j = 1; j <= x.length; j++) {
                double u = x[j - 1] + j * h + 1;
                f[i - 1] += h / 2 * (Math.min(i, j) * h) * (1 - Math.max(i, j) * h) * u * u * u;
            }
        }
    }
}
