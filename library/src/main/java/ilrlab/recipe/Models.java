package ilrlab.recipe;

import ilrlab.description.Description;
import ilrlab.formula.Formula;
import ilrlab.inverse.Deblurring;
import ilrlab.inverse.Lasso;
import ilrlab.inverse.Recovery;
import ilrlab.problem.Definition;
import ilrlab.problem.Problem;
import java.util.Map;
import java.util.function.Function;

/**
 * The library's own maps F, by the kind of their description. A line here makes the {@link Definition} again, with its
 * measure. The set, the start, n and the name are then put back as they were.
 */
final class Models {
    static final Map<String, Function<Description, Problem>> BY_KIND = Map.ofEntries(
            Map.entry(Formula.KIND, formula -> Problem.of(Formula.rebuilt(formula))),
            Map.entry(Lasso.KIND, Lasso::rebuilt),
            Map.entry(Recovery.KIND, Recovery::rebuilt),
            Map.entry(Deblurring.KIND, Deblurring::rebuilt));

    private Models() {}
}
