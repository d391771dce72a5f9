package ilrlab.magics.explore;

import ilrlab.magics.ExploreResult;
import ilrlab.magics.command.Arguments;
import ilrlab.magics.command.Exports;
import ilrlab.magics.command.Host;
import ilrlab.magics.command.ProblemCommand;
import ilrlab.magics.command.SolveOptions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code %explore}, {@code %%explore} and {@code ilr explore}. */
@Command(description = "Solve again at each move of a slider, for parameters of the method or the problem.")
public final class ExploreCommand extends ProblemCommand {
    @Option(
            names = "--vary",
            paramLabel = "NAME=LOW:HIGH[:log]",
            description = "A slider for a parameter of the method, or for a $variable. Repeat it for more.")
    private List<String> ranges = new ArrayList<>();

    @Option(names = "--explain", description = "With two unknowns, draw the path in the plane too.")
    private boolean explain;

    @Mixin
    private SolveOptions solve;

    @Spec
    private CommandSpec spec;

    @Override
    public ExploreResult run(Host host) {
        return solve.edition().around(host, arguments -> run(arguments, host));
    }

    private ExploreResult run(Arguments arguments, Host host) {
        bindData(arguments);
        Exploration exploration = new Exploration(arguments, ranges, this::typedProblem, solve, explain);
        PasteLine line = new PasteLine(spec.commandLine().getParseResult(), body());
        Exports<ExploreResult> exports = solve.exports(
                arguments,
                exploration.problemAtFirst(),
                (result, file) -> result.atFirst().save(file),
                result -> result.atFirst().heatmap());
        Exploration.Outcome first = exploration.solve(exploration.starts(), host::progress);
        host.takeInterrupt();
        return solve.report().deliver(new ExploreResult(new ExploreView(exploration, first, line)), exports, host);
    }
}
