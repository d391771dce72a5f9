package ilrlab.formula;

import ilrlab.description.Description;
import ilrlab.description.SoftCache;
import ilrlab.matrix.Matrix;
import ilrlab.syntax.Expr;
import ilrlab.syntax.Position;
import ilrlab.syntax.Row;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Variables;
import ilrlab.vector.Edition;
import ilrlab.vector.Kernels;
import ilrlab.vector.Sweeper;
import ilrlab.vector.TiledFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A map F written as text, such as {@code exp(x) - 2} or {@code F[1] = x - 1; F[i] = 2x - x[i-1]}. Immutable: the
 * values of {@code $variables} are taken when it is parsed.
 */
public final class Formula {
    /** The kind of its description. */
    @Internal
    public static final String KIND = "formula";

    private final String text;
    private final Description description;
    private final Source source;
    private final Set<Expr> ofVectors;
    private final List<Row> rows;
    private final List<String> unknowns;
    private final OptionalInt size;
    private final Optional<Sizes.Length> needed;
    private final Optional<Grid> ownGrid;
    private final boolean onGrid;
    private final boolean projects;
    private final List<Expr> matrices = new ArrayList<>();
    private final SoftCache<Expr> typedMatrices = new SoftCache<>();

    private Formula(String text, TermParser.Context context, Variables variables) {
        this.text = text.strip();
        RowParser parser = new RowParser(text, context, variables);
        Unknowns free = new Unknowns(parser, parser.read());
        source = free.resolved();
        unknowns = free.isScalarEquation() ? List.of("x") : free.names();
        description = Description.of(context == TermParser.Context.SYSTEM ? KIND : "sequence")
                .with("text", this.text)
                .with("variables", parser.variables());
        ownGrid = parser.grid();
        onGrid = source.isOnGrid();
        projects = source.has(Expr.Projection.class::isInstance);
        source.walk(expr -> {
            if (expr instanceof Expr.Table || expr instanceof Expr.Tabulated) {
                matrices.add(expr);
            }
        });
        Sizes sizes = new Sizes();
        Algebra algebra = new Algebra(parser, sizes);
        List<Row> typed = free.names().size() == 1
                ? List.of(new Row(
                        new Position(Position.Anchor.NONE, 1),
                        source.rows().get(0).value()))
                : source.rows();
        sizes.countRows(typed);
        source.locals().forEach(algebra::check);
        rows = typed.stream().map(algebra::lower).toList();
        ofVectors = algebra.ofVectors();
        size = sizes.n();
        needed = sizes.ofX();
    }

    public static Formula parse(String text) {
        return parse(text, Variables.NONE);
    }

    public static Formula parse(String text, Variables variables) {
        return new Formula(text, TermParser.Context.SYSTEM, variables);
    }

    /** A formula in i and n alone, as a start is; see {@link #values}. */
    @Internal
    public static Formula sequence(String text, Variables variables) {
        return new Formula(text, TermParser.Context.SEQUENCE, variables);
    }

    /** The value of text such as {@code 1e6}, {@code -inf} or {@code 2*$a}. */
    @Internal
    public static double number(String text, Variables variables) {
        Formula formula = new Formula(text, TermParser.Context.NUMBER, variables);
        if (formula.rows.get(0).value().anyMatch(expr -> expr instanceof Expr.Size)) {
            throw new InputException(InputException.quote(text) + " must be a number, so it cannot use n.");
        }
        return formula.first(1);
    }

    /** As {@link #number(String, Variables)}, but the text may use n. */
    @Internal
    public static double number(String text, int n, Variables variables) {
        return new Formula(text, TermParser.Context.NUMBER, variables).first(n);
    }

    /** A system or a sequence, from its {@link #description}. */
    @Internal
    public static Formula rebuilt(Description description) {
        return new Formula(
                description.text("text"),
                description.kind().equals(KIND) ? TermParser.Context.SYSTEM : TermParser.Context.SEQUENCE,
                description.part("variables")::value);
    }

