package ilrlab.image.detect;

import ilrlab.image.Finding.Kind;
import ilrlab.image.plane.Canvas;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds out what kind of impulses a picture has, if any, from its {@link Probes} and its histogram. */
final class Survey {
    /** From this rate of hits on, impulses are too close together to be lone. */
    private static final double SPARSE = 0.005;

    /** The share of the hits that makes a group of them count. */
    private static final double PART = 0.2;

    private static final int FEWEST = 3;

    /** Of the samples, for each of two levels. */
    private static final double CROWD = 0.15;

    final Tones tones;
    final Probes probes;

    /** Whether the noise is so dense that it makes its own probes, and was told from the histogram. */
    final boolean isCrowded;

    private final char[][] planes;
    private final int fullScale;
    private final Canvas canvas;
    private final int[] histogram;
    private final int[] levels;
    private final Kind kind;

    /** The picture must be large enough for {@link Neighbours}. */
    Survey(char[][] planes, int fullScale, Canvas canvas) {
        this.planes = planes;
        this.fullScale = fullScale;
        this.canvas = canvas;
        histogram = new int[fullScale + 1];
        for (char[] plane : planes) {
            for (char sample : plane) {
                histogram[sample]++;
            }
        }
        tones = Tones.of(planes, histogram, canvas);
        probes = new Probes(planes, fullScale, tones, canvas);
        int[] crowded = crowdedLevels();
        isCrowded = crowded.length > 0;
        levels = isCrowded ? crowded : levelsOfHits();
        kind = isCrowded ? kindOfLevels() : probes.showPattern() ? Kind.NONE : kindOfHits();
    }

    Kind kind() {
        return kind;
    }

    /** One or two, in order, if the kind has levels. */
    int[] levels() {
        return levels.clone();
    }

    /** Whether impulses side by side often have the same value. */
    boolean repeatsValues() {
        return kind == Kind.SMEARED
                || (probes.rate() > Probes.DENSE
                        && probes.count(level -> Arrays.binarySearch(levels, level) >= 0)
                                        .hits()
                                > PART * probes.count(level -> true).hits());
    }

    boolean isSparse() {
        return probes.rate() < SPARSE && kind != Kind.SMEARED;
    }

    private static int[] commonest(int[] counts, int number) {
        return IntStream.range(0, counts.length)
                .filter(level -> counts[level] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(level -> -counts[level]))
                .limit(number)
                .mapToInt(level -> level)
                .toArray();
    }

    /** A flat background between two levels is as scattered as they are, so the outer two count. */
    private int[] crowdedLevels() {
        int[] commonest = commonest(histogram, 3);
        int[] crowded =
                Arrays.stream(commonest).filter(this::isScattered).sorted().toArray();
        if (crowded.length >= 2) {
            int low = crowded[0];
            int high = crowded[crowded.length - 1];
            if (Math.max(histogram[low], histogram[high]) < 1.5 * Math.min(histogram[low], histogram[high])) {
                return new int[] {low, high};
            }
        }
        return veils(commonest[0], commonest.length < 2 ? 0 : histogram[commonest[1]])
                ? new int[] {commonest[0]}
                : lopsidedExtreme();
    }

    /** True regions of black or white keep dense specks of one colour from looking scattered, but not from being counted. */
    private int[] lopsidedExtreme() {
        if (Math.max(histogram[0], histogram[fullScale]) < CROWD * planes.length * canvas.pixels()) {
            return new int[0];
        }
        NoiseShares shares = NoiseShares.of(planes[planes.length / 2], fullScale, canvas);
        return shares.black() == shares.white() || Math.max(shares.black(), shares.white()) < CROWD
                ? new int[0]
                : new int[] {shares.black() > shares.white() ? 0 : fullScale};
    }

    /** Whether the level is strewn over a picture, and is not the paper that something else is strewn over. */
    private boolean veils(int level, int nextCommonest) {
        double samples = (double) planes.length * canvas.pixels();
        double share = histogram[level] / samples;
        // Paper that is clipped to white shows through its own grain in the same way, but the grain stays near white.
        long near = Arrays.stream(
                                histogram,
                                Math.max(level - tones.visible(), 0),
                                Math.min(level + tones.visible(), fullScale) + 1)
                        .asLongStream()
                        .sum()
                - histogram[level];
        if (share < 2.5 * CROWD
                || !isSpike(level)
                || Math.max(nextCommonest, near) >= 0.4 * (samples - histogram[level])) {
            return false;
        }
        long mixed = 0;
        long others = 0;
        long close = 0;
        for (char[] plane : planes) {
            for (int pixel = 1; pixel < plane.length; pixel++) {
                int at = (plane[pixel] == level ? 1 : 0) + (plane[pixel - 1] == level ? 1 : 0);
                mixed += at == 1 ? 1 : 0;
                others += at == 0 ? 1 : 0;
                close += at == 0 && Math.abs(plane[pixel] - plane[pixel - 1]) <= tones.visible() ? 1 : 0;
            }
        }
        return mixed > 0.75 * 2 * share * (1 - share) * samples && close > 0.6 * others;
    }

