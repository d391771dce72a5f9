package ilrlab.jupyter;

import static ilrlab.display.Json.object;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import ilrlab.study.Span;
import ilrlab.widget.Choice;
import ilrlab.widget.Control;
import ilrlab.widget.Slider;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** A control as one of Jupyter's standard widgets. {@code field} is the part of the state that holds its position. */
record ControlModel(String kind, String field, JsonObject state) {
    static ControlModel of(Control<?> control) {
        ControlModel model = control instanceof Slider<?> slider
                ? of(slider)
                : control instanceof Choice<?> choice
                        ? new ControlModel("Dropdown", "index", object("_options_labels", choice.labels()))
                        : new ControlModel("Checkbox", "value", object());
        model.state.addProperty("description", control.name());
        model.state.add(model.field, model.write(control.start()));
        return model;
    }

    private static ControlModel of(Slider<?> slider) {
        Span span = slider.span();
        DoubleUnaryOperator end = span.logarithmic() ? StrictMath::log10 : value -> value;
        int digits = span.logarithmic()
                ? 3
                : 2 + (int) StrictMath.log10(Math.max(Math.abs(span.low()), Math.abs(span.high())) / slider.step());
        return new ControlModel(
                span.logarithmic() ? "FloatLogSlider" : slider.isWhole() ? "IntSlider" : "FloatSlider",
                "value",
                object(
                        "min",
                        end.applyAsDouble(span.low()),
                        "max",
                        end.applyAsDouble(span.high()),
                        "step",
                        slider.step(),
                        "continuous_update",
                        true,
                        "readout_format",
                        slider.isWhole() ? "d" : "." + Math.max(3, digits) + "~g"));
    }

    JsonElement write(double position) {
        return kind.equals("Checkbox") ? new JsonPrimitive(position != 0) : new JsonPrimitive(position);
    }

    /** Empty unless it is a position. */
    static OptionalDouble read(JsonElement value) {
        if (value instanceof JsonPrimitive given && given.isBoolean()) {
            return OptionalDouble.of(given.getAsBoolean() ? 1 : 0);
        }
        return value instanceof JsonPrimitive given && given.isNumber() && Double.isFinite(given.getAsDouble())
                ? OptionalDouble.of(given.getAsDouble())
                : OptionalDouble.empty();
    }
}
