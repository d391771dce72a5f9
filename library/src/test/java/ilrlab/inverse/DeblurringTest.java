package ilrlab.inverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ilrlab.image.Picture;
import ilrlab.image.Quality;
import ilrlab.image.SampleType;
import ilrlab.inverse.map.BlurMap;
import ilrlab.inverse.map.Plane;
import ilrlab.solver.Solver;
import ilrlab.solver.Status;
import ilrlab.text.InputException;
import ilrlab.text.Variables;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeblurringTest {
    private static Picture scene(int width, int height, int bands) {
        return Picture.of(width, height, bands, 255, (band, pixel) -> {
            int x = pixel % width;
            int y = pixel / width;
            return 20 + (x + y) % 128 + ((x / 7 + y / 5 + band) % 3 == 0 ? 90 : 0);
        });
    }

    private static double[][] kernel(Random random) {
        int columns = 1 + random.nextInt(7);
        double[] row = random.doubles(columns).toArray();
        boolean separable = random.nextInt(3) == 0;
        double[][] kernel = Stream.generate(() -> {
                    double factor = random.nextDouble();
                    return Arrays.stream(row)
                            .map(value -> separable ? factor * value : random.nextInt(3) - 0.5)
                            .toArray();
                })
                .limit(1 + random.nextInt(7))
                .toArray(double[][]::new);
        if (random.nextBoolean()) {
            IntStream.range(0, kernel.length / 2).forEach(top -> kernel[top] = kernel[kernel.length - 1 - top]);
        }
        return kernel;
    }

    private static BlurMap map(Random random, double[][] kernel, Plane plane, boolean periodic) {
        return new BlurMap(
                kernel, Wavelet.values()[random.nextInt(2)].weights(), plane, 1 + random.nextInt(3), periodic);
    }

    @Property(seed = "1", tries = 150)
    void everyBlurOfEveryWaveletPassesTheAdjointTest(@ForAll long seed, @ForAll boolean periodic) {
        Random random = new Random(seed);
        BlurMap map = map(random, kernel(random), new Plane(1 + random.nextInt(40), 1 + random.nextInt(40)), periodic);
        double[] x = random.doubles(map.columns(), -1, 1).toArray();
        double[] y = random.doubles(map.rows(), -1, 1).toArray();

        assertThat(Fista.dot(map.times(x), y)).isCloseTo(Fista.dot(x, map.transposeTimes(y)), within(1e-10));
    }

    @Property(seed = "2", tries = 100)
    void theWaveletsAreOrthonormalAtEverySize(@ForAll long seed) {
        Random random = new Random(seed);
        BlurMap map =
                map(random, new double[][] {{1}}, new Plane(1 + random.nextInt(40), 1 + random.nextInt(40)), true);
        double[] samples = random.doubles(map.rows()).toArray();
        double[] x = map.coefficients(samples);

        assertThat(Fista.dot(x, x)).isCloseTo(Fista.dot(samples, samples), withinPercentage(1e-10));
        assertThat(map.samples(x)).containsExactly(samples, within(1e-13));
    }

    @Test
    void db2HasNoDetailsOnARampAndPyWaveletsAlignment() {
        BlurMap map = new BlurMap(new double[][] {{1}}, Wavelet.DB2.weights(), new Plane(2, 8), 1, true);
        double[] x = map.coefficients(
                IntStream.range(0, 16).mapToDouble(at -> at % 8).toArray());

        // pywt.dwt(range(8), "db2", "periodization") has the details -1.0352761804, 0, 0 and 3.8637033052.
        assertThat(Arrays.stream(x, 4, 8).map(value -> value / Math.sqrt(2)).toArray())
                .containsExactly(new double[] {-1.0352761804, 0, 0, 3.8637033052}, within(1e-9));
    }

    @Property(seed = "3", tries = 100)
    void aBlurIsTheTextbookConvolution(@ForAll long seed, @ForAll boolean periodic) {
        Random random = new Random(seed);
        double[][] kernel = kernel(random);
        int height = 1 + random.nextInt(20);
        int width = 1 + random.nextInt(20);
        BlurMap map = map(random, kernel, new Plane(height, width), periodic);
        double[] samples = random.doubles(map.rows()).toArray();
        IntBinaryOperator inside =
                (at, size) -> periodic ? Math.floorMod(at, size) : Math.min(Math.max(at, 0), size - 1);
        double[] expected = new double[samples.length];
        for (int at = 0; at < expected.length; at++) {
            int plane = at - at % (height * width);
            for (int i = 0; i < kernel.length; i++) {
                for (int j = 0; j < kernel[0].length; j++) {
                    int row = inside.applyAsInt((at - plane) / width + kernel.length / 2 - i, height);
                    int column = inside.applyAsInt(at % width + kernel[0].length / 2 - j, width);
                    expected[at] += kernel[i][j] * samples[plane + row * width + column];
                }
            }
        }

        assertThat(map.times(map.coefficients(samples))).containsExactly(expected, within(1e-12));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rational(4) | db2 | PERIODIC | 0.001 | nesterov",
                "rational(4) | db2 | PERIODIC | 0.001 | ilr",
                "gaussian(1.5) | haar | PERIODIC | 0.003 | nesterov",
                "box(4) | db2 | OPEN | 0.002 | nesterov",
                "motion(7, 30) | haar | OPEN | 0.002 | nesterov",
                "disk(2) | db2 | PERIODIC | 0.002 | auto"
            })
    void itReachesFistasObjectiveAndSharpens(
            String blur, String wavelet, Deblurring.Edges edges, double noise, String method) {
        Picture sharp = scene(32, 27, 1);
        Deblurring posed = Deblurring.of(sharp)
                .blur(blur)
                .wavelet(Wavelet.named(wavelet))
                .edges(edges)
                .noise(noise);
        Deblurred done = posed.solve(Solver.of(method).maxIterations(10_000));

        assertThat(done.estimate().orElseThrow().objective())
                .isCloseTo(Fista.objective(posed.lasso(), 4000), withinPercentage(0.01));
        assertThat(done.psnr())
                .isGreaterThan(posed.blurred().psnr() + (blur.startsWith("gaussian") ? 0.5 : 2))
                .isCloseTo(Quality.psnr(sharp, done.picture()), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gaussian(0.6)",
                "gaussian(2)",
                "box(2)",
                "box(5)",
                "motion(9, 0)",
                "motion(9, 60)",
                "rational(4)"
            })
    void aBlurredPictureTellsItsEdgesAndItsNoise(String blur) {
        for (Deblurring.Edges edges : Deblurring.Edges.values()) {
            Picture smooth = Picture.of(64, 56, 1, 255, (band, pixel) -> 30 + pixel % 64 + 2 * (pixel / 64));
            Picture seen = Deblurring.of(smooth)
                    .blur(blur)
                    .edges(edges)
                    .noise(0.01)
                    .blurred()
                    .picture();
            Deblurring posed = Deblurring.ofBlurred(seen).blur(blur);

            assertThat(posed.edges()).isEqualTo(edges);
            assertThat(posed.noise()).isCloseTo(0.01, withinPercentage(20));
        }
    }

    @Test
    void colourAlphaAndTypeAreKeptOnAnyThreads() {
        Deblurring posed = Deblurring.of(scene(150, 121, 4)).blur("gaussian(1)");
        Solver solver = Solver.of("ilr").maxIterations(5);
        Picture restored = posed.solve(solver.threads(2)).picture();

        assertThat(restored).isEqualTo(posed.solve(solver.threads(1)).picture());
        assertThat(restored.sample(3, 777)).isEqualTo(scene(150, 121, 4).sample(3, 777));
    }

    @Test
    void anInterruptKeepsTheLastIterate() {
        Deblurring posed = Deblurring.of(scene(32, 32, 1));
        Deblurred done = posed.solve(Solver.of("ilr").onProgress((iteration, evaluations, residual) -> {
            if (iteration == 5) {
                Thread.currentThread().interrupt();
            }
        }));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(done.estimate().orElseThrow().solution().status()).isEqualTo(Status.INTERRUPTED);
        assertThat(done.ssim())
                .isEqualTo(posed.solve(Solver.of("ilr").maxIterations(5)).ssim());
    }

    @Test
    void floatingSamplesKeepTheirScale() {
        Picture levels = scene(24, 24, 1);
        Picture floating = Picture.of(24, 24, 1, SampleType.FLOAT32, (band, pixel) -> 1e-6 * levels.sample(0, pixel));
        Deblurred done = Deblurring.of(floating).solve(Solver.of("nesterov"));

        assertThat(done.picture().type()).isEqualTo(SampleType.FLOAT32);
        assertThat(done.picture().value(0, 300)).isCloseTo(floating.value(0, 300), within(1e-5));
        assertThat(done.psnr()).isGreaterThan(33);
    }

    @Test
    void blursAreAsDocumented() {
        Function<String, double[][]> weights =
                text -> PointSpread.parse(text, Variables.NONE).weights();

        assertThat(weights.apply("motion(4, 90)"))
                .isDeepEqualTo(new double[][] {{0.125}, {0.25}, {0.25}, {0.25}, {0.125}});
        assertThat(weights.apply("motion(5, 45)")[1][3]).isPositive();
        assertThat(weights.apply("motion(5, 45)")[1][1]).isZero();
        assertThat(weights.apply("Gaussian(2)")).hasDimensions(17, 17);
        assertThat(weights.apply("gaussian(4, 9)")).hasDimensions(9, 9);
        assertThat(weights.apply("rational(4)")[4][4] / weights.apply("rational(4)")[0][0])
                .isCloseTo(33, within(1e-12));
        for (String text : List.of("[[1, 2], [0, 1]]", "[1 2; 0 1]", "[1, 2; 0, 2/2]", "[ [1,2] [0,1] ]")) {
            assertThat(weights.apply(text)).isDeepEqualTo(new double[][] {{0.25, 0.5}, {0, 0.25}});
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gauss(2) | Choose from gaussian(sigma)",
                "gaussian | as gaussian(sigma)",
                "gaussian(0) | more than 0",
                "gaussian(1e9) | limit",
                "box(2.5) | whole number",
                "box(0) | one pixel",
                "motion(0.5, 3) | at least 1",
                "[1 -1] | add up",
                "[1 2; 3] | equally long"
            })
    void aBadBlurIsNamed(String text, String message) {
        assertThatThrownBy(() -> PointSpread.parse(text, Variables.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
