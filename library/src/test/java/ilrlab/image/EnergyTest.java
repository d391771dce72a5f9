package ilrlab.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ilrlab.image.plane.Canvas;
import ilrlab.vector.Crew;
import ilrlab.vector.Sums;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each model's f is written out here from its definition, and F is held against its central differences. */
class EnergyTest {
    private static final int WIDTH = 19;
    private static final int HEIGHT = 20;
    private static final int PIXELS = WIDTH * HEIGHT;

    /** L, C₁ and C₂ as combinations of R, G and B, each scaled by the root of its weight in f. */
    private static final double[][] BASIS = {
        {1 / Math.sqrt(30), 1 / Math.sqrt(30), 1 / Math.sqrt(30)},
        {1 / Math.sqrt(2), 0, -1 / Math.sqrt(2)},
        {1 / Math.sqrt(6), -2 / Math.sqrt(6), 1 / Math.sqrt(6)}
    };

    private final SplittableRandom random = new SplittableRandom(1);
    private final Canvas canvas = new Canvas(WIDTH, HEIGHT, new Crew(1));

    private byte[][] masks(int channels) {
        byte[][] masks = new byte[channels][PIXELS];
        Arrays.stream(masks)
                .forEach(mask -> IntStream.range(0, PIXELS).forEach(pixel -> mask[pixel] = (byte) random.nextInt(2)));
        return masks;
    }

    private double[] image(int channels) {
        return random.doubles(channels * PIXELS, 50, 150).toArray();
    }

    private void assertGradient(Energy energy, byte[][] masks, ToDoubleFunction<double[]> f) {
        double[] x = image(masks.length);
        double[] gradient = new double[x.length];
        energy.gradient(x, gradient, canvas);
        for (int k = 0; k < x.length; k++) {
            if (masks[k / PIXELS][k % PIXELS] == 0) {
                assertThat(gradient[k] == 0).isTrue();
                continue;
            }
            double[] moved = x.clone();
            moved[k] = x[k] + 1e-3;
            double above = f.applyAsDouble(moved);
            moved[k] = x[k] - 1e-3;
            assertThat(gradient[k])
                    .as("component %d", k)
                    .isCloseTo((above - f.applyAsDouble(moved)) / 2e-3, within(1e-4));
        }
    }

    private static List<double[]> components(double[] u) {
        int size = u.length / 3;
        return Arrays.stream(BASIS)
                .map(row -> IntStream.range(0, size)
                        .mapToDouble(p -> row[0] * u[p] + row[1] * u[size + p] + row[2] * u[2 * size + p])
                        .toArray())
                .toList();
    }

