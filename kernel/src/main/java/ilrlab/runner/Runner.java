package ilrlab.runner;

import com.google.gson.JsonObject;
import ilrlab.notebook.Notebook;
import ilrlab.session.CellError;
import ilrlab.session.CellSource;
import ilrlab.session.Frontend;
import ilrlab.session.Session;
import java.util.List;
import java.util.Optional;

/** Executes a notebook or a script on a new session. Each way returns the exit code. */
public final class Runner {
    private Runner() {}

    /**
     * Replaces the notebook's outputs. It stops at the first error, unless the cell is tagged {@code raises-exception};
     * the cells after that are left with no output.
     */
    public static int notebook(Notebook notebook, Frontend watcher) {
        notebook.clearOutputs();
        Recorder recorder = new Recorder(watcher);
        int count = 0;
        try (Session session = new Session()) {
            for (JsonObject cell :
                    notebook.cells().stream().filter(Notebook::runs).toList()) {
                recorder.begin(cell, ++count);
                Optional<CellError> error = session.run(Notebook.source(cell), count, recorder);
                if (error.isPresent()) {
                    recorder.error(error.get());
                    watcher.write("stderr", error.get().text());
                    if (!Notebook.hasTag(cell, "raises-exception")) {
                        return 1;
                    }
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
        record.ifPresent(Notebook::clearOutputs);
        Recorder recorder = new Recorder(watcher);
        try (Session session = new Session()) {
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
