package ilrlab.study;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.problem.Problem;
import ilrlab.problem.Suite;
import ilrlab.problem.Suites;
import ilrlab.solver.Solver;
import ilrlab.sweep.Outcome;
import ilrlab.vector.Simd;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solves every deterministic row of the three papers. */
@Tag("slow")
class PublishedTest {
    @ParameterizedTest
    @CsvSource({
        "xia2025, ilr, 245, 236",
        "xia2025, vrmilp, 245, 236",
        "xia2025, dfprpmhs, 245, 229",
        "fang2022, wf, 150, 143",
        "fang2022, jkl, 150, 140",
        "fang2022, pdy, 150, 145",
        "fang2022, hg, 150, 123",
        "fang2022, residual, 145, 135",
        "ibrahim2020, pdy, 180, 170",
        "ibrahim2020, mrmil, 180, 55"
    })
    void aPublishedColumnIsRegenerated(String name, String method, int rows, int leastAgreeing)
            throws InterruptedException {
        Simd.awaitWarmUp();
        Suite suite = Suites.named(name);
        Solver solver = Solver.of(method).trace(false).threads(1);
        List<Published.Comparison> comparisons = Study.grid(suite.problems(), suite.sizes(), suite.starts()).stream()
                .filter(problem -> hasPrintedRow(solver, problem))
                .toList()
                .parallelStream()
                .flatMap(problem -> Published.compare(Published.solve(solver, problem)).stream())
                .toList();

        assertThat(comparisons)
                .hasSize(rows)
                .filteredOn(Published.Comparison::agrees)
                .hasSizeGreaterThanOrEqualTo(leastAgreeing);
    }

    /** What a paper did not solve would take the longest, and has nothing to be compared with. */
    private static boolean hasPrintedRow(Solver solver, Problem problem) {
        return Published.compare(solver, problem, Outcome.INTERRUPTED).isPresent();
    }
}
