package ilrlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ilrlab.formula.Formula;
import ilrlab.method.Method;
import ilrlab.problem.Operator;
import ilrlab.problem.Problem;
import ilrlab.vector.Simd;
import ilrlab.vector.Sums;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LoopTest {
    private static final Solver ILR = Solver.of("ilr");

    static Stream<Problem> everyKindOfPass() {
        return Stream.of(
                Problem.of("exp(x) + sin(x)/2 + log(2 + abs(x)) - 2 - i/n").on("nonneg"),
                Problem.of("F[1] = 3x - 1; F[i] = 3x - x[i-1] - x[i+32] + x^3 - 1; F[n] = 3x - x[n-2]"),
                Problem.of("3x + x[i-5000] + mean(x) + x[1]/n - cos(i)").on("ball(n)"),
                Problem.of("2x + tanh(x) - i/n").on("capped(0, n)"));
    }

    @ParameterizedTest
    @MethodSource("everyKindOfPass")
    void neitherThreadsNorATraceNorFusionChangeABit(Problem small) {
        Problem problem = small.size(40_003).from("a8");
        Solver solver = ILR.maxIterations(12);
        Solution plain = solver.threads(1).solve(problem);
        Solution untraced = solver.threads(2).trace(false).solve(problem);
        assertThat(untraced.digest()).isEqualTo(plain.digest());
        assertThat(untraced.trace().size()).isZero();

        // As a Java operator and a Java set, the same problem takes none of the fused passes.
        Problem opaque = Problem.of(Operator.of(problem.formula().orElseThrow()::at))
                .on(problem.set()::project)
                .size(problem.size())
                .from("a8");
        assertThat(solver.solve(opaque).digest()).isEqualTo(plain.digest());
    }

    @ParameterizedTest
    @MethodSource("everyKindOfPass")
    @Tag("slow")
    void theWarmLoopAllocatesNothingPerIteration(Problem problem) throws InterruptedException {
        assertThat(Simd.awaitWarmUp()).isTrue();
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] allocated = new long[201];
        for (String method : List.of("ilr", "irt2cgpm", "gmopcgm", "isttdfpm")) {
            Solver solver = Solver.of(method + "(eta=1e-3)")
                    .trace(false)
                    .maxIterations(200)
                    .onProgress((iteration, evaluations, residual) ->
                            allocated[iteration] = threads.getCurrentThreadAllocatedBytes());
            // The JIT may recompile a kernel at any time, and until it is done that kernel allocates.
            long least = Long.MAX_VALUE;
            for (int attempt = 0; attempt < 50 && least > 0; attempt++) {
                assertThat(solver.solve(problem.size(40_003)).iterations()).isEqualTo(200);
                least = Math.min(least, allocated[200] - allocated[2]);
            }
            assertThat(least).as(method).isZero();
        }
    }

    @Property(seed = "1", tries = 40)
    void forMonotoneFTheDistanceToTheRootNeverGrows(@ForAll long seed) {
        double[] start = new SplittableRandom(seed).doubles(12, 0, 5).toArray();
        Problem problem =
                Problem.of("x^3 + x/i + 4x[i+1] - 4x[i-1]").on("box(-1, 5)").from(start);
        double distance = Sums.norm(start);
        for (int iterations = 1; iterations <= 15; iterations++) {
            double next = Sums.norm(ILR.maxIterations(iterations).solve(problem).x());
            assertThat(next).isLessThanOrEqualTo(distance);
            distance = next;
        }
    }

    @Test
    void aMethodSeesTheTrueInnerProductsAndGetsTheCombinationItAskedFor() {
        Formula formula = Formula.parse("x^3 + i*x + x[i+1] - x[i-1] - 1");
        Problem problem = Problem.of(formula).from("1/i").size(11);
        double[] x0 = problem.start().point(11);
        double[] x1 = ILR.maxIterations(1).solve(problem).x();
        double[] g = formula.at(x0);
        double[] f = formula.at(x1);
        double[] d = combine(-1, g, 0, g);
        double[] y = combine(1, f, -1, g);
        double[] s = combine(1, x1, -1, x0);
        List<double[]> seen = new ArrayList<>();
        Method spy = Method.of("spy", (at, next) -> {
            seen.add(new double[] {
                at.ff(), at.fg(), at.fd(), at.fy(), at.fs(), at.gg(), at.gd(), at.gy(), at.gs(), at.dd(), at.dy(),
                at.ds(), at.yy(), at.ys(), at.ss()
            });
            next.f(-1).g(0.01).d(0.02).y(0.03).s(0.04);
        });
        Solution solution = Solver.of(spy).maxIterations(2).solve(problem);

        List<double[]> vectors = List.of(f, g, d, y, s);
        double[] products = IntStream.range(0, 5)
                .boxed()
                .flatMapToDouble(a -> IntStream.range(a, 5).mapToDouble(b -> dot(vectors.get(a), vectors.get(b))))
                .toArray();
        assertThat(seen.get(0)).containsExactly(products, within(1e-12));
        double[] asked = combine(1, combine(-1, f, 0.01, g), 1, combine(1, combine(0.02, d, 0.03, y), 0.04, s));
        assertThat(solution.trace().get(2).descent()).isCloseTo(-dot(f, asked) / dot(f, f), within(1e-14));
        assertThat(solution.trace().get(2).length()).isCloseTo(Sums.norm(asked) / Sums.norm(f), within(1e-14));
    }

    @Test
    void aDirectionThatDoesNotDescendIsReplacedAndCounted() {
        Solution solution = Solver.of(Method.of("uphill", (at, next) -> next.f(at.number() % 2 == 0 ? 1 : Double.NaN)))
                .solve(Problem.of("exp(x) - 2"));
        assertThat(solution.converged()).isTrue();
        assertThat(solution.restarts()).isEqualTo(solution.iterations() - 1).isPositive();
    }

    @Test
    void aVeryLongTraceIsThinnedEvenlyAndKeepsBothEnds() {
        int iterations = 2 * 131_072 + 3;
        double[] kept = ILR.maxIterations(iterations)
                .solve(Problem.of("exp(x) + 1").size(1))
                .trace()
                .iterations();
        assertThat(kept)
                .isEqualTo(IntStream.rangeClosed(0, iterations)
                        .filter(k -> k % 4 == 0 || k == iterations)
                        .asDoubleStream()
                        .toArray());
    }

    @Test
    void theDigestIsTheSha256OfLittleEndianDoubles() {
        // hashlib.sha256(struct.pack('<5000d', *range(1, 5001)))
        assertThat(ILR.solve(Problem.of("x - i").size(5000).from("i")).digest())
                .isEqualTo("2726bfd5a70d9ea64594039c7acb10d887298a840bb7b78e6825ea1b54a749d5");
    }

    private static double[] combine(double p, double[] a, double q, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> p * a[i] + q * b[i])
                .toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
