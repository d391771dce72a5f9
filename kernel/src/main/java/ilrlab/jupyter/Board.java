package ilrlab.jupyter;

import static ilrlab.display.Json.object;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.jupyter.Widgets.Family;
import ilrlab.jupyter.Widgets.Model;
import ilrlab.widget.CheckBox;
import ilrlab.widget.Control;
import ilrlab.widget.Interaction;
import ilrlab.widget.Slider;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * One interaction in a notebook. Each of its first outputs is displayed as it is, with a widget that takes its place where
 * widgets run. Later ones are the state of those widgets, which a reloaded page can ask for.
 */
final class Board {
    final Interaction interaction;

    /** The execute request that made it. */
    final Request origin;

    private final Widgets widgets;
    private final double[] positions;
    private final List<Model> models = new ArrayList<>();
    private final List<Model> places = new ArrayList<>();
    private final Model status;
    private final List<JsonObject> displays = new ArrayList<>();
    private volatile Request lastMove;

    Board(Interaction interaction, List<Output> first, Request origin, Widgets widgets, Consumer<Board> moved) {
        this.interaction = interaction;
        this.origin = origin;
        this.widgets = widgets;
        lastMove = origin;
        positions = interaction.starts();
        List<Model> rows = new ArrayList<>();
        Model wide = open(Family.BASE, "Layout", object("width", "34em", "max_width", "95%"));
        Model plain = open(Family.BASE, "Layout", object());
        int longest = interaction.controls().stream()
                .mapToInt(control -> control.name().length())
                .max()
                .orElse(0);
        for (int k = 0; k < positions.length; k++) {
            rows.add(control(k, wide, Math.max(5, 0.6 * longest + 1), moved));
        }
        status = open(Family.CONTROLS, "Label", object("value", "", "layout", plain.reference()));
        rows.set(
                rows.size() - 1,
                open(
                        Family.CONTROLS,
                        "HBox",
                        object(
                                "children",
                                List.of(rows.get(rows.size() - 1).reference(), status.reference()),
                                "layout",
                                plain.reference())));
        display(
                interaction.caption(),
                open(
                        Family.CONTROLS,
                        "VBox",
                        object("children", rows.stream().map(Model::reference).toList(), "layout", plain.reference())));
        for (Output output : first.isEmpty() ? List.of(Output.BLANK) : first) {
            JsonObject content = JupyterFrontend.content(output);
            places.add(open(
                    Family.OUTPUT, "Output", object("outputs", List.of(stored(content)), "layout", plain.reference())));
            display(content.deepCopy(), places.get(places.size() - 1));
        }
    }

    private Model control(int number, Model layout, double labelWidth, Consumer<Board> moved) {
        Control<?> control = interaction.controls().get(number);
        ControlModel model = ControlModel.of(control);
        Model style = open(
                Family.CONTROLS,
                control instanceof Slider
                        ? "SliderStyle"
                        : control instanceof CheckBox ? "CheckboxStyle" : "DescriptionStyle",
                object("description_width", Math.round(labelWidth) + "em"));
        model.state().addProperty("layout", layout.reference());
        model.state().addProperty("style", style.reference());
        models.add(widgets.open(origin, Family.CONTROLS, model.kind(), model.state(), (message, changes) -> {
            if (!changes.has(model.field())) {
                return object();
            }
            JsonElement sent = changes.get(model.field());
            OptionalDouble wanted = ControlModel.read(sent);
            if (move(number, wanted, message)) {
                moved.accept(this);
            }
            // Sending back a rounded value would undo the moves that the browser has made since.
            return object(model.field(), wanted.isPresent() ? sent : model.write(positions()[number]));
        }));
        return models.get(models.size() - 1);
    }

    private synchronized boolean move(int number, OptionalDouble wanted, Request message) {
        double before = positions[number];
        wanted.ifPresent(position ->
                positions[number] = interaction.controls().get(number).held(position));
        lastMove = message;
        return positions[number] != before;
    }

    synchronized double[] positions() {
        return positions.clone();
    }

    /** The contents of the messages that show it. */
    List<JsonObject> takeDisplays() {
        List<JsonObject> taken = List.copyOf(displays);
        displays.clear();
        return taken;
    }

    /** The last place takes all that the others leave. A place whose output is the same is not drawn again. */
    void show(List<Output> outputs) {
        List<JsonObject> all = outputs.stream()
                .map(output -> stored(JupyterFrontend.content(output)))
                .toList();
        for (int k = 0; k < places.size(); k++) {
            int end = k == places.size() - 1 ? all.size() : Math.min(k + 1, all.size());
            places.get(k).set(lastMove, "outputs", Json.of(all.subList(Math.min(k, end), end)));
        }
    }

    /** A line beside the controls. */
    void say(String line) {
        status.set(lastMove, "value", new JsonPrimitive(line));
    }

    void close(Request parent) {
        models.forEach(model -> model.close(parent));
    }

    private Model open(Family family, String kind, JsonObject state) {
        models.add(widgets.open(origin, family, kind, state));
        return models.get(models.size() - 1);
    }

    private void display(Output output, Model widget) {
        display(JupyterFrontend.content(output), widget);
    }

    private void display(JsonObject content, Model widget) {
        widget.addViewTo(content.getAsJsonObject("data"));
        displays.add(content);
    }

    private static JsonObject stored(JsonObject content) {
        return object("output_type", "display_data", "data", content.get("data"), "metadata", content.get("metadata"));
    }
}
