package ilrlab.session.error;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import java.util.List;
import java.util.OptionalInt;

/** Why a cell failed, as Jupyter reports it: a name, a message, and all the lines to show. */
public record CellError(String name, String message, List<String> lines) {
    public static final CellError INTERRUPTED = of("Interrupted", "The cell was interrupted. Variables are kept.");
    private static final String BAD_INPUT = "BadInput";
    private static final String EXIT = "SystemExit";

    public static CellError of(String name, String message) {
        return new CellError(name, message, message.lines().toList());
    }

    public static CellError badInput(Throwable cause) {
        return of(BAD_INPUT, String.valueOf(cause.getMessage()));
    }

    /** Whether an error of this name has a message of ours, which a later release may improve. */
    public static boolean isOurWording(String name) {
        return name.equals(BAD_INPUT) || name.equals("CompileError");
    }

    public static CellError exit(int status) {
        return new CellError(
                EXIT,
                Integer.toString(status),
                List.of("System.exit(" + status + ") ended the cell. The session goes on, with its variables."));
    }

    /** What the cell passed to {@code System.exit}, if that is how it ended. */
    public OptionalInt exitStatus() {
        return name.equals(EXIT) ? OptionalInt.of(Integer.parseInt(message)) : OptionalInt.empty();
    }

    public String text() {
        return String.join("\n", lines) + "\n";
    }

    /** The fields of an error output, and of an error reply. */
    public JsonObject json() {
        return Json.object("ename", name, "evalue", message, "traceback", lines);
    }
}
