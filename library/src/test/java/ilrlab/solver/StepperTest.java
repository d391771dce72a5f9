package ilrlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.method.Method;
import ilrlab.method.Range;
import ilrlab.problem.Problem;
import ilrlab.study.Study;
import ilrlab.study.Tuner;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StepperTest {
    private static final Problem PROBLEM =
            Problem.of("x + x^3/9 - i/n").size(30).on("nonneg");

    private static final Method RICHARDSON = Method.stepping("richardson", space -> {
                double[] next = space.vector();
                return () -> {
                    space.combine(next, 1, space.x(), -space.parameter("step"), space.f());
                    space.project(next);
                    space.moveTo(next);
                };
            })
            .parameter("step", 0.1, Range.POSITIVE);

    @Test
    void aStepperIsCountedProfiledAndTunedLikeAnyMethod() {
        Solution solution = Solver.of(RICHARDSON).solve(PROBLEM);
        assertThat(solution.converged()).isTrue();
        assertThat(solution.evaluations()).isEqualTo(solution.iterations() + 1);
        assertThat(Study.of(List.of(PROBLEM)).methods(RICHARDSON).run().solved("richardson"))
                .isOne();
        assertThat(Tuner.of(Solver.of(RICHARDSON), List.of(PROBLEM))
                        .vary("step=0.1:1.9")
                        .budget(10)
                        .run()
                        .best()
                        .method()
                        .value("step"))
                .isEqualTo(0.9);
    }

    @Test
    void aRootOutsideTheSetIsNoRoot() {
        Method careless = Method.stepping("careless", space -> () -> space.moveTo(new double[] {-1}));
        assertThat(Solver.of(careless)
                        .maxIterations(3)
                        .solve(Problem.of("x + 1").size(1).on("nonneg"))
                        .status())
                .isEqualTo(Status.MAX_ITERATIONS);
    }

    @Test
    void aProjectionBringsInfinityToTheBoundAndMovesNothingInside() {
        double[] point = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.MIN_VALUE, Math.nextDown(2.0), -0.1
        };
        Method projecting = Method.stepping("projecting", space -> () -> {
            space.project(point);
            space.moveTo(point);
        });
        Solver.of(projecting).maxIterations(1).solve(Problem.of("x").size(5).on("box(-1, 2)"));
        assertThat(point).containsExactly(-1, 2, Double.MIN_VALUE, Math.nextDown(2.0), -0.1);
    }

    @Test
    void aValueThatIsNotFAtThePointIsRefused() {
        Method stale = Method.stepping("stale", space -> () -> {
            double[] point = space.vector();
            double[] value = space.vector();
            space.evaluate(point, value);
            point[3] = 7;
            space.moveTo(point, value);
        });
        assertThatThrownBy(() -> Solver.of(stale).solve(PROBLEM)).hasMessageContaining("evaluate did not give");
        assertThatThrownBy(() -> Solver.of(Method.stepping("short", space -> () -> space.moveTo(new double[2])))
                        .solve(PROBLEM))
                .hasMessageContaining("2 components, but n is 30");
    }

    @Test
    void theTimeLimitEndsAStepThatNeverWould() {
        Method endless = Method.stepping("endless", space -> () -> {
            double[] value = space.vector();
            while (true) {
                space.evaluate(space.x(), value);
            }
        });
        assertThat(Solver.of(endless).maxSeconds(0.05).solve(PROBLEM).status()).isEqualTo(Status.TIME_LIMIT);
    }

    @Test
    void aMethodPaysOnlyForThePartsThatItHas() {
        assertThat(Stream.of("ilr", "sttdfpm", "gmopcgm", "isttdfpm", "irt2cgpm")
                        .map(name -> Solver.of(name).vectorsNeeded()))
                .containsExactly(6, 6, 6, 8, 9);
    }
}
