package ilrlab.solver;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.method.Lemmas;
import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.solver.Explanation.Geometry;
import ilrlab.solver.Explanation.Point;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    private static final Problem PLANE = Problem.of("F[1] = 2x[1] + x[2] - 2.1; F[2] = 2x[2] - x[1] + 0.8")
            .on("nonneg")
            .from("[3, 0.5]");

    private static Point f(Point x) {
        return Point.of(PLANE.formula().orElseThrow().at(x.x1(), x.x2()));
    }

    @Test
    void theGeometryIsThatOfTheSolve() {
        Explanation explanation = Explanation.of(Solver.of("ilr"), PLANE);
        assertThat(explanation.steps()).hasSize(explanation.solution().iterations());
        Geometry last = null;
        for (Explanation.Step step : explanation.steps().subList(0, 10)) {
            Geometry at = step.geometry().orElseThrow();
            assertThat(at.normal()).isEqualTo(f(at.z()));
            assertThat(at.trials()).hasSize((int) step.search().orElseThrow().trials());
            assertThat(at.next())
                    .isEqualTo(new Point(
                            Math.max(at.relaxed().x1(), 0),
                            Math.max(at.relaxed().x2(), 0)));
            assertThat(at.normal().dot(at.x().plus(-1, at.z()))).isPositive();
            assertThat(at.normal().dot(new Point(1, 0.1).plus(-1, at.z()))).isNegative();
            if (last != null) {
                Explanation.Combination terms = step.search().orElseThrow().direction();
                Point rebuilt = new Point(0, 0)
                        .plus(terms.f(), f(at.x()))
                        .plus(terms.d(), last.direction())
                        .plus(terms.y(), f(at.x()).plus(-1, f(last.x())));
                assertThat(rebuilt.distanceTo(at.direction())).isLessThan(1e-13);
            }
            last = at;
        }
    }

    @Test
    void aFalsePromiseIsCaught() {
        Method boastful = Method.of("boastful", at -> -0.3).promising(any -> Lemmas.ofDescent(0.99));
        assertThat(Explanation.of(Solver.of(boastful), PLANE).breaches()).isNotEmpty();
    }
}
