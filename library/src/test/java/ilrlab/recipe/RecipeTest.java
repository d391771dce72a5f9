package ilrlab.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import ilrlab.description.Bulk;
import ilrlab.image.Picture;
import ilrlab.inverse.Deblurring;
import ilrlab.inverse.Lasso;
import ilrlab.inverse.Recovery;
import ilrlab.inverse.Wavelet;
import ilrlab.matrix.Matrix;
import ilrlab.method.LineSearch;
import ilrlab.method.Method;
import ilrlab.method.Methods;
import ilrlab.problem.Problem;
import ilrlab.problem.Sets;
import ilrlab.problem.Start;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.text.Sha256;
import ilrlab.text.Variables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RecipeTest {
    private static final int N = 300;
    private static final String TYPED = "psi = $psi\nbeta = psi*F'y/|G|^2\ngamma = 1 + 1/(k + 2)";

    private final Map<String, byte[]> sent = new HashMap<>();
    private final List<String> fetched = new ArrayList<>();
    private final Bulk.Source source = digest -> {
        fetched.add(digest);
        return new ByteArrayInputStream(sent.get(digest));
    };
    private final Rebuilder rebuilder = new Rebuilder(source);

    @AfterEach
    void forgetMethods() {
        Methods.reset();
    }

    private byte[] send(Recipe recipe) {
        for (Bulk bulk : recipe.bulk()) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            bulk.writeTo(bytes);
            sent.put(bulk.digest(), bytes.toByteArray());
        }
        return recipe.bytes();
    }

    private static double[] drawn(long seed, int length) {
        return Start.random(seed).point(length);
    }

    private static Matrix dense(long seed) {
        return Matrix.dense(N, N, drawn(seed, N * N));
    }

    private static Matrix sparse(long seed) {
        int[] rows = IntStream.range(0, N).toArray();
        return Matrix.sparse(
                N, N, rows, IntStream.range(0, N).map(k -> k * k % N).toArray(), drawn(seed, N));
    }

    private static Problem with(String formula, Object a) {
        return Problem.of(formula, Variables.of(Map.of("a", a)));
    }

    private static Method typed(String name, String text, double psi) {
        return Methods.define(name, text, Variables.of(Map.of("psi", psi)));
    }

    /** No two of a list are the same. */
    private static List<Problem> maps() {
        return List.of(
                Problem.of("exp(x) - 2"),
                Problem.of("exp(x) - 3"),
                Problem.of("common/p35"),
                Problem.of("x - proj(x - (2x - 1))"),
                with("exp(x) - $a", 2),
                with("exp(x) - $a", Math.nextUp(2.0)),
                with("exp(x) - $a", drawn(1, N)),
                with("exp(x) - $a", drawn(2, N)),
                with("exp(x) - $a", Matrix.dense(N, 1, drawn(3, N))),
                with("exp(x) - $a[2]", drawn(1, 5)),
                with("x + $a*x/n - 1", dense(1)),
                with("x + $a*x/n - 1", dense(1).transposed()),
                with("x + $a*x/n - 1", dense(2).toArray()),
                with("x + $a*x/n - 1", sparse(1)),
                with("x + $a*x/n - 1", sparse(2)),
                with("x + $a*x/n - 1", sparse(1).toArray()));
    }

    private static List<UnaryOperator<Problem>> sets() {
        return Stream.of(
                        Sets.free(),
                        Sets.nonneg(),
                        Sets.box(0, 3),
                        Sets.box(-1, 3),
                        Sets.ball(9),
                        Sets.ball(10),
                        Sets.simplex(N),
                        Sets.simplex(1),
                        Sets.capped(0, N),
                        Sets.capped(-1, N),
                        Sets.capped(0, 2, N),
                        Sets.capped(0, 3, N),
                        Sets.capped(0, 3, 9),
                        Sets.halfspace(1, 9),
                        Sets.halfspace(1, 8),
                        Sets.halfspace(drawn(4, N), 9),
                        Sets.box(-1, drawn(4, N)),
                        Sets.box(-1, drawn(5, N)),
                        Sets.box(drawn(4, N), 2))
                .<UnaryOperator<Problem>>map(set -> problem -> problem.on(set))
                .toList();
    }

    private static List<UnaryOperator<Problem>> starts() {
        return Stream.of(
                        Start.constant(1),
                        Start.constant(0.0),
                        Start.constant(-0.0),
                        Start.of(drawn(6, N)),
                        Start.of(drawn(7, N)),
                        Start.random(1),
                        Start.random(1).withSeed(Long.MAX_VALUE),
                        Start.uniform(0, 2),
                        Start.uniform(1, 2),
                        Start.parse("1/i", Variables.NONE),
                        Start.parse("a3", Variables.NONE),
                        Start.parse("$s/i", Variables.of(Map.of("s", 2))),
                        Start.parse("$s/i", Variables.of(Map.of("s", drawn(8, N)))))
                .<UnaryOperator<Problem>>map(start -> problem -> problem.from(start))
                .toList();
    }

    private static List<UnaryOperator<Problem>> shapes() {
        return List.of(problem -> problem.size(N), problem -> problem.grid(10, 30), problem -> problem.grid(30, 10));
    }

    private static List<Method> methods() {
        Method mine = typed("mine", TYPED, 0.5);
        Stream<Method> changed = Stream.of(
                mine,
                mine.with("psi", 0.6),
                mine.with("gamma", 1.5),
                mine.parameter("gamma", 1.5),
                mine.with("inertia", 0.1),
                mine.with("inertia", 0.2),
                mine.usingZ(),
                mine.with(LineSearch.PLAIN),
                mine.defaults(LineSearch.CAPPED, 0.5, 0.1, 1.2),
                typed("mine", TYPED, 0.7),
                typed("mine", TYPED.replace("+ 2", "+ 3"), 0.5),
                typed("kept", "keep c = $psi; beta = c*F'y/|G|^2", 0.5),
                typed("kept", "keep c = $psi; beta = c*F'y/|G|^2", 0.6),
                typed("plain", "rho = $psi", 0.5),
                Methods.parse("ilr(mu=0.05)"),
                Methods.parse("ilr(inertia=0.1)"),
                Methods.parse("auto(gamma=1.5)"),
                Methods.parse("anderson(depth=2)"),
                Methods.parse("ihcgpm(search=plain)"),
                Methods.asPublishedIn("xia2025", Methods.parse("dfprpmhs")),
                Methods.asPublishedIn("fang2022", Methods.parse("pdy")),
                Methods.asPublishedIn("xia2025", Methods.parse("dfprpmhs(inertia=0.1)")),
                Methods.asPublishedIn("fang2022", Methods.parse("pdy(gamma=1.1)")));
        return Stream.concat(Methods.all().stream(), changed).toList();
    }

    private static List<UnaryOperator<Solver>> settings() {
        return List.of(
                solver -> solver,
                solver -> solver.tolerance(1e-2),
                solver -> solver.maxIterations(7),
                solver -> solver.maxSeconds(1e6),
                Solver::publishedLoop,
                solver -> solver.edition(1));
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<Object> result(Solver solver, Problem problem) {
        Solution solution = solver.solve(problem);
        return List.of(
                solution.status(), solution.iterations(), solution.evaluations(), solution.digest(), solution.advice());
    }

    @Test
    @Tag("slow")
    void rebuiltRunsHaveTheSameKeysAndBits() {
        Random random = new Random(19);
        List<Problem> maps = maps();
        List<List<UnaryOperator<Problem>>> choices = List.of(sets(), starts(), shapes());
        for (Method method : methods()) {
            for (int trial = 0; trial < 4; trial++) {
                Problem problem = any(maps, random);
                for (List<UnaryOperator<Problem>> choice : choices) {
                    problem = any(choice, random).apply(problem);
                }
                Solver solver = any(settings(), random).apply(Solver.of(method).maxIterations(12));
                Problem theirProblem = rebuilder.problem(send(Recipe.of(problem)));
                Solver theirSolver = rebuilder.solver(send(Recipe.of(solver)));
                assertThat(Recipe.key(Recipe.of(theirProblem), Recipe.of(theirSolver)))
                        .as("%s on %s", method, problem)
                        .isEqualTo(Recipe.key(Recipe.of(problem), Recipe.of(solver)));
                assertThat(result(theirSolver, theirProblem))
                        .as("%s on %s", method, problem)
                        .isEqualTo(result(solver, problem));
            }
        }
        assertThat(fetched).isNotEmpty().doesNotHaveDuplicates();
    }

    @Test
    void changingAnyOneThingChangesTheKey() {
        Random random = new Random(20);
        List<Problem> maps = maps();
        for (int trial = 0; trial < 3; trial++) {
            UnaryOperator<Problem> set = any(sets(), random);
            UnaryOperator<Problem> start = any(starts(), random);
            Function<Problem, Problem> placed = set.andThen(start).andThen(any(shapes(), random));
            Problem problem = placed.apply(any(maps, random));
            Stream.of(
                            maps.stream().map(placed),
                            sets().stream().map(other -> other.apply(problem)),
                            starts().stream().map(other -> other.apply(problem)),
                            shapes().stream().map(other -> other.apply(problem)),
                            Stream.of(problem.size(N), problem.size(N + 1)))
                    .forEach(variants -> assertThat(
                                    variants.map(one -> Recipe.of(one).key()))
                            .doesNotHaveDuplicates());
        }
        assertThat(methods().stream()
                        .flatMap(method -> settings().stream()
                                .map(setting -> Recipe.of(setting.apply(Solver.of(method)))
                                        .key())))
                .doesNotHaveDuplicates();
    }

    @Test
    void namesAndThreadsAreNotInTheKeyButNamesTravel() {
        Problem problem = Problem.of("exp(x) - 2").from("1/i");
        Problem named = problem.named("Müller").from(problem.start().named("first"));
        assertThat(Recipe.of(named).key()).isEqualTo(Recipe.of(problem).key());
        assertThat(rebuilder.problem(send(Recipe.of(named)))).hasToString(named.toString());

        Solver solver = Solver.of(typed("mine", TYPED, 0.5));
        Solver other = Solver.of(typed("yours", "# From a paper\n\n" + TYPED + "  // the step", 0.5)
                        .labelled("New"))
                .threads(1)
                .trace(false)
                .onProgress((iteration, evaluations, residual) -> {});
        assertThat(Recipe.of(other).key()).isEqualTo(Recipe.of(solver).key());
        assertThat(rebuilder.solver(send(Recipe.of(other))).method()).hasToString("New");
    }

    @Test
    void anArrayCountsAsItWasWhenTheFormulaWasRead() {
        double[] array = drawn(1, N);
        Problem problem = with("exp(x) - $a", array);
        array[0] = 5;
        assertThat(Recipe.of(problem).key())
                .isEqualTo(Recipe.of(with("exp(x) - $a", drawn(1, N))).key());
    }

    @Test
    void bigDataIsNotInTheBytes() {
        Recipe recipe = Recipe.of(with("$a*x - 1", dense(1)).from(drawn(1, N)));
        assertThat(recipe.bytes()).hasSizeLessThan(1000);
        assertThat(recipe.bulk()).hasSize(2);
    }

    /** Users' stores hold such keys. */
    @Test
    void keysStayAsTheyWereReleased() {
        Stream<Recipe> problems = Stream.of(sets(), starts(), shapes())
                .flatMap(List::stream)
                .map(choice -> Recipe.of(choice.apply(Problem.of("xia2025/p1").size(N))));
        Stream<Recipe> solvers = Stream.of(
                        Methods.parse("ilr(mu=0.05)"),
                        Methods.parse("auto"),
                        Methods.parse("dfsane"),
                        typed("mine", TYPED, 0.5).with("inertia", 0.1))
                .map(method -> Recipe.of(Solver.of(method).edition(2)));
        Recipe first = Recipe.of(Solver.of("ilr").edition(1));
        String keys = Stream.of(problems, maps().stream().map(Recipe::of), solvers)
                .flatMap(some -> some)
                .map(recipe -> Recipe.key(recipe, first))
                .collect(Collectors.joining());
        assertThat(Sha256.of(sha -> sha.update(keys.getBytes(StandardCharsets.UTF_8))))
                .isEqualTo("d78dfd31bdfeced21dcc05ef0cd7a12eeda072d3b52d3811901ebaba9bb76766");
    }

    @Test
    void theUsersJavaHasAReasonThatNamesThePart() {
        Problem problem = Problem.of("x");
        Method ilr = Methods.parse("ilr");
        Map<String, Recipe> byPart = Map.of(
                "operator", Recipe.of(Problem.of((x, f) -> f[0] = x[0])),
                "set", Recipe.of(problem.on(x -> {})),
                "direction", Recipe.of(Solver.of(Method.of("mine", at -> 0.5).with("inertia", 0.1))),
                "stepper", Recipe.of(Solver.of(Method.stepping("mine", space -> null))),
                "weight", Recipe.of(Solver.of(ilr.weight(trial -> 1))),
                "inertia", Recipe.of(Solver.of(ilr.inertia(at -> 0.1).with("inertia", 0.2))),
                "gamma", Recipe.of(Solver.of(ilr.gamma(at -> 1))),
                "stopping rule", Recipe.of(Solver.of(ilr).stopWhen((iteration, residual, x) -> false)));
        byPart.forEach((part, recipe) -> {
            assertThat(recipe.obstacle()).contains("its " + part + " is written in Java");
            assertThatIllegalStateException().isThrownBy(recipe::key);
        });
    }

    @Test
    void recoveriesAndDeblurringsTravelWithTheirMeasuresAndHaveKeysOfTheirOwn() {
        Recovery drawn = Recovery.ofLength(64);
        Lasso own = Lasso.of(drawn.matrix(), drawn.lasso().observed());
        Picture picture = Picture.of(13, 10, 3, 255, (band, pixel) -> 7 * pixel % 200 + band);
        Deblurring trial = Deblurring.of(picture).blur("[1 2 0; 0 3 1]");
        List<Problem> problems = List.of(
                drawn.lasso().problem(),
                drawn.lasso().tau(0.1).problem(),
                drawn.seed(2).lasso().problem(),
                drawn.lasso().reference(new double[64]).problem(),
                own.problem(),
                own.reference(drawn.signal()).problem(),
                own.from(drawn.signal()).problem(),
                trial.problem(),
                trial.tau(0.1).problem(),
                trial.wavelet(Wavelet.HAAR).problem(),
                trial.edges(Deblurring.Edges.OPEN).problem(),
                Deblurring.ofBlurred(picture).problem());

        for (Problem problem : problems) {
            Problem theirs = rebuilder.problem(send(Recipe.of(problem)));
            Solver solver = Solver.of("ilr").maxIterations(10);
            double[] z = solver.solve(problem).x();
            assertThat(solver.solve(theirs).x()).isEqualTo(z);
            assertThat(theirs.measure().map(measure -> measure.of(z)))
                    .isEqualTo(problem.measure().map(measure -> measure.of(z)));
        }
        assertThat(problems).map(problem -> Recipe.of(problem).key()).doesNotHaveDuplicates();
    }
}
