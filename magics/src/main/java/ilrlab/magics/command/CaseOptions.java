package ilrlab.magics.command;

import ilrlab.formula.Grid;
import ilrlab.problem.Problem;
import ilrlab.problem.Start;
import ilrlab.problem.Suite;
import ilrlab.problem.Suites;
import ilrlab.study.Study;
import ilrlab.text.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a grid of cases. Each takes a list, and may be repeated. */
public final class CaseOptions {
    @Option(
            names = "--suite",
            paramLabel = "SUITES",
            description = "xia2025, fang2022, ibrahim2020 or common. Default: xia2025, unless problems are given.")
    private List<String> suiteNames = new ArrayList<>();

    @Option(
            names = "--problem",
            paramLabel = "PROBLEMS",
            description =
                    "Some of a suite's problems, such as p1,p5 or xia2025/p5, or your own: formulas or $variables.")
    private List<String> problems = new ArrayList<>();

    @Option(
            names = "--n",
            paramLabel = "SIZES",
            description = "Numbers, or grids such as 50x50. Default: the suite's, else 1000.")
    private List<String> sizes = new ArrayList<>();

    @Option(
            names = "--start",
            paramLabel = "STARTS",
            description =
                    "Numbers, formulas in i and n, random(seed), uniform(lo, hi) or a suite's starts. Default: the suite's, else 1.")
    private List<String> starts = new ArrayList<>();

    @Mixin
    private SetOption set;

    @Mixin
    private DataOption data;

    public boolean isEmpty() {
        return set.isEmpty()
                && data.isEmpty()
                && Stream.of(suiteNames, problems, sizes, starts).allMatch(List::isEmpty);
    }

    public List<Problem> cases(Arguments arguments) {
        data.bind(arguments, sizes.stream());
        List<Suite> suites = arguments.items(suiteNames).stream()
                .map(Suites::named)
                .distinct()
                .toList();
        List<Problem> chosen = problems(suites, arguments);
        List<Integer> givenSizes = givenSizes(arguments);
        List<Grid> grids = arguments.items(sizes).stream()
                .flatMap(item -> arguments.grid(item).stream())
                .distinct()
                .toList();
        List<Integer> knownSizes = Stream.concat(
                        Stream.concat(givenSizes.stream(), grids.stream().map(Grid::size)),
                        chosen.stream().filter(Problem::fixesSize).map(Problem::size))
                .distinct()
                .toList();
        List<Start> givenStarts = starts.stream()
                .flatMap(list -> Lists.split(list).stream())
                .map(start -> arguments.start(start, knownSizes))
                .toList();
        List<Problem> cases = new ArrayList<>();
        for (Problem problem : chosen) {
            Optional<Suite> suite =
                    Suites.of(problem.name()).or(() -> suites.stream().findFirst());
            List<Start> from = givenStarts.isEmpty() ? suite.map(Suite::starts).orElse(List.of()) : givenStarts;
            if (grids.isEmpty() || !givenSizes.isEmpty()) {
                cases.addAll(Study.grid(
                        List.of(problem),
                        givenSizes.isEmpty()
                                ? suite.map(own -> own.sizes(problem)).orElse(List.of())
                                : givenSizes,
                        from));
            }
            cases.addAll(Study.grid(
                    grids.stream()
                            .map(grid -> problem.grid(grid.rows(), grid.columns()))
                            .toList(),
                    List.of(),
                    from));
        }
        return cases.stream().map(problem -> set.apply(problem, arguments)).toList();
    }

    private List<Integer> givenSizes(Arguments arguments) {
        return sizes.isEmpty()
                ? set.size(arguments).stream().boxed().toList()
                : arguments
                        .numbers(
                                "--n",
                                arguments.items(sizes).stream()
                                        .filter(item -> arguments.grid(item).isEmpty())
                                        .toList())
                        .stream()
                        .map(size -> Arguments.whole("--n", size, 1, Problem.MAX_SIZE))
                        .toList();
    }

    /** A suite's own problems narrow it down; the user's are added to it. */
    private List<Problem> problems(List<Suite> suites, Arguments arguments) {
        List<Suite> named = suites.isEmpty() ? List.of(Suites.all().get(0)) : suites;
        List<Problem> chosen = new ArrayList<>();
        for (String item : arguments.items(problems)) {
            if (item.matches("(?i)p\\d+")) {
                named.forEach(suite -> chosen.add(Problem.of(suite + "/" + item)));
            } else {
                chosen.addAll(arguments.problems(item));
            }
        }
        Set<Suite> narrowed = chosen.stream()
                .flatMap(problem -> Suites.of(problem.name()).stream())
                .collect(Collectors.toSet());
        Stream<Problem> whole = (chosen.isEmpty() ? named : suites)
                .stream().filter(suite -> !narrowed.contains(suite)).flatMap(suite -> suite.problems().stream());
        return Stream.concat(whole, chosen.stream()).toList();
    }
}
