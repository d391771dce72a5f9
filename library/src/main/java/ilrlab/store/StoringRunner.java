package ilrlab.store;

import ilrlab.sweep.Batch;
import ilrlab.sweep.Outcome;
import ilrlab.sweep.Runner;
import ilrlab.sweep.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers from a store what it can, has another runner solve the rest, and stores that as it finishes. */
public final class StoringRunner implements Runner {
    private final Path folder;
    private final Store store;
    private final Supplier<Runner> machines;
    private final List<String> troubles = new ArrayList<>();
    private @Nullable Runner others;
    private long found;
    private long timedApart;

    /**
     * @param machines is asked only once something must be solved
     * @param warnings hears at once of what cannot be stored or read; without it, that is among the notes
     */
    public StoringRunner(Path folder, Supplier<Runner> machines, @Nullable Consumer<String> warnings) {
        this(folder, Journal.fileIn(folder), machines, warnings);
    }

    StoringRunner(Path folder, Journal.Disk disk, Supplier<Runner> machines, @Nullable Consumer<String> warnings) {
        this.folder = folder;
        this.machines = machines;
        store = new Store(folder, disk, warnings == null ? troubles::add : warnings);
    }

    @Override
    public void run(Batch batch, Listener listener) {
        Remainder remainder = new Remainder(batch, store, listener, this::count);
        for (int index = 0; index < batch.size() && !Thread.currentThread().isInterrupted(); index++) {
            remainder.lookUp(index);
        }
        Batch rest = remainder.batch();
        if (rest.size() > 0 && !Thread.currentThread().isInterrupted()) {
            if (others == null) {
                others = machines.get();
            }
            others.run(rest, remainder);
        }
    }

    private void count(Task task, List<Outcome> outcomes) {
        found += outcomes.stream().filter(Outcome::stored).count();
        if (task.timed()
                && outcomes.stream()
                                .filter(outcome -> outcome.converged() && outcome.timing() != Outcome.ROUGH)
                                .map(Outcome::timing)
                                .distinct()
                                .count()
                        > 1) {
            timedApart++;
        }
    }

    @Override
    public List<String> notes() {
        store.sync();
        List<String> notes = new ArrayList<>();
        notes.add(found + (found == 1 ? " run" : " runs") + " came from the store " + folder + ", and " + store.added()
                + (store.added() == 1 ? " was" : " were") + " added to it."
                + (store.leftOut() == 0 ? "" : " Another " + store.leftOut() + " could not be stored."));
        if (timedApart > 0) {
            notes.add("On " + timedApart + (timedApart == 1 ? " case" : " cases")
                    + " the methods were timed in different sweeps, so their seconds compare only if the machine was the same and as idle."
                    + " To time them in turn, use a new store.");
        }
        notes.addAll(troubles);
        if (others != null) {
            notes.addAll(others.notes());
        }
        return notes;
    }

    @Override
    public void close() {
        store.close();
        if (others != null) {
            others.close();
        }
    }
}
