package ilrlab.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A log axis between any two exponents. Where it spans few powers of ten, or none, it has ticks between them. */
public final class DecadeAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    static final double FEW_DECADES = 2.5;

    private final double low;
    private final double high;

    public DecadeAxis(double low, double high) {
        this.low = low;
        this.high = high;
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        boolean wide = high - low > FEW_DECADES;
        Axis axis = Axis.of("", wide ? Axis.Scale.LOG : Axis.Scale.LINEAR);
        Ticks ticks = new Ticks(axis.between(StrictMath.pow(10, low), StrictMath.pow(10, high)), DoubleStream.empty());
        DoubleStream marked = wide || high - low < 1
                ? DoubleStream.iterate(
                                Math.ceil(ticks.low() / ticks.step()),
                                k -> k * ticks.step() <= ticks.high(),
                                k -> k + 1)
                        .map(k -> k * ticks.step())
                : DoubleStream.iterate(Math.floor(low), exponent -> exponent <= high, exponent -> exponent + 1)
                        .flatMap(
                                exponent -> DoubleStream.of(1, 2, 5).map(digit -> digit * StrictMath.pow(10, exponent)))
                        .filter(value -> value >= ticks.low() && value <= ticks.high());
        List<NumberTick> labels = new ArrayList<>();
        marked.forEach(mark ->
                labels.add(new NumberTick(wide ? mark : StrictMath.log10(mark), ticks.label(mark), anchor, anchor, 0)));
        return labels;
    }
}
