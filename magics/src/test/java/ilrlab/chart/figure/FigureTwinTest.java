package ilrlab.chart.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ilrlab.chart.StaticChart;
import ilrlab.display.Output;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.plotly.components.Axis;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.components.Layout;
import tech.tablesaw.plotly.components.Line;
import tech.tablesaw.plotly.traces.BarTrace;
import tech.tablesaw.plotly.traces.HeatmapTrace;
import tech.tablesaw.plotly.traces.HistogramTrace;
import tech.tablesaw.plotly.traces.ScatterTrace;
import tech.tablesaw.plotly.traces.Trace;

/** The expected pictures and bins are those of plotly.js 3.6 in Chromium. */
class FigureTwinTest {
    private static final int BLUE = 0x1f77b4;
    private static final int ORANGE = 0xff7f0e;
    private static final int HALF_BLUE = 0x8fbbd9;
    private static final int WHITE = 0xffffff;

    /** A twin, read at shares of the way across and up its plot. */
    private record Twin(BufferedImage image, Rectangle plot) {
        static Twin of(Layout.LayoutBuilder layout, Trace... traces) {
            BufferedImage image = FigureTwin.of(
                            FigureJson.of(new Figure(layout.showLegend(false).build(), traces)))
                    .orElseThrow()
                    .image(1);
            int[] columns = IntStream.range(0, image.getWidth())
                    .filter(x -> isFrame(IntStream.range(0, image.getHeight()).map(y -> image.getRGB(x, y))))
                    .toArray();
            int[] rows = IntStream.range(0, image.getHeight())
                    .filter(y -> isFrame(IntStream.range(0, image.getWidth()).map(x -> image.getRGB(x, y))))
                    .toArray();
            return new Twin(
                    image,
                    new Rectangle(
                            columns[0],
                            rows[0],
                            columns[columns.length - 1] - columns[0],
                            rows[rows.length - 1] - rows[0]));
        }

        /** Whether a row or a column is inked nearly all the way, as the outermost that are so frame the plot. */
        private static boolean isFrame(IntStream line) {
            return line.filter(rgb -> (rgb & WHITE) != WHITE).count() > 0.85 * StaticChart.HEIGHT;
        }

        int at(double across, double up) {
            return image.getRGB((int) (plot.x + across * plot.width), (int) (plot.getMaxY() - up * plot.height))
                    & WHITE;
        }

        /** The share of the plot's height that has this colour. */
        double height(double across, int colour) {
            return IntStream.range(0, plot.height)
                            .filter(k -> isClose(at(across, (k + 0.5) / plot.height), colour))
                            .count()
                    / (double) plot.height;
        }

        /** A grid line shows through a filled area. */
        private static boolean isClose(int rgb, int other) {
            return IntStream.of(0, 8, 16)
                    .allMatch(shift -> Math.abs((rgb >> shift & 255) - (other >> shift & 255)) < 16);
        }
    }

