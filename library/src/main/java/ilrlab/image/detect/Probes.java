package ilrlab.image.detect;

import ilrlab.image.plane.Canvas;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The evidence of noise. A probe is a sample whose eight neighbours agree with each other, and a hit is a probe far from
 * them all. Edges, lines and textures give next to no hits, while noise, which takes no notice of neighbours, hits
 * probes as often as any other sample.
 */
final class Probes {
    /**
     * @param distant twice as far as a hit must be, which grain never is
     * @param lone distant, with no halo, as a star has, and nothing like it nearby, as the dot of an i has
     * @param glaring lone, and further from its neighbours than the scene's darkest is from its brightest
     */
    record Count(int hits, int distant, int lone, int glaring) {}

    /** Grain and sharp textures hit fewer of the probes than this. */
    static final double DENSE = 0.03;

    private static final int TILE = 32;

    /** Rows, and columns, are compared within groups of this many. */
    private static final int GROUP = 16;

    /** A lone hit is this many times as far from its twenty nearest as they are from each other. */
    private static final int LONE = 4;

    private static final int RADIUS = 4;
    private static final int WINDOW = 2 * RADIUS + 1;

    private final Canvas canvas;
    private final Tones tones;
    private final Neighbours neighbours;
    private final int calm;
    private final int far;
    private final int starkDistance;

    /** These five are by level. */
    private final int[] hits;

    private final int[] distant;
    private final int[] lone;
    private final int[] glaring;
    private final int[] stark;

    /** By the place in the window around a hit, how often a sample like the hit is there. */
    private final int[] echoes = new int[WINDOW * WINDOW];

    private final Scatter rows;
    private final Scatter columns;
    private final Scatter tiles;
    private final long samples;
    private int count;
    private int flat;
    private int dimmed;

    Probes(char[][] planes, int fullScale, Tones tones, Canvas canvas) {
        this.canvas = canvas;
        this.tones = tones;
        samples = (long) planes.length * canvas.pixels();
        neighbours = new Neighbours(canvas);
        calm = Math.max(
                Math.min(Math.max(tones.calm(), tones.contrast() / 16), tones.contrast() / 2), 2 * tones.step());
        far = Math.max(tones.visible(), Math.min(calm * 3 / 2, (tones.greatest() - tones.least()) / 3));
        hits = new int[fullScale + 1];
        distant = new int[hits.length];
        lone = new int[hits.length];
        glaring = new int[hits.length];
        stark = new int[hits.length];
        starkDistance = Math.max((tones.greatest() - tones.least()) / 5, far);
        rows = new Scatter(canvas.height());
        columns = new Scatter(canvas.width());
        tiles = new Scatter(tile(canvas.width() - 1, canvas.height() - 1) + 1);
        for (char[] plane : planes) {
            for (int y = 1; y < canvas.height() - 1; y++) {
                Canvas.checkInterrupt();
                scan(plane, y);
            }
        }
    }

    private void scan(char[] plane, int y) {
        int width = canvas.width();
        int firstTile = tile(0, y);
        for (int x = 1, pixel = y * width + 1; x < width - 1; x++, pixel++) {
            int low = Math.min(plane[pixel - 1], plane[pixel + 1]);
            int high = Math.max(plane[pixel - 1], plane[pixel + 1]);
            for (int beside = pixel - 1; beside <= pixel + 1; beside++) {
                low = Math.min(low, Math.min(plane[beside - width], plane[beside + width]));
                high = Math.max(high, Math.max(plane[beside - width], plane[beside + width]));
            }
            int distance = Math.max(plane[pixel] - high, low - plane[pixel]);
            if (distance > starkDistance) {
                stark[plane[pixel]]++;
            }
            if (high - low <= calm) {
                boolean hit = distance > far;
                count++;
                flat += high == low ? 1 : 0;
                rows.add(y, hit);
                columns.add(x, hit);
                tiles.add(firstTile + x / TILE, hit);
                if (hit) {
                    int level = plane[pixel];
                    boolean alone = countAlike(plane, x, y, distance) == 0
                            && distance > 2 * far
                            && hasNoHalo(plane, x, y, distance);
                    hits[level]++;
                    distant[level] += distance > 2 * far ? 1 : 0;
                    lone[level] += alone ? 1 : 0;
                    glaring[level] += alone && distance > Math.max(tones.contrast(), 4 * far) ? 1 : 0;
                    dimmed += level < low && level > tones.least() + far / 2 ? 1 : 0;
                }
            }
        }
    }

