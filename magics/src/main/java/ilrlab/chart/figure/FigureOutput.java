package ilrlab.chart.figure;

import com.google.gson.JsonObject;
import ilrlab.chart.ChartOutput;
import ilrlab.display.Json;
import ilrlab.display.Output;
import tech.tablesaw.plotly.components.Figure;

/** A plotly.java figure as an output. */
public final class FigureOutput {
    private FigureOutput() {}

    public static Output of(Figure figure) {
        JsonObject json = FigureJson.of(figure);
        String title = FigureTwin.plainText(Json.text(json, "layout", "title", "text"));
        return ChartOutput.of(title.isEmpty() ? "Chart" : "Chart: " + title, () -> json, () -> FigureTwin.of(json));
    }
}
