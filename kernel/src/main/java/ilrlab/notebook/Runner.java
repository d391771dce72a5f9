package ilrlab.notebook;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import ilrlab.display.Json;
import ilrlab.session.CellError;
import ilrlab.session.Frontend;
import ilrlab.session.Session;
import java.util.Optional;

/** Executes a notebook's code cells in order. */
public final class Runner {
    private Runner() {}

    /**
     * Replaces the notebook's outputs, and returns whether every cell ran. It stops at the first error, unless the cell
     * is tagged {@code raises-exception}; the cells after that are left with no output.
     */
    public static boolean run(Notebook notebook, Frontend watcher) {
        boolean failed = false;
        int count = 0;
        try (Session session = new Session()) {
            for (JsonObject cell : notebook.cells()) {
                if (!Json.text(cell, "cell_type").equals("code")) {
                    continue;
                }
                cell.add("execution_count", JsonNull.INSTANCE);
                cell.add("outputs", new JsonArray());
                String source = Notebook.text(cell.get("source"));
                if (failed || source.isBlank() || hasTag(cell, "skip-execution")) {
                    continue;
                }
                Recorder recorder = new Recorder(watcher, ++count);
                Optional<CellError> error = session.run(source, count, recorder);
                error.ifPresent(recorder::error);
                cell.addProperty("execution_count", count);
                cell.add("outputs", recorder.outputs());
                failed = error.isPresent() && !hasTag(cell, "raises-exception");
            }
        }
        return !failed;
    }

    private static boolean hasTag(JsonObject cell, String tag) {
        return Json.items(cell, "metadata", "tags").contains(new JsonPrimitive(tag));
    }
}
