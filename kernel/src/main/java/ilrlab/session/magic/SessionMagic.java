package ilrlab.session.magic;

import ilrlab.magics.command.CommandParser;
import ilrlab.magics.command.MagicLine;
import ilrlab.session.error.CellFailure;
import ilrlab.session.source.CellParser;
import ilrlab.session.source.Origin;
import ilrlab.text.InputException;
import java.util.Optional;

/** A magic that works on the session itself, and so is no shell command. Its class carries the picocli annotations. */
public interface SessionMagic {
    /** Does the work, once the fields are filled. */
    void run(RunningCell cell) throws CellFailure;

    /** Returns the value that the cell is to show, if there is one. */
    default Optional<Object> call(CellParser.MagicCall call, Origin origin, RunningCell cell) throws CellFailure {
        if (call.body() != null || !call.target().isEmpty()) {
            throw new InputException("%" + call.name() + " stands alone: it has no value, and takes no cell body.");
        }
        if (CommandParser.parse(this, "%" + call.name(), MagicLine.words(call.arguments()), cell)) {
            run(cell);
        }
        return Optional.empty();
    }
}
