package ilrlab.runner;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.notebook.Notebook;
import ilrlab.notebook.StoredWith;
import ilrlab.session.Frontend;
import ilrlab.session.Session;
import ilrlab.session.error.CellError;
import ilrlab.session.source.CellSource;
import ilrlab.vector.Edition;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Executes a notebook or a script on a new session. Each way returns the exit code. */
public final class Runner {
    private Runner() {}

    /**
     * Replaces the notebook's outputs. It stops at the first error, unless the cell is tagged {@code raises-exception};
     * the cells after that are left with no output. The parameters override variables of the cell tagged {@code parameters}.
     */
    public static int notebook(Notebook notebook, Map<String, String> parameters, Frontend watcher) {
        return notebook(notebook, parameters, OptionalInt.empty(), watcher);
    }

    /** The same, starting in this edition rather than the newest. */
    public static int notebook(
            Notebook notebook, Map<String, String> parameters, OptionalInt edition, Frontend watcher) {
        return run(notebook, parameters, cell -> edition.orElse(Edition.NEWEST), new Recorder(watcher), watcher);
    }

    /** Runs it in the edition that it was stored with, and reports each cell whose outputs are not the stored ones. */
    public static int check(Notebook notebook, Map<String, String> parameters, Frontend watcher) {
        return check(notebook, parameters, OptionalInt.empty(), watcher);
    }

    /** The same, in this edition rather than its own. */
    public static int check(Notebook notebook, Map<String, String> parameters, OptionalInt edition, Frontend watcher) {
        IdentityHashMap<JsonObject, JsonObject> stored = new IdentityHashMap<>();
        notebook.cells().forEach(cell -> stored.put(cell, cell.deepCopy()));
        IdentityHashMap<JsonObject, StoredWith> records = notebook.storedWith();
        // A cell of injected parameters is new, and goes on in the edition of the one before.
        Function<JsonObject, StoredWith> record =
                cell -> records.getOrDefault(cell, new StoredWith("", Edition.standard()));
        ToIntFunction<JsonObject> editions =
                cell -> edition.orElse(record.apply(cell).edition());
        notebook.cells().forEach(cell -> Edition.checked(editions.applyAsInt(cell)));
        Recorder recorder = new Recorder(watcher.progressOnly());
        int exitCode = run(notebook, parameters, editions, recorder, watcher);
        List<JsonObject> ran = notebook.cells().stream()
                .filter(cell ->
                        Notebook.runs(cell) && Json.at(cell, "execution_count").isJsonPrimitive())
                .toList();
        int differing = 0;
        for (JsonObject cell : ran) {
            Optional<String> difference = Optional.ofNullable(stored.get(cell))
                    .flatMap(before -> new Comparison(record.apply(cell).isThisRelease(), recorder::withoutTimes)
                            .of(before, cell));
            if (difference.isPresent()) {
                differing++;
                String firstLine =
                        Notebook.source(cell).strip().lines().findFirst().orElse("");
                watcher.write(
                        "stdout",
                        "Cell " + Json.text(cell, "execution_count") + " differs: " + firstLine + "\n"
                                + difference.get().indent(2));
            }
        }
        if (differing > 0 || exitCode == 0) {
            watcher.write(
                    "stdout",
                    (differing == 0
                                    ? "All " + ran.size() + " cells agree with"
                                    : differing + " of " + ran.size() + " cells differ from")
                            + " the stored outputs.\n");
        }
        return differing > 0 ? 1 : exitCode;
    }

    private static int run(
            Notebook notebook,
            Map<String, String> parameters,
            ToIntFunction<JsonObject> editions,
            Recorder recorder,
            Frontend watcher) {
        Optional<JsonObject> injected =
                parameters.isEmpty() ? Optional.empty() : Optional.of(notebook.cellForParameters());
        notebook.clearOutputs();
        int count = 0;
        try (Session session = new Session()) {
            for (JsonObject cell : notebook.cells()) {
                if (injected.equals(Optional.of(cell))) {
                    // Only now are the variables' types known.
                    cell.add(
                            "source",
                            Notebook.lines(parameters.entrySet().stream()
                                    .map(given -> session.assignment(given.getKey(), given.getValue()))
                                    .collect(Collectors.joining("\n"))));
                }
                if (!Notebook.runs(cell)) {
                    continue;
                }
                Edition.standard(editions.applyAsInt(cell));
                notebook.ranIn(Edition.standard());
                recorder.begin(cell, ++count);
                Optional<CellError> error = session.run(Notebook.source(cell), count, recorder);
                if (Notebook.hasTag(cell, "raises-exception")) {
                    error.ifPresent(recorder::expectedError);
                } else if (error.isPresent()) {
                    recorder.error(error.get());
                    watcher.write("stderr", error.get().text());
                    return 1;
                }
            }
            return 0;
        } finally {
            recorder.endText();
        }
    }

    /**
     * Runs the cells with the variable {@code args}, up to the first error or {@code System.exit}. If there is a
     * {@code record}, a notebook with the same cells, it gets the outputs.
     */
    public static int script(
            List<CellSource> cells, List<String> arguments, Optional<Notebook> record, Frontend watcher) {
        return script(cells, arguments, record, Edition.NEWEST, watcher);
    }

    /** The same, starting in this edition. */
    public static int script(
            List<CellSource> cells, List<String> arguments, Optional<Notebook> record, int edition, Frontend watcher) {
        record.ifPresent(Notebook::clearOutputs);
        record.ifPresent(notebook -> notebook.ranIn(edition));
        Recorder recorder = new Recorder(watcher);
        try (Session session = new Session()) {
            Edition.standard(edition);
            session.declare("args", arguments.toArray(String[]::new), watcher);
            for (int k = 0; k < cells.size(); k++) {
                if (record.isPresent()) {
                    recorder.begin(record.get().cells().get(k), k + 1);
                }
                Optional<CellError> error = session.run(cells.get(k), record.isPresent() ? recorder : watcher);
                if (error.isPresent() && error.get().exitStatus().isEmpty()) {
                    recorder.error(error.get());
                    watcher.write("stderr", error.get().text());
                }
                if (error.isPresent()) {
                    return error.get().exitStatus().orElse(1);
                }
            }
            return 0;
        } finally {
            recorder.endText();
        }
    }
}
