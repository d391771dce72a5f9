package ilrlab.jupyter;

import static ilrlab.display.Json.object;

import com.google.gson.JsonObject;
import ilrlab.display.Output;
import ilrlab.magics.command.Completions;
import ilrlab.notebook.Product;
import ilrlab.session.assist.Assistant;
import java.util.List;
import java.util.Optional;

/** Answers the requests that run nothing. The protocol counts positions in code points, and Java in UTF-16 units. */
final class Questions {
    private Questions() {}

    static JsonObject kernelInfo() {
        return object(
                "status",
                "ok",
                "protocol_version",
                Connection.PROTOCOL,
                "implementation",
                Product.KERNEL_NAME,
                "implementation_version",
                Product.version(),
                "language_info",
                Product.languageInfo(),
                "banner",
                Product.banner(),
                "debugger",
                false,
                "help_links",
                List.of());
    }

    static JsonObject complete(Request request, Assistant assistant) {
        String code = request.text("code");
        int cursor = cursor(request);
        Completions found = assistant.complete(code, cursor);
        return object(
                "status", "ok",
                "matches", found.matches(),
                "cursor_start", code.codePointCount(0, found.start()),
                "cursor_end", code.codePointCount(0, cursor),
                "metadata", object());
    }

    static JsonObject inspect(Request request, Assistant assistant) {
        Optional<String> help = assistant.inspect(request.text("code"), cursor(request));
        return object(
                "status", "ok",
                "found", help.isPresent(),
                "data", help.map(text -> Output.text(text).bundle()).orElseGet(JsonObject::new),
                "metadata", object());
    }

    static JsonObject isComplete(Request request, Assistant assistant) {
        String code = request.text("code");
        return switch (assistant.readiness(code)) {
            case COMPLETE -> object("status", "complete");
            case INVALID -> object("status", "invalid");
            case INCOMPLETE -> object("status", "incomplete", "indent", Assistant.indent(code));
        };
    }

    private static int cursor(Request request) {
        String code = request.text("code");
        int length = code.codePointCount(0, code.length());
        return code.offsetByCodePoints(0, Math.max(0, Math.min(request.number("cursor_pos", length), length)));
    }
}
