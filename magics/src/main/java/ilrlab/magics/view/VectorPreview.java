package ilrlab.magics.view;

import ilrlab.solver.Solution;
import ilrlab.text.Numbers;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A vector in a line of text. */
public final class VectorPreview {
    private static final int PREVIEWED_COMPONENTS = 6;

    private VectorPreview() {}

    /** A short vector whole, and of a long one the first three components and the last. */
    public static String of(int n, IntToDoubleFunction vector) {
        IntFunction<String> component = index -> Numbers.rounded(vector.applyAsDouble(index), 6);
        Stream<String> shown = n <= PREVIEWED_COMPONENTS
                ? IntStream.range(0, n).mapToObj(component)
                : Stream.of(component.apply(0), component.apply(1), component.apply(2), "...", component.apply(n - 1));
        return shown.collect(Collectors.joining(", ", "[", "]"));
    }

    /** Such as {@code x = [1, 2]}, or {@code a = 1, b = 2} where the unknowns have names. */
    public static String of(Solution solution) {
        List<String> names = solution.problem().unknowns();
        return names.isEmpty()
                ? "x = " + of(solution.problem().size(), solution::x)
                : names.stream()
                        .map(name -> name + " = " + Numbers.rounded(solution.x(name), 6))
                        .collect(Collectors.joining(", "));
    }
}
