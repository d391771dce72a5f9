package ilrlab.chart;

import java.awt.Color;
import java.awt.Paint;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.PaintScaleLegend;

/** A colour for each value of a range. Each of the colours stands at its stop, which is a share of the range. */
public record Shades(Axis range, List<Double> stops, List<String> colours) implements PaintScale {
    @Override
    public double getLowerBound() {
        return range.low();
    }

    @Override
    public double getUpperBound() {
        return range.high();
    }

    @Override
    public Paint getPaint(double value) {
        if (Double.isNaN(value)) {
            return StaticChart.GRID;
        }
        double share = Math.max(0, Math.min((value - range.low()) / (range.high() - range.low()), 1));
        int below = 0;
        while (below < stops.size() - 2 && stops.get(below + 1) <= share) {
            below++;
        }
        double onward = (share - stops.get(below)) / (stops.get(below + 1) - stops.get(below));
        float[] colour = Color.decode(colours.get(below)).getRGBColorComponents(null);
        float[] next = Color.decode(colours.get(below + 1)).getRGBColorComponents(null);
        for (int k = 0; k < colour.length; k++) {
            colour[k] = Math.min(1, (float) (colour[k] + onward * (next[k] - colour[k])));
        }
        return new Color(colour[0], colour[1], colour[2]);
    }

    public PaintScaleLegend key() {
        return new PaintScaleLegend(this, new Ticks(range, DoubleStream.empty()).axis());
    }
}
