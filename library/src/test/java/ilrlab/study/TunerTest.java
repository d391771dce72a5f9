package ilrlab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.problem.Suite;
import ilrlab.problem.Suites;
import ilrlab.solver.Solver;
import ilrlab.text.Variables;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TunerTest {
    private static final Suite XIA = Suites.named("xia2025");
    private static final List<Problem> CASES =
            Study.grid(XIA.problems(), List.of(50), XIA.starts().subList(1, 3));

    private static List<String> course(Tuning tuning) {
        return tuning.candidates().stream().map(Object::toString).toList();
    }

    private static Tuning search(int threads, long seed) {
        return Tuner.of(Solver.of("ilr").threads(threads), CASES)
                .vary("gamma=1:1.9")
                .vary("rho=0.3:0.9")
                .vary("mu=0.001:10:log")
                .budget(30)
                .seed(seed)
                .run();
    }

    @Test
    void aSearchDependsOnItsSeedAndNotOnTheThreads() {
        Tuning tuning = search(1, 1);
        assertThat(course(search(2, 1)))
                .isEqualTo(course(tuning))
                .isNotEqualTo(course(search(2, 2)))
                .hasSizeBetween(25, 30);
        assertThat(tuning.candidates())
                .allSatisfy(tried -> assertThat(tried.method().value("mu")).isBetween(0.001, 10.0));
        assertThat(tuning.heldOutCases())
                .map(Problem::name)
                .hasSize(6)
                .doesNotContainAnyElementsOf(
                        tuning.tuningCases().stream().map(Problem::name).toList());
    }

    @Test
    void theHeldOutCasesHaveNoSay() {
        Function<String, Tuning> with = other -> Tuner.of(
                        Solver.of("ilr"),
                        List.of(CASES.get(2), Problem.of(other).size(5)))
                .holdOut(problem -> problem.size() == 5)
                .vary("gamma=0.5:1.9")
                .budget(9)
                .run();
        assertThat(with.apply("x - 2").best().method())
                .hasToString(with.apply("x^3 + 9x").best().method().toString());
    }

    @Test
    void failingEarlyIsNotCheap() {
        Method fragile = Method.of("fragile", at -> {
                    if (at.parameter("c") > 0.6) {
                        throw new ArithmeticException();
                    }
                    return 0;
                })
                .parameter("c", 0);
        Tuning tuning = Tuner.of(Solver.of(fragile), List.of(CASES.get(2)))
                .vary("c=0:1")
                .budget(3)
                .run();
        assertThat(tuning.candidates().get(2).tuning().solved()).isZero();
        assertThat(tuning.tuningGain(tuning.candidates().get(2))).isCloseTo(1 / 20.0, within(1e-12));
        assertThat(tuning.best()).isEqualTo(tuning.standard());
        assertThatThrownBy(() -> Tuner.of(Solver.of(fragile.with("c", 1)), CASES)
                        .vary("c=0:1")
                        .run())
                .isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aNarrowRangeKeepsTheDigitsThatItNeeds() {
        Span narrow = Span.parse("gamma=1.4:1.4001", Variables.NONE);
        assertThat(IntStream.rangeClosed(0, 50)
                        .mapToDouble(k -> narrow.at(k / 50.0))
                        .distinct())
                .hasSize(51);
        assertThat(Span.parse("mu=0.001:10:log", Variables.NONE).at(0.5)).isEqualTo(0.1);
    }
}
