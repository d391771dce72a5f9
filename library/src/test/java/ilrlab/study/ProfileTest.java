package ilrlab.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ilrlab.study.Profile.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProfileTest {
    private static final double FAILED = Double.NaN;

    private static Profile profile(double[] a, double[] b) {
        List<Run> runs = new ArrayList<>();
        for (int k = 0; k < a.length; k++) {
            runs.add(run("A", k, a[k]));
            runs.add(run("B", k, b[k]));
        }
        return Results.of(runs).profile(Metric.COST);
    }

    /** A failure is given a tiny cost, which must not count. */
    private static Run run(String method, int problem, double cost) {
        return new Run(
                method,
                new Case("p" + problem, 0, ""),
                Double.isNaN(cost) ? "stalled" : Run.CONVERGED,
                Map.of(Metric.COST, Double.isNaN(cost) ? 1e-9 : cost),
                0,
                "");
    }

    @Test
    void aFailureStaysInTheDenominatorForEver() {
        Profile profile = profile(new double[] {1, 2}, new double[] {FAILED, 4});
        assertThat(profile.rho("A", 1)).isEqualTo(1);
        assertThat(profile.performanceCurve("B")).containsExactly(new Step(1, 0), new Step(2, 0.5), new Step(4, 0.5));
        assertThat(profile.rho("B", Double.POSITIVE_INFINITY)).isEqualTo(0.5);
    }

    @Test
    void theAxisPassesTheLargestFiniteRatio() {
        Profile profile = profile(new double[] {1, 1}, new double[] {8, FAILED});
        assertThat(profile.tauLimit()).isEqualTo(16);
        assertThat(profile.performanceCurve("B")).endsWith(new Step(8, 0.5), new Step(16, 0.5));
    }

    @Test
    void tiesAllWinZeroOverZeroIsOneAndACaseThatAllFailCounts() {
        Profile profile = profile(new double[] {3, 0, FAILED, 0}, new double[] {3, 0, FAILED, 5});
        assertThat(List.of(profile.wins("A"), profile.wins("B"), profile.solved("B"), profile.rho("B", 1e300)))
                .containsExactly(0.75, 0.5, 0.75, 0.5);
    }

    @Test
    void theMeanIsOverTheCasesThatAllSolve() {
        Profile profile = profile(new double[] {2, 8, 1000}, new double[] {12000000, 12000000, FAILED});
        assertThat(profile.geometricMean("A").orElseThrow()).isCloseTo(4, within(1e-14));
        assertThat(profile.geometricMean("B")).hasValue(12000000);
        assertThat(profile.dataCurve("A")).contains(new Step(2, 1 / 3.0), new Step(8, 2 / 3.0), new Step(1000, 1));
    }

    @Property(seed = "1", tries = 200)
    void aCurveIsTheDefinitionAtEachOfItsSteps(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] a = random.ints(12, 0, 7)
                .mapToDouble(cost -> cost == 0 ? FAILED : cost)
                .toArray();
        double[] b = random.ints(12, 0, 7)
                .mapToDouble(cost -> cost == 0 ? FAILED : cost)
                .toArray();
        List<Step> curve = profile(a, b).performanceCurve("A");
        assertThat(curve).isSortedAccordingTo(Comparator.comparing(Step::x)).allSatisfy(step -> {
            long within = IntStream.range(0, 12)
                    .filter(k -> a[k] / (b[k] < a[k] ? b[k] : a[k]) <= step.x())
                    .count();
            assertThat(step.share()).isEqualTo(within / 12.0);
        });
    }
}
