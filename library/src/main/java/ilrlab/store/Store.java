package ilrlab.store;

import ilrlab.solver.Solver;
import ilrlab.solver.Status;
import ilrlab.sweep.CutOff;
import ilrlab.sweep.Outcome;
import ilrlab.sweep.Task;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A folder of finished runs, as one sweep on one thread sees it: what it held at first, and what the sweep adds. */
final class Store implements AutoCloseable {
    private static final int MOST_TROUBLES = 5;
    private static final String TIME_LIMIT = Status.TIME_LIMIT.toString();

    private final Set<String> told = new HashSet<>();
    private final Consumer<String> warnings;
    private final Keys keys = new Keys(this::tell);
    private final Shelf shelf;
    private final Journal journal;
    private long withoutKey;

    Store(Path folder, Journal.Disk disk, Consumer<String> warnings) {
        this.warnings = warnings;
        try {
            shelf = new Shelf(Files.isDirectory(folder) ? folder : Files.createDirectories(folder), this::tell);
        } catch (FileAlreadyExistsException e) {
            throw new InputException("A store is a folder, but " + e.getFile() + " is a file; choose another name.", e);
        } catch (IOException e) {
            throw FileNames.cannot("open the store", folder, e);
        }
        journal = new Journal(disk, System::nanoTime, cause -> {
            String warning = FileNames.cannot("write to the store", folder, cause)
                            .getMessage() + " The sweep goes on, and stores its runs as soon as it can.";
            if (told.add(warning)) {
                warnings.accept(warning);
            }
        });
    }

    /** What this solver would give on the task, if that is known. */
    Optional<Outcome> find(Task task, Solver solver) {
        CutOff cutOff = task.cutOff();
        Predicate<Outcome> willDo =
                known -> !(known.seconds() > solver.maxSeconds()) && !(task.timed() && known.timing() == Outcome.ROUGH);
        return keys.of(task.problem(), solver)
                .flatMap(key -> shelf.find(key, willDo.and(known -> isWithin(cutOff, known)))
                        .or(() -> cutOff.equals(CutOff.NONE)
                                ? Optional.empty()
                                : shelf.find(Keys.past(cutOff, key), willDo)));
    }

    /** Leaves out what another try might not give again: an interrupt, the time limit, or an error such as a full heap. */
    void add(Task task, Solver solver, Outcome outcome) {
        if (outcome.interrupted() || outcome.threw() || outcome.status().equals(TIME_LIMIT)) {
            return;
        }
        keys.of(task.problem(), solver)
                .map(key -> isWithin(task.cutOff(), outcome) ? key : Keys.past(task.cutOff(), key))
                .ifPresentOrElse(key -> journal.add(Lines.write(key, outcome)), () -> withoutKey++);
    }

    private static boolean isWithin(CutOff cutOff, Outcome outcome) {
        return cutOff.allows(outcome.iterations(), outcome.evaluations());
    }

    /** Makes {@link #added} and {@link #leftOut} exact. */
    void sync() {
        journal.sync();
    }

    long added() {
        return journal.kept();
    }

    /** The runs that had no key, or found no room. */
    long leftOut() {
        return withoutKey + journal.notKept();
    }

    private void tell(String trouble) {
        if (told.size() < MOST_TROUBLES && told.add(trouble)) {
            warnings.accept(trouble);
        }
    }

    @Override
    public void close() {
        shelf.close();
        journal.close();
    }
}
