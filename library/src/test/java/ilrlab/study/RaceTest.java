package ilrlab.study;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.problem.Operator;
import ilrlab.problem.Problem;
import ilrlab.problem.Suite;
import ilrlab.problem.Suites;
import ilrlab.solver.Solver;
import ilrlab.study.Tuner.Search;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RaceTest {
    private static Tuner tuner(Solver solver, String suiteName, Integer... sizes) {
        Suite suite = Suites.named(suiteName);
        return Tuner.of(solver, Study.grid(suite.problems(), List.of(sizes), suite.starts()))
                .vary("gamma=1:1.9")
                .vary("rho=0.3:0.8");
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"ilr, xia2025", "sttdfpm, fang2022", "ihcgpm, ibrahim2020"})
    void aRaceComesWithinThreePercentOfTheGridForAFifthOfItsWork(String method, String suite) {
        Tuner tuner = tuner(Solver.of(method), suite, 30, 300);
        Tuning grid = tuner.run();
        Tuning race = tuner.search(Search.RACE).run();
        assertThat(race.overall().best().score().cost())
                .isLessThanOrEqualTo(1.03 * grid.overall().best().score().cost());
        assertThat(race.best().tuning().cost())
                .isLessThanOrEqualTo(1.03 * grid.best().tuning().cost());
        assertThat(race.work().total()).isLessThanOrEqualTo(grid.work().total() / 5);
    }

    @Test
    void aRaceDependsOnItsSeedAndNotOnTheThreads() {
        BiFunction<Integer, Integer, String> course = (threads, seed) -> {
            Tuning race = tuner(Solver.of("ilr").threads(threads), "fang2022", 20)
                    .search(Search.RACE)
                    .budget(36)
                    .seed(seed)
                    .run();
            return race.overall() + " " + race.candidates() + race.work()
                    + race.validation().expectedGain();
        };
        assertThat(course.apply(2, 1)).isEqualTo(course.apply(1, 1)).isNotEqualTo(course.apply(2, 2));
    }

    @ParameterizedTest
    @EnumSource(Search.class)
    void theWorkIsWhatTheOperatorsWereAskedFor(Search search) {
        AtomicLong components = new AtomicLong();
        List<Problem> problems = IntStream.of(1, 2, 3)
                .mapToObj(k -> Problem.of(Operator.componentwise(x -> {
                            components.incrementAndGet();
                            return k * x * x * x + x - 1;
                        }))
                        .named("cubic " + k))
                .toList();
        Tuning tuning = Tuner.of(Solver.of("ilr"), Study.grid(problems, List.of(4, 40), List.of()))
                .vary("gamma=0.01:1.9")
                .search(search)
                .budget(20)
                .run();
        assertThat(tuning.work().total()).isEqualTo(components.get());
    }

    @Test
    void aRaceOfThreeParametersLooksCloserAroundItsLeaders() {
        Tuning race = tuner(Solver.of("ilr"), "fang2022", 20)
                .vary("mu=0.001:10:log")
                .search(Search.RACE)
                .budget(60)
                .run();
        List<Overall.Trial> trials = race.overall().trials();
        ToDoubleFunction<List<Overall.Trial>> meanGain =
                some -> some.stream().mapToDouble(Overall.Trial::gain).average().orElseThrow();
        assertThat(trials).hasSizeBetween(55, 60);
        assertThat(meanGain.applyAsDouble(trials.subList(30, trials.size())))
                .isGreaterThan(meanGain.applyAsDouble(trials.subList(0, 30)));
    }
}
