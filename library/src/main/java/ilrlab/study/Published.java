package ilrlab.study;

import ilrlab.method.Method;
import ilrlab.method.Methods;
import ilrlab.problem.Problem;
import ilrlab.problem.Start;
import ilrlab.problem.Suite;
import ilrlab.problem.Suites;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.solver.Status;
import ilrlab.sweep.Outcome;
import ilrlab.text.Internal;
import ilrlab.text.Names;
import ilrlab.text.Variables;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/**
 * The settings under which the papers' tables come out, and the counts that those tables print. The printed counts are
 * only ever shown beside ours; no solve reads them.
 */
public final class Published {
    /** Iterations and evaluations, as a paper counts them. Its evaluations are empty where they cannot be compared. */
    public record Counts(int iterations, OptionalLong evaluations) {}

    /** Our counts, put into the paper's way of counting, beside those of its row. */
    public record Comparison(String suite, String method, Case on, Status status, Counts ours, Counts printed) {
        public boolean agrees() {
            return status == Status.CONVERGED && ours.equals(printed);
        }
    }

    private static final String XIA = "xia2025";
    private static final String FANG = "fang2022";
    private static final String IBRAHIM = "ibrahim2020";
    private static final Map<String, Map<String, Counts>> TABLES = new ConcurrentHashMap<>();

    private Published() {}

    /** Solves with the settings that give the paper's table. */
    public static Solution solve(Solver solver, Problem problem) {
        return solver(solver, problem).solve(problem(problem));
    }

    static Solver solver(Solver solver, Problem problem) {
        return solver.publishedLoop().method(Methods.asPublishedIn(suiteOf(problem), solver.method()));
    }

    static Problem problem(Problem problem) {
        String start = problem.start().label();
        return switch (suiteOf(problem) + " " + start) {
            case XIA + " a1" ->
                problem.from(Start.parse("max(0, 2 - i)/2", Variables.NONE).named(start));
            case XIA + " a5" -> problem.from(Start.parse("a7", Variables.NONE).named(start));
            default -> problem;
        };
    }

    /** Empty if the paper has no solved row for this case and this method with its defaults, or the start is random. */
    public static Optional<Comparison> compare(Solution solution) {
        return compare(solution.method(), solution.problem(), solution.status(), Outcome.Counts.of(solution));
    }

    static Optional<Comparison> compare(Solver solver, Problem problem, Outcome outcome) {
        return compare(
                solver(solver, problem).method(),
                problem,
                Names.constant("status", outcome.status(), Status.values()),
                outcome.counts());
    }

    private static Optional<Comparison> compare(
            Method solvedBy, Problem problem, Status status, Outcome.Counts counts) {
        String suite = suiteOf(problem);
        if (!hasTable(suite) || problem.start().isRandom()) {
            return Optional.empty();
        }
        String method = solvedBy.spelling();
        Counts ours = switch (suite) {
            case FANG -> new Counts(counts.iterations(), OptionalLong.of(1 + counts.trials()));
            case IBRAHIM -> new Counts(counts.iterations() + 1, OptionalLong.empty());
            default -> new Counts(counts.iterations(), OptionalLong.of(counts.evaluations()));
        };
        Case on = Case.of(problem);
        return Optional.ofNullable(
                        TABLES.computeIfAbsent(suite, Published::read).get(method + " " + on))
                .map(printed -> new Comparison(suite, method, on, status, ours, printed));
    }

    /** Whether a paper prints counts for the suite of this name. */
    @Internal
    public static boolean hasTable(String suite) {
        return Suites.ofPapers().stream().anyMatch(paper -> paper.name().equals(suite));
    }

    /** Each way in which the settings for this suite and these methods differ from the paper's text. */
    @Internal
    public static List<String> differences(String suite, Collection<String> methods) {
        List<String> notes = new ArrayList<>(
                List.of("the start is not projected, and a trial point ends the solve only if it is an exact root"));
        BiConsumer<String, String> about = (method, note) -> {
            if (methods.contains(method)) {
                notes.add(note);
            }
        };
        switch (suite) {
            case XIA -> {
                notes.add("the tolerance is 1e-6, where the paper prints 1e-5");
                notes.add("gamma is 1.4 for ilr and vrmilp, where the paper prints none");
                notes.add("a1 is (0.5, 0, ..., 0), and a5 is the same as a7");
                about.accept(
                        "dfprpmhs", "dfprpmhs has F·y/|F|² in place of F·y/|G|², and accepts any step once t <= 1e-10");
            }
            case FANG -> {
                notes.add(
                        "the paper prints iterations first, and its evaluations leave out the one at each new iterate; ours are counted so beside them");
                notes.add("the table for p4 is not transcribed");
                about.accept("wf", "wf has s = x_k - x_(k-1), where the paper has s = t·d");
                about.accept("pdy", "pdy has max(0, +d·y) in q");
                about.accept("residual", "residual stands beside the EMDY column, whose formula is unknown to us");
            }
            case IBRAHIM -> {
                notes.add(
                        "the paper prints iterations + 1, and ours are counted so beside them; its evaluations cannot be compared");
                notes.add(
                        "p7's last row has the signs under which all ones is a root, and its counts are not compared");
                about.accept(
                        "mrmil",
                        "mrmil runs with the printed parameters, from which most of its column does not follow");
            }
            default -> {}
        }
        return notes;
    }

    /** The suite's name, or the empty text for a user's own problem. */
    static String suiteOf(Problem problem) {
        return Suites.of(problem.name()).map(Suite::name).orElse("");
    }

    private static Map<String, Counts> read(String suite) {
        Map<String, Counts> table = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(Published.class.getResourceAsStream(suite + ".csv"))) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .toList()) {
                String[] cells = line.split(",", -1);
                if (cells[4].isEmpty() || (suite.equals(IBRAHIM) && cells[1].equals("7"))) {
                    continue;
                }
                String method = cells[0].equals("EMDY") ? "residual" : cells[0].toLowerCase(Locale.ROOT);
                OptionalLong evaluations =
                        suite.equals(IBRAHIM) ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(cells[5]));
                table.put(
                        method + " " + new Case(suite + "/p" + cells[1], Integer.parseInt(cells[2]), cells[3]),
                        new Counts(Integer.parseInt(cells[4]), evaluations));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return table;
    }
}
