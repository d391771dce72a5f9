package ilrlab.magics.recover;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.inverse.Estimate;
import ilrlab.magics.view.Estimates;
import ilrlab.solver.Solution;
import ilrlab.solver.Status;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The figures of one method on one experiment, or their means over several. */
record Trial(
        long seed,
        String method,
        Status status,
        double mse,
        double relativeError,
        double objective,
        double iterations,
        double evaluations,
        double residual,
        double seconds,
        String digest) {

    static Trial of(long seed, Estimate estimate) {
        Solution solution = estimate.solution();
        return new Trial(
                seed,
                Estimates.label(estimate),
                solution.status(),
                estimate.measure(),
                estimate.relativeError(),
                estimate.objective(),
                solution.iterations(),
                (double) solution.evaluations(),
                solution.residual(),
                solution.seconds(),
                Solution.digest(estimate.x()));
    }

    /** With the status of the first that failed, if any did, and the seed and digest of the first. */
    static Trial meanOf(List<Trial> trials) {
        Trial first = trials.get(0);
        ToDoubleFunction<ToDoubleFunction<Trial>> mean =
                value -> trials.stream().mapToDouble(value).reduce(0, Double::sum) / trials.size();
        return new Trial(
                first.seed,
                first.method,
                trials.stream()
                        .map(Trial::status)
                        .filter(status -> status != Status.CONVERGED)
                        .findFirst()
                        .orElse(Status.CONVERGED),
                mean.applyAsDouble(Trial::mse),
                mean.applyAsDouble(Trial::relativeError),
                mean.applyAsDouble(Trial::objective),
                mean.applyAsDouble(Trial::iterations),
                mean.applyAsDouble(Trial::evaluations),
                mean.applyAsDouble(Trial::residual),
                mean.applyAsDouble(Trial::seconds),
                first.digest);
    }

    JsonObject json() {
        return Json.object(
                "method", method,
                "status", status,
                "mse", mse,
                "relative_error", relativeError,
                "objective", objective,
                "iterations", count(iterations),
                "evaluations", count(evaluations),
                "residual", residual,
                "seconds", seconds,
                "digest", digest);
    }

    private static Number count(double value) {
        if (value == Math.rint(value)) {
            return (long) value;
        }
        return value;
    }
}
