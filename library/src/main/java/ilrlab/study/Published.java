package ilrlab.study;

import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.problem.Start;
import ilrlab.problem.Suites;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.text.Variables;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The settings under which the papers' tables come out, and the counts that those tables print. The printed counts are
 * only ever shown beside ours; no solve reads them.
 */
public final class Published {
    /** A row of a paper's table. */
    public record Counts(int iterations, long evaluations) {}

    private static final Map<String, Map<String, Counts>> TABLES = new ConcurrentHashMap<>();

    private Published() {}

    /** Solves with the settings that give the paper's table. */
    public static Solution solve(Solver solver, Problem problem) {
        return solver.publishedLoop().solve(withPublishedStart(problem));
    }

    /** The start that the table follows from, where that differs from the paper's text. */
    private static Problem withPublishedStart(Problem problem) {
        String start = problem.start().label();
        return switch (start) {
            case "a1" ->
                problem.from(Start.parse("max(0, 2 - i)/2", Variables.NONE).named(start));
            case "a5" -> problem.from(Start.parse("a7", Variables.NONE).named(start));
            default -> problem;
        };
    }

    /** What the paper prints for this method, with its default parameters, on this case. */
    public static Optional<Counts> counts(Method method, Problem problem) {
        return Suites.all().stream()
                .filter(suite -> suite.problemNames().contains(problem.name()))
                .findFirst()
                .map(suite -> TABLES.computeIfAbsent(suite.name(), Published::read))
                .map(table -> table.get(key(
                        method.toString(),
                        problem.name(),
                        Integer.toString(problem.size()),
                        problem.start().label())));
    }

    private static Map<String, Counts> read(String suite) {
        Map<String, Counts> table = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(Published.class.getResourceAsStream(suite + ".csv"))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .forEach(cells -> table.put(
                            key(cells[0].toLowerCase(Locale.ROOT), suite + "/p" + cells[1], cells[2], cells[3]),
                            new Counts(Integer.parseInt(cells[4]), Long.parseLong(cells[5]))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return table;
    }

    private static String key(String... parts) {
        return String.join(" ", parts);
    }
}
