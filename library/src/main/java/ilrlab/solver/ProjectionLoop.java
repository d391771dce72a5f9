package ilrlab.solver;

import ilrlab.method.Method;
import ilrlab.problem.ConvexSet;
import ilrlab.problem.Problem;
import ilrlab.vector.Sums;
import ilrlab.vector.Sweeper;
import org.jspecify.annotations.Nullable;

/**
 * One solve by hyperplane projection (Solodov and Svaiter): form a direction, search along it for a point z whose F(z)
 * separates x from the roots, step towards that hyperplane, and project onto the set.
 */
final class ProjectionLoop {
    /** Below this, squares of the components may have underflowed. */
    private static final double TINY_SQUARE = 1e-290;

    private static final int LONG_ENOUGH_TO_JUDGE = 100;

    private final Problem problem;
    private final Settings settings;
    private final Method method;
    private final ConvexSet set;
    private final Sweeper sweeper;
    private final Workspace vectors;
    private final Products products;
    private final Terms terms = new Terms();
    private final TraceRecorder trace;
    private final long startNanos;
    private int iterations;
    private long evaluations;
    private int restarts;
    private double squaredResidual;
    private double residual;
    private double halfwayResidual;

    // Of the current direction: |d|² and F·d. Of its last trial: t, |F(z)|² and F(z)·d.
    private double squaredLength;
    private double slope;
    private double step;
    private double trialSquare;
    private double trialSlope;

    ProjectionLoop(Problem problem, Settings settings, Sweeper sweeper) {
        this.problem = problem;
        this.settings = settings;
        this.sweeper = sweeper;
        method = settings.method;
        set = problem.set();
        try {
            double[] start = problem.start().point(problem.size());
            startNanos = System.nanoTime();
            vectors = new Workspace(sweeper, problem.compile(sweeper), set, start);
        } catch (OutOfMemoryError e) {
            throw Workspace.tooLarge(problem.size());
        }
        products = new Products(method, vectors, sweeper);
        trace = new TraceRecorder(settings.keepsTrace);
    }

    Solution solve() {
        boolean outside = !set.contains(vectors.x());
        boolean projected = outside && !settings.publishedLoop;
        if (projected) {
            set.project(vectors.x());
        }
        Status status = start(projected || !outside);
        while (status == null) {
            status = iterations >= settings.maxIterations ? Status.MAX_ITERATIONS : iterate();
        }
        double seconds = elapsedSeconds();
        boolean levelledOff = iterations >= LONG_ENOUGH_TO_JUDGE && residual > 0.9 * halfwayResidual;
        String advice = new Advice(problem, vectors, residual, iterations).on(status, levelledOff);
        Solution.Work work = new Solution.Work(iterations, evaluations, restarts, seconds);
        return new Solution(
                problem, method, status, vectors.release(), residual, work, projected, advice, trace.finish());
    }

    /** Null, here and below, while the solve goes on. */
    private @Nullable Status start(boolean inSet) {
        vectors.evaluateStart();
        evaluations++;
        arrive(sweeper.sum(0));
        if (!Double.isFinite(squaredResidual)) {
            return Status.NOT_FINITE;
        }
        return inSet && residual <= settings.tolerance ? Status.CONVERGED : null;
    }

    private @Nullable Status iterate() {
        formDirection();
        iterations++;
        long before = evaluations;
        Status failure = search();
        if (failure != null) {
            return failure;
        }
        trace.stepTaken(
                step, evaluations - before, -slope / squaredResidual, Math.sqrt(squaredLength / squaredResidual));
        double enough = settings.publishedLoop ? 0 : settings.tolerance;
        if (norm(trialSquare, vectors.otherF()) <= enough && set.contains(vectors.storeTrialPoint(step))) {
            vectors.accept();
            arrive(trialSquare);
            return Status.CONVERGED;
        }
        return project();
    }

    private void formDirection() {
        if (iterations > 0) {
            method.direction().form(products, terms.clear());
            measureDirection();
            if (slope < 0 && Double.isFinite(squaredLength)) {
                return;
            }
            restarts++;
        }
        terms.clear().f(-1);
        measureDirection();
    }

    private void measureDirection() {
        vectors.formDirection(terms);
        squaredLength = sweeper.sum(0);
        slope = sweeper.sum(1);
    }

    private @Nullable Status search() {
        double rho = method.value("rho");
        double sigma = method.value("sigma");
        for (step = method.value("eta"); ; step *= rho) {
            if (Thread.currentThread().isInterrupted()) {
                return Status.INTERRUPTED;
            }
            if (Double.isFinite(settings.maxSeconds) && elapsedSeconds() > settings.maxSeconds) {
                return Status.TIME_LIMIT;
            }
            vectors.evaluateTrial(step);
            evaluations++;
            trialSquare = sweeper.sum(0);
            trialSlope = sweeper.sum(1);
            if (trialStaysAtX()) {
                return Status.LINE_SEARCH_FAILED;
            }
            double weight = method.search().weight(Math.sqrt(trialSquare), iterations - 1);
            if (Double.isFinite(trialSquare) && -trialSlope >= sigma * step * weight * squaredLength) {
                return null;
            }
        }
    }

    private boolean trialStaysAtX() {
        // z = x gives the very sums that x gave, so the vectors need comparing only then.
        if (trialSquare == squaredResidual && trialSlope == slope) {
            vectors.storeTrialPoint(step);
            return vectors.otherPointIsX();
        }
        return step < Double.MIN_NORMAL;
    }

    private @Nullable Status project() {
        if (trialSquare == 0) {
            vectors.proposeTrialPoint(step);
        } else {
            // F(z)·(x - z) is -t F(z)·d.
            vectors.proposeAlongTrialResidual(method.value("gamma") * (step * trialSlope / trialSquare));
        }
        evaluations++;
        products.advance(iterations, step, squaredResidual, slope, squaredLength);
        if (!Double.isFinite(products.ff()) || !Double.isFinite(products.fs())) {
            return Status.NOT_FINITE;
        }
        boolean stalled = products.fs() == 0 && vectors.otherPointIsX();
        vectors.accept();
        arrive(products.ff());
        if (residual <= settings.tolerance) {
            return Status.CONVERGED;
        }
        return stalled ? Status.STALLED : null;
    }

    private void arrive(double square) {
        squaredResidual = square;
        residual = norm(square, vectors.f());
        if (iterations == settings.maxIterations / 2) {
            halfwayResidual = residual;
        }
        trace.add(iterations, evaluations, residual);
        settings.progress.reached(iterations, evaluations, residual);
    }

    private double norm(double square, double[] vector) {
        boolean underflowMatters = square < TINY_SQUARE && settings.tolerance * settings.tolerance < TINY_SQUARE;
        return underflowMatters || Double.isInfinite(square) ? Sums.norm(vector) : Math.sqrt(square);
    }

    private double elapsedSeconds() {
        return (double) (System.nanoTime() - startNanos) / 1e9;
    }
}
