package ilrlab.study;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.problem.Suites;
import ilrlab.solver.Solver;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

class FairnessTest {
    @Test
    void theUsersJavaRunsOneSolveAtATimeUnlessThreadsAreGiven() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Method watched = Method.of("watched", at -> threads.add(Thread.currentThread()) ? 0 : 0.0);
        List<Problem> cases = Suites.named("xia2025").problems();
        Tuner.of(Solver.of(watched), cases).vary("rho=0.3:0.9").budget(20).run();
        assertThat(threads).containsExactly(Thread.currentThread());

        Solver ours = Solver.of("ilr");
        assertThat(ours.solvesAtOnce(cases)).isEqualTo(ours.threads());
        assertThat(ours.solvesAtOnce(List.of(Problem.of("x").on(x -> {})))).isOne();
        assertThat(ours.stopWhen((k, residual, x) -> false).solvesAtOnce(cases)).isOne();
        assertThat(Solver.of(watched).threads(2).solvesAtOnce(cases))
                .isEqualTo(ours.threads(2).threads());
    }
}
