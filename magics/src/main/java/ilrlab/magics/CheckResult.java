package ilrlab.magics;

import com.google.gson.JsonObject;
import ilrlab.chart.Chart;
import ilrlab.display.Output;
import ilrlab.magics.check.CheckView;
import ilrlab.magics.command.Magic;
import ilrlab.magics.command.Sources;
import ilrlab.study.Diagnosis;
import ilrlab.text.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import tech.tablesaw.api.Table;

/** The value of {@code %check}. Immutable. */
public final class CheckResult implements Magic.Report {
    private final Diagnosis diagnosis;
    private final CheckView view;
    private final Sources sources;

    @Internal
    public CheckResult(Diagnosis diagnosis, Sources sources) {
        this.diagnosis = diagnosis;
        this.sources = sources;
        view = new CheckView(diagnosis);
    }

    /** A diagnosis from a Java call, to be shown as the magic shows it. */
    public static CheckResult of(Diagnosis diagnosis) {
        return new CheckResult(diagnosis, Sources.NONE);
    }

    public Diagnosis diagnosis() {
        return diagnosis;
    }

    /** False if a pair was found that breaks monotonicity. True is no proof. */
    public boolean monotone() {
        return diagnosis.monotone();
    }

    /** The greatest |F(u) - F(v)| / |u - v| seen. */
    public double lipschitz() {
        return diagnosis.lipschitz();
    }

    /** One point of the pair that breaks monotonicity; empty if none was found. */
    public double[] u() {
        return diagnosis.witness().map(Diagnosis.Witness::u).orElse(new double[0]);
    }

    /** The other point. */
    public double[] v() {
        return diagnosis.witness().map(Diagnosis.Witness::v).orElse(new double[0]);
    }

    public Table table() {
        return view.table();
    }

    /** For each pair, the cosine between u - v and F(u) - F(v), which a monotone F keeps at 0 or above. */
    @Override
    public Chart chart() {
        return view.chart();
    }

    /** Writes u, v and the point where F is not finite as CSV, as far as they were found. */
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
    public boolean succeeded() {
        return !diagnosis.interrupted();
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
