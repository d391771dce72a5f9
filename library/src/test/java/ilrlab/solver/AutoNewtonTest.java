package ilrlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ilrlab.problem.Evaluator;
import ilrlab.problem.Operator;
import ilrlab.problem.Problem;
import ilrlab.text.Variables;
import ilrlab.vector.Sums;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The problems for which {@code auto} needs its Newton steps. */
@Tag("slow")
class AutoNewtonTest {
    private static final Solver AUTO = Solver.of("auto").tolerance(1e-8);

    private static final Problem CHAIN = Problem.of("F[i] = 2x - x[i-1] - x[i+1] + x^3/(n+1)^2;"
                    + " F[1] = 2x - 1 - x[i+1] + x^3/(n+1)^2; F[n] = 2x - x[i-1] - 2 + x^3/(n+1)^2")
            .from(0);

    private static final Problem SKEW =
            Problem.of("x[i+1] - x[i-1] + 0.001x - 1/n").size(200).from(0);
    private static final Problem BROYDEN =
            Problem.of("(3 - 2x)*x - x[i-1] - 2x[i+1] + 1").size(1000).from(-1);

    /** In the text, LAPLACE is the five-point stencil, and $h the mesh width. */
    private static Problem grid(String text, int side) {
        double[] west = IntStream.range(0, side * side)
                .mapToDouble(i -> Math.min(i % side, 1))
                .toArray();
        double[] east = IntStream.range(0, side * side)
                .mapToDouble(i -> Math.min((i + 1) % side, 1))
                .toArray();
        String stencil = "(4x - $w*x[i-1] - $e*x[i+1] - x[i-" + side + "] - x[i+" + side + "])";
        return Problem.of(
                        text.replace("LAPLACE", stencil),
                        Variables.of(Map.of("w", west, "e", east, "h", 1.0 / (side + 1))))
                .size(side * side)
                .from(0);
    }

    /** The same F as a Java operator, which tells {@code seen} of each argument. */
    private static Problem inJava(Problem problem, Consumer<double[]> seen) {
        Evaluator formula = new Evaluator(problem);
        return Problem.of((x, f) -> {
                    seen.accept(x);
                    System.arraycopy(formula.at(x), 0, f, 0, f.length);
                })
                .size(problem.size())
                .on(problem.set())
                .from(problem.start());
    }

    /** Checks the root and the count for itself. */
    private static void assertSolvedInJava(Problem problem, long mostEvaluations) {
        AtomicLong calls = new AtomicLong();
        Solution solution = assertSolved(inJava(problem, x -> calls.incrementAndGet()), mostEvaluations);
        assertThat(calls.get()).isEqualTo(solution.evaluations() + 1);
    }

    private static Solution assertSolved(Problem problem, long mostEvaluations) {
        Solution solution = AUTO.solve(problem);
        assertThat(isRoot(problem, solution.x()))
                .as("%s: %s", problem, solution)
                .isTrue();
        assertThat(solution.evaluations()).as(problem.toString()).isLessThanOrEqualTo(mostEvaluations);
        return solution;
    }

    private static boolean isRoot(Problem problem, double[] x) {
        try (Evaluator f = new Evaluator(problem)) {
            return problem.set().contains(x) && Sums.norm(f.at(x)) <= 1.001e-8;
        }
    }

    @Test
    void chainsAndGridsTakeFewEvaluationsAsFormulasAndInJava() {
        for (Problem problem : List.of(
                CHAIN.size(200), CHAIN.size(1000), CHAIN.size(5000), grid("LAPLACE + $h^2*(x^3 - 10)", 100), SKEW)) {
            assertSolved(problem, 150);
            assertSolvedInJava(problem, 150);
        }
    }

    @Test
    void whereTheCheapStepsLeadAstrayItGoesBackToTheStart() {
        assertSolved(BROYDEN, 500);
    }

    @Test
    void aChainOfAMillionIsRightToSixDigits() {
        int n = 1_000_000;
        Solution solution = assertSolved(CHAIN.size(n), 199);

        double low = -1;
        double high = 1;
        for (int halvings = 0; halvings < 45; halvings++) {
            double slope = (low + high) / 2;
            if (shoot(slope, n)[n] > 2) {
                high = slope;
            } else {
                low = slope;
            }
        }
        double[] exact = shoot(low, n);
        double[] x = solution.x();
        assertThat(IntStream.range(0, n)
                        .mapToDouble(i -> Math.abs(x[i] - exact[i]))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-7);
    }

    /** The chain's own recurrence from its left end, kept in differences so that it loses no digits. */
    private static double[] shoot(double firstSlope, int n) {
        double[] x = new double[n + 1];
        double slope = firstSlope;
        double u = 1;
        for (int i = 0; i <= n; i++) {
            u += slope / (n + 1);
            slope += u * u * u / (n + 1);
            x[i] = u;
        }
        return x;
    }

    @Test
    void itSolvesEverySystemOfMoreGarbowAndHillstromThatHasARoot() {
        List<Problem> cases = MoreGarbowHillstrom.cases();

        assertThat(cases)
                .hasSize(66)
                .filteredOn(problem -> !isRoot(problem, AUTO.solve(problem).x()))
                .extracting(Problem::name)
                .containsExactly("Chebyquad 8 from 1", "Chebyquad 8 from 10", "Chebyquad 8 from 100");
    }

