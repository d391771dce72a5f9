package ilrlab.store;

import ilrlab.sweep.Batch;
import ilrlab.sweep.Outcome;
import ilrlab.sweep.Runner;
import ilrlab.sweep.Task;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of one batch that a store lacks. It stores what is heard of that, and passes it on under the batch's own numbers. */
final class Remainder implements Runner.Listener {
    /** @param known the solvers whose outcomes the store has; null for none */
    private record Rest(int index, @Nullable BitSet known) {
        /** The whole task's number for a solver of the rest. */
        int solver(int ofRest) {
            int solver = -1;
            for (int k = 0; k <= ofRest; k++) {
                solver = known == null ? k : known.nextClearBit(solver + 1);
            }
            return solver;
        }
    }

    private record Solve(int task, int solver) {}

    private final Batch whole;
    private final Store store;
    private final Runner.Listener listener;
    private final BiConsumer<Task, List<Outcome>> counter;
    private final List<Rest> rests = new ArrayList<>();
    private final Map<Integer, List<Outcome>> partlyKnown = new HashMap<>();
    private final Set<Solve> storedEarly = new HashSet<>();

    Remainder(Batch whole, Store store, Runner.Listener listener, BiConsumer<Task, List<Outcome>> counter) {
        this.whole = whole;
        this.store = store;
        this.listener = listener;
        this.counter = counter;
    }

    /** Finishes the task from the store, or else adds what it lacks to the {@link #batch}. */
    void lookUp(int index) {
        Task task = whole.task(index);
        List<Outcome> outcomes = new ArrayList<>(task.solvers().size());
        BitSet known = new BitSet();
        for (int solver = 0; solver < task.solvers().size(); solver++) {
            int place = solver;
            store.find(task, task.solvers().get(solver)).ifPresent(outcome -> {
                outcomes.add(outcome);
                known.set(place);
            });
        }
        if (outcomes.size() == task.solvers().size()) {
            pass(index, task, outcomes);
            return;
        }
        if (!outcomes.isEmpty()) {
            partlyKnown.put(index, outcomes);
        }
        rests.add(new Rest(index, outcomes.isEmpty() ? null : known));
        listener.working();
    }

    Batch batch() {
        return new Batch(rests.size(), this::task, whole.atOnce());
    }

    private Task task(int number) {
        Rest rest = rests.get(number);
        Task task = whole.task(rest.index());
        BitSet known = rest.known();
        return known == null
                ? task
                : task.withSolvers(IntStream.range(0, task.solvers().size())
                        .filter(solver -> !known.get(solver))
                        .mapToObj(task.solvers()::get)
                        .toList());
    }

    @Override
    public void starting(int number, int solver) {
        Rest rest = rests.get(number);
        listener.starting(rest.index(), rest.solver(solver));
    }

    @Override
    public void settled(int number, int solver, Outcome outcome) {
        Task task = task(number);
        store.add(task, task.solvers().get(solver), outcome);
        storedEarly.add(new Solve(number, solver));
    }

    @Override
    public void finished(int number, List<Outcome> solved) {
        Rest rest = rests.get(number);
        Task task = whole.task(rest.index());
        List<Outcome> outcomes = Objects.requireNonNullElseGet(partlyKnown.remove(rest.index()), ArrayList::new);
        for (int k = 0; k < solved.size(); k++) {
            int solver = rest.solver(k);
            if (!storedEarly.remove(new Solve(number, k))) {
                store.add(task, task.solvers().get(solver), solved.get(k));
            }
            outcomes.add(solver, solved.get(k));
        }
        pass(rest.index(), task, outcomes);
    }

    private void pass(int index, Task task, List<Outcome> outcomes) {
        counter.accept(task, outcomes);
        listener.finished(index, outcomes);
    }

    @Override
    public void reached(int iteration, double residual) {
        listener.reached(iteration, residual);
    }

    @Override
    public void working() {
        listener.working();
    }

    @Override
    public void waiting(String why) {
        listener.waiting(why);
    }
}
