package ilrlab.chart;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;

/** Panels in rows, for JFreeChart, whose own combined plots must share an axis. */
final class PanelPlot extends Plot {
    private static final long serialVersionUID = 1L;

    private final JFreeChart[] panels;
    private final int rows;
    private final int columns;

    PanelPlot(PanelChart chart) {
        rows = chart.rows();
        columns = chart.columns();
        panels = new JFreeChart[chart.panels.size()];
        for (int k = 0; k < panels.length; k++) {
            XYPlot plot = StaticChart.plot(chart.panels.get(k), chart.mostTicksAcross());
            plot.getRangeAxis().setLabel(chart.yTitleOf(k));
            panels[k] = StaticChart.panel(chart.titleOf(k), plot);
        }
    }

    @Override
    public String getPlotType() {
        return "Panels";
    }

    @Override
    public LegendItemCollection getLegendItems() {
        return panels[0].getPlot().getLegendItems();
    }

    @Override
    public void draw(Graphics2D graphics, Rectangle2D area, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
        double width = area.getWidth() / columns;
        double height = area.getHeight() / rows;
        for (int k = 0; k < panels.length; k++) {
            int row = k / columns;
            panels[k].draw(
                    graphics,
                    new Rectangle2D.Double(
                            area.getX() + k % columns * width, area.getY() + row * height, width, height));
        }
    }
}
