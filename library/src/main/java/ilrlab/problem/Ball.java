package ilrlab.problem;

import ilrlab.description.Description;
import ilrlab.syntax.Latex;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import ilrlab.vector.Sums;

/** |x| is at most the radius. */
record Ball(double radius) implements BuiltInSet {
    Ball {
        if (!(radius >= 0 && Double.isFinite(radius))) {
            throw new InputException("ball(r) needs a finite r >= 0, not " + Numbers.exact(radius) + ".");
        }
    }

    @Override
    public void project(double[] x) {
        double norm = Sums.norm(x);
        if (norm > radius) {
            for (int i = 0; i < x.length; i++) {
                x[i] = x[i] / norm * radius;
            }
        }
    }

    @Override
    public boolean contains(double[] x) {
        return Sums.norm(x) <= radius * (1 + ROUNDING);
    }

    @Override
    public Description description() {
        return Description.of("ball").with("radius", radius);
    }

    @Override
    public String label() {
        return "ball(" + Numbers.exact(radius) + ")";
    }

    @Override
    public String latex() {
        return "\\lVert x \\rVert \\le " + Latex.number(radius);
    }
}
