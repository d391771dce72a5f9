package ilrlab.image.detect;

/** How hits are spread over places, such as rows or tiles, beside how their probes are. */
final class Scatter {
    private final int[] probes;
    private final int[] hits;

    Scatter(int places) {
        probes = new int[places];
        hits = new int[places];
    }

    void add(int place, boolean hit) {
        probes[place]++;
        hits[place] += hit ? 1 : 0;
    }

    /** Whether, within groups of places, two hits share a place clearly over {@code ratio} times as often as by chance. */
    boolean gathers(int group, double ratio) {
        double together = 0;
        double byChance = 0;
        for (int first = 0; first < hits.length; first += group) {
            double allHits = 0;
            double allProbes = 0;
            double squares = 0;
            for (int place = first; place < hits.length && place - first < group; place++) {
                together += pairs(hits[place]);
                allHits += hits[place];
                allProbes += probes[place];
                squares += (double) probes[place] * probes[place];
            }
            byChance += pairs(allHits) * squares / Math.max(allProbes * allProbes, 1);
        }
        return together > ratio * byChance + 4 * Math.sqrt(ratio * byChance) + 3;
    }

    private static double pairs(double things) {
        return things * (things - 1) / 2;
    }
}
