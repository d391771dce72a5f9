package ilrlab.tuning;

import ilrlab.problem.Problem;
import ilrlab.sweep.Outcome;
import ilrlab.sweep.Task;
import ilrlab.sweep.TimeLeft;
import ilrlab.text.Internal;
import ilrlab.vector.Sums;
import java.util.List;
import java.util.function.Consumer;

/** How far a tuning has come. Its watcher hears often, on the thread that runs the tuning, and must be quick. */
@Internal
public final class Headway {
    private final int cases;
    private final int planned;
    private final Consumer<Headway> watcher;
    private final TimeLeft timeLeft;
    private double weightLeft;
    private int runs;
    private String pause = "";

    /** The tuning expects to make this {@code share} of the runs of all the settings on all the cases. */
    public Headway(List<Problem> cases, int settings, double share, Consumer<Headway> watcher) {
        this.cases = cases.size();
        this.watcher = watcher;
        planned = settings;
        weightLeft = (1 + share * settings) * Sums.total(cases.stream().mapToDouble(Task::weight));
        timeLeft = new TimeLeft(weightLeft);
    }

    void beginBatch(double weight) {
        weightLeft = Math.max(weightLeft, weight);
        timeLeft.expect(weightLeft);
    }

    void finished(double weight, List<Outcome> outcomes) {
        runs++;
        weightLeft -= weight;
        timeLeft.finished(weight, outcomes);
        tell();
    }

    void tell() {
        pause = "";
        watcher.accept(this);
    }

    void waiting(String why) {
        timeLeft.notBegun();
        pause = ", " + why;
        watcher.accept(this);
    }

    /** The end of a progress line: why nothing is being solved, or else the time left. */
    public String phrase() {
        return pause.isEmpty() ? timeLeft.phrase() : pause;
    }

    public int runs() {
        return runs;
    }

    /** The runs so far in whole settings, without the method as given. */
    public int settings() {
        return Math.max(0, Math.min(runs / cases - 1, planned));
    }

    public int plannedSettings() {
        return planned;
    }
}
