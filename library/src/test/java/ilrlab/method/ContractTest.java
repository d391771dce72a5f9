package ilrlab.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ilrlab.problem.Operator;
import ilrlab.problem.Problem;
import ilrlab.problem.Suites;
import ilrlab.solver.Explanation;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.solver.Status;
import ilrlab.study.Study;
import ilrlab.vector.Sums;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every built-in method must do. */
class ContractTest {
    private static final Problem COUPLED =
            Problem.of("2x + x^3/4 - x[i-1]/2 + x[i+1]/4 - i/n").size(60).from("2 - i/n");

    static List<Method> methods() {
        return Methods.all();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void itSolvesAMonotoneProblemOnEverySetAndTheResidualIsTrue(Method method) {
        for (String set : List.of("free", "nonneg", "box(0, 1)", "ball(n)", "capped(0, n)")) {
            Solution solution = Solver.of(method).solve(COUPLED.on(set));
            assertThat(solution.status()).as(set).isEqualTo(Status.CONVERGED);
            assertThat(solution.problem().set().contains(solution.x())).as(set).isTrue();
            assertThat(Sums.norm(COUPLED.formula().orElseThrow().at(solution.x())))
                    .isLessThanOrEqualTo(1e-6)
                    .isCloseTo(solution.residual(), within(1e-18));
            assertThat(Solver.of(method)
                            // An inertial point that ends a solve is made for the next iteration.
                            .maxIterations(
                                    solution.iterations() + (method.parts().hasInertia() ? 1 : 0))
                            .solve(COUPLED.on(set))
                            .converged())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void itCountsEveryCallOfF(Method method) {
        AtomicLong calls = new AtomicLong();
        Problem counted = Problem.of(Operator.of(x -> {
            calls.incrementAndGet();
            return COUPLED.formula().orElseThrow().at(x);
        }));
        assertThat(Solver.of(method).solve(counted.size(60).on("nonneg")).evaluations())
                .isEqualTo(calls.get());
    }

    @ParameterizedTest
    @MethodSource("methods")
    @Tag("slow")
    void itGivesTheSameBitsOnAnyThreads(Method method) {
        Solver solver = Solver.of(method).maxIterations(8);
        Problem large = COUPLED.size(40_003).on("nonneg");
        assertThat(solver.threads(2).trace(false).solve(large).digest())
                .isEqualTo(solver.threads(1).solve(large).digest());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void itNeverClaimsARootThatIsNotThereAndEndsAtAFinitePoint(Method method) {
        for (Problem hopeless : List.of(
                Problem.of("exp(x) + 1"),
                Problem.of("x - 0.5").on("box(2, 3)"),
                Problem.of("log(x)").from(-1),
                Problem.of("-x^3 - x - 1").on("nonneg"))) {
            Solution solution = Solver.of(method).maxIterations(300).solve(hopeless.size(3));
            assertThat(solution.converged()).as(hopeless.toString()).isFalse();
            assertThat(solution.advice()).isNotEmpty();
            assertThat(Arrays.stream(solution.x()).allMatch(Double::isFinite)).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void itIsDescribedAndTakesTheCommonParameters(Method method) {
        assertThat(List.of(method.latex(), method.source())).doesNotContain("");
        if (method.loop() == Loop.STEPPER) {
            method.values()
                    .forEach((name, value) -> assertThat(Methods.parse(method.name() + "(" + name + "=" + value + ")"))
                            .hasToString(method.name()));
            assertThatThrownBy(() -> Methods.parse(method.name() + "(search=blend)"))
                    .hasMessageContaining("no projection method");
            return;
        }
        assertThat(Methods.parse(method.name().toUpperCase(Locale.ROOT)
                                + "(rho=0.45, sigma=0.002, gamma=1.1, eta=2, search=blend)")
                        .values())
                .containsEntry("eta", 2.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dfprpmhs", "hg", "residual"})
    void theseKeepTheSlopeOfSteepestDescent(String method) {
        assertThat(Solver.of(method).solve(COUPLED).trace().entries().stream().skip(1))
                .allSatisfy(entry -> assertThat(entry.descent()).isCloseTo(1, within(1e-10)));
    }

    @ParameterizedTest
    @CsvSource({"fr, 4, 1", "prp, 6, 1", "hs, 6, 7", "dy, 4, 7", "ls, 6, 3", "cd, 4, 3", "rmil, 6, 5"})
    void theClassicalBetasAreTheTextbooksOwn(String name, double numerator, double denominator) {
        Map<String, Double> products = Map.of("ff", 4.0, "fy", 6.0, "gg", 1.0, "dy", 7.0, "gd", -3.0, "dd", 5.0);
        Map<String, Object> terms = new HashMap<>();
        Iteration at = proxy(Iteration.class, (self, called, arguments) -> products.get(called.getName()));
        Methods.parse(name).direction().form(at, proxy(Coefficients.class, (self, called, arguments) -> {
            terms.put(called.getName(), arguments[0]);
            return self;
        }));
        assertThat(terms).isEqualTo(Map.of("f", -1.0, "d", numerator / denominator));
    }

    private static <T> T proxy(Class<T> type, java.lang.reflect.InvocationHandler handler) {
        return type.cast(
                java.lang.reflect.Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("methods")
    void itKeepsItsLemmasAndExplainingChangesNothing(Method method) {
        Solver solver = Solver.of(method).maxIterations(60);
        for (Problem problem : Study.grid(
                Suites.named("xia2025").problems(),
                List.of(2, 30),
                Suites.named("xia2025").starts())) {
            Explanation explanation = Explanation.of(solver, problem);
            assertThat(explanation.breaches()).as("%s", problem).isEmpty();
            assertThat(explanation.solution().digest())
                    .isEqualTo(solver.solve(problem).digest());
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void itEndsAtAnInterruptWithAnIterateOfTheSetAndItsResidual(Method method) {
        for (int calls = 2; calls < 9; calls++) {
            AtomicLong left = new AtomicLong(calls);
            Problem interrupting = Problem.of(Operator.of(x -> {
                if (left.decrementAndGet() == 0) {
                    Thread.currentThread().interrupt();
                }
                return COUPLED.formula().orElseThrow().at(x);
            }));
            Solution solution = Solver.of(method).solve(interrupting.size(60).on("box(0, 1)"));
            assertThat(Thread.interrupted()).isTrue();
            assertThat(solution.status()).isEqualTo(Status.INTERRUPTED);
            assertThat(solution.problem().set().contains(solution.x())).isTrue();
            assertThat(Sums.norm(COUPLED.formula().orElseThrow().at(solution.x())))
                    .isCloseTo(solution.residual(), within(1e-12));
        }
    }
}
