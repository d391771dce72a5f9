package ilrlab.magics.command;

import ilrlab.method.Method;
import ilrlab.solver.Solver;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command which solves has. */
public final class SolverOptions {

    @Option(names = "--tol", paramLabel = "TOL", description = "Stop when |F| <= TOL. Default: 1e-6.")
    private @Nullable String tolerance;

    @Option(
            names = "--max-iter",
            paramLabel = "N",
            description = "Give up after N iterations. Default: 3000, and 10000 in recover and deblur.")
    private @Nullable String maxIterations;

    @Option(
            names = "--max-time",
            paramLabel = "SECONDS",
            description = "Give up on a solve after this time. Default: never.")
    private @Nullable String maxTime;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Use at most N threads; the result is the same. Default: all.")
    private @Nullable String threads;

    public OptionalDouble tolerance(Arguments arguments) {
        return tolerance == null ? OptionalDouble.empty() : OptionalDouble.of(arguments.number("--tol", tolerance));
    }

    public boolean givesNoLimit() {
        return Stream.of(maxIterations, maxTime, threads).allMatch(Objects::isNull);
    }

    public Solver solver(Method method, Arguments arguments) {
        return applyTo(Solver.of(method), arguments);
    }

    Solver applyTo(Solver usual, Arguments arguments) {
        Solver solver = usual;
        if (tolerance != null) {
            solver = solver.tolerance(arguments.number("--tol", tolerance));
        }
        if (maxIterations != null) {
            solver = solver.maxIterations(arguments.whole("--max-iter", maxIterations, 0, Integer.MAX_VALUE));
        }
        if (maxTime != null) {
            solver = solver.maxSeconds(arguments.number("--max-time", maxTime.replaceFirst("(?<=\\d) ?s$", "")));
        }
        if (threads != null) {
            solver = solver.threads(arguments.threads(threads));
        }
        return solver;
    }
}
