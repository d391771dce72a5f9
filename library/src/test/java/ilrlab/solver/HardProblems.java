package ilrlab.solver;

import ilrlab.formula.Formula;
import ilrlab.problem.Problem;
import ilrlab.text.Variables;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded monotone problems of five kinds, each with a known root, at any scale and from near or far. */
final class HardProblems {
    private HardProblems() {}

    static Problem draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = List.of(2, 5, 20, 100, 400).get(random.nextInt(5));
        double[] root = random.doubles(n, -2, 3).map(v -> Math.max(v, 0)).toArray();
        double size = power(random, -1, 2);
        double spread = power(random, 1, 4);
        String kind = List.of("skew", "non-symmetric", "ill-conditioned", "flat", "steep")
                .get(Math.floorMod(seed, 5));
        List<String> forms = switch (kind) {
            case "skew" ->
                List.of(
                        "$k*(x[i+1] - x[i-1]) + 0.01x",
                        "x[i+1] - x[i-1] + x/$k",
                        "$k*(x[i+3] - x[i-3]) + x^3 + 0.1x",
                        "$k*(x[i+1] - x[i-1]) + tanh(x)");
            case "non-symmetric" ->
                List.of(
                        "2.1x - 1.8x[i-1] - 0.2x[i+1] + $k*x^3",
                        "(2+$k)*x - (1+$k)*x[i-1] - x[i+1] + atan(x)",
                        "x - 0.95x[i-1] + $k*max(x, 0)",
                        "exp(x/2) + 0.1x + $k*(x[i+2] - x[i-2])");
            case "ill-conditioned" ->
                List.of(
                        "$c^((i-1)/n)*x",
                        "x/$c^(i/n) + x^3/$c",
                        "2x - x[i-1] - x[i+1] + (x + sin(x))/$c",
                        "x + $c*mean(x)",
                        "(1 + $c*sin(i)^2)*(x + 0.5abs(x))");
            case "flat" ->
                List.of(
                        "atan($k*x)",
                        "tanh(x) + x/$c",
                        "x/(1 + abs(x)) + 0.01(x - x[i-1])",
                        "(x - $r)^3",
                        "max(min(x, 4), -1)*$k",
                        "exp(min(x, 5)) + 0.001x");
            default ->
                List.of(
                        "$k*x^3 + x",
                        "x^5 + x + x[i+1] - x[i-1]",
                        "exp(x) - exp(-x)",
                        "exp(3x) + x",
                        "$c*x*abs(x) + x - x[i-1]/2");
        };
        String form = forms.get(random.nextInt(forms.size()));
        Map<String, Object> values = new HashMap<>(Map.of("k", size, "c", spread, "r", root));
        values.put("b", Formula.parse(form, Variables.of(values)).at(root));
        double scale = random.nextBoolean() ? 1 : power(random, -2, 2);
        values.put("a", scale);
        double distance =
                random.nextBoolean() ? power(random, -1, 0.5) : power(random, 1, form.contains("exp") ? 1.5 : 4);
        double low = random.nextBoolean() ? -1 : 0.5;
        double[] start = IntStream.range(0, n)
                .mapToDouble(i -> root[i] + distance * random.nextDouble(low, 1))
                .toArray();
        String set =
                List.of("free", "free", "nonneg", "ball(4n)", "capped(-1, 3n)").get(random.nextInt(5));
        String name = String.format(
                Locale.ROOT,
                "%d %s: %.2g (%s), k = %.2g, c = %.2g, distance %.2g",
                seed,
                kind,
                scale,
                form,
                size,
                spread,
                distance);
        return Problem.of("$a*(" + form + " - $b)", Variables.of(values))
                .on(set)
                .from(start)
                .named(name);
    }

    private static double power(SplittableRandom random, double from, double to) {
        return StrictMath.pow(10, random.nextDouble(from, to));
    }
}
