package ilrlab.recipe;

import ilrlab.description.Description;
import ilrlab.formula.Formula;
import ilrlab.inverse.Deblurring;
import ilrlab.inverse.Lasso;
import ilrlab.inverse.Recovery;
import ilrlab.problem.Definition;
import ilrlab.problem.Problem;

/**
 * The library's own maps F, by the kind of their description. A line here makes the {@link Definition} again, with its
 * measure. The set, the start, n and the name are then put back as they were.
 */
final class Models {
    private Models() {}

    static Problem rebuilt(Description map) {
        return switch (map.kind()) {
            case Formula.KIND -> Problem.of(Formula.rebuilt(map));
            case Lasso.KIND -> Lasso.rebuilt(map);
            case Recovery.KIND -> Recovery.rebuilt(map);
            case Deblurring.KIND -> Deblurring.rebuilt(map);
            default -> throw new IllegalArgumentException("No model is registered as " + map.kind());
        };
    }
}
