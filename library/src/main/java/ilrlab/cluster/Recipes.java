package ilrlab.cluster;

import ilrlab.problem.Problem;
import ilrlab.recipe.Recipe;
import ilrlab.solver.Solver;
import ilrlab.text.InputException;
import java.util.Map;
import java.util.WeakHashMap;

/** The recipes of the problems and solvers that are in use, each made once. */
final class Recipes {
    /** Neither kind of key has an {@code equals} of its own. */
    private final Map<Object, Recipe> made = new WeakHashMap<>();

    Recipe of(Problem problem) {
        return made.computeIfAbsent(
                problem,
                key -> travelling(
                        Recipe.of(problem),
                        "The problem " + InputException.quote(problem.name()),
                        "Write F as a formula and the set by name, with $variables for their data, and any method with %%method"));
    }

    Recipe of(Solver solver) {
        return made.computeIfAbsent(
                solver,
                key -> travelling(
                        Recipe.of(solver),
                        "The method " + solver.method(),
                        "Only text travels, so type the method with %%method (Methods.define in Java)"));
    }

    private static Recipe travelling(Recipe recipe, String what, String mend) {
        recipe.obstacle().ifPresent(reason -> {
            throw new InputException(
                    what + " cannot go to a cluster: " + reason + ". " + mend + "; or leave out the cluster.");
        });
        return recipe;
    }
}
