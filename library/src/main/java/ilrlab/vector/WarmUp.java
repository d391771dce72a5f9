package ilrlab.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/** Exercises the SIMD kernels until the JIT has compiled them all, which shows in their speed. */
final class WarmUp {
    /** A JVM with no optimising compiler never gets there. */
    private static final long PATIENCE_NANOS = 20_000_000_000L;

    /** Short calls reach the JIT's call-count threshold with little work. */
    private static final int SHORT = 4 * Kernels.LANES;

    private static final int CALLS_PER_ROUND = 500;

    /** Nanoseconds for each element: several times what a compiled kernel takes, and less than any other does. */
    private static final long ARITHMETIC = 4;

    private static final long SHORT_POLYNOMIAL = 10;
    private static final long POLYNOMIAL = 40;

    private WarmUp() {}

    private record Exercise(long compiledNanos, IntConsumer call) {}

    static boolean untilCompiled(Kernels kernels) {
        return untilCompiled(exercises(kernels));
    }

    static boolean untilCompiled(Stencils k) {
        double[] u = new double[2 * Tile.MAX_LENGTH];
        double[] out = new double[u.length];
        // Some calls leave a tail, and some have no terms, so that no branch comes as a surprise.
        IntUnaryOperator ragged = n -> n == SHORT ? n + 1 : n;
        return untilCompiled(List.of(
                new Exercise(ARITHMETIC, n -> k.weightedCurvature(u, 0, u, 2, 2, out, 0, ragged.applyAsInt(n))),
                new Exercise(ARITHMETIC, n -> k.addCurvature(u, 2, 2, out, 0, ragged.applyAsInt(n))),
                new Exercise(ARITHMETIC, n -> k.addClampedDifference(1, u, 0, 2, out, 0, ragged.applyAsInt(n))),
                new Exercise(ARITHMETIC, n -> k.addTwoProducts(u, 0, u, 1, u, 2, 3, out, 0, ragged.applyAsInt(n))),
                new Exercise(
                        SHORT_POLYNOMIAL,
                        n -> k.weightedSum(
                                u,
                                0,
                                1,
                                u,
                                0,
                                2,
                                n > SHORT ? 12 : (n - Kernels.LANES) * 7 / 8,
                                out,
                                0,
                                n > SHORT ? n : 2 * n - 7)),
                new Exercise(POLYNOMIAL, n -> k.patchDistances(u, 0, 1, 8, out, 0, ragged.applyAsInt(n)))));
    }

    private static boolean untilCompiled(List<Exercise> exercises) {
        long start = System.nanoTime();
        List<Exercise> cold = new ArrayList<>(exercises);
        while (!cold.isEmpty() && System.nanoTime() - start < PATIENCE_NANOS) {
            // Taking turns call by call shows the JDK's shared code every vector class before it is compiled. A class
            // that comes later springs a trap there, and JDK 17 then compiles large kernels so that they allocate.
            for (int call = 0; call < CALLS_PER_ROUND; call++) {
                for (Exercise exercise : cold) {
                    exercise.call().accept(call % 64 == 63 ? Tile.MAX_LENGTH : SHORT - call % 4 * Kernels.LANES);
                }
            }
            cold.removeIf(WarmUp::isCompiled);
        }
        return cold.isEmpty();
    }

    private static boolean isCompiled(Exercise exercise) {
        for (int attempt = 0; attempt < 3; attempt++) {
            long start = System.nanoTime();
            exercise.call().accept(Tile.MAX_LENGTH);
            if (System.nanoTime() - start < exercise.compiledNanos() * Tile.MAX_LENGTH) {
                return true;
            }
        }
        return false;
    }

    private static List<Exercise> exercises(Kernels k) {
        double[] a = new double[Tile.MAX_LENGTH];
        Arrays.setAll(a, i -> 0.5 + i / 64.0);
        double[] b = a.clone();
        // Now and then a lane out of range, so that the first real one does not throw the compiled code away.
        double[] wild = a.clone();
        wild[SHORT - 1] = Double.POSITIVE_INFINITY;
        double[] small = new double[Tile.MAX_LENGTH];
        double[] out = a.clone();
        double[] other = a.clone();
        double[] lanes = new Tile(0).lanes();
        return List.of(
                new Exercise(ARITHMETIC, n -> k.count(1, out, 0, n)),
                new Exercise(ARITHMETIC, n -> k.affine(2, a, 0, 1, out, 0, n)),
                new Exercise(ARITHMETIC, n -> k.combine(2, a, 0, 3, b, 0, 1, out, 0, n)),
                new Exercise(ARITHMETIC, n -> k.multiply(2, a, 0, b, 0, 1, out, 0, n)),
                new Exercise(ARITHMETIC, n -> k.divide(2, a, 0, b, 0, 1, out, 0, n)),
                new Exercise(ARITHMETIC, n -> k.divideBy(2, a, 0, 3, 1, out, 0, n)),
                new Exercise(ARITHMETIC, n -> k.min(a, 0, b, 0, out, 0, n)),
                new Exercise(ARITHMETIC, n -> k.max(a, 0, b, 0, out, 0, n)),
                new Exercise(ARITHMETIC, n -> k.abs(a, 0, out, 0, n)),
                new Exercise(ARITHMETIC, n -> k.sqrt(a, 0, out, 0, n)),
                new Exercise(POLYNOMIAL, n -> k.exp(2, n > SHORT ? a : wild, 0, 1, out, 0, n)),
                new Exercise(SHORT_POLYNOMIAL, n -> k.exp(2, small, 0, 1, out, 0, n)),
                new Exercise(POLYNOMIAL, n -> k.log(n > SHORT ? a : wild, 0, out, 0, n)),
                new Exercise(POLYNOMIAL, n -> k.sin(n > SHORT ? a : wild, 0, out, 0, n)),
                new Exercise(SHORT_POLYNOMIAL, n -> k.sin(small, 0, out, 0, n)),
                new Exercise(POLYNOMIAL, n -> k.cos(n > SHORT ? a : wild, 0, out, 0, n)),
                new Exercise(SHORT_POLYNOMIAL, n -> k.cos(small, 0, out, 0, n)),
                new Exercise(ARITHMETIC, n -> k.clampedStep(a, 2, b, 2, 9, out, 0, n)),
                new Exercise(ARITHMETIC, n -> k.direction(1, 0.5, 1, a, b, other, 0, n, lanes)),
                new Exercise(ARITHMETIC, n -> k.sum(a, 0, n, lanes)),
                new Exercise(ARITHMETIC, n -> k.twoDots(a, a, b, 0, n, lanes, 0)),
                new Exercise(ARITHMETIC, n -> k.commonProducts(a, b, a, b, a, 0, n, lanes)),
                new Exercise(ARITHMETIC, n -> k.secantProducts(a, b, b, a, 0, n, lanes)),
                new Exercise(ARITHMETIC, n -> k.rareProducts(a, b, a, b, a, 0, n, lanes)));
    }
}
