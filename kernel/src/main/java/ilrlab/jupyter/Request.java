package ilrlab.jupyter;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import ilrlab.display.Json;
import java.util.List;

/** A message from a client whose signature has been checked. */
record Request(List<byte[]> identities, JsonObject header, JsonObject content) {
    /** The parent of what the kernel says unasked. */
    static final Request NONE = new Request(List.of(), new JsonObject(), new JsonObject());

    String type() {
        return Json.text(header, "msg_type");
    }

    boolean flag(String name, boolean standard) {
        return (Json.at(content, name) instanceof JsonPrimitive value && value.isBoolean())
                ? value.getAsBoolean()
                : standard;
    }
}
