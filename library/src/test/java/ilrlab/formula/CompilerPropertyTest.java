package ilrlab.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ilrlab.vector.Portable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random formulas, each built together with a closure that evaluates it one number at a time. */
class CompilerPropertyTest {
    private interface Naive {
        double at(double[] x, int i);
    }

    private record Term(String text, Naive naive) {}

    private static final Map<String, DoubleUnaryOperator> UNARY = new TreeMap<>(Map.of(
            "exp",
            Portable::exp,
            "log",
            Portable::log,
            "sin",
            Portable::sin,
            "cos",
            Portable::cos,
            "sqrt",
            Math::sqrt,
            "abs",
            Math::abs,
            "-",
            v -> -v));

    static {
        UNARY.putAll(Map.of(
                "tan",
                StrictMath::tan,
                "tanh",
                StrictMath::tanh,
                "atan",
                StrictMath::atan,
                "expm1",
                StrictMath::expm1,
                "log1p",
                StrictMath::log1p));
    }

    private static final Map<String, DoubleBinaryOperator> BINARY = new TreeMap<>(Map.of(
            "(%s)+(%s)", (a, b) -> a + b,
            "(%s)-(%s)", (a, b) -> a - b,
            "(%s)*(%s)", (a, b) -> a * b,
            "(%s)(%s)", (a, b) -> a * b,
            "(%s)/(%s)", (a, b) -> a / b,
            "min(%s,%s)", Math::min,
            "max(%s,%s)", Math::max,
            "(%s)^2-(%s)^3", (a, b) -> a * a - b * b * b,
            "(%s)^-1+(%s)^1.5", (a, b) -> 1 / a + StrictMath.pow(b, 1.5)));

    @Property(seed = "1", tries = 1500)
    void aCompiledFormulaGivesTheBitsOfNaiveEvaluation(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = List.of(2, 3, 8, 19, 530, 1100).get(random.nextInt(6));
        double[] x = random.doubles(n, -1, 3).toArray();
        List<Term> made = new ArrayList<>();
        Term first = term(random, 2, made);
        Term general = term(random, 4, made);
        Term last = term(random, 2, made);
        String text = "F[1]=" + first.text() + ";" + general.text() + ";F[n]=" + last.text();

        double[] expected = new double[n];
        Arrays.setAll(
                expected,
                k -> (k == 0 ? first : k == n - 1 ? last : general).naive().at(x, k + 1));
        assertThat(Arrays.equals(Formula.parse(text).at(x), expected)).as(text).isTrue();
    }

    @Property(seed = "2", tries = 50)
    void sumsAgreeWithNaiveOnesToRounding(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = random.doubles(random.nextInt(1, 10_000)).toArray();
        double mean = Arrays.stream(x).average().orElseThrow();
        double sum = IntStream.range(1, x.length)
                .mapToDouble(k -> (k + 1) * x[k - 1] / mean)
                .sum();
        assertThat(Formula.parse("x + sum(i*x[i-1]/mean(x))").at(x)[0]).isCloseTo(x[0] + sum, withinPercentage(1e-11));
    }

    private static Term term(SplittableRandom random, int depth, List<Term> made) {
        int kind = depth == 0 ? 0 : random.nextInt(8);
        if (kind == 0) {
            return leaf(random);
        }
        if (kind == 1 && !made.isEmpty()) {
            // A repeated term exercises sharing and the reuse of registers.
            return made.get(random.nextInt(Math.min(made.size(), 6)));
        }
        Term a = term(random, depth - 1, made);
        Term result;
        if (kind < 4) {
            String name = List.copyOf(UNARY.keySet()).get(random.nextInt(UNARY.size()));
            result = new Term(
                    name + "(" + a.text() + ")",
                    (x, i) -> UNARY.get(name).applyAsDouble(a.naive().at(x, i)));
        } else {
            Term b = term(random, depth - 1, made);
            String form = List.copyOf(BINARY.keySet()).get(random.nextInt(BINARY.size()));
            result = new Term(
                    form.formatted(a.text(), b.text()),
                    (x, i) -> BINARY.get(form)
                            .applyAsDouble(a.naive().at(x, i), b.naive().at(x, i)));
        }
        made.add(result);
        return result;
    }

    private static Term leaf(SplittableRandom random) {
        int shift = List.of(-600, -2, -1, 1, 3, 40).get(random.nextInt(6));
        double constant = List.of(0.0, 1.0, -1.0, 0.1, 3.0, -2.7).get(random.nextInt(6));
        return switch (random.nextInt(10)) {
            case 0 -> new Term("i", (x, i) -> i);
            case 1 -> new Term("n", (x, i) -> x.length);
            case 2 -> new Term("x[2]-x[n]", (x, i) -> x[1] - x[x.length - 1]);
            case 3, 4 ->
                new Term("x[i+" + shift + "]", (x, i) -> i + shift < 1 || i + shift > x.length ? 0 : x[i + shift - 1]);
            case 5, 6 -> new Term(Double.toString(constant), (x, i) -> constant);
            default -> new Term("x", (x, i) -> x[i - 1]);
        };
    }
}
