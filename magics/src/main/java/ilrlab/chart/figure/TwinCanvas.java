package ilrlab.chart.figure;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;

/** What the traces of a figure draw between its axes, in order, and their keys in the legend. */
final class TwinCanvas {
    /** Turns places on the axes into pixels. */
    @FunctionalInterface
    interface Pixels {
        Point2D at(double x, double y);

        /** On whole pixels, so that neighbours show no seam; but a thin box stays as it is, or it could vanish. */
        default Rectangle2D box(double x, double y, double otherX, double otherY) {
            Rectangle2D box = new Rectangle2D.Double();
            box.setFrameFromDiagonal(at(x, y), at(otherX, otherY));
            boolean narrow = box.getWidth() < 1;
            boolean flat = box.getHeight() < 1;
            box.setFrameFromDiagonal(
                    snapped(box.getMinX(), narrow),
                    snapped(box.getMinY(), flat),
                    snapped(box.getMaxX(), narrow),
                    snapped(box.getMaxY(), flat));
            return box;
        }

        /** Not at the half, where an edge often lies and two boxes would round it apart. */
        private static double snapped(double edge, boolean thin) {
            return thin ? edge : Math.floor(edge + 0.499);
        }
    }

    @FunctionalInterface
    interface Painter {
        void paint(Graphics2D graphics, Pixels pixels);
    }

    private record Layer(double opacity, Painter painter) {
        /** A trace fades as a whole, so its own marks do not show through each other. */
        void paint(Graphics2D graphics, Rectangle area, Pixels pixels) {
            if (opacity == 1) {
                painter.paint(graphics, pixels);
                return;
            }
            BufferedImage sheet =
                    new BufferedImage(area.x + area.width, area.y + area.height, BufferedImage.TYPE_INT_ARGB);
            Graphics2D onSheet = sheet.createGraphics();
            onSheet.setRenderingHints(graphics.getRenderingHints());
            painter.paint(onSheet, pixels);
            onSheet.dispose();
            graphics.setComposite(AlphaComposite.SrcOver.derive((float) opacity));
            graphics.drawImage(sheet, 0, 0, null);
        }
    }

    final TwinAxis x;
    final TwinAxis y;

    /** By the number of the trace. */
    final Map<Integer, LegendItem> keys = new TreeMap<>();

    private final List<Layer> layers = new ArrayList<>();

    TwinCanvas(TwinAxis x, TwinAxis y) {
        this.x = x;
        this.y = y;
    }

    void add(TwinTrace trace, Painter painter) {
        layers.add(new Layer(trace.opacity(1, "opacity"), painter));
    }

    void addKey(TwinTrace trace, LegendItem key) {
        if (!trace.text("showlegend").equals("false")) {
            keys.put(trace.index(), key);
        }
    }

    XYPlot plot() {
        XYPlot plot = new XYPlot(null, x.drawn(true), y.drawn(false), new XYLineAndShapeRenderer());
        plot.setDomainGridlinesVisible(x.hasGrid() && !x.isCategorical());
        plot.setRangeGridlinesVisible(y.hasGrid() && !y.isCategorical());
        plot.addAnnotation(new Painting());
        return plot;
    }

    private final class Painting extends AbstractXYAnnotation {
        private static final long serialVersionUID = 1L;

        @Override
        public void draw(
                Graphics2D graphics,
                XYPlot plot,
                Rectangle2D area,
                ValueAxis across,
                ValueAxis up,
                int renderer,
                PlotRenderingInfo info) {
            Pixels pixels = (atX, atY) -> new Point2D.Double(
                    across.valueToJava2D(x.finite(atX), area, RectangleEdge.BOTTOM),
                    up.valueToJava2D(y.finite(atY), area, RectangleEdge.LEFT));
            for (Layer layer : layers) {
                Graphics2D own = (Graphics2D) graphics.create();
                layer.paint(own, area.getBounds(), pixels);
                own.dispose();
            }
        }
    }
}
