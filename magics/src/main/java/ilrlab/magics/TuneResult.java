package ilrlab.magics;

import com.google.gson.JsonObject;
import ilrlab.chart.Chart;
import ilrlab.display.Output;
import ilrlab.magics.command.Magic;
import ilrlab.magics.command.Sources;
import ilrlab.magics.tune.TuneView;
import ilrlab.method.Method;
import ilrlab.study.Tuning;
import ilrlab.text.Call;
import ilrlab.text.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import tech.tablesaw.api.Table;

/** The value of {@code %tune}. A gain is the cost of the method as it was given, divided by another's. Immutable. */
public final class TuneResult implements Magic.Report {
    private final Tuning tuning;
    private final TuneView view;
    private final Sources sources;

    /** {@code variable} is the method as it was typed, if that names a variable. */
    @Internal
    public TuneResult(Tuning tuning, Optional<Call> variable, Sources sources) {
        this.tuning = tuning;
        this.sources = sources;
        view = new TuneView(tuning, variable);
    }

    /** A tuning from a Java call, to be shown as the magic shows it. */
    public static TuneResult of(Tuning tuning) {
        return new TuneResult(tuning, Optional.empty(), Sources.NONE);
    }

    public Tuning tuning() {
        return tuning;
    }

    /** The method to use: the best on all the problems, or the one that was given if the gain is not clear. */
    public Method recommended() {
        return tuning.recommended();
    }

    /** The same as text for {@code --method}. */
    public String recommendedText() {
        return view.spelling(recommended());
    }

    /** What tuning gains on a problem that it has not seen; NaN if there was only one case. */
    public double expectedGain() {
        return tuning.validation().expectedGain();
    }

    /** The factor by which one problem's gain typically differs from the expected. */
    public double gainSpread() {
        return tuning.validation().spread();
    }

    /** The sum over all the runs of evaluations times n. */
    public long work() {
        return tuning.work().total();
    }

    /** The best on the tuning cases of one split. */
    public Method best() {
        return tuning.best().method();
    }

    /** The same as text for {@code --method}. */
    public String bestText() {
        return view.spelling(best());
    }

    public double tuningGain() {
        return tuning.tuningGain(tuning.best());
    }

    /** NaN if no case was held out. */
    public double heldOutGain() {
        return tuning.heldOutGain(tuning.best());
    }

    /** A row for each setting that was tried, the best on the tuning cases first. */
    public Table table() {
        return view.table();
    }

    /** A curve for one parameter, a heatmap for two, and the course of the search for more. */
    @Override
    public Chart chart() {
        return view.chart();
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
    public boolean succeeded() {
        return !tuning.interrupted();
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