    @Test
    void thePapersGradientIsThatOfHubersFunction() {
        byte[][] masks = masks(1);
        ToDoubleFunction<double[]> f = u -> {
            double sum = 0;
            for (int p = 0; p < PIXELS; p++) {
                for (int q : new int[] {p % WIDTH < WIDTH - 1 ? p + 1 : -1, p + WIDTH < PIXELS ? p + WIDTH : -1}) {
                    double t = q >= 0 && masks[0][p] + masks[0][q] > 0 ? Math.abs(u[p] - u[q]) : 0;
                    sum += 2 * (t <= 20 ? t * t / 40 : t - 10);
                }
            }
            return sum;
        };
        HuberEnergy energy = new HuberEnergy(masks[0], 20);
        assertGradient(energy, masks, f);
        double[] u = image(1);
        assertThat(energy.value(u, canvas)).isCloseTo(f.applyAsDouble(u), withinPercentage(1e-10));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theAdaptiveGradientIsThatOfTheWeightedSecondDifferences(int channels) {
        byte[][] masks = masks(channels);
        CurvatureEnergy energy = new CurvatureEnergy(masks, canvas);
        energy.adaptTo(image(channels), canvas);
        assertThat(Arrays.stream(energy.weights)
                        .mapToDouble(weights -> weights[5 * WIDTH + 5])
                        .sum())
                .isCloseTo(1, within(1e-14));
        ToDoubleFunction<double[]> grey = u -> {
            double sum = 0;
            for (int e = 0; e < 4; e++) {
                int down = CurvatureEnergy.DIRECTIONS[e][0];
                int across = CurvatureEnergy.DIRECTIONS[e][1];
                for (int y = down; y < HEIGHT - down; y++) {
                    for (int x = Math.abs(across); x < WIDTH - Math.abs(across); x++) {
                        double difference = u[(y - down) * WIDTH + x - across]
                                - 2 * u[y * WIDTH + x]
                                + u[(y + down) * WIDTH + x + across];
                        sum += 0.06 * energy.weights[e][y * WIDTH + x] * difference * difference / 2;
                    }
                }
            }
            return sum;
        };
        assertGradient(
                energy,
                masks,
                u -> channels == 1
                        ? grey.applyAsDouble(u)
                        : components(u).stream().mapToDouble(grey).sum());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    @Tag("slow")
    void theNonlocalGradientIsThatOfThePatchModels(int channels) {
        byte[][] masks = masks(channels);
        double[] guide = image(channels);
        PatchEnergy energy = new PatchEnergy(masks, canvas);
        energy.adaptTo(guide, canvas);
        List<ToDoubleFunction<double[]>> terms = new ArrayList<>();
        for (int top : PatchEnergy.corners(HEIGHT)) {
            for (int left : PatchEnergy.corners(WIDTH)) {
                terms.add(patchTerm(guide, top * WIDTH + left));
            }
        }
        assertGradient(energy, masks, z -> {
            double[] u = energy.toLevels(z.clone());
            return terms.stream().mapToDouble(term -> term.applyAsDouble(u)).sum();
        });
    }

    /** ½ (P u - m)ᵀ Q (P u - m), by sorting and Gauss-Jordan. */
    private static ToDoubleFunction<double[]> patchTerm(double[] image, int corner) {
        double[] guide = Colour.mean(image, PIXELS);
        double[] own = patch(guide, corner);
        List<Integer> nearest = IntStream.range(0, PIXELS)
                .boxed()
                .filter(p -> p % WIDTH <= WIDTH - 6
                        && p / WIDTH <= HEIGHT - 6
                        && Math.abs(p % WIDTH - corner % WIDTH) <= 10
                        && Math.abs(p / WIDTH - corner / WIDTH) <= 10)
                .sorted(Comparator.comparingDouble(p -> Sums.norm(minus(patch(guide, p), own))))
                .limit(60)
                .toList();
        double[] centre = mean(guide, nearest);
        List<double[]> deviations =
                nearest.stream().map(p -> minus(patch(guide, p), centre)).toList();
        double[][] matrix = new double[36][72];
        for (int k = 0; k < 36 * 36; k++) {
            int a = k / 36;
            int b = k % 36;
            matrix[a][b] =
                    deviations.stream().mapToDouble(d -> d[a] * d[b]).average().orElseThrow() + (a == b ? 20 : 0);
            matrix[a][36 + a] = 1;
        }
        double scale = Math.sqrt(
                IntStream.range(0, 36).mapToDouble(a -> matrix[a][a]).average().orElseThrow());
        for (int pivot = 0; pivot < 36; pivot++) {
            double[] row = matrix[pivot].clone();
            for (int other = 0; other < 36; other++) {
                double factor = (matrix[other][pivot] - (other == pivot ? 1 : 0)) / row[pivot];
                matrix[other] = minus(
                        matrix[other],
                        Arrays.stream(row).map(entry -> entry * factor).toArray());
            }
        }
        double[] means = mean(image, nearest);
        return u -> {
            double[] error = minus(patch(u, corner), means);
            double sum = 0;
            for (double[] part : u.length == PIXELS ? List.of(error) : components(error)) {
                for (int k = 0; k < 36 * 36; k++) {
                    sum += part[k / 36] * matrix[k / 36][36 + k % 36] * part[k % 36];
                }
            }
            return scale * sum / 2;
        };
    }

    /** Of every channel in turn. */
    private static double[] patch(double[] u, int corner) {
        return IntStream.range(0, u.length / PIXELS * 36)
                .mapToDouble(k -> u[k / 36 * PIXELS + corner + k % 36 / 6 * WIDTH + k % 6])
                .toArray();
    }

    private static double[] mean(double[] u, List<Integer> corners) {
        List<double[]> patches =
                corners.stream().map(corner -> patch(u, corner)).toList();
        return IntStream.range(0, patches.get(0).length)
                .mapToDouble(k -> patches.stream()
                        .mapToDouble(patch -> patch[k])
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private static double[] minus(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(k -> a[k] - b[k]).toArray();
    }
}
