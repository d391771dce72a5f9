package ilrlab.image.detect;

import ilrlab.image.Finding.Kind;
import ilrlab.image.plane.Canvas;
import ilrlab.text.Internal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The first phase: settles what the impulses are, and has the detector for that kind mark them. */
@Internal
public final class Detection {
    private final char[][] planes;
    private final int fullScale;
    private final boolean byMedian;
    private final Canvas canvas;
    private final Consumer<String> stages;

    /** {@code byMedian} leaves impulses at fixed levels to the adaptive median filter, as the paper does. */
    public Detection(char[][] planes, int fullScale, boolean byMedian, Canvas canvas, Consumer<String> stages) {
        this.planes = planes;
        this.fullScale = fullScale;
        this.byMedian = byMedian;
        this.canvas = canvas;
        this.stages = stages;
    }

    public Marks whateverThereIs(boolean afterJpeg) {
        if (afterJpeg && byMedian) {
            return extremes();
        }
        if (!Neighbours.fit(canvas)) {
            return (afterJpeg ? smeared() : Optional.<Marks>empty()).orElseGet(this::extremes);
        }
        Survey survey = new Survey(planes, fullScale, canvas);
        Optional<Marks> smeared =
                afterJpeg && !survey.isSparse() && !survey.probes.showPattern() ? smeared() : Optional.empty();
        // A sharp texture also has many samples far from their neighbours' median.
        if (smeared.isPresent()
                && survey.probes.rate() < Probes.DENSE
                && !new RandomImpulses(planes, survey, canvas, stages).areDistinct(Kind.SMEARED)) {
            smeared = Optional.empty();
        }
        return smeared.or(() -> surveyed(survey, afterJpeg))
                .orElseGet(() -> byMedian ? extremes() : credibleExtremes(survey));
    }

    private Optional<Marks> surveyed(Survey survey, boolean afterJpeg) {
        return switch (survey.kind()) {
            case NONE, EXTREME -> Optional.empty();
            case LEVELS -> Optional.of(at(survey.levels()));
            case RANDOM, HOT, SMEARED -> {
                RandomImpulses random = new RandomImpulses(planes, survey, canvas, stages);
                yield random.areDistinct(survey.kind())
                        ? Optional.of(random.marks(afterJpeg && !survey.isSparse() ? Kind.SMEARED : survey.kind()))
                        : Optional.empty();
            }
        };
    }

    private Optional<Marks> smeared() {
        return SmearedImpulses.find(planes, fullScale, canvas).map(mask -> each(Kind.SMEARED, plane -> mask.clone()));
    }

    private Marks credibleExtremes(Survey survey) {
        Marks marks = extremes();
        // A dark photograph hides its black specks from the probes.
        boolean plain =
                survey.isCrowded || (survey.kind() == Kind.EXTREME && !survey.isSparse() && !survey.probes.areFlat());
        if (plain || Credibility.holds(marks, planes, fullScale, survey.probes, canvas)) {
            return marks;
        }
        return survey.kind() == Kind.EXTREME
                ? each(Kind.EXTREME, plane -> Detector.specks(plane, fullScale, canvas))
                : none();
    }

    public Marks none() {
        return each(Kind.NONE, plane -> new byte[plane.length]);
    }

    public Marks extremes() {
        return each(Kind.EXTREME, plane -> extremes(plane, fullScale));
    }

    private byte[] extremes(char[] plane, int white) {
        return byMedian
                ? Detector.changed(plane, AdaptiveMedian.filter(plane, white, canvas))
                : Detector.impulses(plane, white, canvas);
    }

    public Marks random() {
        if (!Neighbours.fit(canvas)) {
            return none();
        }
        return new RandomImpulses(planes, new Survey(planes, fullScale, canvas), canvas, stages).marks(Kind.RANDOM);
    }

    public Marks at(int low, int high) {
        return low == 0 && high == fullScale ? extremes() : at(low == high ? new int[] {low} : new int[] {low, high});
    }

    /** Takes the levels for black and white. A single one gets a partner beyond the samples furthest from it. */
    private Marks at(int[] levels) {
        int least = fullScale;
        int greatest = 0;
        for (char[] plane : planes) {
            for (char sample : plane) {
                least = Math.min(least, sample);
                greatest = Math.max(greatest, sample);
            }
        }
        int origin = levels[0];
        int white = levels.length == 2
                ? levels[1] - origin
                : Math.min(Math.max(origin - least, greatest - origin) + 1, Character.MAX_VALUE);
        int top = Math.max(white, 2);
        char[] folded = new char[fullScale + 1];
        for (int level = 0; level <= fullScale; level++) {
            // A sample beyond a level is as near to it as one that far within, and never nearer to the other.
            int distance = Math.abs(level - origin);
            int within = levels.length == 1
                    ? distance
                    : level < origin
                            ? Math.min(distance, top / 2)
                            : level > levels[1] ? Math.max(2 * top - distance, top / 2) : distance;
            folded[level] = (char) Math.min(Math.max(within, 1), top - 1);
        }
        folded[levels[levels.length - 1]] = (char) top;
        folded[origin] = 0;
        return each(Kind.LEVELS, plane -> {
            char[] samples = new char[plane.length];
            for (int pixel = 0; pixel < plane.length; pixel++) {
                samples[pixel] = folded[plane[pixel]];
            }
            return extremes(samples, top);
        });
    }

    private Marks each(Kind kind, Function<char[], byte[]> detector) {
        return new Marks(kind, Arrays.stream(planes).map(detector).toArray(byte[][]::new));
    }
}
