package ilrlab.benchmarks;

import ilrlab.matrix.Matrix;
import ilrlab.vector.Crew;
import ilrlab.vector.MatrixKernels;
import ilrlab.vector.Simd;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;
import java.util.stream.IntStream;

/**
 * Times products for against_products.py. "dense" or "sparse", with rows, columns and a folder, loads a matrix. "A", "T"
 * or "TA", with threads and repeats, answers with the seconds of A x, Aᵀx or Aᵀ(A x), and a checksum of the result.
 */
public final class ProductTimer {
    private ProductTimer() {}

    public static void main(String[] arguments) throws InterruptedException, IOException {
        Scanner requests = new Scanner(System.in, StandardCharsets.UTF_8);
        Matrix matrix = Matrix.of(new double[1][1]);
        while (requests.hasNextLine()) {
            String[] words = requests.nextLine().split("\t", -1);
            int first = Integer.parseInt(words[1]);
            int second = Integer.parseInt(words[2]);
            System.out.println(
                    switch (words[0]) {
                        case "dense", "sparse" -> {
                            matrix = load(words[0], first, second, Path.of(words[3]));
                            yield matrix.nonZeros();
                        }
                        case "settle" -> "0 " + (settle() ? 1 : 0);
                        case "A" -> time(List.of(matrix), first, second);
                        case "T" -> time(List.of(matrix.transposed()), first, second);
                        case "TA" -> time(List.of(matrix, matrix.transposed()), first, second);
                        default -> throw new IllegalArgumentException(words[0]);
                    });
        }
    }

    /** Asks for both dense kernels as a long solve would, and tells whether both are in their SIMD form. */
    private static boolean settle() throws InterruptedException {
        MatrixKernels.forDots(Integer.MAX_VALUE);
        MatrixKernels.forWeightedSums(Integer.MAX_VALUE);
        Simd.awaitWanted();
        return !List.of(MatrixKernels.forDots(0), MatrixKernels.forWeightedSums(0))
                .contains(MatrixKernels.scalar());
    }

    private static String time(List<Matrix> factors, int threads, int repeats) {
        double[][] vectors = new double[factors.size() + 1][];
        vectors[0] = ramp(factors.get(0).columns());
        Matrix.Product[] products = new Matrix.Product[factors.size()];
        double[] seconds = new double[repeats];
        try (Crew crew = new Crew(threads)) {
            for (int k = 0; k < products.length; k++) {
                products[k] = factors.get(k).product(crew);
                vectors[k + 1] = new double[factors.get(k).rows()];
            }
            for (int repeat = 0; repeat < repeats; repeat++) {
                long began = System.nanoTime();
                for (int k = 0; k < products.length; k++) {
                    products[k].apply(vectors[k], vectors[k + 1]);
                }
                seconds[repeat] = (System.nanoTime() - began) / 1e9;
            }
        }
        Arrays.sort(seconds);
        double[] result = vectors[products.length];
        double[] weights = ramp(result.length);
        return seconds[repeats / 2] + " "
                + IntStream.range(0, result.length)
                        .mapToDouble(k -> weights[k] * Math.abs(result[k]))
                        .sum();
    }

    private static double[] ramp(int length) {
        return IntStream.range(0, length).mapToDouble(k -> 1 + k % 7).toArray();
    }

    private static Matrix load(String kind, int rows, int columns, Path folder) throws IOException {
        double[] values = numbers(folder.resolve("values"));
        return kind.equals("dense")
                ? Matrix.dense(rows, columns, values)
                : Matrix.sparse(
                        rows, columns, indices(folder.resolve("rows")), indices(folder.resolve("columns")), values);
    }

    private static int[] indices(Path file) throws IOException {
        return Arrays.stream(numbers(file)).mapToInt(index -> (int) index).toArray();
    }

    private static double[] numbers(Path file) throws IOException {
        DoubleBuffer buffer = ByteBuffer.wrap(Files.readAllBytes(file))
                .order(ByteOrder.nativeOrder())
                .asDoubleBuffer();
        double[] numbers = new double[buffer.remaining()];
        buffer.get(numbers);
        return numbers;
    }
}
