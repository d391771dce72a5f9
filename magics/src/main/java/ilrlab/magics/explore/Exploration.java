package ilrlab.magics.explore;

import ilrlab.magics.command.Arguments;
import ilrlab.magics.command.ProgressLine;
import ilrlab.magics.command.SolveOptions;
import ilrlab.magics.command.Sources;
import ilrlab.matrix.Matrix;
import ilrlab.method.Loop;
import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.solver.Explanation;
import ilrlab.solver.Solution;
import ilrlab.solver.Solver;
import ilrlab.study.Metric;
import ilrlab.study.Span;
import ilrlab.text.InputException;
import ilrlab.vector.Edition;
import ilrlab.widget.Control;
import ilrlab.widget.Slider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A command's problem and methods, as they depend on its sliders. Other variables keep the values that they had at first. */
final class Exploration {
    private static final int MOST_SLIDERS = 12;
    private static final String STANDARD_METHOD = "ilr";

    /** The solves for one position of the sliders. The explanation is of the first. */
    record Outcome(List<Solution> solutions, Optional<Explanation> explanation, Map<String, Double> variables) {}

    private record Knob(Slider<Double> slider, String name, boolean isVariable) {}

    private final Arguments given;
    private final Function<Arguments, Problem> problem;
    private final SolveOptions options;
    private final boolean explains;
    private final int edition = Edition.current();
    private final Map<String, Object> frozen = new ConcurrentHashMap<>();
    private final Set<String> used = ConcurrentHashMap.newKeySet();
    private final List<Knob> knobs = new ArrayList<>();
    private final List<Metric> costs;
    private final Problem problemAtFirst;
    private final List<Solver> solversAtFirst;

    Exploration(
            Arguments given,
            List<String> ranges,
            Function<Arguments, Problem> problem,
            SolveOptions options,
            boolean explains) {
        this.given = given;
        this.problem = problem;
        this.options = options;
        this.explains = explains;
        costs = options.costs(given);
        List<Span> spans = given.items(ranges).stream()
                .map(text -> Span.parse(text, given.variables()))
                .toList();
        // A method's own text may use the variables that are varied.
        Map<String, Double> guesses = new HashMap<>();
        spans.forEach(span -> guesses.put(bare(span), ofVariable(span).start()));
        List<Method> methods = options.solvers(with(guesses), STANDARD_METHOD).stream()
                .map(Solver::method)
                .toList();
        if (spans.isEmpty() || spans.size() > MOST_SLIDERS) {
            throw new InputException("Give --vary from 1 to " + MOST_SLIDERS + " times, as in --vary gamma=1:1.9. "
                    + parametersOf(methods) + ".");
        }
        spans.forEach(span -> add(span, methods));
        used.clear();
        Arguments first = with(variables(starts()));
        problemAtFirst = problem.apply(first);
        solversAtFirst = options.solvers(first, STANDARD_METHOD);
        for (Knob knob : knobs) {
            if (knob.isVariable() && !used.contains(knob.name())) {
                throw new InputException("Nothing here uses $" + knob.name()
                        + ", and it is no parameter of the method. " + parametersOf(methods) + ".");
            }
        }
        if (explains && (problemAtFirst.size() != 2 || options.asPublished())) {
            throw new InputException(
                    options.asPublished()
                            ? "--explain does not go with --as-published."
                            : "--explain draws the plane, so it needs 2 unknowns, not " + problemAtFirst.size() + ".");
        }
    }

    private static String bare(Span span) {
        return span.name().replaceFirst("^\\$", "");
    }

    private static String parametersOf(List<Method> methods) {
        return methods.stream()
                .map(method -> method.name() + " has "
                        + String.join(", ", method.values().keySet()))
                .distinct()
                .collect(Collectors.joining("; "));
    }

