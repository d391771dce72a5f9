package ilrlab.widget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.study.Span;
import org.junit.jupiter.api.Test;

class SliderTest {
    @Test
    void onALogScaleAStepIsInPowersOfTen() {
        Slider<Double> tolerance = Slider.of(new Span("tol", 1e-8, 1e-2, false)).log();
        assertThat(tolerance.step(1).step()).isEqualTo(1);
        assertThatThrownBy(() -> tolerance.step(7)).hasMessageContaining("steps of 7");
    }
}
