package ilrlab.problem;

import ilrlab.description.Description;
import ilrlab.formula.Formula;
import ilrlab.formula.Region;
import ilrlab.text.Internal;
import ilrlab.vector.Sweeper;
import ilrlab.vector.TiledFunction;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A problem's F: a formula, a user's operator, or one of the library's own.
 *
 * @param size the n that it fixes, if it does
 * @param workers from n and a number of threads, how many of those it can keep busy
 */
@Internal
public record Definition(
        String name,
        @Nullable Formula formula,
        BiFunction<Problem, Sweeper, TiledFunction> compiler,
        OptionalInt size,
        IntBinaryOperator workers,
        Description description,
        @Nullable Measure measure) {

    /**
     * An F of n components whose runs can be stored and sent to a cluster. The description says what F and the measure are
     * made of, and its kind needs a line in {@code ilrlab.recipe.Models}.
     */
    public static Definition of(
            String name,
            int n,
            Function<Sweeper, TiledFunction> compiler,
            IntUnaryOperator workers,
            Description description,
            @Nullable Measure measure) {
        return new Definition(
                name,
                null,
                (problem, sweeper) -> compiler.apply(sweeper),
                OptionalInt.of(n),
                (size, threads) -> workers.applyAsInt(threads),
                description,
                measure);
    }

    static Definition of(Formula formula) {
        String name = formula.toString()
                .lines()
                .map(line -> line.strip().replaceFirst(";$", ""))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("; "));
        return new Definition(
                name,
                formula,
                (problem, sweeper) ->
                        formula.compile(sweeper, problem.grid().orElse(null), region(problem.uncheckedSet())),
                formula.size(),
                formula::workers,
                formula.description(),
                null);
    }

    static Definition inJava(String name, Function<Sweeper, TiledFunction> compiler) {
        return new Definition(
                name,
                null,
                (problem, sweeper) -> compiler.apply(sweeper),
                OptionalInt.empty(),
                (n, threads) -> 1,
                Description.impossible("its operator is written in Java"),
                null);
    }

    private static Region region(ConvexSet set) {
        return set instanceof Box box
                ? new Region.Interval(box.low(), box.high())
                : new Region.Other(set::project, set instanceof Bounds);
    }

    Definition named(String other) {
        return new Definition(other, formula, compiler, size, workers, description, measure);
    }
}
