package ilrlab.problem;

import ilrlab.description.Description;
import ilrlab.formula.Formula;
import ilrlab.formula.Grid;
import ilrlab.syntax.Latex;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Variables;
import ilrlab.vector.Sweeper;
import ilrlab.vector.TiledFunction;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Find x in a convex set with F(x) = 0, from a start. Immutable; each setter returns a changed copy:
 *
 * <pre>{@code Problem.of("exp(x) - 2").size(100_000).on("nonneg").from("1/i")}</pre>
 *
 * Unless set, the set is free, the start is 1, and n is what the rows, the start or the set fix, or else 1000; for one
 * equation in x, such as {@code exp(x) = 2}, it is 1.
 */
public final class Problem {
    /** Java's arrays end a little above this. */
    public static final int MAX_SIZE = Grid.MOST_UNKNOWNS;

    private static final int DEFAULT_SIZE = 1000;
    private static final Pattern SUITE_PROBLEM = Pattern.compile("[A-Za-z]{3,}\\d+/\\w+|[A-Za-z]{4,}/[pP]\\d+");

    /** The set for each n, and the n that it fixes, if it does. */
    private record Domain(IntFunction<ConvexSet> at, OptionalInt size) {
        Domain(ConvexSet set) {
            this(n -> set, Sets.size(set));
        }
    }

    /** The n and the grid that were given. */
    private record Shape(OptionalInt size, @Nullable Grid grid) {}

    private final Definition map;
    private final Domain set;
    private final Start start;
    private final Shape shape;

    private Problem(Definition map, Domain set, Start start, Shape shape) {
        this.map = map;
        this.set = set;
        this.start = start;
        this.shape = shape;
    }

    /** A formula, or the name of a suite's problem such as {@code xia2025/p5}. */
    public static Problem of(String text) {
        return of(text, Variables.NONE);
    }

    public static Problem of(String text, Variables variables) {
        return SUITE_PROBLEM.matcher(text.strip()).matches()
                ? Suites.problem(text.strip())
                : of(Formula.parse(text, variables));
    }

    public static Problem of(Formula formula) {
        return of(Definition.of(formula));
    }

    public static Problem of(Operator operator) {
        return ofTiled("a Java operator", sweeper -> new JavaFunction(operator, sweeper.size()));
    }

    /** F as the solver runs it, with none of the guards that a user's operator gets. */
    @Internal
    public static Problem ofTiled(String name, Function<Sweeper, TiledFunction> compiler) {
        return of(Definition.inJava(name, compiler));
    }

    @Internal
    public static Problem of(Definition map) {
        return new Problem(map, new Domain(Sets.free()), Start.constant(1), new Shape(OptionalInt.empty(), null));
    }

    public Problem named(String name) {
        return new Problem(map.named(name), set, start, shape);
    }

    /** All of it that decides a result. */
    @Internal
    public Description description() {
        return Description.of("problem")
                .with("map", map.description())
                .with("set", SetDescriptions.of(uncheckedSet()))
                .with("start", start.description())
                .with("n", size())
                .with("rows", Optional.ofNullable(shape.grid()).map(Grid::rows).orElse(0));
    }

    /** {@code maps} makes a problem with the F of a description. */
    @Internal
    public static Problem rebuilt(Description description, Function<Description, Problem> maps) {
        Problem problem = maps.apply(description.part("map"))
                .on(SetDescriptions.rebuilt(description.part("set")))
                .from(Start.rebuilt(description.part("start")));
        int n = description.integer("n");
        int rows = description.integer("rows");
        return rows == 0 ? problem.size(n) : problem.grid(rows, n / rows);
    }

    public Problem size(int n) {
        return new Problem(map, set, start, new Shape(OptionalInt.of(checked(n)), null));
    }

    /** Puts the unknowns on a grid, row by row. In the formula and the start, i is then the row and j the column. */
    public Problem grid(int rows, int columns) {
        Grid grid = new Grid(rows, columns);
        return new Problem(map, set, start, new Shape(OptionalInt.of(grid.size()), grid));
    }

    public Problem on(ConvexSet convexSet) {
        return new Problem(map, new Domain(convexSet), start, shape);
    }

    /** The set as it is typed, such as {@code capped(-1, n)}. */
    public Problem on(String convexSet) {
        // Reading it costs as much as a small solve.
        Map<Integer, ConvexSet> bySize = new ConcurrentHashMap<>();
        Domain typed = new Domain(
                n -> bySize.computeIfAbsent(n, size -> Sets.parse(convexSet, size, Variables.NONE)),
                Sets.size(convexSet, Variables.NONE));
        return new Problem(map, typed, start, shape);
    }

