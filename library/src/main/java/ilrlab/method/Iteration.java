package ilrlab.method;

/**
 * What a direction may depend on. The letters name five vectors: f = F(x_k), g = F(x_{k-1}), d = d_{k-1}, y = f - g and
 * s = x_k - x_{k-1}; so {@code fy()} is the inner product f·y and {@code dd()} is |d|².
 */
public interface Iteration {
    /** k, which is 1 for the second direction. The first is always -f. */
    int number();

    /** The step length t that the last line search accepted. */
    double lastStep();

    /** The value of one of the method's parameters. */
    double parameter(String name);

    double ff();

    double fg();

    double fd();

    double fy();

    double fs();

    double gg();

    double gd();

    double gy();

    double gs();

    double dd();

    double dy();

    double ds();

    double yy();

    double ys();

    double ss();

    default double normF() {
        return Math.sqrt(ff());
    }

    default double normG() {
        return Math.sqrt(gg());
    }

    default double normD() {
        return Math.sqrt(dd());
    }

    default double normY() {
        return Math.sqrt(yy());
    }

    default double normS() {
        return Math.sqrt(ss());
    }
}
