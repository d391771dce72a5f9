package ilrlab.magics.recover;

import static ilrlab.display.Listing.column;

import com.google.gson.JsonObject;
import ilrlab.chart.Chart;
import ilrlab.display.Json;
import ilrlab.display.Listing;
import ilrlab.display.Listing.Kind;
import ilrlab.display.Output;
import ilrlab.display.Tables;
import ilrlab.files.Csv;
import ilrlab.inverse.Estimate;
import ilrlab.inverse.Lasso;
import ilrlab.latex.TableStyle;
import ilrlab.magics.command.Provenance;
import ilrlab.magics.view.Estimates;
import ilrlab.magics.view.MethodTable;
import ilrlab.solver.Status;
import ilrlab.study.Metric;
import ilrlab.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import tech.tablesaw.api.Table;

/** How recoveries are shown and saved. The plots are of the first experiment, and the table has the means of all. */
public final class RecoverView {
    private final List<Estimate> first;
    private final List<Trial> trials;
    private final List<Trial> means;
    private final int repeats;
    private final int planned;
    private final List<Metric> costs;
    private final JsonObject posed;
    private final JsonObject settings;

    RecoverView(
            List<Estimate> first,
            List<Trial> trials,
            int planned,
            List<Metric> costs,
            JsonObject posed,
            JsonObject settings) {
        this.first = List.copyOf(first);
        this.trials = List.copyOf(trials);
        this.planned = planned;
        this.costs = costs;
        this.posed = posed;
        this.settings = settings;
        repeats = trials.size() / first.size();
        means = trials.stream()
                .collect(Collectors.groupingBy(Trial::method, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Trial::meanOf)
                .toList();
    }

    public boolean converged() {
        return repeats == planned && trials.stream().allMatch(trial -> trial.status() == Status.CONVERGED);
    }

    public double mse() {
        return means.get(0).mse();
    }

    public Table table() {
        return Tables.toTablesaw(listing(means, false));
    }

    public Table runs() {
        return Tables.toTablesaw(listing(trials, true));
    }

    public Chart chart() {
        return Estimates.chart(first, costs, repeats > 1 ? "In the first experiment." : "");
    }

    public Chart signals() {
        return SignalPlots.of(first);
    }

    public String latex(TableStyle style) {
        return MethodTable.latex(listing(means, false), Set.of(), style);
    }

    public void save(Path file) {
        List<Listing.Column> columns = new ArrayList<>();
        for (Estimate estimate : first) {
            double[] x = estimate.x();
            columns.add(new Listing.Column(Estimates.label(estimate), Kind.NUMBER, row -> x[row]));
        }
        Csv.write(file, new Listing("", first.get(0).lasso().unknowns(), columns, List.of()));
    }

    public String json() {
        JsonObject json = posed.deepCopy();
        json.asMap().putAll(means.get(0).json().asMap());
        json.add("notes", Json.of(notes()));
        json.add("runs", Json.of(means.stream().map(Trial::json).toList()));
        if (repeats > 1) {
            json.add(
                    "repeats",
                    Json.of(trials.stream().map(RecoverView::withSeed).toList()));
        }
        return Json.pretty(json);
    }

    private static JsonObject withSeed(Trial trial) {
        JsonObject json = trial.json();
        json.addProperty("seed", trial.seed());
        return json;
    }

    public List<Output> outputs() {
        List<Output> outputs = new ArrayList<>(listing(means, false).outputs());
        if (repeats > 1) {
            outputs.addAll(listing(trials, true).folded("Each experiment").outputs());
        }
        outputs.addAll(signals().outputs());
        outputs.addAll(chart().outputs());
        return Provenance.stamp(
                outputs,
                this::settings,
                () -> Json.of(trials.stream()
                        .map(trial -> Estimates.facts(trial.json()))
                        .toList()));
    }

    public Optional<JsonObject> settings() {
        return Optional.of(settings.deepCopy());
    }

    private String title() {
        Lasso lasso = first.get(0).lasso();
        return (posed.has("spikes") ? posed.get("spikes") + " spikes among " : "A signal of ") + lasso.unknowns()
                + " entries, from "
                + posed.get("measurements") + " measurements, "
                + (repeats > 1 ? "means of " + repeats + " experiments" : "τ = " + Numbers.rounded(lasso.tau(), 3));
    }

    private Listing listing(List<Trial> rows, boolean bySeed) {
        Kind count = repeats > 1 && !bySeed ? Kind.NUMBER : Kind.COUNT;
        List<Listing.Column> columns = new ArrayList<>();
        if (bySeed) {
            columns.add(column("seed", Kind.COUNT, rows, Trial::seed));
        }
        columns.add(column("method", Kind.TEXT, rows, Trial::method));
        columns.add(column("status", Kind.TEXT, rows, Trial::status));
        if (!Double.isNaN(mse())) {
            columns.add(column("MSE", Kind.RESIDUAL, rows, Trial::mse));
            columns.add(column("relative error", Kind.ROUGH, rows, Trial::relativeError));
        }
        columns.add(column("objective", Kind.NUMBER, rows, Trial::objective));
        columns.add(column("iterations", count, rows, Trial::iterations));
        columns.add(column("evaluations", count, rows, Trial::evaluations));
        columns.add(column("seconds", Kind.ROUGH, rows, Trial::seconds));
        return bySeed
                ? new Listing("", rows.size(), columns, List.of())
                : new Listing(title(), rows.size(), columns, notes());
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(Estimates.caveats(first));
        if (repeats < planned) {
            notes.add("Interrupted after " + repeats + " of " + planned + " experiments.");
        }
        if (trials.stream().skip(first.size()).anyMatch(trial -> trial.status() != Status.CONVERGED)) {
            notes.add("The means include experiments that did not converge; each is listed below.");
        }
        return notes;
    }

    public String text() {
        return listing(means, false).text();
    }
}
