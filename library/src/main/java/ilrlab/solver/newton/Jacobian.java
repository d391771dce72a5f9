package ilrlab.solver.newton;

import ilrlab.linear.Gmres;
import ilrlab.linear.LinearMap;
import ilrlab.linear.SparseRows;
import ilrlab.linear.SparseSolver;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Jacobian at one point after another. It is stored if it has few diagonals or is small. Otherwise it is known by its
 * products, until those have cost more than storing it would.
 */
final class Jacobian {
    /** Up to this n, probing would save too little. */
    private static final int TINY = 16;

    /** Up to this many colours, a matrix is cheaper than Krylov steps are likely to be. */
    static final int FEW_COLOURS = 100;

    /** The entries that may be stored: those of a dense matrix of n = 2048, or this many a row. */
    private static final long MOST_DENSE_ENTRIES = 1 << 22;

    private static final long MOST_ENTRIES_A_ROW = 40;
    private static final long MOST_ENTRIES = 1 << 30;

    private static final int MOST_REPAIRS = 6;

    /** With a stored matrix, accuracy costs no evaluations. */
    private static final double STORED_ACCURACY = 1e-3;

    private final Equations equations;
    private final Differences differences;
    private final Probing probing;
    private final Products products;
    private final SparseSolver solver;

    /** Null if there are too many to store. */
    private @Nullable Diagonals diagonals;

    private boolean guessed;
    private int repairs;

    private Spacing spacing = Spacing.USUAL;
    private Point at;
    private @Nullable SparseRows matrix;

    Jacobian(Equations equations, Optional<int[]> told, Point first) {
        this.equations = equations;
        at = first;
        int n = equations.n;
        differences = new Differences(equations);
        probing = new Probing(differences, n);
        Gmres gmres = new Gmres(equations.vectors, equations::vector, equations);
        solver = new SparseSolver(equations.vectors, gmres, equations);
        products = new Products(differences, probing, gmres, solver);
        if (told.isPresent()) {
            use(Optional.of(new Diagonals(n, Arrays.stream(told.get()))), false);
        } else {
            use(n <= TINY ? Optional.empty() : probing.guess(first, 0), true);
        }
    }

    private void use(Optional<Diagonals> found, boolean byGuess) {
        long n = equations.n;
        long most = Math.min(Math.max(MOST_DENSE_ENTRIES, MOST_ENTRIES_A_ROW * n), MOST_ENTRIES);
        Optional<Diagonals> fit = found.filter(few -> few.entries() <= most && (!byGuess || 2L * few.colours < n));
        guessed = byGuess && fit.isPresent();
        diagonals = fit.orElseGet(() -> n * n <= MOST_DENSE_ENTRIES ? Diagonals.all(equations.n) : null);
    }

    /** The evaluations that storing it takes; empty while it is known by its products. */
    OptionalInt colours() {
        return diagonals != null && (diagonals.colours <= FEW_COLOURS || products.count() >= 2L * diagonals.colours)
                ? OptionalInt.of(diagonals.colours)
                : OptionalInt.empty();
    }

    /** The point must not change while this is in use. With {@code doubt}, an evaluation is spent on a check. */
    void moveTo(Point point, boolean doubt) {
        at = point;
        matrix = null;
        solver.forget();
        while (matrix == null && diagonals != null && colours().isPresent()) {
            matrix = form(diagonals, doubt);
        }
    }

    /** Null if the diagonals were wrong, and have been changed. */
    private @Nullable SparseRows form(Diagonals used, boolean doubt) {
        SparseRows formed = differences.matrix(at, used, spacing);
        if (!guessed && !doubt) {
            return formed;
        }
        Differences.Misfit misfit = differences.misfit(at, formed);
        if (misfit.rows() == 0) {
            return formed;
        }
        OptionalInt column = guessed ? probing.missingColumn(used, at, misfit.worstRow()) : OptionalInt.empty();
        if (column.isPresent()) {
            Diagonals more = used.with(IntStream.of(column.getAsInt() - misfit.worstRow()));
            use(repairs++ < MOST_REPAIRS ? probing.withColumn(more, at, column.getAsInt(), 0) : Optional.empty(), true);
            return null;
        }
        if (!doubt || used.colours > FEW_COLOURS) {
            return formed;
        }
        // The differences reach across a kink, or else drown in rounding.
        Spacing other = spacing == Spacing.USUAL ? Spacing.FINE : Spacing.USUAL;
        SparseRows second = differences.matrix(at, used, other);
        if (differences.misfit(at, second).rows() >= misfit.rows()) {
            return formed;
        }
        spacing = other;
        return second;
    }

    void changeSpacing() {
        spacing = spacing.next();
    }

    void resetSpacing() {
        spacing = Spacing.USUAL;
    }

    /** Sets p so that (J + shift·I)p = -F, to this relative accuracy if it can. Returns about the share of |F| that is left. */
    double solve(double shift, double accuracy, double[] p) {
        double left = 0;
        if (matrix == null) {
            left = products.solve(at, spacing, shift, accuracy, p);
        } else {
            double needless = 0.1 * equations.tolerance / at.residual;
            solver.solve(
                    matrix.shifted(shift),
                    at.f,
                    p,
                    Math.min(STORED_ACCURACY, Math.max(accuracy * STORED_ACCURACY, needless)));
        }
        equations.vectors.scale(p, -1, p);
        return left;
    }

    Optional<SparseRows> matrix() {
        return Optional.ofNullable(matrix);
    }

    /** That of the last solve, if it factorised. */
    Optional<LinearMap> inverse() {
        return solver.inverse();
    }
}