    public Problem from(Start point) {
        return new Problem(map, set, point, shape);
    }

    public Problem from(double everyComponent) {
        return from(Start.constant(everyComponent));
    }

    public Problem from(double[] point) {
        return from(Start.of(point));
    }

    /** The start as it is typed; see {@link Start#parse}. */
    public Problem from(String point) {
        return from(Start.parse(point, Variables.NONE));
    }

    public String name() {
        return map.name();
    }

    /** Empty unless the problem comes from an application whose answer is known. */
    public Optional<Measure> measure() {
        return Optional.ofNullable(map.measure());
    }

    /** Empty for a Java operator. */
    public Optional<Formula> formula() {
        return Optional.ofNullable(map.formula());
    }

    public int size() {
        if (shape.size().isPresent()) {
            return shape.size().getAsInt();
        }
        boolean inOneUnknown =
                formula().filter(formula -> formula.unknowns().size() == 1).isPresent();
        return checked(fixedSize().orElse(inOneUnknown ? 1 : DEFAULT_SIZE));
    }

    /** The grid that was given, or else the squarest one if the formula needs any. */
    public Optional<Grid> grid() {
        return Optional.ofNullable(shape.grid()).or(() -> formula().flatMap(formula -> formula.grid(size())));
    }

    /** The names of the unknowns, in the order of x; empty if they have none. */
    public List<String> unknowns() {
        return formula()
                .map(Formula::unknowns)
                .filter(names -> names.size() == size())
                .orElse(List.of());
    }

    /** Whether the rows, the start or the set leave no choice of n. */
    @Internal
    public boolean fixesSize() {
        return fixedSize().isPresent();
    }

    /** Whether F or the set is the user's own Java. */
    @Internal
    public boolean callsJava() {
        return (formula().isEmpty() && map.description().obstacle().isPresent()) || !(set() instanceof BuiltInSet);
    }

    private OptionalInt fixedSize() {
        return map.size().isPresent() ? map.size() : start.size().isPresent() ? start.size() : set.size();
    }

    public ConvexSet set() {
        ConvexSet sized = uncheckedSet();
        if (sized instanceof BuiltInSet ours) {
            ours.checkSize(size());
        }
        return sized;
    }

    /** A problem whose n is yet to be mended can still be shown. */
    ConvexSet uncheckedSet() {
        return set.at().apply(size());
    }

    public Start start() {
        return start;
    }

    /** The start, in a new array. */
    @Internal
    public double[] startPoint() {
        return start.point(size(), grid().orElse(null));
    }

    /** A copy that holds its starting point, for many solves. Its size must not change. */
    @Internal
    public Problem keepingStart() {
        return from(start.keeping(startPoint()));
    }

    /** How many of these threads a solve has work for. */
    @Internal
    public int workers(int threads) {
        return Math.max(Sweeper.workers(size(), threads), map.workers().applyAsInt(size(), threads));
    }

    /** F for the sweeper's size and threads. */
    @Internal
    public TiledFunction compile(Sweeper sweeper) {
        return map.compiler().apply(this, sweeper);
    }

    /** F, the set and n as LaTeX, without the dollar signs. */
    public String latex() {
        String equations = formula()
                .map(formula -> grid().isPresent() ? formula.latex(true) : formula.latex())
                .orElse("F(x) = 0");
        List<String> names = unknowns();
        if (names.isEmpty()) {
            return equations + ",\\qquad " + uncheckedSet().latex() + ",\\qquad n = "
                    + grid().map(grid -> grid.rows() + " \\times " + grid.columns())
                            .orElse("" + size());
        }
        // The set speaks of x as a vector, and x may be one of the names.
        String all = "(" + names.stream().map(Latex::name).collect(Collectors.joining(", ")) + ")";
        return uncheckedSet().equals(Sets.free())
                ? equations
                : equations + "\\qquad " + all + " \\in \\left\\{x : "
                        + uncheckedSet().latex() + "\\right\\}";
    }

    @Override
    public String toString() {
        return name() + " on " + uncheckedSet().label() + ", n = "
                + grid().map(Grid::toString).orElse("" + size()) + ", from " + start.label();
    }

    private static int checked(int n) {
        if (n < 1 || n > MAX_SIZE) {
            throw new InputException("n must be from 1 to " + MAX_SIZE + ", not " + n + ".");
        }
        return n;
    }
}
