package ilrlab.vector;

/** The SplitMix64 sequence (Steele, Lea and Flood, 2014), by position. The JDK does not promise to keep its own. */
public final class SeededRandom {
    private SeededRandom() {}

    /** Draw number {@code position}, from 0, uniform on [0, 1). */
    public static double uniform(long seed, long position) {
        long z = seed + (position + 1) * 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return (double) ((z ^ (z >>> 31)) >>> 11) * 0x1p-53;
    }

    /** A standard normal draw, by Box and Muller's rule from the uniform ones at twice the position and the next. */
    public static double normal(long seed, long position) {
        return Math.sqrt(-2 * Portable.log(1 - uniform(seed, 2 * position)))
                * Portable.cos(2 * Math.PI * uniform(seed, 2 * position + 1));
    }
}
