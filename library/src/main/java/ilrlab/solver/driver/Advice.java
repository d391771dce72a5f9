package ilrlab.solver.driver;

import ilrlab.problem.Problem;
import ilrlab.problem.Sets;
import ilrlab.solver.Status;
import ilrlab.text.Numbers;
import ilrlab.vector.Edition;
import ilrlab.vector.Sums;
import java.util.Arrays;

/** Says why a solve failed and what to try next. It looks at the last vectors, and never evaluates F. */
final class Advice {
    /** The set is in the way when its projection leaves at most this share of a short step along -F. */
    private static final double BLOCKED_SHARE = 0.9;

    /** A solve that left more than this share of |F| says little about where the root is. */
    private static final double LITTLE_GAIN = 0.1;

    private static final double DIVERGED = 100;
    private static final double PROBE_LENGTH = 1e-8;

    /** A residual this small beside x, and this much below the start's, is probably rounding. */
    private static final double ROUNDING_LEVEL = 1e-12;

    private static final double ROUNDING_GAIN = 1e-4;

    private static final String ONLY_ROUNDING = "That is at the level of rounding; raise --tol.";

    private final Problem problem;
    private final DrivenStepper vectors;
    private final double startResidual;
    private final double leastResidual;
    private final double residual;
    private final int iterations;

    /** Whether the result is the iterate with the least |F|, and not the last. The causes are still sought at the last. */
    private final boolean goesBack;

    private final String tryAuto;

    /** The same, where only the Newton steps of a later edition could help. */
    private final String tryNewton;

    Advice(
            Problem problem,
            DrivenStepper vectors,
            double startResidual,
            double leastResidual,
            double residual,
            int iterations,
            boolean goesBack) {
        tryAuto = vectors.alternative();
        tryNewton = Edition.current() == Edition.FIRST ? "" : tryAuto;
        this.startResidual = startResidual;
        this.leastResidual = leastResidual;
        this.problem = problem;
        this.vectors = vectors;
        this.residual = residual;
        this.iterations = iterations;
        this.goesBack = goesBack;
    }

    /** {@code levelledOff} tells whether the second half of the iterations brought no real gain. */
    String on(Status status, boolean levelledOff, Slopes slopes, double tolerance) {
        if (status == Status.CONVERGED) {
            return doubt(tolerance);
        }
        boolean ranOut = status == Status.INTERRUPTED || status == Status.TIME_LIMIT;
        return onFailure(status, ranOut, levelledOff, slopes)
                + (goesBack && !ranOut ? " The best iterate is kept." : "");
    }

    private String onFailure(Status status, boolean ranOut, boolean levelledOff, Slopes slopes) {
        if (iterations > 0 && status == Status.MAX_ITERATIONS && !problem.set().contains(vectors.x())) {
            return "The last iterate lies outside the set, where no point counts as a root. A stepper must project its iterates.";
        }
        if (!ranOut && vectors.finding() != DrivenStepper.Finding.NONE) {
            return onFinding(status, levelledOff);
        }
        if (status == Status.MAX_ITERATIONS && residual > DIVERGED * startResidual) {
            return "The residual grew from " + Numbers.scientific(startResidual) + " to " + Numbers.scientific(residual)
                    + " in " + iterations + " iterations, so F may not be monotone."
                    + (slopes.mostlyFell() ? " F decreases along the path." : "") + " Try -F." + tryAuto;
        }

        if (!ranOut && slopes.mostlyFell() && (slopes.onlyFell() || !(residual < startResidual / 2))) {
            return "F decreases along " + (slopes.onlyFell() ? "" : "most of ")
                    + "the path from this start, so it is not monotone, and the method moves the wrong way; it ended with |F| = "
                    + Numbers.scientific(residual) + ". Try -F, which has the same roots"
                    + (slopes.onlyFell() ? "." : ", or another start; there may also be no root.") + tryNewton;
        }
        String where = " with |F| = " + Numbers.scientific(goesBack ? leastResidual : residual) + ". ";
        String kept = goesBack ? "best iterate" : "last iterate";
        return switch (status) {
            case CONVERGED -> "";
            case INTERRUPTED -> "Interrupted" + where + "The " + kept + " is kept.";
            case TIME_LIMIT -> "Out of time" + where + "Raise --max-time, or go on from the " + kept + ".";
            case NOT_FINITE -> notFinite();
            case MAX_ITERATIONS ->
                "Stopped after " + iterations + " iterations" + where
                        + (levelledOff
                                ? cause(
                                        "The residual has levelled off: there may be no root, or F may be ill-conditioned, or the start far away."
                                                + tryAuto)
                                : stillFalling());
            case STALLED ->
                "The projected step no longer moves x," + where
                        + cause("There may be no root, or F may not be monotone; try another start." + tryNewton);
            case LINE_SEARCH_FAILED ->
                "The line search shrank the step until it no longer moved x," + where
                        + cause("There may be no root, or F may jump or be undefined next to x; try another start."
                                + tryNewton);
        };
    }

