package ilrlab.magics.command;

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

    @Option(names = "--n", paramLabel = "SIZES", description = "Default: the suite's, else 1000.")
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
        List<Integer> knownSizes = Stream.concat(
                        givenSizes.stream(),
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
            cases.addAll(Study.grid(
                    List.of(problem),
                    givenSizes.isEmpty() ? suite.map(Suite::sizes).orElse(List.of()) : givenSizes,
                    givenStarts.isEmpty() ? suite.map(Suite::starts).orElse(List.of()) : givenStarts));
        }
        return cases.stream().map(problem -> set.apply(problem, arguments)).toList();
    }

    private List<Integer> givenSizes(Arguments arguments) {
        return sizes.isEmpty()
                ? set.size(arguments).stream().boxed().toList()
                : arguments.numbers("--n", sizes).stream()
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
