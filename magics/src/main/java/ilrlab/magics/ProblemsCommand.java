package ilrlab.magics;

import static ilrlab.display.Listing.column;

import ilrlab.display.Listing;
import ilrlab.display.Listing.Kind;
import ilrlab.problem.Problem;
import ilrlab.problem.Suite;
import ilrlab.problem.Suites;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code %problems} and {@code ilr problems}. */
@Command(description = "List the suites' problems, with their sets, sizes, starts and sources.")
final class ProblemsCommand implements Magic {
    @Parameters(paramLabel = "SUITE", description = "Show only these.")
    private List<String> names = new ArrayList<>();

    @Override
    public Catalogue run(Host host) {
        List<Suite> suites = names.isEmpty()
                ? Suites.all()
                : new Arguments(host.variables())
                        .items(names).stream().map(Suites::named).toList();
        List<Problem> problems =
                suites.stream().flatMap(suite -> suite.problems().stream()).toList();
        Catalogue catalogue = new Catalogue(
                suites.stream().map(ProblemsCommand::entry).collect(Collectors.joining("\n\n")),
                new Listing(
                        "Problems",
                        problems.size(),
                        List.of(
                                column("problem", Kind.TEXT, problems, Problem::name),
                                column(
                                        "formula",
                                        Kind.TEXT,
                                        problems,
                                        problem -> problem.formula().orElseThrow()),
                                column("set", Kind.TEXT, problems, ProblemsCommand::set)),
                        List.of()));
        host.display(catalogue);
        return catalogue;
    }

    private static String entry(Suite suite) {
        String starts = suite.startNames().stream()
                .map(name -> name + " `" + suite.startText(name) + "`")
                .collect(Collectors.joining(", "));
        return "**`" + suite + "`** (" + suite.source() + ")  \nn: "
                + suite.sizes().stream().map(String::valueOf).collect(Collectors.joining(", ")) + "  \nstarts: "
                + starts + "  \nmethods: " + String.join(", ", suite.methods()) + "\n\n"
                + suite.problems().stream()
                        .map(problem -> "- `" + problem.name() + "` on `" + set(problem) + "`: $\\displaystyle "
                                + problem.formula().orElseThrow().latex() + "$")
                        .collect(Collectors.joining("\n\n"));
    }

    private static String set(Problem problem) {
        return Suites.of(problem.name()).orElseThrow().setText(problem.name());
    }
}