    private static double[] numbers(String list) {
        return Arrays.stream(list.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private static Trace bars(String categories, String heights) {
        return BarTrace.builder(categories.split(" "), numbers(heights)).build();
    }

    private static ScatterTrace.ScatterBuilder line(String xs, String ys) {
        return ScatterTrace.builder(numbers(xs), numbers(ys)).mode(ScatterTrace.Mode.LINE);
    }

    private static Layout.LayoutBuilder upTo(double top) {
        return Layout.builder().yAxis(Axis.builder().range(0, top).build());
    }

    /** The heights in the middle of equal stretches of the x axis. */
    private static void assertHeights(Twin twin, int colour, double... expected) {
        assertThat(IntStream.range(0, expected.length)
                        .mapToDouble(k -> twin.height((k + 0.5) / expected.length, colour))
                        .toArray())
                .containsExactly(expected, within(0.012));
    }

    @Test
    void barsOnALogAxisRiseByTheirExponents() {
        Layout.LayoutBuilder layout = Layout.builder()
                .yAxis(Axis.builder().type(Axis.Type.LOG).range(0, 6).build());
        assertHeights(Twin.of(layout, bars("a b c d", "10 1000 1e5 0")), BLUE, 1 / 6.0, 0.5, 5 / 6.0, 0);
    }

    @Test
    void barsAtNumbersStandAtThoseNumbers() {
        assertHeights(Twin.of(upTo(4), bars("1 2 4", "1 2 3")), BLUE, 0.25, 0.5, 0, 0.75);
    }

    @ParameterizedTest
    @CsvSource({"GROUP, 0.75 0, 0 0.25", "STACK, 0.75 0.75, 0.25 0.25", "OVERLAY, 0.5 0.5, 0.25 0.25"})
    void barsShareAPlaceAsTheirModeSays(Layout.BarMode mode, String blue, String orange) {
        Twin twin = Twin.of(upTo(4).barMode(mode), bars("a", "3"), bars("a", "1"));
        assertHeights(twin, BLUE, numbers(blue));
        assertHeights(twin, ORANGE, numbers(orange));
    }

    @ParameterizedTest
    @CsvSource({"NONE, 5", "PERCENT, 100", "PROBABILITY, 1", "DENSITY, 2.5", "PROBABILITY_DENSITY, 0.5"})
    void aHistogramHasItsBinsAndItsNorm(HistogramTrace.HistNorm norm, double all) {
        Trace histogram = HistogramTrace.builder(numbers("0.3 0.7 1.6 2.4 5.5"))
                .nBinsX(3)
                .histNorm(norm)
                .build();
        assertHeights(Twin.of(upTo(all), histogram), BLUE, 0.6, 0.2, 0.2);
    }

    @ParameterizedTest
    @CsvSource({
        "1 2 2 3 7, 0, -0.5, 5, 4 1",
        "0.75 1.5, 10, 0.7, 0.1, 1 0 0 0 0 0 0 0 1",
        "1 2 3, 10, 0.75, 0.5, 1 0 1 0 1",
        "0 1000 400, 1, -0.5, 1000, 2 1",
        "0.1 0.2 0.2 0.3 0.4, 0, 0, 0.2, 1 3 1",
        "-0.31 0.07 0.52 1.93 0.77 0.64, 4, -1, 1, 1 4 1",
        "0.0 0.25 0.5 1.0, 2, -1, 1, 3 1",
        "1e-09 3.3e-09 7.1e-09, 3, 0, 5e-09, 2 1"
    })
    void binsAreWherePlotlyPutsThem(String values, int wanted, double start, double width, String counts) {
        Bins bins = Bins.of(numbers(values), wanted);
        assertThat(new double[] {bins.start(), bins.width()})
                .containsExactly(new double[] {start, width}, within(1e-12));
        assertThat(Arrays.stream(bins.heights(numbers(values), ""))
                        .dropWhile(count -> count == 0)
                        .toArray())
                .containsExactly(numbers(counts));
    }

    @Test
    void anAreaIsFilledToZeroOrToTheTraceBefore() {
        Twin twin = Twin.of(
                upTo(4), line("0 1", "1 3").fill(ScatterTrace.Fill.TO_ZERO_Y).build());
        assertHeights(twin, HALF_BLUE, 0.375, 0.625);
        Twin band = Twin.of(
                upTo(4),
                line("0 1", "1 1").build(),
                line("0 1", "1 3")
                        .fill(ScatterTrace.Fill.TO_NEXT_Y)
                        .fillColor("red")
                        .build());
        assertHeights(band, 0xff0000, 0.125, 0.375);
    }

    @Test
    void aRangeCutsThePictureAndMayRunBackwards() {
        Layout.LayoutBuilder layout = Layout.builder()
                .xAxis(Axis.builder().range(3, 1).build())
                .yAxis(Axis.builder().range(1, 5).build());
        assertHeights(
                Twin.of(
                        layout,
                        line("0 8", "0 8").fill(ScatterTrace.Fill.TO_ZERO_Y).build()),
                HALF_BLUE,
                0.375,
                0.125);
    }

    @Test
    void aLineBreaksAtAMissingValue() {
        Trace broken = line("0 1 1.5 2 3", "1 1 NaN 1 1")
                .line(Line.builder().width(20).build())
                .build();
        Twin twin = Twin.of(upTo(2), broken);
        assertThat(twin.at(0.2, 0.51)).isEqualTo(BLUE);
        assertThat(twin.at(0.45, 0.51)).isEqualTo(WHITE);
        assertThat(twin.at(0.8, 0.51)).isEqualTo(BLUE);
    }

    @Test
    void aHeatmapHasPlotlysColoursAndItsFirstRowAtTheBottom() {
        BufferedImage image = FigureTwin.of(FigureJson.of(new Figure(HeatmapTrace.builder(
                                new String[] {"u"}, new String[] {"p", "q", "r"}, new double[][] {{0}, {1}, {2}})
                        .build())))
                .orElseThrow()
                .image(1);
        assertThat(IntStream.of(330, 200, 70).map(y -> image.getRGB(300, y) & WHITE))
                .containsExactly(0x050aac, 0xbebebe, 0xb20a1c);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{data: [{line: {shape: 'spline'}}]}",
                "{data: [{mode: 'text'}]}",
                "{data: [{yaxis: 'y2'}]}",
                "{data: [{visible: 'legendonly'}]}",
                "{data: [{marker: {symbol: 'square'}}]}",
                "{data: [{marker: {color: [1, 2]}}]}",
                "{data: [{marker: {color: 'papayawhip'}}]}",
                "{data: [{fill: 'tozeroy', y: [1, null]}]}",
                "{data: [{x: ['2020-01-01', '2020-03-01']}]}",
                "{data: [{x: ['007', '010']}]}",
                "{data: [{x: [1]}]}",
                "{data: [{type: 'box'}]}",
                "{data: [{newInTheNextRelease: 1}]}",
                "{layout: {title: {text: '$x^2$'}}}",
                "{layout: {xaxis: {tickvals: [1]}}}",
                "{layout: {xaxis: {range: [1, 1]}}}",
                "{layout: {xaxis: {range: [0, 1e-300]}}}",
                "{layout: {xaxis: {domain: [0, 0.5]}}}",
                "{layout: {grid: {rows: 2}}}"
            })
    void whatIsNotKnownToBeDrawnRightlyHasNoTwin(String change) {
        JsonObject figure = FigureJson.of(new Figure(line("1 2", "3 4").build()));
        assertThat(FigureTwin.of(figure)).isPresent();
        JsonObject changes = JsonParser.parseString(change).getAsJsonObject();
        if (changes.has("layout")) {
            figure.add("layout", changes.get("layout"));
        } else {
            figure.getAsJsonArray("data")
                    .get(0)
                    .getAsJsonObject()
                    .asMap()
                    .putAll(changes.getAsJsonArray("data")
                            .get(0)
                            .getAsJsonObject()
                            .asMap());
        }
        assertThat(FigureTwin.of(figure)).isEmpty();
    }

    @Test
    void aFigureWithoutATwinStillHasItsLiveChart() {
        Trace curved = line("1 2", "3 4")
                .line(Line.builder().shape(Line.Shape.SPLINE).build())
                .build();
        assertThat(FigureOutput.of(new Figure(curved)).bundle().keySet()).containsExactly(Output.PLOTLY, Output.TEXT);
    }
}
