package ilrlab.chart;

import de.erichseifert.vectorgraphics2d.Processor;
import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.pdf.PDFProcessor;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import ilrlab.display.Png;
import ilrlab.text.InputException;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A chart drawn without a browser, by XChart. */
final class StaticChart {
    static final int WIDTH = 760;
    static final int HEIGHT = 420;

    private static final int HEADING = 44;
    private static final int INDENT = 70;
    private static final int PRINT_SCALE = 3;
    private static final Color INK = new Color(0x333333);

    private final String title;
    private final String note;
    private final org.knowm.xchart.internal.chartpart.Chart<? extends AxesChartStyler, ?> plot;

    StaticChart(
            String title, String note, org.knowm.xchart.internal.chartpart.Chart<? extends AxesChartStyler, ?> plot) {
        this.title = title;
        this.note = note;
        this.plot = plot;
        AxesChartStyler style = plot.getStyler();
        style.setChartBackgroundColor(Color.WHITE).setChartFontColor(INK).setChartTitleVisible(false);
        style.setPlotBorderColor(new Color(0x888888))
                .setLegendBorderColor(Color.WHITE)
                .setLegendFont(font(12));
        style.setLegendSeriesLineLength(36);
        style.setLocale(Locale.ROOT).setAxisTitleFont(font(13)).setAxisTickLabelsFont(font(12));
        style.setAxisTicksLineVisible(false).setAxisTicksMarksVisible(false).setPlotTicksMarksVisible(false);
        style.setPlotGridLinesColor(new Color(0xe4e4e4)).setPlotGridLinesStroke(new BasicStroke(1));
        style.setXAxisTickMarkSpacingHint(160);
        style.setPlotMargin(0).setPlotContentSize(0.96).setMarkerSize(5);
    }

    static StaticChart of(Chart chart) {
        if (!canDraw()) {
            throw new InputException(
                    "Java finds no fonts to draw a chart with; install fontconfig and a font, or save the chart as .html.");
        }
        XYChart plot = new XYChart(WIDTH, HEIGHT);
        plot.setXAxisTitle(chart.x.title());
        plot.setYAxisTitle(chart.y.title());
        Ticks across = new Ticks(chart.x, chart.series.stream().flatMapToDouble(curve -> Arrays.stream(curve.x)));
        Ticks up = new Ticks(chart.y, chart.series.stream().flatMapToDouble(curve -> Arrays.stream(curve.y)));
        plot.getStyler()
                .setXAxisMin(across.low())
                .setXAxisMax(across.high())
                .setxAxisTickLabelsFormattingFunction(across::label);
        plot.getStyler().setYAxisMin(up.low()).setYAxisMax(up.high()).setyAxisTickLabelsFormattingFunction(up::label);
        for (Series curve : chart.series) {
            if (curve.x.length > 0) {
                style(plot.addSeries(unusedName(plot, curve.name), across.places(curve.x), up.places(curve.y)), curve);
            }
        }
        plot.getStyler().setLegendVisible(chart.series.stream().anyMatch(curve -> !curve.name.isEmpty()));
        return new StaticChart(chart.title, chart.note, plot);
    }

    /** XChart refuses a name that is empty or taken. */
    static String unusedName(org.knowm.xchart.internal.chartpart.Chart<?, ?> plot, String name) {
        return name.isEmpty() || plot.getSeriesMap().containsKey(name) ? unusedName(plot, name + " ") : name;
    }

    private static void style(XYSeries drawn, Series curve) {
        Color colour = Color.decode(curve.pen.colour());
        String[] lengths = curve.pen.dash().pattern.split(" ", -1);
        float[] dashes = lengths.length > 1 ? new float[lengths.length] : null;
        for (int k = 0; dashes != null && k < dashes.length; k++) {
            dashes[k] = Float.parseFloat(lengths[k]);
        }
        drawn.setXYSeriesRenderStyle(
                switch (curve.shape) {
                    case MARKERS -> XYSeries.XYSeriesRenderStyle.Scatter;
                    case STEPS -> XYSeries.XYSeriesRenderStyle.Step;
                    default -> XYSeries.XYSeriesRenderStyle.Line;
                });
        drawn.setLineColor(colour)
                .setLineStyle(new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        drawn.setMarkerColor(colour)
                .setMarker(
                        PlotlyJson.mode(curve.shape).endsWith("markers") ? SeriesMarkers.CIRCLE : SeriesMarkers.NONE);
    }

    /** False on a server without fonts, where Java 2D cannot measure text. */
    static boolean canDraw() {
        try {
            return font(12).getStringBounds("x", new FontRenderContext(null, true, true))
                            .getWidth()
                    > 0;
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            return false;
        }
    }

    BufferedImage image(int scale) {
        BufferedImage image = new BufferedImage(WIDTH * scale, HEIGHT * scale, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        paint(graphics);
        graphics.dispose();
        return image;
    }

    void write(String format, OutputStream out) throws IOException {
        if (format.equals("png")) {
            out.write(Png.bytes(image(PRINT_SCALE)));
            return;
        }
        VectorGraphics2D graphics = new VectorGraphics2D();
        paint(graphics);
        Processor processor = format.equals("svg") ? new SVGProcessor() : new PDFProcessor(true);
        processor
                .getDocument(graphics.getCommands(), new PageSize(WIDTH, HEIGHT))
                .writeTo(out);
    }

    private void paint(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, WIDTH, HEIGHT);
        graphics.setColor(INK);
        outline(graphics, title, 15, 24);
        outline(graphics, note, 11, 42);
        if (plot.getSeriesMap().isEmpty()) {
            outline(graphics, "There are no finite values to draw.", 13, HEIGHT / 2);
            return;
        }
        graphics.translate(0, HEADING);
        plot.paint(graphics, WIDTH, HEIGHT - HEADING);
    }

    /** As outlines, so that an SVG or a PDF needs no font. */
    private static void outline(Graphics2D graphics, String text, int size, int baseline) {
        FontRenderContext context = new FontRenderContext(null, true, true);
        double width = font(size).getStringBounds(text, context).getWidth();
        Font fitting = font(size).deriveFont((float) (size * Math.min(1, (WIDTH - INDENT - 10) / width)));
        graphics.fill(fitting.createGlyphVector(context, text).getOutline(INDENT, (float) baseline));
    }

    private static Font font(int size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, size);
    }
}
