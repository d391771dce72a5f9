package ilrlab.formula;

import ilrlab.elementary.Elementary;
import ilrlab.vector.Edition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Random formulas, each built together with a closure that evaluates it one number at a time. */
public final class RandomTerms {
    public interface Naive {
        double at(double[] x, int i);
    }

    public record Term(String text, Naive naive) {}

    private final Map<String, DoubleUnaryOperator> unary =
            new TreeMap<>(Map.of("sqrt", Math::sqrt, "abs", Math::abs, "-", v -> -v));
    private final Map<String, DoubleBinaryOperator> binary = new TreeMap<>(Map.of(
            "(%s)+(%s)",
            (a, b) -> a + b,
            "(%s)-(%s)",
            (a, b) -> a - b,
            "(%s)*(%s)",
            (a, b) -> a * b,
            "(%s)(%s)",
            (a, b) -> a * b,
            "(%s)/(%s)",
            (a, b) -> a / b,
            "min(%s,%s)",
            Math::min,
            "max(%s,%s)",
            Math::max,
            "(%s)^2-(%s)^3",
            (a, b) -> a * a - b * b * b,
            "mod(%s,%s)",
            Elementary.MOD::apply,
            "if(%s>=0.5,2,%s)",
            (a, b) -> a >= 0.5 ? 2 : b));
    private final SplittableRandom random;
    private final List<Term> made = new ArrayList<>();

    public RandomTerms(SplittableRandom random, int edition) {
        this.random = random;
        for (Elementary function : Elementary.values()) {
            if (function.arity() == 1) {
                unary.put(function.name().toLowerCase(Locale.ROOT), a -> function.apply(a, a));
            }
        }
        DoubleBinaryOperator power = edition == Edition.FIRST ? StrictMath::pow : Elementary.POW::apply;
        binary.put("(%s)^-1+(%s)^1.5", (a, b) -> 1 / a + power.applyAsDouble(b, 1.5));
        if (edition == Edition.FIRST) {
            unary.putAll(Map.of(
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
    }

    public Term term(int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(8);
        if (kind == 0) {
            return leaf();
        }
        if (kind == 1 && !made.isEmpty()) {
            // A repeated term exercises sharing and the reuse of registers.
            return made.get(random.nextInt(Math.min(made.size(), 6)));
        }
        Term a = term(depth - 1);
        Term result;
        if (kind < 4) {
            String name = List.copyOf(unary.keySet()).get(random.nextInt(unary.size()));
            result = new Term(
                    name + "(" + a.text() + ")",
                    (x, i) -> unary.get(name).applyAsDouble(a.naive().at(x, i)));
        } else {
            Term b = term(depth - 1);
            String form = List.copyOf(binary.keySet()).get(random.nextInt(binary.size()));
            result = new Term(
                    form.formatted(a.text(), b.text()),
                    (x, i) -> binary.get(form)
                            .applyAsDouble(a.naive().at(x, i), b.naive().at(x, i)));
        }
        made.add(result);
        return result;
    }

    private Term leaf() {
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
