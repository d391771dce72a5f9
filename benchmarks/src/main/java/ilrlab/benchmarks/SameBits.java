package ilrlab.benchmarks;

import ilrlab.image.Picture;
import ilrlab.inverse.Deblurring;
import ilrlab.inverse.Recovery;
import ilrlab.matrix.Matrix;
import ilrlab.problem.Problem;
import ilrlab.problem.Suites;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.vector.Crew;
import ilrlab.vector.Edition;
import ilrlab.vector.Portable;
import ilrlab.vector.Simd;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Prints the digests of a fixed set of solves and products, and then whether SIMD was in use and the width of the vectors. */
public final class SameBits {
    /** Odd, so that every loop has a tail. The first spans tiles and blocks, and the second is shared among threads. */
    private static final int SMALL = 4_701;

    private static final int LARGE = 40_003;

    private static final List<String> FUNCTIONS = List.of(
            "tanh(x) + atan(x) + expm1(x) - 1",
            "sign(x)*abs(x)^1.7 + pow(max(x, 0) + 1, 1 + i/n) + min(x, 1)^5 - 3",
            "log1p(abs(x)) + log(x^2 + 2) + log2(x^2 + 1) + log10(x^2 + 3) + sqrt(abs(x)) + cbrt(x) + 4x - 3",
            "sinh(x) + cosh(x)/2 + asinh(x) + acosh(x^2 + 1) - exp(-x) - 2",
            "tan(x/3) + asin(sin(x)) - acos(cos(x))/2 + atanh(tanh(x)/2) + 2x - 1",
            "floor(x) + mod(x, 1)^2 + ceil(x) - mod(-x, 1)^2 + x + sin(1e6*i*x)/1e9 - 2");
    private static final List<String> COUPLED = List.of(
            "F[i] = 3x - x[i-1] - x[i+1] + x^3 - 1; F[1] = 3x - 2; F[n] = 3x - x[i-1]",
            "3x - x[i-40] + mean(x) + sum(x^2)/n^2 - cos(i)*x[1]/n - 3");
    /** Slow for the cheap steps of {@code auto}, so that it factorises, preconditions, and takes Krylov steps. */
    private static final List<String> STIFF = List.of(
            "2x - x[i-1] - x[i+1] + (x^3 - 9)/n^2",
            "4x - x[i-1] - x[i+1] - x[i-170] - x[i+170] - exp(x)/n",
            "2x - x[i-1] - x[i+1] + (mean(x^2) - 9)/n^2");

    private static final List<String> SETS = List.of(
            "box(0, 1)", "ball(sqrt(n))", "simplex(n)", "capped(0, n/2)", "capped(0, 1, n/2)", "halfspace(1, n/2)");
    private static final List<String> METHODS =
            List.of("ilr", "auto", "vrmilp", "dfprpmhs", "ihcgpm", "gmopcgm", "dfsane", "anderson");

    private SameBits() {}

    public static void main(String[] arguments) throws InterruptedException, ReflectiveOperationException {
        if (System.getProperty("ilr.kernels", "auto").equals("auto")) {
            // Then what is compared is the compiled code that a warm kernel runs.
            solveAll(false);
            Simd.awaitWarmUp();
        }
        solveAll(true);
        Object shape = Class.forName("jdk.incubator.vector.DoubleVector")
                .getField("SPECIES_PREFERRED")
                .get(null);
        System.out.println(Simd.inUse() + " "
                + Class.forName("jdk.incubator.vector.VectorSpecies")
                        .getMethod("vectorBitSize")
                        .invoke(shape));
    }

    private static void solveAll(boolean print) {
        for (int edition = Edition.FIRST; edition <= Edition.NEWEST; edition++) {
            Edition.use(edition);
            FUNCTIONS.forEach(formula -> solve("ilr", Problem.of(formula).size(SMALL), print));
        }
        COUPLED.forEach(formula -> solve("ilr", Problem.of(formula).size(LARGE), print));
        Suites.named("xia2025").problems().forEach(problem -> solve("ilr", problem.size(SMALL), print));
        SETS.forEach(
                set -> solve("ilr", Problem.of("x^3 + x - 4*i/n").size(LARGE).on(set), print));
        STIFF.forEach(formula -> solve(Solver.of("auto"), Problem.of(formula).size(LARGE), print));
        METHODS.forEach(
                method -> solve(method, Problem.of("exp(x) - 2").size(LARGE).on("nonneg"), print));
        Picture ramp = Picture.of(157, 123, 1, 255, (band, pixel) -> pixel % 251);
        solve("ilr", Recovery.ofLength(701).measurements(203).lasso().problem(), print);
        solve("nesterov", Deblurring.of(ramp).problem(), print);
        Matrix dense = Matrix.dense(37, SMALL, waves(37 * SMALL));
        for (Matrix matrix : List.of(dense, dense.transposed())) {
            double[] x = waves(matrix.columns());
            double[] shared = new double[matrix.rows()];
            try (Crew crew = new Crew(2)) {
                matrix.product(crew).apply(x, shared);
            }
            if (!Arrays.equals(shared, matrix.times(x))) {
                throw new IllegalStateException("The product of a " + matrix + " depends on the threads");
            }
            if (print) {
                System.out.println(
                        "product " + Matrix.of(new double[][] {shared}).digest());
            }
        }
    }

    private static double[] waves(int length) {
        return IntStream.range(0, length).mapToDouble(Portable::sin).toArray();
    }

    private static void solve(String method, Problem problem, boolean print) {
        solve(Solver.of(method).maxIterations(6), problem, print);
    }

    private static void solve(Solver solver, Problem problem, boolean print) {
        StringBuilder line = new StringBuilder(
                solver.method() + " " + problem.name() + " " + problem.set().label());
        String digest = "";
        for (int threads = 1; threads <= 2; threads++) {
            Solution solution = solver.threads(threads).solve(problem.from("2*i/n"));
            if (!Double.isFinite(solution.residual()) || solution.iterations() == 0) {
                throw new IllegalStateException(line + " did no work to compare: " + solution);
            }
            if (threads > 1 && !digest.equals(solution.digest())) {
                throw new IllegalStateException(line + " depends on the threads");
            }
            digest = solution.digest();
            line.append(' ').append(solution.evaluations()).append(' ').append(Double.toHexString(solution.residual()));
        }
        if (print) {
            System.out.println(line + " " + digest);
        }
    }
}
