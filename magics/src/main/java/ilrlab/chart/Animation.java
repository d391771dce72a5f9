package ilrlab.chart;

import static ilrlab.display.Json.object;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import ilrlab.display.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tech.tablesaw.plotly.components.Figure;

/** Scenes of the plane with a slider, and one overview for wherever nothing can move. */
public final class Animation extends Chart {
    /** The width of a scene over its height. Views of this shape show right angles as right angles. */
    public static final double ASPECT = 1.55;

    private static final int HEIGHT = 580;
    private static final int FRAME_MILLIS = 1400;

    /** Every frame has the same number of series, in the same order and styles. */
    public record Frame(String label, LineChart scene) {}

    private final LineChart overview;
    private final List<Frame> frames;

    public Animation(LineChart overview, List<Frame> frames) {
        super(overview.title);
        this.overview = overview;
        this.frames = List.copyOf(frames);
    }

    @Override
    JsonObject plotly() {
        JsonObject figure = scene(frames.get(0).scene());
        List<JsonObject> changes = new ArrayList<>();
        List<JsonElement> before = List.of();
        for (int k = 0; k < frames.size(); k++) {
            JsonObject scene = scene(frames.get(k).scene());
            changes.add(change(k, before, scene));
            before = Json.items(scene, "data");
        }
        figure.add("frames", Json.of(changes));
        JsonObject layout = figure.getAsJsonObject("layout");
        layout.addProperty("height", HEIGHT);
        layout.add("sliders", Json.of(List.of(slider())));
        layout.add("updatemenus", Json.of(List.of(buttons())));
        return figure;
    }

    private static JsonObject scene(LineChart chart) {
        JsonObject scene = chart.plotly();
        JsonObject layout = scene.getAsJsonObject("layout");
        layout.getAsJsonObject("yaxis").addProperty("scaleanchor", "x");
        Stream.of("xaxis", "yaxis").forEach(axis -> layout.getAsJsonObject(axis).addProperty("constrain", "domain"));
        // A series with no point would drop out of the legend, and the scene would jump.
        Json.items(scene, "data").stream()
                .filter(trace -> Json.items(trace, "x").isEmpty())
                .forEach(trace -> Stream.of("x", "y")
                        .forEach(axis ->
                                trace.getAsJsonObject().getAsJsonArray(axis).add(JsonNull.INSTANCE)));
        return scene;
    }

    /** A frame holds only what differs from the one before, on which Plotly bases it wherever the slider comes from. */
    private static JsonObject change(int number, List<JsonElement> before, JsonObject scene) {
        List<JsonElement> traces = Json.items(scene, "data");
        List<Integer> changed = IntStream.range(0, traces.size())
                .filter(k -> number == 0 || !traces.get(k).equals(before.get(k)))
                .boxed()
                .toList();
        JsonObject frame = object(
                "name", name(number),
                "traces", changed,
                "data",
                        changed.stream()
                                .map(k -> object("x", Json.at(traces.get(k), "x"), "y", Json.at(traces.get(k), "y")))
                                .toList(),
                "layout",
                        object(
                                "title", Json.at(scene, "layout", "title"),
                                "xaxis", object("range", Json.at(scene, "layout", "xaxis", "range")),
                                "yaxis", object("range", Json.at(scene, "layout", "yaxis", "range"))));
        if (number > 0) {
            frame.addProperty("baseframe", name(number - 1));
        }
        return frame;
    }

    private JsonObject slider() {
        List<JsonObject> steps = IntStream.range(0, frames.size())
                .mapToObj(k -> object(
                        "label", PlotlyJson.label(frames.get(k).label()),
                        "value", name(k),
                        "method", "animate",
                        "args", List.of(List.of(name(k)), timing(0))))
                .toList();
        return object(
                "steps",
                steps,
                "x",
                0.2,
                "len",
                0.8,
                "y",
                0,
                "pad",
                object("t", 60),
                "currentvalue",
                object("visible", false));
    }

    private static JsonObject buttons() {
        JsonObject fromHere = timing(FRAME_MILLIS);
        fromHere.addProperty("fromcurrent", true);
        List<JsonObject> buttons = List.of(
                object("label", "Play", "method", "animate", "args", List.of(JsonNull.INSTANCE, fromHere)),
                object("label", "Pause", "method", "animate", "args", List.of(List.of(JsonNull.INSTANCE), timing(0))));
        return object(
                "type",
                "buttons",
                "direction",
                "left",
                "showactive",
                false,
                "buttons",
                buttons,
                "x",
                0,
                "xanchor",
                "left",
                "y",
                0,
                "yanchor",
                "top",
                "pad",
                object("t", 55));
    }

    private static JsonObject timing(int millis) {
        return object(
                "mode",
                "immediate",
                "frame",
                object("duration", millis, "redraw", true),
                "transition",
                object("duration", 0));
    }

    private static String name(int number) {
        return "frame " + number;
    }

    @Override
    StaticChart still() {
        return overview.still();
    }

    /** The overview, as plotly.java has no frames. */
    @Override
    public Figure figure() {
        return overview.figure();
    }
}
