package ilrlab.solver.newton;

/** How far apart the points of a difference lie. Where one choice gives no step, the next is tried. */
enum Spacing {
    USUAL,
    /** For a kink close by, or unknowns that are tiny by nature. */
    FINE,
    /** For an F that is noisy or all but flat. It looks the other way, and so sees the other side of a kink. */
    COARSE;

    private static final double LEAST_TYPICAL = 0x1p-10;

    /** A power of two, since adding one seldom rounds: the linear terms of F then come out exactly. */
    double step(double component, double meanSize) {
        double size = Math.abs(component);
        double typical = Math.max(LEAST_TYPICAL, Math.min(meanSize, 1));
        return switch (this) {
            case USUAL -> 0x1p-26 * powerOfTwo(Math.max(size, typical));
            case FINE -> 0x1p-34 * powerOfTwo(Math.max(size, 0x1p-8 * typical));
            case COARSE -> -0x1p-13 * powerOfTwo(Math.max(size, Math.max(meanSize, 1)));
        };
    }

    Spacing next() {
        return switch (this) {
            case USUAL -> FINE;
            case FINE -> COARSE;
            case COARSE -> USUAL;
        };
    }

    private static double powerOfTwo(double size) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(size) & 0x7ff0_0000_0000_0000L);
    }
}
