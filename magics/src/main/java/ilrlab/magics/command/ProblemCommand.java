package ilrlab.magics.command;

import ilrlab.problem.Problem;
import ilrlab.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on one problem, which stands on its line or on the lines below. */
public abstract class ProblemCommand implements Magic {
    @Parameters(
            paramLabel = "PROBLEM",
            description = "A formula such as \"exp(x) - 2\", a suite's problem such as xia2025/p5, or $operator.")
    private List<String> words = new ArrayList<>();

    @Option(
            names = "--n",
            paramLabel = "N",
            description =
                    "The number of unknowns, or a grid such as 300x300. Default: what the rows, the start or the set fix, else 1000.")
    private @Nullable String size;

    @Option(
            names = "--start",
            paramLabel = "START",
            description =
                    "A number, a formula in i and n, [1, 2], random(seed), uniform(lo, hi), uniform(lo, hi, seed),"
                            + " a suite's start such as a2, a file or $array. Default: 1.")
    private @Nullable String start;

    @Mixin
    private SetOption set;

    @Mixin
    private DataOption data;

    private String body = "";

    @Override
    public void body(String text) {
        body = text;
    }

    protected Problem problem(Arguments arguments) {
        bindData(arguments);
        return typedProblem(arguments);
    }

    protected final String body() {
        return body;
    }

    protected final void bindData(Arguments arguments) {
        if (words.isEmpty() == body.isBlank()) {
            throw new InputException(
                    body.isBlank()
                            ? "Give a problem: a formula such as \"exp(x) - 2\", or a name such as xia2025/p5."
                            : InputException.quote(words.get(0))
                                    + " does not belong here: with %% the problem goes on the lines below.");
        }
        words.forEach(data::checkStray);
        data.bind(arguments, Stream.ofNullable(size));
    }

    /** Once the data are bound. */
    protected final Problem typedProblem(Arguments arguments) {
        Problem problem = arguments.problem(body.isBlank() ? String.join(" ", words) : body);
        if (size != null) {
            problem = arguments.sized(problem, size);
        }
        if (start != null) {
            boolean sized = size != null || problem.fixesSize();
            problem = problem.from(arguments.start(
                    StartArguments.inOrder(start, problem.unknowns()),
                    sized
                            ? List.of(problem.size())
                            : set.size(arguments).stream().boxed().toList()));
        }
        return set.apply(problem, arguments);
    }
}
