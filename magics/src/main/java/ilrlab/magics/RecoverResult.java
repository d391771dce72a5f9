package ilrlab.magics;

import com.google.gson.JsonObject;
import ilrlab.chart.Chart;
import ilrlab.display.Output;
import ilrlab.inverse.Estimate;
import ilrlab.inverse.Lasso;
import ilrlab.latex.TableStyle;
import ilrlab.magics.command.Magic;
import ilrlab.magics.recover.RecoverView;
import ilrlab.magics.view.Estimates;
import ilrlab.problem.Problem;
import ilrlab.text.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import tech.tablesaw.api.Table;

/**
 * The value of {@code %recover}: an estimate for each method, of the first experiment if there were several. {@link #x()}
 * and the like are those of the first method. Immutable.
 */
public final class RecoverResult implements Magic.Report, Magic.Point, Magic.Posed {
    private final List<Estimate> estimates;
    private final RecoverView view;

    @Internal
    public RecoverResult(List<Estimate> estimates, RecoverView view) {
        this.estimates = List.copyOf(estimates);
        this.view = view;
    }

    /** Row number {@code index} of the table, from 0. */
    public Estimate get(int index) {
        return estimates.get(index);
    }

    public Estimate get(String method) {
        return Estimates.named(estimates, method);
    }

    /** The recovered signal. */
    @Override
    public double[] x() {
        return get(0).x();
    }

    public double objective() {
        return get(0).objective();
    }

    /** The mean squared error, over all the experiments. NaN with no reference. */
    public double mse() {
        return view.mse();
    }

    /** A, b, τ and the reference. */
    public Lasso lasso() {
        return get(0).lasso();
    }

    @Override
    public Problem problem() {
        return lasso().problem();
    }

    /** Whether every solve converged. */
    @Override
    public boolean succeeded() {
        return view.converged();
    }

    /** A row for each method. */
    public Table table() {
        return view.table();
    }

    /** A row for each method and experiment. */
    public Table runs() {
        return view.runs();
    }

    /** The error against the evaluations, or what {@code --against} chose. */
    @Override
    public Chart chart() {
        return view.chart();
    }

    /** The signal, the data and each recovery, one above the other. */
    public Chart signals() {
        return view.signals();
    }

    public String latex() {
        return latex(TableStyle.STANDARD);
    }

    @Internal
    public String latex(TableStyle style) {
        return view.latex(style);
    }

    /** Writes x as CSV: a header, and a column for each method. */
    public void save(Path file) {
        view.save(file);
    }

    @Override
    public String json() {
        return view.json();
    }

    @Override
    public List<Output> outputs() {
        return view.outputs();
    }

    @Override
    public Optional<JsonObject> settings() {
        return view.settings();
    }

    @Override
    public String toString() {
        return view.text();
    }
}
