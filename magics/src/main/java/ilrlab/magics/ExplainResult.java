package ilrlab.magics;

import com.google.gson.JsonObject;
import ilrlab.chart.Chart;
import ilrlab.display.Output;
import ilrlab.magics.command.Magic;
import ilrlab.magics.command.Sources;
import ilrlab.magics.explain.ExplainView;
import ilrlab.solver.Explanation;
import ilrlab.solver.Explanation.Step;
import ilrlab.solver.Solution;
import ilrlab.text.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import tech.tablesaw.api.Table;

/** The value of {@code %explain}: a solve with its iterations laid open. Immutable. */
public final class ExplainResult implements Magic.Report {
    private final Explanation explanation;
    private final ExplainView view;
    private final Sources sources;

    @Internal
    public ExplainResult(Explanation explanation, Sources sources) {
        this.explanation = explanation;
        this.sources = sources;
        view = new ExplainView(explanation);
    }

    /** An explanation from a Java call, to be shown as the magic shows it. */
    public static ExplainResult of(Explanation explanation) {
        return new ExplainResult(explanation, Sources.NONE);
    }

    public Solution solution() {
        return explanation.solution();
    }

    public List<Step> steps() {
        return explanation.steps();
    }

    /** The start and the iterates, if n is 2; else empty. */
    public List<Explanation.Point> path() {
        return explanation.path();
    }

    /** A row for each iteration. */
    public Table table() {
        return view.table();
    }

    /** The animation if n is 2, and else the ratios. */
    @Override
    public Chart chart() {
        return view.chart();
    }

    /** The descent and trust-region ratios of each direction, with the bounds that the method's lemmas give. */
    public Chart ratios() {
        return view.ratios();
    }

    /** Writes the table as CSV. */
    public void save(Path file) {
        view.save(file);
    }

    @Override
    public String json() {
        return view.json();
    }

    @Override
    public Optional<JsonObject> settings() {
        return sources.addTo(view.settings());
    }

    @Override
    public List<Output> outputs() {
        return sources.addTo(view.outputs());
    }

    @Override
    public String toString() {
        return view.text();
    }
}
