package ilrlab.chart;

/** An axis. Its ends are NaN where the data decide them. */
public record Axis(String title, Scale scale, double low, double high) {
    /** How values are spaced and labelled. */
    public enum Scale {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        COUNT,
        LOG,
        /** Logarithmic, with ticks at powers of two. */
        LOG2;

        boolean isLogarithmic() {
            return this == LOG || this == LOG2;
        }
    }

    public static Axis of(String title, Scale scale) {
        return new Axis(title, scale, Double.NaN, Double.NaN);
    }

    public Axis between(double from, double to) {
        return new Axis(title, scale, from, to);
    }

    boolean hasRange() {
        return !Double.isNaN(low);
    }

    boolean canShow(double value) {
        return Double.isFinite(value) && (!scale.isLogarithmic() || value > 0);
    }
}