    @Internal
    public Description description() {
        return description;
    }

    /** The size that the rows or the arrays fix, if they do. */
    public OptionalInt size() {
        return size;
    }

    /** The names of its unknowns, in the order of x. Empty unless it is a system in names, or one equation in x. */
    public List<String> unknowns() {
        return unknowns;
    }

    /** The grid that it has n unknowns on, where none is given. Empty if it speaks of none. */
    @Internal
    public Optional<Grid> grid(int n) {
        return ownGrid.or(() -> onGrid ? Optional.of(Grid.ofSize(n)) : Optional.empty());
    }

    /** F(x), where {@code proj} has all of space for its set. */
    public double[] at(double... x) {
        return evaluate(x, x.length, null);
    }

    /** The n values of a {@link #sequence}. */
    @Internal
    public double[] values(int n) {
        return values(n, null);
    }

    @Internal
    public double[] values(int n, @Nullable Grid grid) {
        // A start is the same point in every edition.
        return Edition.during(Edition.FIRST, () -> evaluate(new double[0], n, grid));
    }

    /** The formula compiled for the sweeper's size and threads. */
    @Internal
    public TiledFunction compile(Sweeper sweeper, @Nullable Grid grid, Region region) {
        return new CompiledFormula(
                Hoister.hoist(placed(sweeper.size(), grid, region), sweeper, region), sweeper, region);
    }

    /** How many of these threads its largest matrix has work for. */
    @Internal
    public int workers(int n, int threads) {
        return matrices.stream()
                .mapToInt(matrix -> matrix instanceof Expr.Table table
                        ? table.matrix().workers(threads)
                        : Matrix.workersOfDense(n, n, threads))
                .max()
                .orElse(1);
    }

    /** The rows as LaTeX, without the dollar signs. */
    public String latex() {
        return latex(onGrid);
    }

    @Internal
    public String latex(boolean hasGrid) {
        return new SystemLatex(source, hasGrid, ofVectors::contains).write();
    }

    @Override
    public String toString() {
        return text;
    }

    private double[] evaluate(double[] x, int n, @Nullable Grid grid) {
        List<Row> placed = placed(n, grid, Region.FREE);
        try (Sweeper sweeper = new Sweeper(n, 1)) {
            return new CompiledFormula(placed, sweeper, Region.FREE).at(x);
        }
    }

    private List<Row> placed(int n, @Nullable Grid given, Region region) {
        if (needed.isPresent() && needed.get().count() != n) {
            throw new InputException("The formula fixes n = " + needed.get().count() + ", but n is " + n + ": "
                    + needed.get().reason() + "."
                    + (unknowns.size() == 1 && !unknowns.contains("x")
                            ? " For a vector of unknowns, write x in place of " + unknowns.get(0) + "."
                            : ""));
        }
        if (given != null && !given.equals(ownGrid.orElse(given))) {
            throw new InputException(
                    "The formula has values on the grid " + ownGrid.orElseThrow() + ", but the grid is " + given + ".");
        }
        Grid grid = given != null ? given : grid(n).orElse(null);
        if (grid == null && !projects && matrices.isEmpty()) {
            return rows;
        }
        Placing placing = new Placing(n, grid, region, typedMatrices);
        return rows.stream().map(placing::place).toList();
    }

    /** A number, such as a tolerance, is the same in every edition. */
    private double first(int n) {
        try (Sweeper sweeper = new Sweeper(1, 1)) {
            Prelude prelude = new Prelude(n, sweeper, Region.FREE);
            TileProgram program = Edition.during(
                    Edition.FIRST, () -> Compiler.compile(rows.get(0).value(), 1, prelude));
            if (!prelude.isEmpty()) {
                throw new InputException(
                        InputException.quote(text) + " must be a number, so it cannot use sum or mean.");
            }
            double[] out = new double[1];
            program.run(Kernels.scalar(), new Registers(program.registerCount(), 1), out, out, 0, 0, 1, out, 0);
            return out[0];
        }
    }
}
