package ilrlab.benchmarks;

import ilrlab.problem.Problem;
import ilrlab.problem.Suite;
import ilrlab.problem.Suites;
import ilrlab.solver.Solver;
import ilrlab.study.Study;
import ilrlab.study.Tuner;
import ilrlab.study.Tuning;
import ilrlab.sweep.Runner;
import ilrlab.tuning.Headway;
import ilrlab.tuning.Scoreboard;
import ilrlab.tuning.Scorer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tunes gamma and rho of one method, and scores another tuner's trials with the same cut-offs and penalties. A request is a
 * line of words with tabs between them, and each answer ends with its work:
 *
 * <ul>
 *   <li>{@code cases METHOD SUITE SIZES} gives the number of problems and of cases;
 *   <li>{@code tune SEARCH SEED RANGE...} the least cost on all the cases;
 *   <li>{@code try GAMMA RHO FROM TO} the cost on those cases, which lie by size, then by start, then by problem.
 * </ul>
 */
public final class TuneTrials {
    private final Solver solver;
    private final List<Problem> cases = new ArrayList<>();
    private final Scorer scorer;

    private TuneTrials(String method, Suite suite, String sizes) {
        solver = Solver.of(method);
        for (String size : sizes.split(",", -1)) {
            suite.starts()
                    .forEach(start ->
                            cases.addAll(Study.grid(suite.problems(), List.of(Integer.valueOf(size)), List.of(start))));
        }
        scorer = new Scorer(solver, cases, false, Runner.local(), new Headway(cases, 0, 0, headway -> {}));
    }

    public static void main(String[] arguments) throws IOException {
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        TuneTrials trials = null;
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            String[] words = line.split("\t", -1);
            if (trials == null || words[0].equals("cases")) {
                Suite suite = Suites.named(words[2]);
                trials = new TuneTrials(words[1], suite, words[3]);
                System.out.println(suite.problems().size() + " " + trials.cases.size() + " "
                        + trials.scorer.costs().work());
            } else {
                System.out.println(words[0].equals("tune") ? trials.tune(words) : trials.score(words));
            }
        }
    }

    private String tune(String[] words) {
        Tuner tuner =
                Tuner.of(solver, cases).search(Tuner.Search.named(words[1])).seed(Long.parseLong(words[2]));
        for (int k = 3; k < words.length; k++) {
            tuner = tuner.vary(words[k]);
        }
        Tuning tuning = tuner.run();
        return tuning.overall().best().score().cost() + " " + tuning.work().total();
    }

    private String score(String[] words) {
        Scoreboard costs = scorer.costs();
        long before = costs.work();
        int setting = scorer.add(
                solver.method().with("gamma", Double.parseDouble(words[1])).with("rho", Double.parseDouble(words[2])));
        int[] some = IntStream.range(Integer.parseInt(words[3]), Integer.parseInt(words[4]))
                .toArray();
        costs.want(setting, some);
        scorer.solveWanted();
        return costs.cost(setting, some) + " " + (costs.work() - before);
    }
}
