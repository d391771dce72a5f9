package ilrlab.magics;

import com.google.gson.JsonObject;
import ilrlab.chart.Chart;
import ilrlab.display.Output;
import ilrlab.magics.command.Magic;
import ilrlab.magics.explore.ExploreView;
import ilrlab.text.Internal;
import ilrlab.widget.Interaction;
import java.util.List;
import java.util.Optional;

/** The value of {@code %explore}. It shows as sliders where they can run, and else as the result for their starting values. */
public final class ExploreResult implements Magic.Report, Interaction.Source {
    private final ExploreView view;

    @Internal
    public ExploreResult(ExploreView view) {
        this.view = view;
    }

    /** The solve for the starting values. */
    public SolveResult atFirst() {
        return view.atFirst();
    }

    /** Solves for these values, one for each {@code --vary} in order. */
    public SolveResult at(double... values) {
        return view.at(values);
    }

    @Internal
    @Override
    public Interaction interaction() {
        return view.interaction();
    }

    @Override
    public Chart chart() {
        return atFirst().chart();
    }

    @Override
    public String json() {
        return atFirst().json();
    }

    @Override
    public boolean succeeded() {
        return atFirst().succeeded();
    }

    @Override
    public Optional<JsonObject> settings() {
        return atFirst().settings();
    }

    @Override
    public List<Output> outputs() {
        return view.outputs();
    }

    @Override
    public String toString() {
        return atFirst().toString();
    }
}
