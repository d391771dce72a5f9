package ilrlab.chart;

import ilrlab.display.Png;
import ilrlab.latex.PaperLength;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.VerticalAlignment;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;

/** A chart drawn without a browser, by JFreeChart. */
public final class StaticChart {
    public static final int WIDTH = 760;
    public static final int HEIGHT = 420;
    static final Color GRID = new Color(0xe4e4e4);

    private static final int PRINT_SCALE = 3;

    /** On paper. It makes the lettering 8 to 9 points. */
    private static final double POINTS_PER_PIXEL = 0.7;

    /** In pixels. In less than this, a panel's labels would collide. */
    private static final int NARROWEST_PANEL = 270;

    /** In pixels. A narrower chart has its legend beneath. */
    private static final int NARROWEST_WITH_LEGEND = 600;

    private static final int LOWEST = 235;
    private static final int LEGEND_HEIGHT = 40;

    private final JFreeChart chart;
    private int width = WIDTH;
    private int height = HEIGHT;
    private int columns = 1;
    private IntUnaryOperator heightFor = across -> Math.min(HEIGHT, Math.max(LOWEST, 3 * across / 4));

    /** Its width on paper. Without one, a pixel is a unit of the format. */
    private OptionalDouble inches = OptionalDouble.empty();

    StaticChart(String title, String note, Plot plot, boolean legend) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setNoDataMessage("There are no finite values to draw.");
        chart = new JFreeChart(null, null, plot, legend);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(6, 4, 2, 10));
        if (legend) {
            chart.getLegend().setPosition(RectangleEdge.RIGHT);
            chart.getLegend().setVerticalAlignment(VerticalAlignment.TOP);
            chart.getLegend().setItemFont(font(12));
        }
        chart.setTitle(heading(title, 15));
        if (!note.isEmpty()) {
            chart.addSubtitle(0, heading(note, 11));
        }
    }

    static StaticChart of(LineChart chart) {
        return of(chart.title, chart.note, plot(chart), chart.series.stream().anyMatch(curve -> !curve.name.isEmpty()));
    }

    /** Dataset 0 is left free, for what lies beneath the series. */
    static XYPlot plot(LineChart chart) {
        return plot(chart, Ticks.MOST_TICKS);
    }

    static XYPlot plot(LineChart chart, int mostTicksAcross) {
        Ticks across = new Ticks(
                chart.x, chart.series.stream().flatMapToDouble(curve -> Arrays.stream(curve.x)), mostTicksAcross);
        Ticks up = new Ticks(chart.y, chart.series.stream().flatMapToDouble(curve -> Arrays.stream(curve.y)));
        XYPlot plot = new XYPlot(null, across.axis(), up.axis(), null);
        for (int k = 0; k < chart.series.size(); k++) {
            Series curve = chart.series.get(k).withCorners();
            DefaultXYDataset points = new DefaultXYDataset();
            points.addSeries(curve.name, new double[][] {across.places(curve.x), up.places(curve.y)});
            plot.setDataset(k + 1, points);
            plot.setRenderer(k + 1, renderer(curve));
            if (curve.shape == Series.Shape.AREA) {
                double[] corners = IntStream.range(0, 2 * curve.x.length)
                        .mapToDouble(at -> (at % 2 == 0 ? curve.x : curve.y)[at / 2])
                        .toArray();
                plot.getRenderer(k + 1)
                        .addAnnotation(
                                new XYPolygonAnnotation(corners, null, null, curve.pen.tint()), Layer.BACKGROUND);
            }
        }
        return plot;
    }

    static StaticChart of(PanelChart figure) {
        StaticChart still = new StaticChart(figure.heading(), figure.note(), new PanelPlot(figure), !figure.stacked);
        still.sized(PanelChart.WIDTH, any -> figure.height());
        still.columns = figure.columns();
        if (!figure.stacked) {
            still.putLegendBeneath();
        }
        return still;
    }

    /** One panel of a figure, which has the legend and the notes. */
    static JFreeChart panel(String title, XYPlot plot) {
        JFreeChart panel = of(title, "", plot, false).chart;
        panel.getTitle().setFont(font(PanelChart.TITLE_SIZE));
        panel.getTitle().setPadding(2, 40, 2, 0);
        return panel;
    }

    public static StaticChart of(String title, String note, XYPlot plot, boolean legend) {
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        return new StaticChart(title, note, plot, legend);
    }

    private static XYLineAndShapeRenderer renderer(Series curve) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(curve.shape.hasLines(), curve.shape.hasMarkers());
        // As one path, or the dashes would restart at every point.
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDrawOutlines(false);
        renderer.setSeriesPaint(0, curve.pen.awtColour());
        renderer.setSeriesStroke(0, curve.pen.stroke(curve.shape.lineWidth()));
        double size = curve.shape.markerSize();
        renderer.setSeriesShape(
                0,
                curve.shape == Series.Shape.CROSSES
                        ? ShapeUtils.createDiagonalCross(4, 0.8f)
                        : new Ellipse2D.Double(-size / 2, -size / 2, size, size));
        renderer.setLegendLine(new Line2D.Double(-19, 0, 19, 0));
        return renderer;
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

    public static <A extends org.jfree.chart.axis.Axis> A styled(A axis) {
        axis.setLabelFont(font(13));
        axis.setTickLabelFont(font(12));
        axis.setTickMarksVisible(false);
        return axis;
    }

    public StaticChart with(Title key) {
        key.setPosition(RectangleEdge.RIGHT);
        key.setMargin(6, 10, 30, 0);
        chart.addSubtitle(key);
        return this;
    }

    /** {@code up} gives the height for any width. */
    StaticChart sized(int across, IntUnaryOperator up) {
        width = across;
        heightFor = up;
        height = up.applyAsInt(across);
        return this;
    }

    /** A paper's caption takes the place of the title. */
    StaticChart forPaper(double points) {
        sized(Math.max(NARROWEST_PANEL * columns, (int) Math.round(points / POINTS_PER_PIXEL)), heightFor);
        if (chart.getLegend() != null && width < NARROWEST_WITH_LEGEND && !(chart.getPlot() instanceof PanelPlot)) {
            putLegendBeneath();
            height += LEGEND_HEIGHT;
        }
        inches = OptionalDouble.of(points / PaperLength.POINTS_PER_INCH);
        chart.getTitle().setVisible(false);
        return this;
    }

    private void putLegendBeneath() {
        chart.getLegend().setPosition(RectangleEdge.BOTTOM);
        chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    }

    public BufferedImage image(int scale) {
        BufferedImage image = new BufferedImage(width * scale, height * scale, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        paint(graphics, scale);
        graphics.dispose();
        return image;
    }

    void write(String format, OutputStream out) throws IOException {
        double unitsPerInch = format.equals("svg") ? 96 : 72;
        double scale = inches.isEmpty() ? 1 : inches.getAsDouble() * unitsPerInch / width;
        float across = (float) (width * scale);
        float up = (float) (height * scale);
        Consumer<Graphics2D> drawing = graphics -> paint(graphics, scale);
        switch (format) {
            case "svg" -> VectorFormats.svg(across, up, drawing, out);
            case "pdf" -> VectorFormats.pdf(across, up, drawing, out);
            default -> out.write(Png.bytes(image(PRINT_SCALE)));
        }
    }

    private void paint(Graphics2D graphics, double scale) {
        graphics.scale(scale, scale);
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
    }

    private static TextTitle heading(String text, int size) {
        TextTitle heading = new TextTitle(text, font(size));
        heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
        heading.setTextAlignment(HorizontalAlignment.LEFT);
        heading.setPadding(2, 64, 2, 0);
        return heading;
    }

    private static Font font(int size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, size);
    }
}
