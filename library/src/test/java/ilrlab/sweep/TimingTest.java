package ilrlab.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ilrlab.vector.Simd;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class TimingTest {
    private final List<String> order = new ArrayList<>();

    @BeforeAll
    static void finishWarmUp() throws InterruptedException {
        // New SIMD code would start the rounds afresh.
        Simd.awaitWarmUp();
    }

    private List<Double> figures(int cases, DoubleSupplier clock) {
        List<Timing> timings = Stream.of("a", "b", "c")
                .map(name -> new Timing(clock.getAsDouble(), () -> {
                    order.add(name);
                    return clock.getAsDouble();
                }))
                .toList();
        Timing.repeatInTurn(timings, Simd.adoptions(), cases);
        return timings.stream().map(Timing::seconds).toList();
    }

    @Test
    void steadyMethodsAreTimedFiveTimesInTurnAndEachComesFirstInSomeRound() {
        assertThat(figures(1, () -> 0.01))
                .allSatisfy(seconds -> assertThat(seconds).isCloseTo(0.01, within(1e-12)));
        assertThat(String.join("", order)).isEqualTo("bcacababcbca");
    }

    @Test
    void equalWorkGetsEqualFiguresFromANoisyClockThatStartsCold() {
        for (long seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            int[] calls = {0};
            List<Double> seconds = figures(1, () -> 0.01 * (1 + 8.0 / ++calls[0]) * (1 + random.nextDouble()));
            assertThat(Collections.max(seconds) / Collections.min(seconds)).isLessThan(1.15);
        }
    }

    @Test
    void aLargeStudyHasLittleToSpendOnNoise() {
        Random random = new Random(1);
        figures(100, () -> 0.1 * (1 + 1.9 * random.nextDouble()));
        assertThat(order).hasSizeBetween(12, 18);
    }

    @Test
    void aRunThatCannotBeRepeatedKeepsItsFirstTiming() {
        Timing once = new Timing(0.25, () -> Double.NaN);
        Timing.repeatInTurn(List.of(once), Simd.adoptions() - 1, 1);
        assertThat(once.seconds()).isCloseTo(0.25, within(1e-12));
    }
}
