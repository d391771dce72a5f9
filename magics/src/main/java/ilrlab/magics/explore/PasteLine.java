package ilrlab.magics.explore;

import ilrlab.magics.command.MagicLine;
import ilrlab.method.Method;
import ilrlab.solver.Solution;
import ilrlab.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The {@code %solve} that gives what the sliders show. */
final class PasteLine {
    private static final Set<String> LEFT_OUT =
            Set.of("--vary", "--explain", "--method", "--out", "--figure", "--heatmap", "--json", "--quiet");

    private final List<String> words = new ArrayList<>();
    private final String body;

    PasteLine(ParseResult typed, String body) {
        this.body = body.strip();
        typed.matchedPositionalsSet().forEach(problem -> words.add(String.join(" ", problem.originalStringValues())));
        for (OptionSpec option : typed.matchedOptionsSet()) {
            if (!LEFT_OUT.contains(option.longestName())) {
                option.originalStringValues()
                        .forEach(value -> words.addAll(
                                option.arity().max() == 0
                                        ? List.of(option.longestName())
                                        : List.of(option.longestName(), value)));
            }
        }
    }

    String of(Exploration.Outcome outcome) {
        String methods = outcome.solutions().stream()
                .map(Solution::method)
                .map(PasteLine::spelling)
                .collect(Collectors.joining(", "));
        String line = Stream.concat(words.stream(), Stream.of("--method", methods))
                .map(MagicLine::typed)
                .collect(Collectors.joining(" "));
        StringBuilder text = new StringBuilder();
        outcome.variables()
                .forEach((name, value) -> text.append("double " + name + " = " + Numbers.exact(value)
                        + (Math.abs(value) > Integer.MAX_VALUE ? "d" : "") + ";\n"));
        return text + (body.isEmpty() ? "%solve " + line : "%%solve " + line + "\n" + body);
    }

    private static String spelling(Method method) {
        return (method.parts().label().isEmpty() ? "" : method.parts().label() + "=") + method.spelling();
    }
}
