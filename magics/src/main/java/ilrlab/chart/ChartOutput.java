package ilrlab.chart;

import com.google.gson.JsonObject;
import ilrlab.display.Output;
import ilrlab.display.Png;
import java.util.Optional;
import java.util.function.Supplier;

/** The forms in which a chart is sent. There is no HTML: it would outrank the image, and be blank wherever scripts are stripped. */
public final class ChartOutput {
    private ChartOutput() {}

    public static Output of(String text, Supplier<JsonObject> plotly, Supplier<Optional<StaticChart>> twin) {
        return new Output(text, bundle -> {
            bundle.add(Output.PLOTLY, plotly.get());
            if (StaticChart.canDraw()) {
                twin.get().ifPresent(chart -> bundle.addProperty(Output.PNG, Png.base64(chart.image(1))));
            }
        });
    }
}
