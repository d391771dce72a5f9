package ilrlab.problem;

import ilrlab.description.Description;
import ilrlab.syntax.Latex;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import ilrlab.vector.Sums;

/** x is at least low, and its sum is total; or, when capped, at most total. */
record Simplex(double low, double total, boolean capped) implements BuiltInSet {
    Simplex {
        if (!Double.isFinite(low) || !Double.isFinite(total) || (!capped && total < 0)) {
            throw new InputException(
                    capped
                            ? "capped(lo, total) needs two finite numbers."
                            : "simplex(total) needs a finite total >= 0, not " + Numbers.exact(total) + ".");
        }
    }

    @Override
    public void project(double[] x) {
        checkRoom(this, x.length, low, total);
        if (capped && clampedExcess(x) <= 0) {
            new Box(low, Double.POSITIVE_INFINITY).project(x);
            return;
        }
        // Measured from the largest component, the ones that matter keep their digits however far away x is.
        double top = Double.NEGATIVE_INFINITY;
        for (double value : x) {
            top = Math.max(top, value);
        }
        double level = waterLevel(x, top, Math.max(total - x.length * low, 0));
        for (int i = 0; i < x.length; i++) {
            x[i] = low + Math.max((x[i] - top) - level, 0);
        }
        spreadRounding(x);
    }

    /** The level above which x - top sums to room, by Michelot's iteration: it only rises, and needs no sorting. */
    private static double waterLevel(double[] x, double top, double room) {
        double level = -room;
        while (true) {
            double sum = 0;
            double lost = 0;
            int above = 0;
            for (double value : x) {
                double height = value - top;
                if (height >= level) {
                    lost += Sums.roundingError(sum, height);
                    sum += height;
                    above++;
                }
            }
            double next = (sum + lost - room) / above;
            if (!(next > level)) {
                return level;
            }
            level = next;
        }
    }

    /** The level's rounding error is in every raised component, so in the sum it is n times as large. */
    private void spreadRounding(double[] x) {
        int raised = 0;
        for (double value : x) {
            raised += value > low ? 1 : 0;
        }
        double share = clampedExcess(x) / raised;
        for (int i = 0; i < x.length; i++) {
            if (x[i] > low) {
                x[i] = Math.max(x[i] - share, low);
            }
        }
    }

    /** By how much the sum of max(x, low) exceeds the total. */
    private double clampedExcess(double[] x) {
        double sum = -total;
        double lost = 0;
        for (double value : x) {
            double clamped = Math.max(value, low);
            lost += Sums.roundingError(sum, clamped);
            sum += clamped;
        }
        return sum + lost;
    }

    /** Not in {@link #checkSize}: a study over sizes of which some are empty must still run the others. */
    static void checkRoom(ConvexSet set, int n, double low, double total) {
        if (total - n * low < -ROUNDING * Math.abs(total)) {
            throw new InputException(set.label() + " is empty for n = " + n + ": the total must be at least n*lo = "
                    + Numbers.exact(n * low) + ".");
        }
    }

    @Override
    public boolean contains(double[] x) {
        double scale = Math.abs(total) + x.length * Math.abs(low);
        double excess = clampedExcess(x);
        return new Box(low, Double.POSITIVE_INFINITY).contains(x)
                && (capped ? excess : Math.abs(excess)) <= ROUNDING * scale;
    }

    @Override
    public Description description() {
        return Description.of("simplex").with("low", low).with("total", total).with("capped", capped);
    }

    @Override
    public String label() {
        return (capped ? "capped(" + Numbers.exact(low) + ", " : "simplex(") + Numbers.exact(total) + ")";
    }

    @Override
    public String latex() {
        return "x_i \\ge " + Latex.number(low) + ",\\ \\textstyle\\sum_i x_i " + (capped ? "\\le " : "= ")
                + Latex.number(total);
    }
}
