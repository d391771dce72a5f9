package ilrlab.session;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import java.util.List;

/** Why a cell failed, as Jupyter reports it: a name, a message, and all the lines to show. */
public record CellError(String name, String message, List<String> lines) {
    static final CellError INTERRUPTED = of("Interrupted", "The cell was interrupted. Variables are kept.");

    static CellError of(String name, String message) {
        return new CellError(name, message, message.lines().toList());
    }

    /** The fields of an error output, and of an error reply. */
    public JsonObject json() {
        return Json.object("ename", name, "evalue", message, "traceback", lines);
    }
}
