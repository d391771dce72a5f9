package ilrlab.problem;

import ilrlab.description.Description;
import ilrlab.syntax.Latex;
import ilrlab.text.Numbers;
import ilrlab.vector.SeededRandom;

/**
 * x is in a box with a finite upper bound, and its sum is at most the total. The projection lowers every component by
 * one amount and clamps it. All is measured from the largest component that the upper bound does not hold, so the ones
 * that matter keep their digits however far away x is.
 */
record CappedBox(Box box, double total) implements BuiltInSet {
    private static final int MAX_SPREADS = 4;

    @Override
    public void project(double[] x) {
        checkSize(x.length);
        if (!(clampedExcess(x).value() > 0)) {
            box.project(x);
            return;
        }
        double top = largestUnheld(x);
        double landing = landing(x, top);
        for (int i = 0; i < x.length; i++) {
            x[i] = moved(x[i], top, landing);
        }
        int spreads = 0;
        do {
            spreadRounding(x);
        } while (++spreads < MAX_SPREADS && !contains(x));
    }

    /** Where a component goes when those equal to top go to the landing, and all above to the upper bound. */
    private double moved(double value, double top, double landing) {
        return value > top ? box.high() : Math.max(height(value, top) + landing, box.low());
    }

    private static double height(double value, double top) {
        return value == top ? 0 : value - top;
    }

    /**
     * The largest component that, put on the upper bound, leaves the sum no less than the total. It is most often the
     * largest of all; else a search with seeded pivots takes about 2·ln(n) rounds, with no sorting and no memory.
     */
    private double largestUnheld(double[] x) {
        double enough = Double.POSITIVE_INFINITY;
        double tooHigh = Double.NEGATIVE_INFINITY;
        for (double value : x) {
            enough = Math.min(enough, value);
            tooHigh = Math.max(tooHigh, value);
        }
        if (reachesTotal(x, tooHigh)) {
            return tooHigh;
        }
        for (int pivot = between(x, enough, tooHigh); pivot >= 0; pivot = between(x, enough, tooHigh)) {
            if (reachesTotal(x, x[pivot])) {
                enough = x[pivot];
            } else {
                tooHigh = x[pivot];
            }
        }
        return enough;
    }

    private boolean reachesTotal(double[] x, double top) {
        Total excess = new Total(-total);
        for (double value : x) {
            excess.add(moved(value, top, box.high()));
        }
        return excess.value() >= 0;
    }

    /** The place of a component strictly between the two, drawn evenly, or -1. */
    private static int between(double[] x, double below, double above) {
        int place = -1;
        double leastDraw = 1;
        for (int i = 0; i < x.length; i++) {
            double draw = (x[i] > below && x[i] < above) ? SeededRandom.uniform(0, i) : 1;
            if (draw < leastDraw) {
                leastDraw = draw;
                place = i;
            }
        }
        return place;
    }

    /** Where top must go for the sum to be the total, by Michelot's iteration: it only falls. */
    private double landing(double[] x, double top) {
        double landing = box.high();
        while (true) {
            Total left = new Total(total);
            int free = 0;
            for (double value : x) {
                double height = height(value, top);
                boolean isFree = height <= 0 && height + landing >= box.low();
                left.add(isFree ? -height : height > 0 ? -box.high() : -box.low());
                free += isFree ? 1 : 0;
            }
            double next = Math.max(left.value() / free, box.low());
            if (!(next < landing)) {
                return landing;
            }
            landing = next;
        }
    }

    /** The landing's rounding error is in every free component, so in the sum it is n times as large. */
    private void spreadRounding(double[] x) {
        int free = 0;
        for (double value : x) {
            free += isInside(value) ? 1 : 0;
        }
        double share = clampedExcess(x).value() / free;
        for (int i = 0; i < x.length; i++) {
            if (isInside(x[i])) {
                x[i] = Box.clamp(x[i] - share, box.low(), box.high());
            }
        }
    }

    private boolean isInside(double value) {
        return value > box.low() && value < box.high();
    }

    /** By how much the sum of x, clamped to the box, exceeds the total. */
    private Total clampedExcess(double[] x) {
        Total excess = new Total(-total);
        for (double value : x) {
            excess.add(Box.clamp(value, box.low(), box.high()));
        }
        return excess;
    }

    @Override
    public void checkSize(int n) {
        Simplex.checkRoom(this, n, box.low(), total);
    }

    @Override
    public boolean contains(double[] x) {
        return box.contains(x) && clampedExcess(x).isAtMostZero(ROUNDING);
    }

    @Override
    public Description description() {
        return Description.of("capped box").with("box", box.description()).with("total", total);
    }

    @Override
    public String label() {
        return "capped(" + Numbers.exact(box.low()) + ", " + Numbers.exact(box.high()) + ", " + Numbers.exact(total)
                + ")";
    }

    @Override
    public String latex() {
        return box.latex() + ",\\ \\textstyle\\sum_i x_i \\le " + Latex.number(total);
    }
}
