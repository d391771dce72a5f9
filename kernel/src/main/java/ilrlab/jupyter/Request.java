package ilrlab.jupyter;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import ilrlab.display.Json;
import java.util.List;

/** A message from a client whose signature has been checked. */
record Request(List<byte[]> identities, JsonObject header, JsonObject metadata, JsonObject content) {
    /** The parent of what the kernel says unasked. */
    static final Request NONE = new Request(List.of(), new JsonObject(), new JsonObject(), new JsonObject());

    String type() {
        return Json.text(header, "msg_type");
    }

    /** Whether it has the fields without which it means nothing. */
    boolean isWellFormed() {
        boolean needsCode = type().matches("(execute|complete|inspect|is_complete)_request");
        return !type().isEmpty()
                && !Json.text(header, "msg_id").isEmpty()
                && (!needsCode || (content.get("code") instanceof JsonPrimitive code && code.isString()));
    }

    String text(String name) {
        return Json.text(content, name);
    }

    boolean flag(String name, boolean standard) {
        return (content.get(name) instanceof JsonPrimitive value && value.isBoolean())
                ? value.getAsBoolean()
                : standard;
    }

    int number(String name, int standard) {
        return (content.get(name) instanceof JsonPrimitive value && value.isNumber())
                ? (int) value.getAsDouble()
                : standard;
    }
}
