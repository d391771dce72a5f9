package ilrlab.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TicksTest {
    @ParameterizedTest
    @CsvSource({
        "-5e7, 1e7, -4e7, -4×10⁷",
        "-5e7, 1e7, 5e6, 0.5×10⁷",
        "-5e7, 1e7, 0, 0",
        "0, 150000, 100000, 100000",
        "0, 3e-6, 2.5e-6, 2.5×10⁻⁶",
        "0, 0.01, 0.002, 0.002"
    })
    void longNumbersOnALinearAxisShareAPowerOfTen(double low, double high, double tick, String label) {
        assertThat(new Ticks(Axis.of("", Axis.Scale.LINEAR), DoubleStream.of(low, high)).label(tick))
                .isEqualTo(label);
    }
}
