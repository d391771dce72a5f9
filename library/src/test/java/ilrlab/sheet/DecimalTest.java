package ilrlab.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class DecimalTest {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");

    private final Random random = new Random(1);

    private static void assertAsTheJdk(String text) {
        String plain = text.replace('−', '-');
        double expected = NUMBER.matcher(plain).matches() ? Double.parseDouble(plain.replace(',', '.')) : Double.NaN;
        assertThat(Double.doubleToLongBits(Decimal.parse(text))).as(text).isEqualTo(Double.doubleToLongBits(expected));
    }

    @Test
    void anyTextReadsAsTheJdkReadsIt() {
        List<String> pieces =
                List.of("0", "0", "1", "9", "25", "30", "9999999999", ".", ",", "e", "E", "-", "+", "−", " ", "d");
        for (int count = 0; count < 50_000; count++) {
            assertAsTheJdk(random.ints(random.nextInt(7), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining()));
        }
        assertAsTheJdk("0." + "0".repeat(100_000) + "1e100005");
    }

    @Test
    void aNumberAtOrNearTheMiddleBetweenTwoDoublesIsRoundedAsTheJdkRoundsIt() {
        for (int count = 0; count < 10_000; count++) {
            double value = Math.scalb(
                    1 + random.nextDouble(), count % 2 == 0 ? random.nextInt(-1074, 1023) : random.nextInt(45, 64));
            BigDecimal middle =
                    new BigDecimal(value).add(new BigDecimal(Math.ulp(value)).multiply(new BigDecimal("0.5")));
            for (int digits = 16; digits <= 20; digits++) {
                assertAsTheJdk(middle.round(new MathContext(digits)).toString());
            }
            assertAsTheJdk(Double.toString(-value));
        }
    }
}