    private boolean hasNoHalo(char[] plane, int x, int y, int distance) {
        int pixel = y * canvas.width() + x;
        int low = Integer.MAX_VALUE;
        int high = 0;
        for (int offset : neighbours.of(x, y)) {
            low = Math.min(low, plane[pixel + offset]);
            high = Math.max(high, plane[pixel + offset]);
        }
        return distance > LONE * (high - low);
    }

    private int countAlike(char[] plane, int x, int y, int distance) {
        int pixel = y * canvas.width() + x;
        int alike = 0;
        for (int down = -Math.min(y, RADIUS); down <= Math.min(canvas.height() - 1 - y, RADIUS); down++) {
            for (int across = -Math.min(x, RADIUS); across <= Math.min(canvas.width() - 1 - x, RADIUS); across++) {
                int other = pixel + down * canvas.width() + across;
                if (other != pixel && Math.abs(plane[other] - plane[pixel]) < distance / 2) {
                    echoes[(down + RADIUS) * WINDOW + across + RADIUS]++;
                    alike++;
                }
            }
        }
        return alike;
    }

    private int tile(int x, int y) {
        return y / TILE * ((canvas.width() - 1) / TILE + 1) + x / TILE;
    }

    int count() {
        return count;
    }

    /** The share that is hit; never 0. */
    double rate() {
        return (sum(hits, level -> true) + 1.0) / (count + 1);
    }

    Count count(IntPredicate atLevel) {
        return new Count(sum(hits, atLevel), sum(distant, atLevel), sum(lone, atLevel), sum(glaring, atLevel));
    }

    private static int sum(int[] byLevel, IntPredicate atLevel) {
        int sum = 0;
        for (int level = 0; level < byLevel.length; level++) {
            sum += byLevel[level] > 0 && atLevel.test(level) ? byLevel[level] : 0;
        }
        return sum;
    }

    /** The share of all samples, probes or not, that are a fifth of the range beyond their eight neighbours. */
    double stark(IntPredicate atLevel) {
        return (double) sum(stark, atLevel) / samples;
    }

    int[] hitsByLevel() {
        return hits.clone();
    }

    /** The hits that are darker than their neighbours and yet not black, as no hot or dead pixel is. */
    int dimmed() {
        return dimmed;
    }

    /** Whether the neighbours are mostly equal, as in a drawing or a clean print. */
    boolean areFlat() {
        return flat > 0.75 * count;
    }

    /** Whether hits are followed at one offset far more often than at most, as along a dotted line of any slope. */
    private boolean repeat() {
        int[] sorted = Arrays.stream(echoes).sorted().toArray();
        int most = sorted[sorted.length - 1];
        return most > Math.max(4 * sorted[sorted.length / 2] + 8, sum(hits, level -> true) / 4);
    }

    /** Whether the hits are drawn: dotted lines, grids, full stops and dithers keep to rows, columns or places. */
    boolean showPattern() {
        double rate = rate();
        boolean inLines = rows.gathers(GROUP, 1.6) || columns.gathers(GROUP, 1.6);
        if (!areFlat()) {
            return inLines && rate < DENSE;
        }
        // The dots of a dither shun each other, and so leave more probes than noise would.
        double byChance = 2.0 * samples * StrictMath.pow(1 - rate, Neighbours.TOUCHING);
        return inLines || repeat() || tiles.gathers(Integer.MAX_VALUE, 2.5) || (count > 1000 && count > byChance);
    }
}
