package ilrlab.solver;

import ilrlab.method.Method;

/** A solver's options. Written only while a {@link Solver} makes its changed copy. */
final class Settings {
    Method method;
    double tolerance = Solver.DEFAULT_TOLERANCE;
    int maxIterations = Solver.DEFAULT_MAX_ITERATIONS;
    double maxSeconds = Double.POSITIVE_INFINITY;
    int threads = Runtime.getRuntime().availableProcessors();
    boolean keepsTrace = true;
    boolean publishedLoop;
    Progress progress = (iteration, evaluations, residual) -> {};

    StoppingRule rule = (iteration, residual, x) -> false;

    Watcher watcher = Watcher.NOBODY;

    Settings(Method method) {
        this.method = method;
    }

    Settings copy() {
        Settings copy = new Settings(method);
        copy.tolerance = tolerance;
        copy.maxIterations = maxIterations;
        copy.maxSeconds = maxSeconds;
        copy.threads = threads;
        copy.keepsTrace = keepsTrace;
        copy.publishedLoop = publishedLoop;
        copy.progress = progress;
        copy.rule = rule;
        copy.watcher = watcher;
        return copy;
    }
}
