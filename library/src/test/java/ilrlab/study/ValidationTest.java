package ilrlab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ilrlab.problem.Problem;
import ilrlab.problem.Suite;
import ilrlab.problem.Suites;
import ilrlab.solver.Solver;
import ilrlab.study.Tuner.Search;
import ilrlab.study.Validation.Fold;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ValidationTest {
    private static final Suite XIA = Suites.named("xia2025");
    private static final List<Problem> CASES =
            Study.grid(XIA.problems(), List.of(20), XIA.starts().subList(1, 4));

    private static Tuner tuner(List<Problem> cases) {
        return Tuner.of(Solver.of("ilr"), cases).vary("gamma=1:1.9").vary("rho=0.3:0.8");
    }

    private static List<Problem> lines(String... slopes) {
        return Stream.of(slopes)
                .map(slope -> Problem.of(slope + "*(x - 2)").size(3))
                .toList();
    }

    @Test
    void aFoldIsWhatHoldingItsProblemOutWouldShow() {
        Tuner tuner = tuner(CASES).budget(9);
        Validation validation = tuner.run().validation();
        double[] logs = new double[7];
        assertThat(validation.folds()).hasSameSizeAs(logs);
        for (int k = 0; k < logs.length; k++) {
            Fold fold = validation.folds().get(k);
            Tuning alone = tuner.holdOut(fold.cases()::contains).run();
            assertThat(fold.chosen().values()).isEqualTo(alone.best().method().values());
            assertThat(fold.gain()).isEqualTo(alone.heldOutGain(alone.best()));
            logs[k] = StrictMath.log(fold.gain());
        }
        double mean = Arrays.stream(logs).average().orElseThrow();
        double deviation = Math.sqrt(
                Arrays.stream(logs).map(log -> (log - mean) * (log - mean)).sum() / 6);
        assertThat(validation.expectedGain()).isCloseTo(StrictMath.exp(mean), within(1e-12));
        assertThat(validation.spread()).isCloseTo(StrictMath.exp(deviation), within(1e-12));
        assertThat(validation.low()).isCloseTo(StrictMath.exp(mean - deviation / Math.sqrt(7)), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"GRID, 2", "GRID, 3", "RACE, 2", "RACE, 3"})
    @Tag("slow")
    void aProblemHasNoSayInTheChoiceThatItJudges(Search search, int parameters) {
        Function<List<Problem>, List<String>> choices = cases -> {
            Tuner tuner = tuner(cases).search(search).budget(25);
            return (parameters == 2 ? tuner : tuner.vary("sigma=0.001:0.5:log"))
                    .run().validation().folds().stream()
                            .map(fold -> fold.chosen().toString())
                            .toList();
        };
        List<String> before = choices.apply(CASES);
        // The seed holds the first out of the split, and tunes on the others.
        for (int changed : new int[] {0, 1, 6}) {
            String name = XIA.problems().get(changed).name();
            List<String> after = choices.apply(CASES.stream()
                    .map(one -> one.name().equals(name)
                            ? Problem.of("900*(x - 2)").size(20).from(one.start())
                            : one)
                    .toList());
            assertThat(after.get(changed)).isEqualTo(before.get(changed));
            assertThat(after).as("the other folds do see it").isNotEqualTo(before);
        }
    }

    @Test
    void aGainThatEveryProblemSharesIsRecommendedWhateverTheSeed() {
        Tuner tuner = Tuner.of(Solver.of("ilr(gamma=0.2)"), CASES)
                .vary("gamma=0.2:1.8")
                .budget(5);
        Tuning tuning = tuner.run();
        assertThat(tuning.validation().low()).isGreaterThan(2);
        assertThat(tuning.recommended().value("gamma")).isGreaterThanOrEqualTo(1);
        assertThat(tuner.seed(5).run().recommended())
                .hasToString(tuning.recommended().toString());
    }

    @Test
    void whereEachProblemWantsAnotherSettingTheMethodStaysAsGiven() {
        // A first step of 1/slope solves a line at once, and is of no use for the others.
        Solver solver = Solver.of("residual(gamma=1, eta=0.9, rho=0.5)");
        Tuning tuning = Tuner.of(solver, lines("4", "2/3", "1.3"))
                .vary("eta=0.25:1.5")
                .budget(2)
                .run();
        assertThat(tuning.overall().best().gain()).isGreaterThan(1);
        assertThat(tuning.validation().isClear()).isFalse();
        assertThat(tuning.recommended()).isSameAs(solver.method());
    }

    @ParameterizedTest
    @EnumSource(Search.class)
    void whatTheUserHoldsOutHasNoSayInTheRecommendation(Search search) {
        Function<String, Tuning> with = slope -> tuner(
                        Stream.concat(CASES.stream(), lines(slope).stream()).toList())
                .holdOut(problem -> problem.size() == 3)
                .search(search)
                .budget(16)
                .run();
        Tuning one = with.apply("2");
        assertThat(one.validation().folds()).hasSize(7);
        assertThat(one.heldOutGain(one.best())).isNotNaN();
        assertThat(with.apply("70").overall()).hasToString(one.overall().toString());
    }

    @Test
    void equalProblemsAreLeftOutTogetherAndOneProblemByItsCases() {
        List<Problem> twice = Study.grid(
                List.of(Problem.of("xia2025/p5"), Problem.of("xia2025/p2"), Problem.of("fang2022/p4")),
                List.of(10),
                List.of());
        assertThat(tuner(twice).budget(4).run().validation().folds())
                .map(fold -> fold.cases().size())
                .containsExactly(2, 1);

        Validation ofOne = tuner(CASES.subList(3, 6)).budget(4).run().validation();
        assertThat(ofOne.byProblem()).isFalse();
        assertThat(ofOne.folds()).hasSize(3);

        Tuning single = tuner(CASES.subList(3, 4)).search(Search.RACE).budget(9).run();
        assertThat(single.validation().expectedGain()).isNaN();
        assertThat(single.tuningGain(single.best())).isGreaterThan(1);
        assertThat(single.recommended()).isSameAs(single.standard().method());
    }
}
