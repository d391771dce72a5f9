package ilrlab.magics.command;

import static ilrlab.display.Json.object;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.formula.Formula;
import ilrlab.formula.Grid;
import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.vector.Edition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What a reader needs to get a result again, and what tells whether they did. Both go into an output's metadata. */
public final class Provenance {
    /** The names under our key of the metadata. Every output of a result is marked, and its first has the other two. */
    public static final String PART = "part_of_result";

    public static final String PROVENANCE = "provenance";
    public static final String FACTS = "facts";
    public static final String VERSION = "version";
    public static final String EDITION = "edition";

    /** The edition that applied where the notebook chose none. A check starts from it. */
    public static final String DEFAULT_EDITION = "default_edition";

    /** Of a typed method. */
    public static final String TEXT = "text";

    private static final Set<String> FIELDS =
            Set.of("name", "label", TEXT, "tol", "max_iter", "max_time", "as_published");

    private Provenance() {}

    public static String version() {
        return Objects.requireNonNullElse(Provenance.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    public static JsonObject environment() {
        return object(
                VERSION,
                version(),
                EDITION,
                Edition.current(),
                DEFAULT_EDITION,
                Edition.standard(),
                "jdk",
                System.getProperty("java.version") + " (" + System.getProperty("java.vendor") + ")",
                "system",
                System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    }

    /** {@code facts} are the counts and digests. */
    public static List<Output> stamp(
            List<Output> outputs, Supplier<Optional<JsonObject>> settings, Supplier<JsonElement> facts) {
        List<Output> stamped = new ArrayList<>(outputs.stream()
                .map(output -> output.noting(PART, () -> Json.of(true)))
                .toList());
        stamped.set(0, stamped.get(0).noting(FACTS, facts).noting(PROVENANCE, () -> {
            JsonObject all = environment();
            settings.get().ifPresent(given -> all.asMap().putAll(given.asMap()));
            return all;
        }));
        return stamped;
    }

    public static JsonObject of(Solver solver) {
        JsonObject json = of(solver.method());
        json.asMap()
                .putAll(object(
                                "tol", solver.tolerance(),
                                "max_iter", solver.maxIterations(),
                                "max_time", solver.maxSeconds(),
                                "as_published", solver.usesPublishedLoop())
                        .asMap());
        return json;
    }

    public static JsonObject of(Method method) {
        JsonObject json = object("name", method.name());
        // A user's parameter must not take the place of a field.
        method.values()
                .forEach((name, value) -> json.addProperty(FIELDS.contains(name) ? "parameter_" + name : name, value));
        method.parts().search().ifPresent(search -> json.addProperty("search", search.toString()));
        if (!method.parts().label().isEmpty()) {
            json.addProperty("label", method.parts().label());
        }
        if (!method.text().isEmpty()) {
            json.addProperty(TEXT, method.text());
        }
        return json;
    }

    /** Each problem once, with the sizes and starts at which it was run. The LaTeX has the values of its variables. */
    public static List<JsonObject> of(List<Problem> cases) {
        return cases.stream()
                .collect(Collectors.groupingBy(Problem::name, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(same -> object(
                        "name", same.get(0).name(),
                        "latex", same.get(0).formula().map(Formula::latex).orElse(null),
                        "set", distinct(same, problem -> problem.set().label()),
                        "n",
                                distinct(
                                        same,
                                        problem -> problem.grid()
                                                .<Object>map(Grid::toString)
                                                .orElse(problem.size())),
                        "start", distinct(same, problem -> problem.start().fullLabel())))
                .toList();
    }

    private static List<Object> distinct(List<Problem> cases, Function<Problem, Object> part) {
        return cases.stream().map(part).distinct().toList();
    }

    public static JsonObject facts(Solution solution) {
        return object(
                "method", solution.method(),
                "status", solution.status(),
                "iterations", solution.iterations(),
                "evaluations", solution.evaluations(),
                "digest", solution.digest());
    }
}
