package ilrlab.store;

import ilrlab.problem.Problem;
import ilrlab.recipe.Recipe;
import ilrlab.solver.Solver;
import ilrlab.sweep.CutOff;
import ilrlab.text.Sha256;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The keys of runs. <b>Changing one makes every store solve its runs again.</b> */
final class Keys {
    private static final int MOST_REMEMBERED = 4096;

    private final Map<Problem, Recipe> problems = new HashMap<>();
    private final Map<Solver, Recipe> solvers = new HashMap<>();
    private final Consumer<String> troubles;

    Keys(Consumer<String> troubles) {
        this.troubles = troubles;
    }

    /** Empty for the user's Java. The time limit is left out, since a run that it ended is never kept. */
    Optional<String> of(Problem problem, Solver solver) {
        Recipe ofProblem = remembered(problems, problem, Recipe::of);
        Recipe ofSolver = remembered(solvers, solver, any -> Recipe.of(solver.maxSeconds(Double.POSITIVE_INFINITY)));
        ofProblem.obstacle().ifPresent(reason -> refuse("on " + problem.name(), reason));
        ofSolver.obstacle().ifPresent(reason -> refuse("of " + solver.method().name(), reason));
        return ofProblem.obstacle().isPresent() || ofSolver.obstacle().isPresent()
                ? Optional.empty()
                : Optional.of(Recipe.key(ofProblem, ofSolver));
    }

    /** For a run that went past its cut-off. Any other is the same with it as without, and has the plain key. */
    static String past(CutOff cutOff, String plainKey) {
        String text = plainKey + " " + cutOff.iterations() + " " + cutOff.evaluations();
        return Sha256.of(sha -> sha.update(text.getBytes(StandardCharsets.US_ASCII)));
    }

    private void refuse(String whose, String reason) {
        troubles.accept("The runs " + whose + " are not stored: " + reason
                + ", which has no key. Formulas and methods typed with %%method are stored.");
    }

    private static <T> Recipe remembered(Map<T, Recipe> known, T part, Function<T, Recipe> maker) {
        if (known.size() == MOST_REMEMBERED) {
            known.clear();
        }
        return known.computeIfAbsent(part, maker);
    }
}