    private String stillFalling() {
        String more = " --max-iter; if the residual then levels off, there may be no root.";
        return tryNewton.isEmpty() ? "Raise" + more + tryAuto : "Try --method auto, or raise" + more;
    }

    private String onFinding(Status status, boolean levelledOff) {
        String least = "The least |F| was " + Numbers.scientific(leastResidual) + ". ";
        if (vectors.finding() == DrivenStepper.Finding.ONLY_ROUNDING_LEFT) {
            return least + ONLY_ROUNDING;
        }
        String mend = status == Status.MAX_ITERATIONS && !levelledOff
                ? "try another start, or raise --max-iter."
                : "try another start.";
        String noRoot = "Newton steps failed too, so there may be no root; " + mend
                + (leastResidual <= ROUNDING_GAIN * startResidual
                        ? " As |F| fell far, F may only be badly scaled: bring its terms to like sizes."
                        : "");
        // Where the iterates have run away, the last says nothing of the set or of rounding.
        return least + (residual > DIVERGED * startResidual ? noRoot : cause(noRoot));
    }

    private String doubt(double tolerance) {
        if (residual > tolerance) {
            return "The caller's stopping rule ended the solve, with |F| = " + Numbers.scientific(residual)
                    + " above the tolerance.";
        }
        if (residual <= LITTLE_GAIN * startResidual) {
            return "";
        }
        return (iterations == 0 ? "The start already met the tolerance" : "The start all but met the tolerance")
                + ", with |F| = " + Numbers.scientific(startResidual)
                + ", which is not 0. If F is small by nature, x may be far from a root: scale F, or lower --tol.";
    }

    private String cause(String otherwise) {
        if (residual <= ROUNDING_LEVEL * Sums.norm(vectors.x()) && residual <= ROUNDING_GAIN * startResidual) {
            return ONLY_ROUNDING;
        }
        return blockedBySet()
                ? "The root seems to lie outside the set, if there is one: -F points out of it. Try a larger --set"
                        + (problem.set().equals(Sets.nonneg())
                                ? "; or for a complementarity problem, solve min(x, F) = 0."
                                : ".")
                : otherwise;
    }

    private boolean blockedBySet() {
        double[] x = vectors.x();
        double[] f = vectors.f();
        double[] probe = vectors.otherX();
        double length = PROBE_LENGTH * (1 + Sums.norm(x));
        Arrays.setAll(probe, i -> x[i] - length * (f[i] / residual));
        problem.set().project(probe);
        Arrays.setAll(probe, i -> probe[i] - x[i]);
        return Sums.norm(probe) <= BLOCKED_SHARE * length;
    }

    private String notFinite() {
        boolean atStart = iterations == 0;
        double[] x = atStart ? vectors.x() : vectors.otherX();
        double[] f = atStart ? vectors.f() : vectors.otherF();
        String place = atStart ? "at the start" : "at iterate " + iterations;
        String mend = atStart
                ? " Choose a start where F is finite."
                : " The last finite iterate is kept. Try a --set on which F is finite, a nearer start or a smaller gamma.";
        for (int i = 0; i < f.length; i++) {
            if (!Double.isFinite(f[i])) {
                boolean mayBeUnset = problem.formula().isEmpty() && Double.isNaN(f[i]);
                return "F is not finite " + place + ": component " + (i + 1) + " is " + Numbers.exact(f[i])
                        + ", where x[" + (i + 1) + "] = " + Numbers.rounded(x[i], 6) + "." + mend
                        + (mayBeUnset ? " An operator must assign every component of out." : "");
            }
        }
        return "The numbers " + place
                + " are so large that their squares overflow. Start nearer to the root, or scale F.";
    }
}
