package ilrlab.chart;

import com.google.gson.JsonObject;
import ilrlab.display.Displayable;
import ilrlab.display.Output;
import ilrlab.display.Png;
import ilrlab.files.AtomicFiles;
import ilrlab.files.FileNames;
import ilrlab.text.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tech.tablesaw.plotly.components.Figure;

/** A line chart. It shows as Plotly JSON, as a PNG drawn from the same data, and as a line of text. Immutable. */
public final class Chart implements Displayable {
    private static final int MAX_POINTS = 1000;

    final String title;
    final Axis x;
    final Axis y;
    final List<Series> series;

    /** What a reader must know of how the data is drawn; may be empty. */
    final String note;

    /** Points that the axes cannot show are left out, and long curves are thinned. */
    public Chart(String title, Axis x, Axis y, List<Series> series, String note) {
        this.title = title;
        this.x = x;
        this.y = y;
        this.series = series.stream()
                .map(curve -> curve.select(
                        IntStream.range(0, curve.x.length).filter(k -> x.canShow(curve.x[k]) && y.canShow(curve.y[k]))))
                .map(curve -> curve.shape == Series.Shape.MARKERS ? curve : curve.thinned(MAX_POINTS))
                .toList();
        boolean thinned =
                series.stream().anyMatch(curve -> curve.shape != Series.Shape.MARKERS && curve.x.length > MAX_POINTS);
        this.note = (note + (thinned ? " Long curves are thinned to about " + MAX_POINTS + " points." : "")).strip();
    }

    /** Refuses a file that {@link #save} could not write. */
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
            AtomicFiles.write(file, PlotlyPage.of(title, PlotlyJson.of(this)));
        } else {
            AtomicFiles.write(file, out -> StaticChart.of(this).write(format, out));
        }
    }

    public void save(String file) {
        save(FileNames.path(file));
    }

    /** The chart as a plotly.java figure, to restyle. */
    public Figure figure() {
        return Figures.of(this);
    }

    @Override
    public List<Output> outputs() {
        return List.of(output(toString(), () -> PlotlyJson.of(this), () -> Optional.of(StaticChart.of(this))));
    }

    /** There is no HTML form: it would outrank the image, and be blank wherever scripts are stripped. */
    static Output output(String text, Supplier<JsonObject> plotly, Supplier<Optional<StaticChart>> twin) {
        return new Output(text, bundle -> {
            bundle.add(Output.PLOTLY, plotly.get());
            if (StaticChart.canDraw()) {
                twin.get().ifPresent(chart -> bundle.addProperty(Output.PNG, Png.base64(chart.image(1))));
            }
        });
    }

    @Override
    public String toString() {
        return "Chart: " + title + " ("
                + series.stream().map(curve -> curve.name).collect(Collectors.joining(", ")) + ")";
    }
}
