package ilrlab.image;

import ilrlab.text.InputException;
import ilrlab.text.Names;
import ilrlab.text.Numbers;
import ilrlab.vector.SeededRandom;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What to take for noise, and what noise to add for a trial. Immutable. */
public final class Impulses {
    /** Whatever the picture shows: two levels or one, random values, or hot and dead pixels. */
    public static final Impulses AUTO = new Impulses("auto", List.of());

    /** Salt and pepper: 0 and full scale. */
    public static final Impulses EXTREME = new Impulses("extreme", List.of());

    /** Any value, told from the picture by its neighbours. */
    public static final Impulses RANDOM = new Impulses("random", List.of());

    private final String name;
    private final List<Double> values;

    private Impulses(String name, List<Double> values) {
        this.name = name;
        this.values = values;
    }

    /** At these two values, as the picture's file has them. They may be the same. */
    public static Impulses at(double low, double high) {
        if (!Double.isFinite(low) || !Double.isFinite(high)) {
            throw new InputException("The impulses' levels must be finite numbers.");
        }
        List<Double> values = List.of(Math.min(low, high), Math.max(low, high));
        return new Impulses(values.stream().map(Numbers::exact).collect(Collectors.joining(",")), values);
    }

    /** {@code auto}, {@code extreme} or {@code random}. */
    public static Impulses named(String name) {
        return Names.constant("kind of impulses", name, new Impulses[] {AUTO, EXTREME, RANDOM});
    }

    /**
     * Replaces each sample by such an impulse with this probability; {@link #AUTO} adds salt and pepper. Random values
     * are uniform from 0 to full scale. A seed hits the same samples whatever the impulses are.
     */
    public Picture addTo(Picture picture, double density, long seed) {
        Picture salted = picture.withNoise(density, seed);
        if (equals(AUTO) || equals(EXTREME)) {
            return salted;
        }
        int[] levels = levelsIn(picture);
        return picture.withColours(picture.channels(), (channel, pixel) -> {
            double place = SeededRandom.uniform(seed, (long) channel * picture.pixels() + pixel) / density;
            if (!(place < 1)) {
                return picture.sample(channel, pixel);
            }
            return levels.length == 0 ? (int) (place * (picture.fullScale() + 1)) : levels[place < 0.5 ? 0 : 1];
        });
    }

    /** The two levels, if they are given. */
    int[] levelsIn(Picture picture) {
        return values.stream().mapToInt(value -> level(value, picture)).toArray();
    }

    private static int level(double value, Picture picture) {
        double black = picture.valueOf(0);
        long level = Math.round((value - black) / (picture.valueOf(picture.fullScale()) - black) * picture.fullScale());
        if (picture.type().isPlain() && (level != value || level < 0 || level > picture.fullScale())) {
            throw new InputException("No sample of this image can be " + Numbers.exact(value)
                    + "; give the impulses' levels as whole numbers from 0 to " + picture.fullScale() + ".");
        }
        return (int) Math.min(Math.max(level, 0), picture.fullScale());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Impulses impulses && name.equals(impulses.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    /** As {@code --impulses} takes it. */
    @Override
    public String toString() {
        return name;
    }
}
