package ilrlab.solver;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.problem.Problem;
import ilrlab.problem.Suite;
import ilrlab.problem.Suites;
import ilrlab.study.Study;
import ilrlab.vector.Portable;
import ilrlab.vector.Simd;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class AutoTest {
    @BeforeAll
    static void warmUp() throws InterruptedException {
        Simd.awaitWarmUp();
    }

    private static final Solver AUTO = Solver.of("auto");
    private static final Solver ILR = Solver.of("ilr").trace(false);

    @Test
    void itSolvesEveryCaseOfTheSuitesWithAQuarterOfIlrsEvaluations() {
        List<Problem> cases = Suites.ofPapers().stream()
                .flatMap(suite -> Study.grid(
                        suite.problems(),
                        List.of(5000),
                        suite.starts().stream()
                                .filter(start -> !start.isRandom())
                                .toList())
                        .stream())
                .toList();
        DoubleStream.Builder gains = DoubleStream.builder();
        for (Problem problem : cases) {
            Solution auto = AUTO.solve(problem);
            Solution ilr = ILR.solve(problem);
            assertThat(auto.status()).as(problem.toString()).isEqualTo(Status.CONVERGED);
            if (ilr.converged()) {
                gains.add(Portable.log((double) ilr.evaluations() / auto.evaluations()));
            }
        }
        assertThat(cases).hasSize(127);
        assertThat(Portable.exp(gains.build().average().orElseThrow())).isGreaterThanOrEqualTo(4);
    }

    @Test
    void noCaseOfTheSuitesTakesMoreEvaluationsThanInTheFirstEdition() {
        for (Suite suite : Suites.ofPapers()) {
            for (Problem problem : Study.grid(suite.problems(), suite.sizes(), suite.starts())) {
                assertThat(AUTO.solve(problem).evaluations())
                        .as(problem.toString())
                        .isLessThanOrEqualTo(AUTO.edition(1).solve(problem).evaluations());
            }
        }
    }

    @Test
    void itSolvesWhateverIlrSolvesInASeededFamily() {
        List<Problem> unsolved = IntStream.range(0, 1500)
                .parallel()
                .mapToObj(HardProblems::draw)
                .filter(problem -> !AUTO.trace(false).solve(problem).converged())
                .toList();
        assertThat(unsolved)
                .hasSizeLessThan(5)
                .filteredOn(problem -> ILR.solve(problem).converged())
                .isEmpty();
    }

    @Property(seed = "1", tries = 100)
    void everyIterateIsARecordOrAProjectionStep(@ForAll long seed) {
        double best = Double.POSITIVE_INFINITY;
        for (SolverTrace.Entry entry :
                AUTO.maxIterations(200).solve(HardProblems.draw(seed)).trace().entries()) {
            if (Double.isNaN(entry.step())) {
                assertThat(entry.residual()).isLessThanOrEqualTo(Math.max(0.99 * best, 1e-6));
            } else {
                assertThat(entry.descent()).isGreaterThan(0.69);
            }
            best = Math.min(best, entry.residual());
        }
    }

    @Test
    void anOverflowOnTheWayEndsInANamedStatus() {
        for (int n : List.of(100, 1000)) {
            Solution solution = ILR.solve(Problem.of("ibrahim2020/p7").size(n).from("x5"));
            assertThat(solution.status()).isIn(Status.CONVERGED, Status.NOT_FINITE);
            assertThat(Arrays.stream(solution.x()).allMatch(Double::isFinite)).isTrue();
        }
    }

    @Test
    void aRootOutsideTheSetOrNoneAtAllIsReported() {
        assertThat(AUTO.solve(Problem.of("x - 0.5").on("box(2, 3)")).advice()).contains("outside the set");
        assertThat(AUTO.solve(Problem.of("exp(x) + 1")).advice()).contains("no root");
    }
}
