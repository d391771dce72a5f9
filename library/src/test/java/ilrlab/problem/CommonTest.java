package ilrlab.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ilrlab.solver.Solver;
import ilrlab.study.Checker;
import ilrlab.vector.Edition;
import ilrlab.vector.Sums;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CommonTest {
    private static final Suite COMMON = Suites.named("common");
    private static final Set<Integer> ROOT_AT_ZERO = Set.of(1, 2, 3, 4, 5, 6, 7, 12, 18, 20, 24, 25, 27, 28, 31);

    static IntStream numbers() {
        return IntStream.rangeClosed(1, 35);
    }

    private static Problem problem(int number, int n) {
        Problem problem = Problem.of("common/p" + number);
        return problem.fixesSize() ? problem : problem.size(n);
    }

    private static boolean checksAsMonotone(Problem problem) {
        return IntStream.rangeClosed(1, 3)
                .allMatch(seed -> Checker.standard().seed(seed).check(problem).monotone());
    }

    @ParameterizedTest
    @MethodSource("numbers")
    void eachHasARootInItsSet(int number) {
        // The last three are dear at large n.
        for (int n : number <= 32 ? List.of(1000, 150_000) : List.of(1000)) {
            Problem problem = problem(number, n);
            boolean known = ROOT_AT_ZERO.contains(number) || number == 30;
            // Rounding alone leaves more than 1e-9 in p32, whose components are of the order of n.
            double tolerance = known ? 0 : number == 32 ? 1e-7 : 1e-9;
            double[] root = known
                    ? number == 30 ? new double[] {2, 0, 1, 0} : new double[n]
                    : Solver.of("auto")
                            .tolerance(tolerance)
                            .trace(false)
                            .solve(problem.from("c3"))
                            .x();
            assertThat(problem.set().contains(root)).isTrue();
            assertThat(Sums.norm(problem.formula().orElseThrow().at(root))).isLessThanOrEqualTo(1.001 * tolerance);
        }
    }

    @ParameterizedTest
    @MethodSource("numbers")
    @Tag("slow")
    void theRemarksAreWhatACheckFinds(int number) {
        String remark = COMMON.remark("common/p" + number);
        // A bound that grows with n is within a check's reach at n = 5, and beyond it at 100.
        assertThat(checksAsMonotone(problem(number, 5))).isEqualTo(remark.isEmpty());
        assertThat(checksAsMonotone(problem(number, 100))).isEqualTo(!remark.equals("not monotone"));
    }

    @Test
    void theEndRowsAreAsTheLiteratureHasThem() {
        assertRows(
                14,
                1 - StrictMath.exp(StrictMath.cos(1.5)),
                2 - StrictMath.exp(StrictMath.cos(3)),
                3 - StrictMath.exp(StrictMath.cos(5 / 3.0)));
        assertRows(15, 1 + StrictMath.sin(1), 5 + StrictMath.sin(2), 5 + StrictMath.sin(3));
        assertRows(16, StrictMath.sin(1), 2 + StrictMath.sin(2), 2 + StrictMath.sin(3));
        assertRows(19, 4, 35, 38);
        assertRows(24, 4 - 4 / 3.0, 4, 8 - 4 / 3.0);
        assertRows(25, 0.6, 1.1, 2.9);
        assertRows(26, 36, 100, 276);
        assertRows(27, -0.1 * StrictMath.exp(-1), 0.2 * (-3 - StrictMath.exp(-4)), 0.3 * (1 - StrictMath.exp(-9)));
        assertRows(31, 7 / 3.0, 2.5 + 16 / 3.0, 22.5);
        assertRows(34, 10, 0, -90);
        assertRows(35, 2, 4 + 7 / 8.0, 10 + 26 / 8.0);
    }

    @Test
    void theHEquationHasItsKnownMeanAndStopsAtASizeThatFits() {
        Problem problem = Problem.of("common/p33").size(200);
        double[] h = Solver.of("auto").tolerance(1e-12).solve(problem).x();
        assertThat(Arrays.stream(h).average().orElseThrow()).isCloseTo(2 / 0.9 * (1 - Math.sqrt(0.1)), within(1e-10));
        assertThat(COMMON.sizes(problem)).containsExactly(1000, 5000);
    }

    private static void assertRows(int number, double... atOneTwoThree) {
        assertThat(problem(number, 3).formula().orElseThrow().at(1, 2, 3))
                .as("p" + number)
                .containsExactly(atOneTwoThree, within(1e-13));
    }

    @Test
    void theFirstEditionListsOnlyWhatItHadButCanNameTheRest() {
        assertThat(Suites.all()).hasToString("[xia2025, fang2022, ibrahim2020, common]");
        assertThat(Edition.during(1, Suites::all)).hasToString("[xia2025, fang2022, ibrahim2020]");
        assertThat(Edition.during(1, Sets::names)).hasToString("[ball, box, capped, free, nonneg, simplex]");
        assertThat(Edition.during(1, () -> Problem.of("common/p30").from("c2").on("halfspace(1, n)")))
                .hasToString("common/p30 on halfspace(1, 4), n = 4, from c2");
    }
}
