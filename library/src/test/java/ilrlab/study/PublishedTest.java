package ilrlab.study;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.problem.Problem;
import ilrlab.problem.Start;
import ilrlab.problem.Suite;
import ilrlab.problem.Suites;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.vector.Simd;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** All 245 rows take a few seconds on the SIMD kernels. */
class PublishedTest {
    @Test
    void ilrRegeneratesTheTablesOfItsPaper() throws InterruptedException {
        Simd.awaitWarmUp();
        Suite suite = Suites.named("xia2025");
        Solver solver = Solver.of("ilr").trace(false);
        List<String> different = new ArrayList<>();
        int rows = 0;
        for (Problem problem : suite.problems()) {
            for (int n : suite.sizes()) {
                for (Start start : suite.starts().subList(0, 7)) {
                    Problem row = problem.size(n).from(start);
                    Solution ours = Published.solve(solver, row);
                    Published.Counts printed =
                            Published.counts(solver.method(), row).orElseThrow();
                    rows++;
                    if (!printed.equals(new Published.Counts(ours.iterations(), ours.evaluations()))) {
                        different.add(row + ": " + ours + ", printed " + printed);
                    }
                }
            }
        }

        assertThat(rows).isEqualTo(245);
        assertThat(different).hasSizeLessThanOrEqualTo(245 - 236);
    }
}
