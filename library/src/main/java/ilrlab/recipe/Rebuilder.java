package ilrlab.recipe;

import ilrlab.description.Bulk;
import ilrlab.description.Decoder;
import ilrlab.description.Description;
import ilrlab.description.SoftCache;
import ilrlab.method.Method;
import ilrlab.method.MethodDescriptions;
import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import ilrlab.text.Internal;

/** Makes problems and solvers of {@link Recipe#bytes}. Those that share data or text share what is made of it. Safe to share. */
@Internal
public final class Rebuilder {
    private final Decoder decoder;

    private final SoftCache<Problem> maps = new SoftCache<>();
    private final SoftCache<Method> origins = new SoftCache<>();

    public Rebuilder(Bulk.Source source) {
        decoder = new Decoder(source);
    }

    public Problem problem(byte[] bytes) {
        Description recipe = decoder.read(bytes);
        Problem problem = Problem.rebuilt(recipe.part(Recipe.CONTENT), this::map);
        return problem.named(recipe.text(Recipe.NAME)).from(problem.start().named(recipe.text(Recipe.LABEL)));
    }

    private Problem map(Description description) {
        return maps.get(description.digest(), () -> Models.rebuilt(description));
    }

    /** It has the default threads. */
    public Solver solver(byte[] bytes) {
        Description recipe = decoder.read(bytes);
        Solver solver = Solver.rebuilt(
                recipe.part(Recipe.CONTENT),
                method -> MethodDescriptions.rebuilt(
                        method, origin -> origins.get(origin.digest(), () -> MethodDescriptions.original(origin))));
        return solver.method(solver.method().renamed(recipe.text(Recipe.NAME)).labelled(recipe.text(Recipe.LABEL)));
    }
}
