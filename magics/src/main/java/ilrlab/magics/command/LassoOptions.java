package ilrlab.magics.command;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.files.AtomicFiles;
import ilrlab.latex.TableStyle;
import ilrlab.method.Method;
import ilrlab.solver.Solver;
import ilrlab.study.Study;
import ilrlab.text.InputException;
import ilrlab.vector.Edition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How {@code %recover} and {@code %deblur} solve, and what they hand over. */
public final class LassoOptions {
    /** Projection methods need thousands here. */
    private static final int MAX_ITERATIONS = 10_000;

    @Option(
            names = "--method",
            paramLabel = "METHODS",
            description = "As for solve. Default: ilr for a drawn signal, else nesterov.")
    private @Nullable String methods;

    @Mixin
    private SolverOptions solving;

    @Option(
            names = "--stop-change",
            paramLabel = "SHARE",
            description = "Also stop when the objective changes by less than this share, such as the papers' 1e-5.")
    private @Nullable String change;

    @Option(
            names = "--against",
            paramLabel = "COSTS",
            description =
                    "Draw the error against evaluations, iterations or seconds, or several. Default: evaluations.")
    private String against = "evaluations";

    @Mixin
    private TableOptions table;

    @Mixin
    private ReportOptions report;

    @Mixin
    private EditionOption edition;

    /** An interrupt before the first solve leaves nothing to show. */
    public <R> R around(Host host, Function<Arguments, R> work) {
        try {
            return edition.around(host, work);
        } catch (CancellationException e) {
            host.takeInterrupt();
            throw new InputException("Interrupted; nothing was written.", e);
        }
    }

    public List<Solver> solvers(Arguments arguments, String usual) {
        List<Method> chosen = arguments.methods(methods == null ? usual : methods);
        Study.checkLabels(chosen);
        return chosen.stream()
                .map(method -> solving.applyTo(Solver.of(method).maxIterations(MAX_ITERATIONS), arguments))
                .toList();
    }

    /** An interrupt ends the solve under way, which is kept, and leaves the thread's flag set. */
    public static <T> List<T> solveEach(
            List<Solver> solvers, String stage, ProgressLine progress, Function<Solver, T> solve) {
        List<T> done = new ArrayList<>();
        for (Solver solver : solvers) {
            done.add(solve.apply(solver.onProgress(progress.ofSolve(() -> stage + solver.method()))));
            if (Thread.currentThread().isInterrupted()) {
                break;
            }
        }
        return done;
    }

    public OptionalDouble change(Arguments arguments) {
        return change == null ? OptionalDouble.empty() : OptionalDouble.of(arguments.number("--stop-change", change));
    }

    public List<String> against(Arguments arguments) {
        return arguments.items(List.of(against));
    }

    public <R extends Magic.Report> Exports<R> exports(Arguments arguments, BiFunction<R, TableStyle, String> latex) {
        TableStyle style = table.style(arguments);
        return report.<R>exports(arguments)
                .file(table.file(), (result, file) -> AtomicFiles.write(file, latex.apply(result, style)));
    }

    public ReportOptions report() {
        return report;
    }

    public JsonObject settings(String command, JsonObject posed, List<Solver> solvers, Arguments arguments) {
        JsonObject settings = Json.object("command", command, Provenance.EDITION, Edition.current());
        settings.asMap().putAll(posed.asMap());
        change(arguments).ifPresent(share -> settings.addProperty("stop_change", share));
        settings.add("methods", Json.of(solvers.stream().map(Provenance::of).toList()));
        return arguments.sources().addTo(Optional.of(settings)).orElseThrow();
    }
}
