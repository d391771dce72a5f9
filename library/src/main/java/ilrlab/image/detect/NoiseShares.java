package ilrlab.image.detect;

import ilrlab.image.plane.Canvas;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The shares of a channel's samples that noise has set to black and to white. They are taken to be equal unless the
 * picture clearly shows otherwise.
 */
record NoiseShares(double black, double white) {
    /** From this density on, no region can be told from noise. */
    static final double TOO_DENSE = 0.8;

    /** Grey levels by which a lone impulse stands out. */
    static final double STANDS_OUT = 32;

    /** Up to this ratio, equal shares describe the noise well enough. */
    private static final double RATIO = 1.5;

    /** Shares within that ratio pass for unequal with a chance of about e to the minus this at most, which is 1e-7. */
    private static final double EVIDENCE = 16;

    /** Stars and glints can be this common; and rarer noise seldom clusters, so its specks stand out singly. */
    private static final double LEAST_SHARE = 0.01;

    /** Half a sample in a tile. */
    private static final double NEXT_TO_NONE = 0.0005;

    /**
     * What is seen of one extreme. A probe is a sample whose eight neighbours are all far from that extreme, and a hit
     * is a probe that has it. No true region, edge or line gives a hit, while noise, which takes no notice of
     * neighbours, hits probes as often as any other sample. The shares in the median tile, and in the tile
     * that a twentieth fall short of, count true regions too.
     */
    private record Specks(double probes, double hits, double inMedianTile, double inCleanTiles, int pixels) {
        static Specks of(int value, double[] byTile, char[] samples, int fullScale, Canvas canvas) {
            int width = canvas.width();
            int near = (int) (STANDS_OUT * fullScale / Canvas.WHITE);
            int probes = 0;
            int hits = 0;
            for (int row = width; row < samples.length - width; row += width) {
                for (int pixel = row + 1; pixel < row + width - 1; pixel++) {
                    int closest = Math.min(Math.abs(samples[pixel - 1] - value), Math.abs(samples[pixel + 1] - value));
                    for (int beside = pixel - 1; beside <= pixel + 1; beside++) {
                        closest = Math.min(closest, Math.abs(samples[beside - width] - value));
                        closest = Math.min(closest, Math.abs(samples[beside + width] - value));
                    }
                    if (closest > near) {
                        probes++;
                        hits += samples[pixel] == value ? 1 : 0;
                    }
                }
            }
            double[] sorted = Arrays.stream(byTile).sorted().toArray();
            return new Specks(probes, hits, Canvas.median(sorted), sorted[sorted.length / 20], samples.length);
        }

        /** The share of hits, moved by some standard errors. */
        double rate(double errors) {
            return Math.max(hits + errors * Math.sqrt(hits * (1 - hits / Math.max(probes, 1))), 0)
                    / Math.max(probes, 1);
        }

        /** The tiles give the sharper estimate, unless true regions fill most of them. */
        double share() {
            double share = Math.min(inMedianTile, rate(2));
            return share < NEXT_TO_NONE ? 0 : share;
        }

        /** Pictures have lone samples of their own: in the loops of letters, in patterns and in dithers. */
        boolean looksLikeNoise() {
            // Noise is everywhere, and in the tiles without true regions it is all that there is.
            boolean tilesAgree = rate(-4) <= 1.1 * inMedianTile && inCleanTiles <= 1.1 * rate(3);
            // Samples that gather, or that shun each other, leave more probes than chance would.
            double byChance = pixels * StrictMath.pow(1 - Math.max(inCleanTiles, rate(-4)), 8);
            return rate(-2) >= LEAST_SHARE && tilesAgree && probes <= 1.2 * byChance + 5 * Math.sqrt(byChance);
        }

        /** By Chernoff's bound on how the hits of both would divide if this share were RATIO times the other. */
        boolean clearlyOutnumbers(Specks other) {
            double all = hits + other.hits;
            double expected = all * RATIO * probes / (RATIO * probes + other.probes);
            return hits > expected && surprise(hits, expected) + surprise(other.hits, all - expected) > EVIDENCE;
        }

        private static double surprise(double seen, double expected) {
            return seen == 0 ? 0 : seen * StrictMath.log(seen / expected);
        }
    }

    static NoiseShares of(char[] samples, int fullScale, Canvas canvas) {
        double[] blackTiles = canvas.sharesByTile(pixel -> samples[pixel] == 0);
        double[] whiteTiles = canvas.sharesByTile(pixel -> samples[pixel] == fullScale);
        Specks blacks = Specks.of(0, blackTiles, samples, fullScale, canvas);
        Specks whites = Specks.of(fullScale, whiteTiles, samples, fullScale, canvas);
        NoiseShares apart = new NoiseShares(blacks.share(), whites.share());
        // Where nearly all probes are extreme, they lie in true regions and are probes only by the noise around them.
        if (apart.density() < TOO_DENSE
                && blacks.rate(0) + whites.rate(0) < 0.9
                && ((blacks.looksLikeNoise() && blacks.clearlyOutnumbers(whites))
                        || (whites.looksLikeNoise() && whites.clearlyOutnumbers(blacks)))) {
            return apart;
        }
        // In a tile the rarer extreme is the one that no true region adds to.
        double each = Canvas.median(IntStream.range(0, blackTiles.length)
                .mapToDouble(tile -> Math.min(blackTiles[tile], whiteTiles[tile]))
                .toArray());
        return new NoiseShares(each, each);
    }

    double density() {
        return black + white;
    }
}
