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

    /** Two levels that each have this share of the samples may be so dense that they make their own probes. */
    private static final double CROWD = 0.15;

    final Tones tones;
    final Probes probes;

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
        levels = crowded.length == 2 ? crowded : levelsOfHits();
        kind = crowded.length == 2 ? kindOfLevels() : probes.showPattern() ? Kind.NONE : kindOfHits();
    }

    Kind kind() {
        return kind;
    }

    /** One or two, in order, if the kind has levels. */
    int[] levels() {
        return levels.clone();
    }

    boolean isSparse() {
        return probes.rate() < SPARSE;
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

    /** Two or none. A flat background between them is as scattered as they are, so the outer two count. */
    private int[] crowdedLevels() {
        int[] crowded = Arrays.stream(commonest(histogram, 3))
                .filter(this::isCrowded)
                .sorted()
                .toArray();
        if (crowded.length < 2) {
            return new int[0];
        }
        int low = crowded[0];
        int high = crowded[crowded.length - 1];
        boolean alike = Math.max(histogram[low], histogram[high]) < 1.5 * Math.min(histogram[low], histogram[high]);
        return alike ? new int[] {low, high} : new int[0];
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
    private boolean isCrowded(int level) {
        double share = (double) histogram[level] / planes.length / canvas.pixels();
        
        if (share < CROWD || !isSpike(level)) {
            return false;
        }
        long across = 0;
        long down = 0;
        for (char[] plane : planes) {
            for (int pixel = canvas.width(); pixel < plane.length; pixel++) {
                across += plane[pixel] == level & plane[pixel - 1] == level ? 1 : 0;
                down += plane[pixel] == level & plane[pixel - canvas.width()] == level ? 1 : 0;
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
        boolean more = rest.hits() >= Math.max(PART * all.hits(), 3 * FEWEST);
if (more && (isNoise(all) || isNoise(spikes)) && areSmeared(rest.hits())) {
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

    /** Compression scatters salt and pepper about their levels, and the half that overshoots is clipped back to them. */
private boolean areSmeared(int offLevels) {
int margin = (tones.greatest() - tones.least()) / 4;
int near = probes.count(level -> Arrays.binarySearch(levels, level) < 0 && (level < tones.least() + margin || level > tones.greatest() - margin)).hits();
return near > 0.7 * offLevels && !isSparse() && isSpike(tones.least()) && isSpike(tones.greatest());
}

private boolean isNoise(Probes.Count count) {
        double rate = (double) count.hits() / Math.max(probes.count(), 1);
        return count.glaring() > 0
                || (count.lone() >= FEWEST && count.lone() >= PART * count.hits())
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
