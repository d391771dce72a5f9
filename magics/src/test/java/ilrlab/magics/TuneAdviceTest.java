package ilrlab.magics;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.problem.Measure;
import ilrlab.problem.Problem;
import ilrlab.problem.Suite;
import ilrlab.problem.Suites;
import ilrlab.solver.Solver;
import ilrlab.study.Study;
import ilrlab.study.Tuner;
import ilrlab.study.Tuning;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class TuneAdviceTest {
    private static final String SMALL = "--n 20 --start a2,a3,a6 ";

    private final FakeHost host = new FakeHost();

    private TuneResult tune(String line) {
        host.outputs.clear();
        return (TuneResult) host.run("tune", line);
    }

    @Test
    void whatTheUserHoldsOutIsTestedBeneathTheAdvice() {
        tune(SMALL + "--problem p1,p3,p4 --hold-out p4 --vary gamma=0.2:1.8 --budget 3");
        assertThat(host.outputs.get(0).text())
                .containsSubsequence("Recommended", "The test on what you held out", "held out", "xia2025/p4");
    }

    @Test
    void theViewAndTheJsonLeadWithTheRecommendation() {
        TuneResult tuned = tune(SMALL + "--method ilr(gamma=0.2) --vary gamma=0.2:1.8 --budget 5");
        assertThat(tuned.recommended().value("gamma")).isGreaterThan(0.2);
        assertThat(host.outputs.get(0).text())
                .startsWith("Recommended: --method \"" + tuned.recommendedText() + "\"\nThe gain to expect")
                .contains("xia2025/p7")
                .doesNotContain("The best of", "held out");
        JsonObject json = JsonParser.parseString(tuned.json()).getAsJsonObject();
        assertThat(json.keySet()).startsWith("recommended", "expected_gain");
        assertThat(json.get("expected_gain").getAsDouble()).isEqualTo(tuned.expectedGain());
        assertThat(json.get("work").getAsLong()).isEqualTo(tuned.work());
        assertThat(Json.items(json, "folds")).hasSize(7);
    }

    @Test
    void theFirstEditionShowsAGridAsItWasReleased() {
        TuneResult tuned = tune(SMALL + "--vary rho=0.3:0.6 --budget 3 --edition 1");
        assertThat(tuned.toString()).doesNotContain("Recommended").contains("The best of 3 settings");
        assertThat(tuned.table().columnNames())
                .containsExactly("rank", "rho", "solved", "tuning cost", "tuning gain", "held-out gain");
        assertThat(tuned.json()).contains("recommended").doesNotContain("folds");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ",rho=0.3:0.8", ",rho=0.3:0.8,mu=0.01:1:log"})
    void aRaceListsEverySettingWithTheCasesThatItRan(String more) {
        TuneResult tuned = tune(SMALL + "--search race --budget 25 --vary gamma=1:1.9" + more);
        Table table = tuned.table();
        assertThat(table.rowCount())
                .isEqualTo(tuned.tuning().overall().trials().size())
                .isGreaterThan(20);
        assertThat(table.numberColumn("cases run").min()).isLessThan(5);
        assertThat(table.numberColumn("cases run").max()).isEqualTo(21);
        assertThat(tuned.toString())
                .contains("The race made " + tuned.tuning().work().runs() + " of ");
        assertThat(Json.text(host.outputs.get(1).bundle(), Output.PNG)).isNotEmpty();
    }

    @Test
    void aRaceGoesOnFromAStoreAsIfItHadSolvedEverything(@TempDir Path folder) {
        String line = SMALL + "--vary gamma=1:1.9 --budget 9 --search race";
        TuneResult plain = tune(line);
        String stored = line + " --store \"" + folder + "\"";
        assertThat(tune(stored).toString()).isEqualTo(plain.toString());
        TuneResult again = tune(stored);
        assertThat(again.toString()).isEqualTo(plain.toString());
        assertThat(host.outputs.get(1).text())
                .startsWith(plain.tuning().work().runs() + " runs came from the store")
                .contains("and 0 were added");
    }

    @Test
    void aMeasureIsAFurtherColumn() {
        Measure error = new Measure("error", x -> Math.abs(x[0] - 1));
        List<Problem> cases = Stream.of("x^3 + x - 2", "exp(x) - e")
                .map(formula ->
                        ProfileMeasureTest.measured(formula, formula, error).from(3))
                .toList();
        Solver solver = Solver.of("ilr").tolerance(0.01);
        TuneResult tuned = TuneResult.of(
                Tuner.of(solver, cases).vary("gamma=1:1.5").budget(2).run());
        Solver first = solver.method(solver.method()
                .with("gamma", tuned.table().numberColumn("gamma").getDouble(0)));
        assertThat(tuned.table().numberColumn("mean error").getDouble(0))
                .isPositive()
                .isEqualTo((error.of(first.solve(cases.get(0)).x())
                                + error.of(first.solve(cases.get(1)).x()))
                        / 2);
        assertThat(tuned.outputs().get(2).text()).contains("mean error", "as given");
    }

    @ParameterizedTest
    @EnumSource(Tuner.Search.class)
    void anInterruptAtAnyMomentLeavesSomethingToShow(Tuner.Search search) {
        Suite suite = Suites.named("fang2022");
        Tuner tuner = Tuner.of(
                        Solver.of("ilr").threads(1),
                        Study.grid(suite.problems(), List.of(5), suite.starts().subList(0, 2)))
                .vary("gamma=1:1.9")
                .vary("rho=0.3:0.8")
                .search(search)
                .budget(9);
        int all = tuner.run().work().runs();
        for (int runs = 13; runs < all; runs += 7) {
            int last = runs;
            Tuning tuning = tuner.runWatched(headway -> {
                if (headway.runs() == last) {
                    Thread.currentThread().interrupt();
                }
            });
            assertThat(Thread.interrupted()).isTrue();
            TuneResult tuned = TuneResult.of(tuning);
            assertThat(tuning.work().runs()).isEqualTo(last);
            assertThat(tuned.succeeded()).isFalse();
            assertThat(tuned.outputs().get(0).text()).startsWith("Interrupted").doesNotContain("NaN");
            assertThat(tuned.table().rowCount())
                    .isEqualTo(tuning.overall().trials().size());
        }
    }
}
