package ilrlab.chart;

import com.google.gson.JsonObject;
import ilrlab.display.Displayable;
import ilrlab.display.Output;
import ilrlab.files.AtomicFiles;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import tech.tablesaw.plotly.components.Figure;

/** A chart. It shows as Plotly JSON, as a PNG drawn from the same data, and as a line of text. Immutable. */
public abstract sealed class Chart implements Displayable permits LineChart, PanelChart, Heatmap, Animation {
    final String title;

    Chart(String title) {
        this.title = title;
    }

    /** An empty chart, for your own data: {@code Chart.of("Error", "k", "error").line("ilr", errors).logY()}. */
    public static LineChart of(String title, String xTitle, String yTitle) {
        return new LineChart(
                title, Axis.of(xTitle, Axis.Scale.LINEAR), Axis.of(yTitle, Axis.Scale.LINEAR), List.of(), "");
    }

    abstract JsonObject plotly();

    abstract StaticChart still();

    /** The chart as a plotly.java figure, to restyle. */
    public abstract Figure figure();

    /** Refuses a file that {@link #save} could not write. */
    @Internal
    public static Path checkFile(Path file) {
        if (!List.of("svg", "pdf", "png", "html").contains(FileNames.extension(file))) {
            throw new InputException(
                    "Cannot tell the format of " + file + "; end its name with .svg, .pdf, .png or .html.");
        }
        return AtomicFiles.checkWritable(file);
    }

    /** Writes the chart in the format that the name ends with: .svg, .pdf, .png or .html. */
    public void save(Path file) {
        String format = FileNames.extension(checkFile(file));
        if (format.equals("html")) {
            AtomicFiles.write(file, PlotlyPage.of(title, plotly()));
        } else if (StaticChart.canDraw()) {
            AtomicFiles.write(file, out -> still().write(format, out));
        } else {
            throw new InputException(
                    "Java finds no fonts to draw a chart with; install fontconfig and a font, or save the chart as .html.");
        }
    }

    public void save(String file) {
        save(FileNames.path(file));
    }

    @Override
    public List<Output> outputs() {
        return List.of(ChartOutput.of(toString(), this::plotly, () -> Optional.of(still())));
    }

    @Override
    public String toString() {
        return "Chart: " + title;
    }
}