    @Test
    void kinksWindsAndBadScalesAreSolved() {
        assertSolved(grid("LAPLACE - 6.8*$h^2*exp(x)", 60), 200);
        assertSolved(grid("LAPLACE + 10*($e*x[i+1] - $w*x[i-1]) + $h^2*(x^3 - 1000)", 60), 200);
        assertSolved(grid("min(x + 0.1, LAPLACE/$h^2 + 5)", 60), 600);
        assertSolved(
                Problem.of("min(x, (2x - x[i-1] - x[i+1])*n^2 - 50*sin(9i/n))")
                        .size(1000)
                        .on("nonneg")
                        .from(0),
                1500);
        assertSolved(
                Problem.of("atan(10^(8i/n - 4)*x - 1) + 0.1*10^(8i/n - 4)*x[i+1]")
                        .from(0),
                400);
        assertSolved(Problem.of("common/p31").size(200).from("c2"), 5000);
    }

    @Test
    void aDenseTermLeavesTheBandAsAPreconditioner() {
        assertSolved(
                Problem.of("2x - x[i-1] - x[i+1] + (mean(x^2) - 10)/n^2")
                        .size(5000)
                        .from(0),
                400);
    }

    @Test
    void diagonalsThatProbingMissesAreFoundLater() {
        assertSolvedInJava(
                Problem.of("F[i] = 2x - x[i-1] - x[i+1] + (x^3 - 9)/n^2; F[777] = 3x - x[i-1] - x[i+1] - x[i+1500]")
                        .size(5000)
                        .from(0),
                200);
    }

    @Test
    void withNoDiagonalsAtAllKrylovStepsSolveIt() {
        int n = 2500;
        List<Integer> shuffled = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(shuffled, new Random(1));
        int[] order = shuffled.stream().mapToInt(Integer::intValue).toArray();
        Operator chain = (x, f) -> {
            for (int i = 0; i < n; i++) {
                double u = x[order[i]];
                f[order[i]] =
                        2 * u - (i == 0 ? 1 : x[order[i - 1]]) - (i == n - 1 ? 2 : x[order[i + 1]]) + u * u * u / n / n;
            }
        };

        assertSolved(Problem.of(chain).size(n).from(0), 6L * n);
    }

    @Test
    void everyIterateLiesInTheSet() {
        Problem problem = Problem.of("2x - x[i-1] - x[i+1] + (30*sqrt(x) - 20)/n^2")
                .size(2000)
                .on("box(0, 0.45)")
                .from(0);
        Solution solution = AUTO.stopWhen(
                        (iteration, residual, x) -> !problem.set().contains(x))
                .solve(problem);

        assertThat(isRoot(problem, solution.x())).isTrue();
    }

    @Test
    void theBitsDoNotDependOnTheThreads() {
        Problem bratu = grid("LAPLACE - 6*$h^2*exp(x)", 200);

        assertThat(AUTO.threads(2).solve(bratu).digest())
                .isEqualTo(assertSolved(bratu, 150).digest())
                .isEqualTo(AUTO.threads(1).solve(bratu).digest());
    }

    @Test
    void anInterruptAmongNewtonStepsKeepsTheLastIterate() {
        Problem chain = CHAIN.size(1000);
        long last = AUTO.solve(inJava(chain, x -> {})).evaluations() - 3;
        AtomicLong calls = new AtomicLong();
        Solution solution = AUTO.solve(inJava(chain, x -> {
            if (calls.incrementAndGet() == last) {
                Thread.currentThread().interrupt();
            }
        }));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(solution.status()).isEqualTo(Status.INTERRUPTED);
        assertThat(solution.evaluations()).isEqualTo(last);
        assertThat(Sums.norm(new Evaluator(chain).at(solution.x()))).isCloseTo(solution.residual(), within(1e-12));
    }

    @Test
    void aToleranceBelowRoundingIsSaidToBeSo() {
        Solution solution = AUTO.solve(
                Problem.of("(2x - x[i-1] - x[i+1])*n^2 + x^3 - 10").size(10_000).from(0));

        assertThat(solution.status()).isIn(Status.STALLED, Status.LINE_SEARCH_FAILED);
        assertThat(solution.advice()).contains("raise --tol");
        assertThat(solution.evaluations()).isLessThan(1000);
    }

    @Test
    void withNoRootTheAdviceGivesTheLeastResidual() {
        assertThat(AUTO.solve(Problem.of("x^2 + 1").size(1)).advice())
                .contains("least |F| was 1.00", "no root")
                .doesNotContain("-F", "auto");
    }

    @Test
    void theFirstEditionKeepsItsBits() {
        assertThat(Stream.of(CHAIN.size(200), SKEW, BROYDEN)
                        .map(problem -> AUTO.edition(1).solve(problem).digest()))
                .containsExactly(
                        "ab517d8026eba3dd186c67b780fe28d7231a3462d0c6aebf49e492efa3d33d6c",
                        "d8232a36965509833c2905fd3dd57b562f8f2ff4d842d264cd115bad40161772",
                        "92606de5f97ddfae5e1f38543b9dae035cf65862ca02d3b14aca1e489aeea9c4");
    }
}
