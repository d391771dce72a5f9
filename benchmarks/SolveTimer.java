import ilrlab.problem.Problem;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.vector.Simd;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

/** The Java side of a benchmark. For each line "problem n start threads" it solves once and answers with one line. */
public final class SolveTimer {
    private SolveTimer() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (!Simd.awaitWarmUp()) {
            throw new IllegalStateException("The SIMD kernels are not in use");
        }
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            String[] words = line.split(" ", -1);
            Problem problem = Problem.of(words[0]).size(Integer.parseInt(words[1])).from(words[2]);
            Solution solution = Solver.of("ilr").threads(Integer.parseInt(words[3])).solve(problem);
            System.out.println(solution.seconds() + " " + solution.evaluations() + " " + solution.residual());
        }
    }
}
