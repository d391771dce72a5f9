package ilrlab.image.detect;

import ilrlab.image.Finding.Kind;
import ilrlab.image.plane.Canvas;
import java.util.function.Consumer;

/**
 * Finds impulses of any value, by expectation and maximisation. In each round a {@link Judge} gives every sample its
 * chance of being one; then the {@link NoiseModel} and the {@link Predictors} are fitted to those chances.
 */
final class RandomImpulses {
    private static final int ROUNDS = 6;
    private static final int SPARSE_ROUNDS = 2;

    /** A sample that is only this likely to be an impulse still gains by moving that far towards its fill. */
    private static final double DOUBTFUL = 0.2;

    private static final double SURE = 0.95;

    /** Smeared noise is suspected on weaker evidence, so it must be borne out by this share of the samples. */
    private static final double LEAST_SMEARED = 0.005;

    /** A star is at most this many times as high as its four nearest are over the samples beyond them. */
    private static final double HALO = 5;

    private final char[][] planes;
    private final Survey survey;
    private final Canvas canvas;
    private final Neighbours neighbours;
    private final Beliefs beliefs;

    /** Whether three like samples side by side are likelier a thin line than noise. */
    private final boolean onlyPairs;

    /** The picture must be large enough for {@link Neighbours}. */
    RandomImpulses(char[][] planes, Survey survey, Canvas canvas, Consumer<String> stages) {
        this.planes = planes;
        this.survey = survey;
        this.canvas = canvas;
        neighbours = new Neighbours(canvas);
        onlyPairs = survey.isSparse() || (survey.probes.areFlat() && survey.probes.rate() < Probes.DENSE);
        beliefs = new Beliefs(planes, survey.tones.step(), canvas);
        NoiseModel noise = new NoiseModel(planes.length, survey);
        Predictors predictors = new Predictors(canvas);
        int rounds = survey.isSparse() ? SPARSE_ROUNDS : ROUNDS;
        for (int round = 1; round <= rounds; round++) {
            stages.accept("finding the noise, round " + round + " of " + rounds);
            NoiseModel.Tally[] tallies = judge(noise, predictors, round > 2);
            // A few impulses are outnumbered by the picture's own sharp points, which must not be learnt as noise.
            if (!survey.isSparse()) {
                noise.learn(tallies, canvas.pixels());
            }
            predictors.nextRound();
        }
    }

    /** Every other band, and then the rest: no band reads what another thread is writing. */
    private NoiseModel.Tally[] judge(NoiseModel noise, Predictors predictors, boolean settled) {
        NoiseModel.Tally[] tallies = new NoiseModel.Tally[(canvas.height() - 1) / Predictors.CELL + 1];
        for (int first : new int[] {0, 1}) {
            canvas.forEach((tallies.length + 1 - first) / 2, (worker, job) -> {
                Judge judge = new Judge(planes, beliefs, noise, predictors, settled, canvas);
                judge.band((2 * job + first) * Predictors.CELL);
                tallies[2 * job + first] = judge.tally;
            });
        }
        return tallies;
    }

    /** Whether many are beyond doubt. Heavy grain also hits probes, but shades into the picture. */
    boolean areDistinct(Kind kind) {
        long sure = 0;
        for (float[] chances : beliefs.hit) {
            for (float chance : chances) {
                sure += chance > SURE ? 1 : 0;
            }
        }
        double least = Math.max(0.1 * survey.probes.rate(), kind == Kind.SMEARED ? LEAST_SMEARED : 0);
        return sure > least * planes.length * canvas.pixels();
    }

    Marks marks(Kind kind) {
        boolean rare = kind == Kind.HOT || onlyPairs;
        byte[][] masks = new byte[planes.length][canvas.pixels()];
        canvas.forEach(canvas.height(), (worker, y) -> {
            for (int channel = 0; channel < planes.length; channel++) {
                for (int x = 0, pixel = y * canvas.width(); x < canvas.width(); x++, pixel++) {
                    boolean marked = beliefs.hit[channel][pixel] > DOUBTFUL
                            && (!rare || isSpeck(channel, pixel, neighbours.of(x, y)));
                    masks[channel][pixel] = (byte) (marked ? 1 : 0);
                }
            }
        });
        return rare ? new Marks(kind, masks) : new Marks(kind, masks, beliefs.hit);
    }

    /** Where impulses are rare, a point of the picture must not be changed for the sake of one more. */
    private boolean isSpeck(int channel, int pixel, int[] near) {
        char[] plane = planes[channel];
        float[] value = beliefs.value[channel];
        float[] hit = beliefs.hit[channel];
        double height = plane[pixel] - value[pixel];
        double halo = 0;
        int alike = 0;
        for (int k = 0; k < Neighbours.ALL; k++) {
            int other = pixel + near[k];
            halo += k < 4 ? value[other] / 4.0 : k >= Neighbours.TOUCHING ? -value[other] / 12.0 : 0;
            if (k < Neighbours.TOUCHING && Math.abs(plane[other] - plane[pixel]) < Math.abs(height) / 3) {
                alike += hit[other] > SURE ? 1 : 3;
            }
        }
        return hit[pixel] > 0.5
                && Math.abs(height) > survey.tones.visible() * (survey.isSparse() ? 1 : 0.5)
                && HALO * halo / height < 1
                && alike <= (onlyPairs ? 1 : 2);
    }
}