    /** A bright picture hides most of the bright impulses, so the second level needs few hits. */
    private int[] levelsOfHits() {
        int all = probes.count(level -> true).hits();
        int[] commonest = commonest(probes.hitsByLevel(), 2);
        return Arrays.stream(commonest)
                .filter(level -> {
                    Probes.Count own = probes.count(other -> other == level);
                    return isExtreme(level)
                            || (isExtreme(commonest[0])
                                    ? own.hits() >= PART / 2 * all && isNoise(own)
                                    : own.hits() >= Math.max(PART / 4 * all, 2));
                })
                .sorted()
                .toArray();
    }

    private boolean isExtreme(int level) {
        return level == 0 || level == fullScale;
    }

    /** Whether the level is a tall spike in the histogram, and its samples touch each other only by chance. */
    private boolean isScattered(int level) {
        double share = (double) histogram[level] / planes.length / canvas.pixels();

        if (share < CROWD || !isSpike(level)) {
            return false;
        }
        long across = 0;
        long down = 0;
        for (char[] plane : planes) {
            for (int pixel = canvas.width(); pixel < plane.length; pixel++) {
                across += plane[pixel] == level && plane[pixel - 1] == level ? 1 : 0;
                down += plane[pixel] == level && plane[pixel - canvas.width()] == level ? 1 : 0;
            }
        }
        double byChance = share * share * planes.length * (canvas.pixels() - canvas.width());
        return Math.max(Math.abs(across - byChance), Math.abs(down - byChance))
                < 0.1 * byChance + 2 * Math.sqrt(byChance);
    }

    private boolean isSpike(int level) {
        int below = level < tones.step() ? 0 : histogram[level - tones.step()];
        int above = level + tones.step() > fullScale ? 0 : histogram[level + tones.step()];
        return histogram[level] >= 3L * Math.max(below, above);
    }

    private Kind kindOfHits() {
        IntPredicate atLevels = level -> Arrays.binarySearch(levels, level) >= 0;
        Probes.Count all = probes.count(level -> true);
        Probes.Count spikes = probes.count(atLevels);
        Probes.Count rest = probes.count(atLevels.negate());
        // Most hot pixels may saturate, and so share a level.
        boolean more = rest.hits() >= Math.max(PART * all.hits(), 3 * FEWEST)
                || (probes.rate() < 2 * Probes.DENSE && rest.lone() >= Math.max(0.02 * spikes.lone(), FEWEST));
        // Thin print is as stark as smeared specks are, but it gives no hits.
        boolean exact = spikes.hits() >= Math.max((1 - PART / 2) * all.hits(), 3 * FEWEST);
        if (!exact && areSmeared()) {
            return Kind.SMEARED;
        }
        if (isNoise(spikes) && !(more && isNoise(rest))) {
            return kindOfLevels();
        }
        if (!isNoise(all)) {
            return Kind.NONE;
        }
        return probes.rate() < Probes.DENSE && probes.dimmed() < PART / 2 * all.hits() ? Kind.HOT : Kind.RANDOM;
    }

    /**
     * Compression scatters salt and pepper about their levels, and what overshoots is clipped back to them. It also ruffles
     * their neighbours, so that few are probes; the evidence here is therefore from all samples.
     */
    private boolean areSmeared() {
        int margin = (tones.greatest() - tones.least()) / 4;
        double all = probes.stark(level -> true);
        double clipped = probes.stark(level -> level == tones.least() || level == tones.greatest());
        double near = probes.stark(level -> level < tones.least() + margin || level > tones.greatest() - margin);
        return all >= SPARSE
                && clipped > 0.04 * all
                && probes.stark(level -> Arrays.binarySearch(levels, level) >= 0) < (1 - PART) * all
                && clipped < (1 - PART) * all
                && near - clipped > 0.7 * (all - clipped)
                && !probes.areFlat();
    }

    private boolean isNoise(Probes.Count count) {
        double rate = (double) count.hits() / Math.max(probes.count(), 1);
        return count.glaring() > 0
                || (count.lone() >= FEWEST && count.lone() >= PART / 4 * count.hits())
                || (count.distant() >= FEWEST && count.distant() >= PART * count.hits() && rate >= SPARSE)
                || (count.hits() >= FEWEST && rate >= Probes.DENSE);
    }

    /** Black specks alone say nothing of where white is, and 12 bits in a 16-bit file come nowhere near it. */
    private Kind kindOfLevels() {
        return Arrays.stream(levels).allMatch(this::isExtreme) && tones.greatest() > fullScale / 4
                ? Kind.EXTREME
                : Kind.LEVELS;
    }
}
