package ilrlab.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeLeftTest {
    private static final List<Outcome> SOLVED = List.of(Outcome.cutOff(1, 1, 1));
    private static final long SECOND = 1_000_000_000;

    private long now;

    @ParameterizedTest
    @CsvSource({
        "0, 1 s",
        "7, 7 s",
        "21, 25 s",
        "56, 1 min",
        "250, 4 min",
        "5000, 83 min",
        "7190, 2 h",
        "9000, 2 h 30 min"
    })
    void theTimeLeftFollowsTheWeightLeft(double weight, String expected) {
        TimeLeft left = new TimeLeft(weight + 4, () -> now);
        now += 4 * SECOND;
        left.finished(4, SOLVED);
        assertThat(left.phrase()).isEqualTo(", about " + expected + " left");
    }

    @Test
    void storedRunsAndTheFirstMomentsSayNothingOfThePace() {
        TimeLeft left = new TimeLeft(1000, () -> now);
        now += 9 * SECOND;
        left.finished(900, List.of(SOLVED.get(0).fromStore()));
        assertThat(left.phrase()).isEmpty();
        now += SECOND;
        left.finished(10, SOLVED);
        assertThat(left.seconds()).isEmpty();
        now += SECOND;
        left.finished(10, SOLVED);
        assertThat(left.seconds()).hasValue(8);
    }
}
