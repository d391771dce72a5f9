package ilrlab.solver;

import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.solver.driver.Ending;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Names;
import ilrlab.text.Numbers;
import ilrlab.text.Sha256;
import ilrlab.vector.Edition;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** What a solve found, whether or not it converged. Immutable. */
public final class Solution {
    private final Problem problem;
    private final Solver solver;
    private final double[] x;
    private final Ending ending;

    Solution(Problem problem, Solver solver, double[] x, Ending ending) {
        this.problem = problem;
        this.solver = solver;
        this.x = x;
        this.ending = ending;
    }

    public Problem problem() {
        return problem;
    }

    public Method method() {
        return solver.method();
    }

    /** The method, the tolerance and the limits with which it was found. */
    public Solver solver() {
        return solver;
    }

    public Status status() {
        return ending.status();
    }

    public boolean converged() {
        return status() == Status.CONVERGED;
    }

    /** Whether the rule given to {@link Solver#stopWhen} ended it, as converged, with |F| still above the tolerance. */
    public boolean stoppedByRule() {
        return converged() && residual() > solver.tolerance();
    }

    /** A copy of the last iterate, or of the best one where {@code auto} has failed. It is always finite. */
    public double[] x() {
        return x.clone();
    }

    /** One component of {@link #x()}, counted from 0 as in Java, without the copy. */
    public double x(int index) {
        return x[index];
    }

    /** The unknown with this name, in a system such as {@code x + y^2 = 5; x*y = 2}. */
    public double x(String name) {
        List<String> names = problem.unknowns();
        if (!names.contains(name)) {
            throw new InputException(
                    names.isEmpty()
                            ? "The unknowns of this problem have no names; ask for x(0), x(1), ..."
                            : Names.unknown("name", name, names));
        }
        return x[names.indexOf(name)];
    }

    /** |F(x)|. */
    public double residual() {
        return ending.residual();
    }

    /** The number of line searches; for {@code auto}, of records too. */
    public int iterations() {
        return ending.work().iterations();
    }

    /** Every call of F: one for the start, one for each trial and one for each new iterate. */
    public long evaluations() {
        return ending.work().evaluations();
    }

    /** The evaluations at trial points. */
    public long trials() {
        return ending.work().trials();
    }

    /** How often the method's direction was no descent direction, so that -F took its place. */
    public int restarts() {
        return ending.work().restarts();
    }

    /** Wall-clock time, without that of making the start. */
    public double seconds() {
        return ending.work().seconds();
    }

    /** Whether the start lay outside the set and was projected onto it. */
    public boolean startProjected() {
        return ending.startProjected();
    }

    /** Why the solve failed and what to try next. If it converged: empty, or a reason to doubt that x is near a root. */
    public String advice() {
        return ending.advice();
    }

    public SolverTrace trace() {
        return ending.trace();
    }

    /** The SHA-256, in hexadecimal, of x as little-endian IEEE 754 doubles. */
    public String digest() {
        return digest(x);
    }

    @Internal
    public static String digest(double[] x) {
        int chunk = 4096;
        ByteBuffer bytes = ByteBuffer.allocate(chunk * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        return Sha256.of(sha -> {
            for (int from = 0; from < x.length; from += chunk) {
                int count = Math.min(chunk, x.length - from);
                bytes.asDoubleBuffer().put(x, from, count);
                sha.update(bytes.array(), 0, count * Double.BYTES);
            }
        });
    }

    @Override
    public String toString() {
        // Stored notebooks have printed the first edition's line.
        String why = stoppedByRule() && solver.edition() > Edition.FIRST ? " by the caller's stopping rule" : "";
        return method() + ": " + status() + why + " after " + iterations() + " iterations and " + evaluations()
                + " evaluations, |F| = " + Numbers.scientific(residual());
    }
}
