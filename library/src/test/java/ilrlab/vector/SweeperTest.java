package ilrlab.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweeperTest {
    private static double sum(double[] values, int threads) {
        try (Sweeper sweeper = new Sweeper(values.length, threads)) {
            sweeper.run(tile -> tile.kernels().sum(values, tile.from(), tile.length(), tile.lanes()), 1);
            return sweeper.sum(0);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 8, 513, 4097, 100_003})
    void aSumIsRightAndTheSameOnAnyNumberOfThreads(int n) {
        double[] values = new SplittableRandom(n).doubles(n).toArray();
        assertThat(sum(values, 1))
                .isCloseTo(Arrays.stream(values).sum(), withinPercentage(1e-12))
                .isEqualTo(sum(values, 2))
                .isEqualTo(sum(values, 5));
    }

    @Test
    void everyPassVisitsEveryElementOnce() {
        int[] visits = new int[70_001];
        try (Sweeper sweeper = new Sweeper(visits.length, 4)) {
            assertThat(sweeper.workers()).isEqualTo(4);
            for (int pass = 0; pass < 2000; pass++) {
                sweeper.run(
                        tile -> {
                            for (int i = tile.from(); i < tile.from() + tile.length(); i++) {
                                visits[i]++;
                            }
                        },
                        0);
            }
        }
        assertThat(Arrays.stream(visits).distinct()).containsExactly(2000);
    }

    @Test
    @Timeout(30)
    void closingEndsTheHelpers() throws InterruptedException {
        Sweeper sweeper = new Sweeper(100_000, 3);
        List<Thread> helpers = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("ilr-worker"))
                .toList();
        assertThat(helpers).hasSizeGreaterThanOrEqualTo(2);
        sweeper.close();
        for (Thread helper : helpers) {
            helper.join();
        }
    }
}
