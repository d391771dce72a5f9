package ilrlab.session.magic;

import ilrlab.magics.command.Host;
import ilrlab.session.error.CellFailure;
import ilrlab.session.jshell.JavaEvaluator;
import ilrlab.session.source.Origin;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** What a magic of the session may ask of the cell that calls it. */
public interface RunningCell extends Host {
    JavaEvaluator java();

    /** Runs Java and magics. Returns the value that is to be shown, if the source ends with one. */
    Optional<Object> evaluate(String source, Origin origin) throws CellFailure;

    /** Runs the cells of a file, and shows their values. */
    void load(Path file) throws CellFailure;

    /** Runs work that may be long, or call the user's code. */
    @Nullable
    Object stoppably(Callable<?> work) throws CellFailure;

    /** The signatures and documentation of a Java name. */
    Optional<String> inspect(String name);

    /** All the time that code has spent running, as against being compiled. */
    long busyNanos();
}
