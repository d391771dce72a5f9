package ilrlab.session;

import com.google.gson.JsonObject;
import ilrlab.display.Displayable;
import ilrlab.display.Output;
import ilrlab.engine.Outcome;
import ilrlab.engine.Worker;
import ilrlab.magics.Magics;
import ilrlab.magics.Rendering;
import ilrlab.magics.command.Host;
import ilrlab.magics.command.Magic;
import ilrlab.text.Variables;
import ilrlab.widget.Interaction;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One run of a cell: it takes the Java and the magics in turn, and is their host. */
final class CellRun implements Host {
    private static final Pattern QUESTION =
            Pattern.compile("\\?{1,2}\\h*+(%{0,2}[\\p{L}\\d_$.-]++)|(%{0,2}[\\p{L}\\d_$.-]++)\\?{1,2}");

    /** A magic without variables need not wait for JShell. */
    private final JavaStart java;

    private final Worker worker;
    private final Frontend frontend;
    private final Set<JsonObject> settings;
    private final Set<Path> loading = new HashSet<>();

    CellRun(JavaStart java, Worker worker, Frontend frontend, Set<JsonObject> settings) {
        this.settings = settings;
        this.java = java;
        this.worker = worker;
        this.frontend = frontend;
    }

    /** The subject of a cell such as {@code Solver?}. */
    static Optional<String> question(String cell) {
        Matcher question = QUESTION.matcher(cell.strip());
        return question.matches()
                ? Optional.of(Objects.requireNonNullElse(question.group(1), question.group(2)))
                : Optional.empty();
    }

    void runAndShow(CellSource cell) throws CellFailure {
        String text = question(cell.text()).map(subject -> "%help " + subject).orElse(cell.text());
        Optional<Object> value = evaluate(text, cell.origin());
        if (value.orElse(null) instanceof Interaction.Source source) {
            stoppably(Executors.callable(() -> display(source)));
        } else if (value.isPresent()) {
            stoppably(() -> {
                List<Output> outputs = Rendering.of(value.get());
                outputs.forEach(outputs.size() == 1 ? frontend::result : frontend::display);
                return outputs;
            });
        }
    }

    /** Returns the value that is to be shown, if the source ends with one. */
    Optional<Object> evaluate(String source, Origin origin) throws CellFailure {
        Optional<Object> value = Optional.empty();
        List<CellParser.Part> parts = CellParser.parts(source, this::isDeclared);
        if (!parts.stream()
                .allMatch(part -> part instanceof CellParser.MagicCall call
                        && call.target().isEmpty())) {
            java.hurry();
        }
        for (CellParser.Part part : parts) {
            if (worker.isInterrupted()) {
                throw new CellFailure(CellError.INTERRUPTED);
            }
            if (part instanceof CellParser.Java code) {
                value = java().evaluate(code.source(), origin.down(code.line() - 1));
            } else if (part instanceof CellParser.MagicCall call) {
                value = runMagic(call, origin.down(call.line() - 1));
            }
        }
        return value;
    }

    private Optional<Object> runMagic(CellParser.MagicCall call, Origin origin) throws CellFailure {
        if (AllMagics.create(call.name()) instanceof SessionMagic magic) {
            return magic.call(call, origin, this);
        }
        Object value = stoppably(() -> {
            Optional<Magic.Result> result = Magics.run(call.name(), call.arguments(), call.body(), this);
            result.flatMap(Magic.Result::settings).ifPresent(settings::add);
            return result.orElse(null);
        });
        if (value != null && !call.target().isEmpty()) {
            assign(call.target(), value, origin);
        }
        return Optional.empty();
    }

    void assign(String target, Object value, Origin origin) throws CellFailure {
        java().snippet(target + " = " + Handover.offer(value) + ";", origin);
    }

    /** Runs work that may be long, or call the user's code. */
    @Nullable
    Object stoppably(Callable<?> work) throws CellFailure {
        Outcome outcome = worker.call(work);
        if (outcome.thrown() != null) {
            throw new CellFailure(java().describe(outcome.thrown()));
        }
        return outcome.value();
    }

    JavaEvaluator java() {
        return java.get();
    }

    boolean isDeclared(String name) {
        return java().declarations().has(name);
    }

    /** All the time that code has spent running, as against being compiled. */
    long busyNanos() {
        return worker.busyNanos();
    }

    /** The files that {@code %load} is in the middle of. */
    Set<Path> loading() {
        return loading;
    }

    @Override
    public Variables variables() {
        return name -> java().declarations().value(name);
    }

    @Override
    public List<JsonObject> earlierSettings() {
        return List.copyOf(settings);
    }

    @Override
    public boolean takeInterrupt() {
        return worker.windUp();
    }

    @Override
    public void print(String line) {
        frontend.write("stdout", line + "\n");
    }

    @Override
    public void display(Displayable value) {
        Cell.show(value, frontend);
    }

    @Override
    public void warn(String line) {
        frontend.write("stderr", line + "\n");
    }

    @Override
    public void help(String text) {
        frontend.display(Output.text(text).asReference());
    }

    @Override
    public void progress(String line) {
        frontend.progress(line);
    }
}
