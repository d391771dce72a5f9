package ilrlab.magics.recover;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.inverse.Estimate;
import ilrlab.inverse.Lasso;
import ilrlab.inverse.Recovery;
import ilrlab.magics.RecoverResult;
import ilrlab.magics.command.Arguments;
import ilrlab.magics.command.Exports;
import ilrlab.magics.command.Host;
import ilrlab.magics.command.LassoOptions;
import ilrlab.magics.command.Magic;
import ilrlab.magics.command.ProgressLine;
import ilrlab.magics.command.RecoveryOptions;
import ilrlab.magics.view.ConvergenceChart;
import ilrlab.solver.Solver;
import ilrlab.study.Metric;
import ilrlab.study.Study;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code %recover} and {@code ilr recover}. */
@Command(description = "Recover a sparse signal x from few measurements b = Ax + noise.")
public final class RecoverCommand implements Magic {
    @Mixin
    private RecoveryOptions posing;

    @Option(
            names = "--repeat",
            paramLabel = "R",
            description = "Give means over R experiments, with the seed and those after it. Default: 1.")
    private String repeat = "1";

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the recovered x as CSV, a column for each method.")
    private @Nullable String out;

    @Option(
            names = "--pictures",
            paramLabel = "FILE",
            description = "Write the plots of the signal, the data and each recovery, in a format as for --figure.")
    private @Nullable String pictures;

    @Mixin
    private LassoOptions options;

    @Override
    public RecoverResult run(Host host) {
        return options.around(host, arguments -> run(arguments, host));
    }

    private RecoverResult run(Arguments arguments, Host host) {
        Optional<Recovery> experiment = posing.experiment(arguments);
        int repeats = arguments.whole("--repeat", repeat, 1, Study.MAX_REPEATS);
        if (repeats > 1 && experiment.isEmpty()) {
            throw new InputException("--repeat draws experiments; your own data give the same result each time.");
        }
        List<Solver> solvers = options.solvers(arguments, experiment.isPresent() ? "ilr" : "nesterov");
        List<Metric> costs = ConvergenceChart.costs(options.against(arguments));
        // The user's own files are read first, so that no export can replace one.
        Optional<Lasso> own = experiment.isEmpty() ? Optional.of(pose(arguments, 0, share -> {})) : Optional.empty();
        Exports<RecoverResult> exports = options.<RecoverResult>exports(arguments, RecoverResult::latex)
                .file(out, RecoverResult::save)
                .chart(pictures, RecoverResult::signals)
                .orAdvise("Nothing was saved; add --out x.csv for the signal, or --pictures signals.pdf.");
        List<Estimate> first;
        List<Trial> trials = new ArrayList<>();
        try (ProgressLine progress = new ProgressLine(host)) {
            first = solve(own.orElseGet(() -> draw(arguments, 0, "", progress)), solvers, "", progress);
            long seed = experiment.map(Recovery::seed).orElse(0L);
            first.forEach(estimate -> trials.add(Trial.of(seed, estimate)));
            for (int k = 1; k < repeats && !Thread.currentThread().isInterrupted(); k++) {
                trials.addAll(again(
                        arguments, solvers, seed, k, "experiment " + (k + 1) + " of " + repeats + ", ", progress));
            }
        }
        host.takeInterrupt();
        JsonObject posed = posed(experiment, first.get(0).lasso(), trials.size() / first.size());
        JsonObject settings = options.settings("recover", posed, solvers, arguments);
        return options.report()
                .deliver(
                        new RecoverResult(first, new RecoverView(first, trials, repeats, costs, posed, settings)),
                        exports,
                        host);
    }

    /** Keeps no matrix. An experiment that is interrupted counts for no method. */
    private List<Trial> again(
            Arguments arguments, List<Solver> solvers, long seed, int k, String stage, ProgressLine progress) {
        try {
            List<Estimate> estimates = solve(draw(arguments, k, stage, progress), solvers, stage, progress);
            return Thread.currentThread().isInterrupted()
                    ? List.of()
                    : estimates.stream()
                            .map(estimate -> Trial.of(seed + k, estimate))
                            .toList();
        } catch (CancellationException e) {
            return List.of();
        }
    }

    private Lasso draw(Arguments arguments, int k, String stage, ProgressLine progress) {
        return pose(
                arguments, k, share -> progress.update(() -> stage + "drawing A: " + Math.round(100 * share) + "%"));
    }

    private Lasso pose(Arguments arguments, int k, DoubleConsumer shareDrawn) {
        Lasso lasso = posing.lasso(arguments, k, shareDrawn);
        OptionalDouble change = options.change(arguments);
        return change.isPresent() ? lasso.stopAtChange(change.getAsDouble()) : lasso;
    }

    private static List<Estimate> solve(Lasso lasso, List<Solver> solvers, String stage, ProgressLine progress) {
        return LassoOptions.solveEach(solvers, stage, progress, lasso::solve);
    }

    private static JsonObject posed(Optional<Recovery> experiment, Lasso lasso, int repeats) {
        JsonObject posed =
                Json.object("n", lasso.unknowns(), "measurements", lasso.observed().length, "tau", lasso.tau());
        experiment.ifPresent(drawn -> posed.asMap()
                .putAll(Json.object(
                                "spikes",
                                drawn.spikes(),
                                "noise",
                                drawn.noise(),
                                "seed",
                                drawn.seed(),
                                "repeat",
                                repeats)
                        .asMap()));
        return posed;
    }
}
