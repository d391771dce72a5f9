package ilrlab.benchmarks;

import ilrlab.problem.Operator;
import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Collectors;

/**
 * Runs {@code auto} on an F that the caller evaluates, so that a peer gets the very same one. A line with the tolerance and
 * the start begins a solve. Each line of output is then a point whose F is wanted, until an empty one.
 */
public final class RemoteSolves {
    private RemoteSolves() {}

    public static void main(String[] arguments) {
        Iterator<double[]> input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .map(line -> Arrays.stream(line.split("\t", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .iterator();
        Operator remote = (x, f) -> {
            System.out.println(Arrays.stream(x).mapToObj(Double::toString).collect(Collectors.joining(" ")));
            System.arraycopy(input.next(), 0, f, 0, f.length);
        };
        while (input.hasNext()) {
            double[] request = input.next();
            Solver.of("auto")
                    .tolerance(request[0])
                    .solve(Problem.of(remote).from(Arrays.copyOfRange(request, 1, request.length)));
            System.out.println();
        }
    }
}
