package ilrlab.recipe;

import ilrlab.description.Bulk;
import ilrlab.description.Description;
import ilrlab.description.Encoding;
import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import ilrlab.text.Internal;
import ilrlab.text.Sha256;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/**
 * All that decides a problem's part, or a solver's, in a result. Names and labels travel with it, but are not in its key.
 * So settle what depends on a name, as the published settings do, before you ask for a recipe.
 *
 * <p>Keep one for each problem and each solver of a sweep: making it takes microseconds, and {@link #key(Recipe, Recipe)}
 * less.
 */
@Internal
public final class Recipe {
    static final String CONTENT = "content";
    static final String NAME = "name";
    static final String LABEL = "label";

    private final Description whole;

    private Recipe(Description content, String name, String label) {
        whole = Description.of("recipe").with(CONTENT, content).with(NAME, name).with(LABEL, label);
    }

    public static Recipe of(Problem problem) {
        return new Recipe(problem.description(), problem.name(), problem.start().label());
    }

    /** In the edition that the solver would use now. */
    public static Recipe of(Solver solver) {
        return new Recipe(
                solver.description(),
                solver.method().name(),
                solver.method().parts().label());
    }

    /**
     * Why there is neither a key nor bytes, if there are none: a clause that names the part, such as "its direction is
     * written in Java".
     */
    public Optional<String> obstacle() {
        return whole.obstacle();
    }

    /** SHA-256 in hexadecimal, the same on every JVM and in every release. There must be no {@link #obstacle}. */
    public String key() {
        return whole.part(CONTENT).digest();
    }

    /** The key of one run. */
    public static String key(Recipe problem, Recipe solver) {
        return Sha256.of(sha -> sha.update((problem.key() + solver.key()).getBytes(StandardCharsets.US_ASCII)));
    }

    /** For a {@link Rebuilder}, which needs the {@link #bulk} too. There must be no {@link #obstacle}. */
    public byte[] bytes() {
        return Encoding.of(whole);
    }

    /** Its matrices and long arrays. Send each digest once. */
    public List<Bulk> bulk() {
        return Encoding.bulk(whole).toList();
    }
}
