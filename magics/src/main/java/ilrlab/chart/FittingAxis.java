package ilrlab.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.ui.RectangleEdge;

/** An axis with no more ticks than its length has room to label. */
final class FittingAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;

    /** In pixels, for each label. */
    private static final int ROOM_ACROSS = 36;

    private static final int ROOM_UP = 16;

    private final transient Ticks ticks;

    FittingAxis(Ticks ticks) {
        this.ticks = ticks;
        setAutoTickUnitSelection(false);
    }

    @Override
    public List<?> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        double room = RectangleEdge.isTopOrBottom(edge) ? area.getWidth() / ROOM_ACROSS : area.getHeight() / ROOM_UP;
        NumberTickUnit unit = new NumberTickUnit(ticks.stepWithin((int) room)) {
            private static final long serialVersionUID = 1L;

            @Override
            public String valueToString(double place) {
                return ticks.label(place);
            }
        };
        setTickUnit(unit, false, true);
        return super.refreshTicks(graphics, state, area, edge);
    }
}