    private void add(Span span, List<Method> methods) {
        List<Method> owners =
                methods.stream().filter(method -> takes(method, span.name())).toList();
        // This refuses an end that the parameter cannot take.
        owners.forEach(method -> method.with(span.name(), span.low()).with(span.name(), span.high()));
        Knob knob = owners.isEmpty()
                ? new Knob(ofVariable(span), bare(span), true)
                : new Knob(starting(span, valueOf(owners.get(0), span.name())), span.name(), false);
        if (knobs.stream()
                .anyMatch(other -> other.isVariable() == knob.isVariable()
                        && (knob.isVariable()
                                ? other.name().equals(knob.name())
                                : other.name().equalsIgnoreCase(knob.name())))) {
            throw new InputException(span.name() + " is varied twice.");
        }
        knobs.add(knob);
    }

    private static boolean takes(Method method, String name) {
        return method.range(name).isPresent()
                || method.values().keySet().stream().anyMatch(name::equalsIgnoreCase)
                || (name.equals("inertia") && method.loop() == Loop.STANDARD);
    }

    private static double valueOf(Method method, String name) {
        return method.range(name).isEmpty() && name.equals("inertia") ? 0 : method.value(name);
    }

    /** A variable need not be declared. */
    private Slider<Double> ofVariable(Span span) {
        try {
            return starting(
                    span,
                    given.variables().value(bare(span)) instanceof Number number ? number.doubleValue() : Double.NaN);
        } catch (InputException undeclared) {
            return starting(span, Double.NaN);
        }
    }

    private static Slider<Double> starting(Span span, double value) {
        Slider<Double> slider = Slider.of(new Span(bare(span), span.low(), span.high(), span.logarithmic()));
        return Double.isNaN(value) ? slider : slider.from(Math.max(span.low(), Math.min(value, span.high())));
    }

    List<Control<?>> controls() {
        return knobs.stream().<Control<?>>map(Knob::slider).toList();
    }

    double[] starts() {
        return knobs.stream().mapToDouble(knob -> knob.slider().start()).toArray();
    }

    Problem problemAtFirst() {
        return problemAtFirst;
    }

    SolveOptions options() {
        return options;
    }

    List<Metric> costs() {
        return costs;
    }

    Sources sources() {
        return given.sources();
    }

    Outcome solve(double[] positions, Consumer<String> progress) {
        return Edition.during(edition, () -> {
            Map<String, Double> variables = variables(positions);
            Arguments arguments = with(variables);
            Problem now = variables.isEmpty() ? problemAtFirst : problem.apply(arguments);
            List<Solver> solvers = (variables.isEmpty() ? solversAtFirst : options.solvers(arguments, STANDARD_METHOD))
                    .stream()
                            .map(solver -> solver.method(set(solver.method(), positions)))
                            .toList();
            try (ProgressLine line = new ProgressLine(progress)) {
                Optional<Explanation> explanation =
                        explains ? Optional.of(Explanation.of(solvers.get(0), now)) : Optional.empty();
                List<Solution> solutions = new ArrayList<>(
                        explanation.map(Explanation::solution).stream().toList());
                while (solutions.isEmpty()
                        || (solutions.size() < solvers.size()
                                && !Thread.currentThread().isInterrupted())) {
                    solutions.add(options.solve(solvers.get(solutions.size()), now, line));
                }
                return new Outcome(solutions, explanation, variables);
            }
        });
    }

    private Method set(Method method, double[] positions) {
        Method changed = method;
        for (int k = 0; k < positions.length; k++) {
            if (!knobs.get(k).isVariable() && takes(method, knobs.get(k).name())) {
                changed = changed.with(knobs.get(k).name(), positions[k]);
            }
        }
        return changed;
    }

    private Map<String, Double> variables(double[] positions) {
        Map<String, Double> variables = new LinkedHashMap<>();
        IntStream.range(0, positions.length)
                .filter(k -> knobs.get(k).isVariable())
                .forEach(k -> variables.put(knobs.get(k).name(), positions[k]));
        return variables;
    }

    private Arguments with(Map<String, Double> varied) {
        return given.with(others -> name -> {
            used.add(name);
            Double value = varied.get(name);
            return value != null ? value : frozen.computeIfAbsent(name, first -> copy(others.value(name)));
        });
    }

    private static Object copy(Object value) {
        return value instanceof double[] array
                ? array.clone()
                : value instanceof double[][] rows ? Matrix.of(rows) : value;
    }
}
