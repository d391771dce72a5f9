package ilrlab.magics.tune;

import com.google.gson.JsonObject;
import ilrlab.chart.Chart;
import ilrlab.display.Json;
import ilrlab.display.Listing;
import ilrlab.display.Output;
import ilrlab.display.Tables;
import ilrlab.files.Csv;
import ilrlab.magics.command.Provenance;
import ilrlab.method.Method;
import ilrlab.study.Tuner;
import ilrlab.study.Tuning;
import ilrlab.text.Call;
import ilrlab.vector.Edition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import tech.tablesaw.api.Table;

/** How a tuning is shown and saved: the advice, the chart, the ranking, CSV and JSON. */
public final class TuneView {
    private final Tuning tuning;
    private final Wording wording;
    private final Recommendation advice;
    private final Rankings rankings;

    /** In edition 1 a grid looks as it did in release 0.1.0, whose notebooks may have printed any of it. */
    private final boolean asFirstReleased;

    /** {@code variable} is the method as it was typed, if that names a variable. */
    public TuneView(Tuning tuning, Optional<Call> variable) {
        this.tuning = tuning;
        wording = new Wording(tuning, variable);
        advice = new Recommendation(tuning, wording);
        rankings = new Rankings(tuning);
        asFirstReleased = tuning.settings().edition() == Edition.FIRST && tuning.search() == Tuner.Search.GRID;
    }

    /** As text for {@code --method}. */
    public String spelling(Method method) {
        return wording.spelling(method);
    }

    public Table table() {
        return Tables.toTablesaw(everySetting());
    }

    public Chart chart() {
        return asFirstReleased ? TuneCharts.ofSplit(tuning) : TuneCharts.overall(tuning);
    }

    public void save(Path file) {
        Csv.write(file, everySetting());
    }

    private Listing everySetting() {
        return asFirstReleased ? rankings.ofSplit(tuning.candidates().size()) : rankings.whole();
    }

    public String json() {
        JsonObject json = facts();
        if (!tuning.notes().isEmpty()) {
            json.add("sweep_notes", Json.of(tuning.notes()));
        }
        return Json.pretty(json);
    }

    private JsonObject facts() {
        JsonObject facts = advice.facts();
        facts.asMap()
                .putAll(Json.object(
                                "best", spelling(tuning.best().method()),
                                "tuning_gain", tuning.tuningGain(tuning.best()),
                                "held_out_gain", tuning.heldOutGain(tuning.best()),
                                "metric", tuning.metric(),
                                "settings_tried", tuning.overall().trials().size(),
                                "tuning_problems", Wording.names(tuning.tuningCases()),
                                "held_out_problems", Wording.names(tuning.heldOutCases()))
                        .asMap());
        if (!asFirstReleased) {
            facts.add("folds", Json.of(advice.foldFacts()));
        }
        return facts;
    }

    public Optional<JsonObject> settings() {
        return Optional.of(Json.object(
                "command",
                "tune",
                Provenance.EDITION,
                tuning.settings().edition(),
                "methods",
                List.of(Provenance.of(tuning.settings())),
                "vary",
                tuning.spans(),
                "metric",
                tuning.metric(),
                "search",
                tuning.search(),
                "budget",
                tuning.budget(),
                "seed",
                tuning.seed(),
                "problems",
                Provenance.of(tuning.tuningCases()),
                "held_out",
                Provenance.of(tuning.heldOutCases())));
    }

    public List<Output> outputs() {
        List<Output> outputs = new ArrayList<>(List.of(summary()));
        if (!tuning.notes().isEmpty()) {
            // A check must not mind where the runs came from.
            outputs.add(Output.text(String.join("\n", tuning.notes())).varying());
        }
        if (!tuning.overall().trials().isEmpty()) {
            outputs.addAll(chart().outputs());
        }
        if (tuning.spans().size() > 2 || !tuning.overall().given().measures().isEmpty()) {
            outputs.addAll((asFirstReleased ? rankings.ofSplit(Tuner.LEADERS) : rankings.leaders()).outputs());
        }
        return Provenance.stamp(outputs, this::settings, this::facts);
    }

    private Output summary() {
        SplitSummary split = new SplitSummary(tuning, wording);
        if (asFirstReleased) {
            return split.alone().outputs().get(0);
        }
        List<Listing> parts = new ArrayList<>(advice.listings());
        if (tuning.heldOutByName()
                && !tuning.heldOutCases().isEmpty()
                && !tuning.candidates().isEmpty()) {
            parts.add(split.asTest());
        }
        List<Output> outputs = parts.stream().map(part -> part.outputs().get(0)).toList();

        String text = outputs.stream().map(Output::text).collect(Collectors.joining("\n\n"));
        return new Output(text, bundle -> {
            List<JsonObject> bundles = outputs.stream().map(Output::bundle).toList();
            for (String type : List.of(Output.HTML, Output.LATEX)) {
                bundle.addProperty(
                        type,
                        bundles.stream().map(forms -> Json.text(forms, type)).collect(Collectors.joining("\n")));
            }
        });
    }

    public String text() {
        return summary().text();
    }
}
