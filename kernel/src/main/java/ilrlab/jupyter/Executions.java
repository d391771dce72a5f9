package ilrlab.jupyter;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.session.Frontend;
import ilrlab.session.NamedDisplays;
import ilrlab.session.Session;
import ilrlab.session.error.CellError;
import ilrlab.session.source.CellSource;
import java.util.List;
import java.util.Optional;

/** Answers execute requests, on the shell channel's thread. */
final class Executions {
    private final Session session;
    private final Publisher publisher;
    private final StdinChannel stdin;
    private final History history;
    private final Boards boards;
    private final NamedDisplays named = new NamedDisplays();
    private int count;

    Executions(Session session, Publisher publisher, StdinChannel stdin, History history, Boards boards) {
        this.boards = boards;
        this.session = session;
        this.publisher = publisher;
        this.stdin = stdin;
        this.history = history;
    }

    JsonObject abort() {
        return Json.object("status", "aborted", "execution_count", count);
    }

    /** {@code abortWaiting} runs before an error is reported, so that nothing sent in answer to the error is aborted. */
    JsonObject execute(Request request, Runnable abortWaiting) {
        boolean silent = request.flag("silent", false);
        boolean stored = !silent && request.flag("store_history", true);
        count += stored ? 1 : 0;
        String code = request.text("code");
        JupyterFrontend frontend = new JupyterFrontend(publisher, stdin, named, boards, request, count);
        boards.retire(request);
        named.moveOn();
        frontend.publish("execute_input", Json.object("code", code, "execution_count", count));
        CellSource cell = CellSource.numbered(count, code);
        Optional<CellError> error;
        try {
            error = silent ? session.runAside(cell, frontend) : session.run(cell, frontend);
        } finally {
            frontend.end();
        }
        if (stored) {
            history.add(count, code, frontend.resultText());
        }
        if (error.isPresent() && !silent && request.flag("stop_on_error", true)) {
            abortWaiting.run();
        }
        error.ifPresent(failure -> frontend.publish("error", failure.json()));
        JsonObject reply = error.map(Executions::failure)
                .orElseGet(() ->
                        Json.object("status", "ok", "payload", List.of(), "user_expressions", expressions(request)));
        reply.addProperty("execution_count", count);
        return reply;
    }

    private JsonObject expressions(Request request) {
        JsonObject values = new JsonObject();
        if (Json.at(request.content(), "user_expressions") instanceof JsonObject expressions) {
            expressions.asMap().forEach((name, expression) -> {
                LastShown shown = new LastShown();
                Optional<CellError> error = session.runAside(new CellSource(name, Json.text(expression), 1), shown);
                shown.content.addProperty("status", "ok");
                values.add(name, error.map(Executions::failure).orElse(shown.content));
            });
        }
        return values;
    }

    static JsonObject failure(CellError error) {
        JsonObject content = error.json();
        content.addProperty("status", "error");
        return content;
    }

    private static final class LastShown implements Frontend {
        private volatile JsonObject content = JupyterFrontend.content(Output.text("null"));

        @Override
        public void write(String stream, String text) {}

        @Override
        public void display(Output output) {
            content = JupyterFrontend.content(output);
        }

        @Override
        public void progress(String line) {}
    }
}
