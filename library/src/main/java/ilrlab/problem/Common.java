package ilrlab.problem;

import static ilrlab.problem.Suite.Entry.nonneg;

import ilrlab.problem.Suite.Entry;
import java.util.List;

/** The problems that recur across the field's papers. Users cite them by number, so a new one goes at the end. */
final class Common {
    private static final List<Entry> PROBLEMS = List.of(
            nonneg("exp(x) - 1"),
            nonneg("F[1] = exp(x) - 1; F[i] = exp(x) + x - 1"),
            nonneg("F[1] = exp(x) - 1; F[i] = exp(x) + x[i-1] - 1"),
            new Entry("log(x+1) - x/n", "capped(-1, n)").notMonotonePast("n - 1"),
            nonneg("log(abs(x) + 1) - x/n").notMonotonePast("n - 1"),
            // 6
            nonneg("2x - sin(abs(x))"),
            nonneg("2x - sin(x)"),
            new Entry("x - sin(abs(x-1))", "capped(-1, n)"),
            nonneg("x - 2*sin(abs(x-1))").notMonotone(),
            nonneg("2x - sin(abs(x-1))"),
            // 11
            nonneg("i/n*exp(x) - 1"),
            nonneg("exp(x)^2 + 3*sin(x)*cos(x) - 1"),
            nonneg("x - exp(cos((x[i-1] + x + x[i+1])/(n+1)))"),
            nonneg("F[1] = x - exp(cos((x + x[i+1])/2)); F[i] = x - exp(cos((x[i-1] + x + x[i+1])/i))")
                    .notMonotone(),
            nonneg("F[i] = 2x[i-1] + 2x + sin(x) - 1; F[n] = 2x + sin(x) - 1").notMonotone(),
            // 16
            new Entry("F[1] = x + sin(x) - 1; F[i] = -x[i-1] + 2x + sin(x) - 1; F[n] = x + sin(x) - 1", "box(-3, inf)")
                    .notMonotone(),
            nonneg("x[i-1] + 2.5x + x[i+1] - 1"),
            nonneg("-x[i-1] + 2x - x[i+1] + exp(x) - 1"),
            nonneg("F[1] = x*(x^2 + x[i+1]^2) - 1; F[i] = x*(x[i-1]^2 + 2x^2 + x[i+1]^2) - 1;"
                    + " F[n] = x*(x[i-1]^2 + x^2) - 1"),
            nonneg("min(min(abs(x), x^2), max(abs(x), x^3))"),
            // 21
            nonneg("2e-5*(x - 1) + 4*(sum(x^2) - 0.25)*x").notMonotone(),
            new Entry("2x + 0.5*(x + i/(n+1))^3/(n+1)^2 - x[i-1] + x[i+1]", "box(-1, inf)"),
            nonneg(Papers.TRIGEXP).notMonotone(),
            nonneg("F[i] = 2x + x[i+1] - x[i+1]^2/3; F[n] = 2x + x[i-1] - x[i-1]^2/3")
                    .notMonotone(),
            new Entry("F[i] = x - 0.1x[i+1]^2; F[n] = x - 0.1x[1]^2", "box(-5, inf)").notMonotone(),
            // 26
            new Entry("F[i] = 4x*(x^2 + x[n]^2) - 4; F[n] = 4x[n]*(sum(x^2 + x[n]^2) - 2x[n]^2)", "free"),
            nonneg("F[i] = i/10*(1 - x^2 - exp(-x^2)); F[n] = i/10*(1 - exp(-x^2))")
                    .notMonotone(),
            nonneg("x*cos(x - 1/n)*(sin(x) - 1 - (1 - x)^2 - mean(x))").notMonotone(),
            new Entry("0.5*(log(x) + exp(x) - sqrt((log(x) - exp(x))^2 + 1e-10))", "box(1, inf)"),
            new Entry(
                    "F[1] = x[1] + x[1]^3 - 10; F[2] = x[2] - x[3] + x[2]^3 + 1; F[3] = x[2] + x[3] + 2x[3]^3 - 3;"
                            + " F[4] = 2x[4]^3",
                    "capped(-1, 4, 4)"),
            // 31
            new Entry("F[1] = i/3*x^3 + x[i+1]^2/2; F[i] = -x^2/2 + i/3*x^3 + x[i+1]^2/2", "capped(-n, 1, n)")
                    .notMonotone(),
            new Entry("x + (sum(x) - x^2)/n + i", "capped(-n, n, n)").notMonotonePast("n/2"),
            nonneg("let M[i,j] = 0.9/(2n)*(i - 0.5)/(i + j - 1); x - 1/(1 - M*x)")
                    .notMonotone()
                    .upTo(5000),
            new Entry("if(mod(i, 2) == 1, 10*(x[i+1] - x^2), 1 - x[i-1])", "free").notMonotone(),
            new Entry("4x - x[i-1,j] - x[i+1,j] - x[i,j-1] - x[i,j+1] + (x^3 - 1)/((rows+1)*(cols+1))", "free"));

    static final Suite SUITE = new Suite(
            "common",
            "problems that recur across the field's papers and public code",
            PROBLEMS,
            List.of(1000, 5000, 10_000, 50_000, 100_000, 150_000),
            List.of("ilr", "auto"),
            "c",
            List.of("0.1", "0.5", "1.2", "2", "1/i", "i/n", "1-i/n", "random"));

    private Common() {}
}
