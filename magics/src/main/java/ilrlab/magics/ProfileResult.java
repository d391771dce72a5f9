package ilrlab.magics;

import com.google.gson.JsonObject;
import ilrlab.chart.Chart;
import ilrlab.display.Output;
import ilrlab.magics.command.Magic;
import ilrlab.magics.command.Sources;
import ilrlab.magics.profile.LatexOptions;
import ilrlab.magics.profile.ProfileView;
import ilrlab.study.Metric;
import ilrlab.study.Profile;
import ilrlab.study.Results;
import ilrlab.text.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import tech.tablesaw.api.Table;

/** The value of {@code %profile}: the runs, with their tables and profiles. Immutable. */
public final class ProfileResult implements Magic.Report {
    private final Results results;
    private final ProfileView view;
    private final Sources sources;

    /** With no metrics, it has all that the results have. */
    @Internal
    public ProfileResult(
            Results results, List<Metric> metrics, boolean asPublished, List<String> notes, Sources sources) {
        this.results = results;
        this.sources = sources;
        view = new ProfileView(results, metrics, asPublished, notes);
    }

    /** The results of a Java call, to be shown as the magic shows them. */
    public static ProfileResult of(Results results) {
        return new ProfileResult(results, List.of(), !results.comparisons().isEmpty(), List.of(), Sources.NONE);
    }

    public Results results() {
        return results;
    }

    public Profile profile(String metric) {
        return results.profile(Metric.named(metric));
    }

    /** A row for each run. */
    public Table table() {
        return view.table();
    }

    /** A row for each method. */
    public Table summary() {
        return view.summary();
    }

    /** The points of the performance profiles. */
    public Table curves() {
        return view.curves();
    }

    /** Our counts beside the printed ones; empty unless it ran as published. */
    public Table published() {
        return view.published();
    }

    /** The performance profile in the first metric. */
    @Override
    public Chart chart() {
        return view.chart();
    }

    public Chart chart(String metric) {
        return view.chart(metric);
    }

    /** The data profile in the first metric. */
    public Chart dataChart() {
        return view.dataChart();
    }

    public Chart dataChart(String metric) {
        return view.dataChart(metric);
    }

    /** The performance profiles and the data profile side by side, as they are shown. */
    public Chart charts() {
        return view.charts();
    }

    /** The summary and a table for each problem, with the best value in bold. */
    public String latex() {
        return tables().latex();
    }

    /** The same tables, to choose their columns, caption, label and width. */
    public ProfileTables tables() {
        return new ProfileTables(view, LatexOptions.STANDARD);
    }

    /** The summary, the runs and the notes as one object. */
    @Override
    public String json() {
        return view.json();
    }

    public void saveRuns(Path file) {
        view.saveRuns(file);
    }

    public void saveCurves(Path file) {
        view.saveCurves(file);
    }

    public void savePublished(Path file) {
        view.savePublished(file);
    }

    @Override
    public boolean succeeded() {
        return !results.interrupted();
    }

    @Override
    public List<Output> outputs() {
        return sources.addTo(view.outputs());
    }

    @Override
    public Optional<JsonObject> settings() {
        return sources.addTo(view.settings());
    }

    @Override
    public String toString() {
        return view.text();
    }
}
