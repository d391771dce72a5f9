package ilrlab.chart;

import com.google.gson.JsonObject;
import ilrlab.display.Displayable;
import ilrlab.display.Output;
import ilrlab.files.AtomicFiles;
import ilrlab.latex.PaperLength;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import tech.tablesaw.plotly.components.Figure;

/** A chart. It shows as Plotly JSON, as a PNG drawn from the same data, and as a line of text. Immutable. */
public abstract sealed class Chart implements Displayable permits LineChart, PanelChart, Heatmap, Animation {
    private static final int LEAST_MM = 40;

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
        if (FileNames.extension(checkFile(file)).equals("html")) {
            AtomicFiles.write(file, PlotlyPage.of(title, plotly()));
        } else {
            draw(file, this::still);
        }
    }

    /** Writes it for a paper: of a width such as "80mm", with lettering that suits that, and no title. */
    public void save(Path file, String width) {
        double points = checkWidth(checkFile(file), width);
        draw(file, () -> still().forPaper(points));
    }

    public void save(String file, String width) {
        save(FileNames.path(file), width);
    }

    /** Refuses a width that the file cannot have, and else gives it in points. */
    @Internal
    public static double checkWidth(Path file, String width) {
        if (FileNames.extension(file).equals("html")) {
            throw new InputException("A page takes the width of its window; for a paper write .pdf, .svg or .png.");
        }
        return PaperLength.points(width, LEAST_MM);
    }

    private static void draw(Path file, Supplier<StaticChart> still) {
        if (!StaticChart.canDraw()) {
            throw new InputException(
                    "Java finds no fonts to draw a chart with; install fontconfig and a font, or save the chart as .html.");
        }
        AtomicFiles.write(file, out -> still.get().write(FileNames.extension(file), out));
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
