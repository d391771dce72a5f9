package ilrlab.session;

import com.google.gson.JsonObject;
import ilrlab.display.Displayable;
import ilrlab.display.Output;
import ilrlab.engine.Outcome;
import ilrlab.engine.Worker;
import ilrlab.magics.Magics;
import ilrlab.magics.Rendering;
import ilrlab.magics.command.Magic;
import ilrlab.session.assist.Assistant;
import ilrlab.session.error.CellError;
import ilrlab.session.error.CellFailure;
import ilrlab.session.jshell.JavaEvaluator;
import ilrlab.session.jshell.JavaStart;
import ilrlab.session.magic.AllMagics;
import ilrlab.session.magic.RunningCell;
import ilrlab.session.magic.SessionMagic;
import ilrlab.session.source.CellParser;
import ilrlab.session.source.CellSource;
import ilrlab.session.source.Origin;
import ilrlab.text.InputException;
import ilrlab.text.Variables;
import ilrlab.widget.Interaction;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** One run of a cell: it takes the Java and the magics in turn, and is their host. */
final class CellRun implements RunningCell {
    /** A magic without variables need not wait for JShell. */
    private final JavaStart java;

    private final Worker worker;
    private final Frontend frontend;
    private final Set<JsonObject> settings;
    /** The files that {@code %load} is in the middle of. */
    private final Set<Path> loading = new HashSet<>();

    CellRun(JavaStart java, Worker worker, Frontend frontend, Set<JsonObject> settings) {
        this.settings = settings;
        this.java = java;
        this.worker = worker;
        this.frontend = frontend;
    }

    void runAndShow(CellSource cell) throws CellFailure {
        String text = CellParser.question(cell.text())
                .map(subject -> "%help " + subject)
                .orElse(cell.text());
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

    @Override
    public Optional<Object> evaluate(String source, Origin origin) throws CellFailure {
        Optional<Object> value = Optional.empty();
        List<CellParser.Part> parts = new CellParser(AllMagics.names(), this::isDeclared).parts(source);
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
            java().assign(call.target(), value, origin);
        }
        return Optional.empty();
    }

    @Override
    public @Nullable Object stoppably(Callable<?> work) throws CellFailure {
        Outcome outcome = worker.call(work);
        if (outcome.thrown() != null) {
            throw new CellFailure(java().describe(outcome.thrown()));
        }
        return outcome.value();
    }

    @Override
    public JavaEvaluator java() {
        return java.get();
    }

    private boolean isDeclared(String name) {
        return java().declarations().has(name);
    }

    @Override
    public long busyNanos() {
        return worker.busyNanos();
    }

    @Override
    public void load(Path file) throws CellFailure {
        List<CellSource> sources = CellFiles.read(file, this::isDeclared);
        Path identity = file.toAbsolutePath().normalize();
        if (!loading.add(identity)) {
            throw new InputException(file + " loads itself.");
        }
        for (CellSource source : sources) {
            runAndShow(source);
        }
        loading.remove(identity);
    }

    @Override
    public Optional<String> inspect(String name) {
        return new Assistant(java()).inspect(name, name.length());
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
