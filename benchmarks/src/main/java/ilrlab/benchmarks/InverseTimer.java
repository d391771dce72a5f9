package ilrlab.benchmarks;

import ilrlab.files.ImageFiles;
import ilrlab.image.Picture;
import ilrlab.inverse.Deblurring;
import ilrlab.inverse.Estimate;
import ilrlab.inverse.Lasso;
import ilrlab.inverse.Recovery;
import ilrlab.problem.Evaluator;
import ilrlab.solver.Solver;
import ilrlab.vector.Simd;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Scanner;
import java.util.stream.Stream;

/**
 * Serves against_inverse.py. "recover", or "deblur" with a blur, poses a problem and writes its numbers to the
 * folder named last. "solve", with threads and iterations, answers with the seconds, evaluations and residual.
 */
public final class InverseTimer {
    private static final int SIDE = 256;

    private InverseTimer() {}

    public static void main(String[] arguments) throws InterruptedException, IOException {
        Scanner requests = new Scanner(System.in, StandardCharsets.UTF_8);
        Recovery recovery = Recovery.ofLength(Recovery.DEFAULT_LENGTH);
        Lasso lasso = recovery.lasso();
        while (requests.hasNextLine()) {
            String[] words = requests.nextLine().split("\t", -1);
            switch (words[0]) {
                case "recover" -> {
                    lasso = recovery.lasso();
                    System.out.println(describe(lasso, recovery.matrix().toArray(), Path.of(words[1])));
                }
                case "deblur" -> {
                    Deblurring posed = Deblurring.of(camera()).blur(words[1]);
                    lasso = posed.lasso();
                    System.out.println(describe(lasso, posed.blur().weights(), Path.of(words[2])));
                }
                case "settle" -> System.out.println("0 " + (Simd.awaitWarmUp() ? 1 : 0));
                default -> System.out.println(solve(lasso, Integer.parseInt(words[1]), Integer.parseInt(words[2])));
            }
        }
    }

    private static Picture camera() {
        Picture large = ImageFiles.open("camera").picture();
        return Picture.of(
                SIDE,
                SIDE,
                1,
                255,
                (band, pixel) -> large.sample(0, 2 * (pixel / SIDE * large.width() + pixel % SIDE)));
    }

    /** The time includes the history of the error, as the magics keep it. */
    private static String solve(Lasso lasso, int threads, int iterations) {
        long began = System.nanoTime();
        Estimate estimate = lasso.solve(Solver.of("ilr").threads(threads).maxIterations(iterations));
        return (System.nanoTime() - began) / 1e9 + " " + estimate.solution().evaluations() + " "
                + estimate.solution().residual();
    }

    /** Answers with τ and the gradient's scale, so that the peer solves the very same equation. */
    private static String describe(Lasso lasso, double[][] matrix, Path folder) throws IOException {
        int n = lasso.unknowns();
        double[] z = new double[2 * n];
        Arrays.fill(z, 0, n, 1);
        double[] factors = lasso.x(z);
        write(folder.resolve("factors"), factors);
        write(folder.resolve("start"), lasso.problem().start().point(2 * n));
        write(folder.resolve("b"), lasso.observed());
        write(
                folder.resolve("matrix"),
                Stream.of(matrix).flatMapToDouble(Arrays::stream).toArray());
        Arrays.fill(z, Double.MAX_VALUE);
        try (Evaluator evaluator = new Evaluator(lasso.problem())) {
            double slope = lasso.tau() - lasso.transposeTimes(lasso.observed())[0];
            return lasso.tau() + " " + evaluator.at(z)[0] / factors[0] / slope;
        }
    }

    private static void write(Path file, double[] numbers) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES).order(ByteOrder.nativeOrder());
        bytes.asDoubleBuffer().put(numbers);
        Files.write(file, bytes.array());
    }
}
