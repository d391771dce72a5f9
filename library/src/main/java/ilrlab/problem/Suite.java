package ilrlab.problem;

import ilrlab.formula.Formula;
import ilrlab.text.Internal;
import ilrlab.text.Variables;
import java.util.List;
import java.util.stream.IntStream;

/** Test problems, with the sizes and starts that they are run from. */
public final class Suite {
    /** A problem as it is typed. */
    record Entry(String formula, String set, String remark, int largestSize) {
        Entry(String formula, String set) {
            this(formula, set, "", Problem.MAX_SIZE);
        }

        static Entry nonneg(String formula) {
            return new Entry(formula, "nonneg");
        }

        Entry notMonotone() {
            return new Entry(formula, set, "not monotone", largestSize);
        }

        /** For an F that fails only where a component is above this bound. */
        Entry notMonotonePast(String bound) {
            return new Entry(formula, set, "not monotone past x = " + bound, largestSize);
        }

        /** For an F that costs n² or more. */
        Entry upTo(int size) {
            return new Entry(formula, set, remark, size);
        }
    }

    private final String name;
    private final String source;
    private final List<Entry> entries;
    private final List<Integer> sizes;
    private final List<String> methods;
    private final String startLetter;
    private final List<String> starts;

    /** Problems are named p1, p2, ... and starts likewise, after {@code startLetter}. */
    Suite(
            String name,
            String source,
            List<Entry> entries,
            List<Integer> sizes,
            List<String> methods,
            String startLetter,
            List<String> starts) {
        this.name = name;
        this.source = source;
        this.entries = entries;
        this.sizes = sizes;
        this.methods = methods;
        this.startLetter = startLetter;
        this.starts = starts;
    }

    public String name() {
        return name;
    }

    /** Where it is from: a paper, as it would be cited. */
    public String source() {
        return source;
    }

    public List<Integer> sizes() {
        return sizes;
    }

    /** Those of them that this problem is run at: all, unless it is a dense one of this suite. */
    public List<Integer> sizes(Problem problem) {
        int index = problemNames().indexOf(problem.name());
        return sizes.stream()
                .filter(n -> index < 0 || n <= entries.get(index).largestSize())
                .toList();
    }

    /** The names of the methods that a study compares unless others are chosen: the paper's own. */
    public List<String> methods() {
        return methods;
    }

    /** Full names, such as {@code xia2025/p1}. */
    public List<String> problemNames() {
        return numbered(name + "/p", entries.size());
    }

    public List<Problem> problems() {
        return IntStream.range(0, entries.size()).mapToObj(this::problem).toList();
    }

    public List<String> startNames() {
        return numbered(startLetter, starts.size());
    }

    public List<Start> starts() {
        return IntStream.range(0, starts.size()).mapToObj(this::start).toList();
    }

    /** A start of this suite as it would be typed. */
    @Internal
    public String startText(String startName) {
        return starts.get(startNames().indexOf(startName));
    }

    /** The set of one of its problems as it would be typed. */
    @Internal
    public String setText(String problemName) {
        return entries.get(problemNames().indexOf(problemName)).set();
    }

    /** Where one of its problems is not monotone on its set, or the empty text. The papers' suites have no remarks. */
    @Internal
    public String remark(String problemName) {
        return entries.get(problemNames().indexOf(problemName)).remark();
    }

    Problem problem(int index) {
        Entry entry = entries.get(index);
        return Problem.of(Formula.parse(entry.formula()))
                .on(entry.set())
                .named(problemNames().get(index));
    }

    Start start(int index) {
        return Start.parse(starts.get(index), Variables.NONE)
                .flat()
                .named(startNames().get(index));
    }

    private static List<String> numbered(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> prefix + number)
                .toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
