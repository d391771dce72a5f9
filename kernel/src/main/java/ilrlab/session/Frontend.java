package ilrlab.session;

import ilrlab.display.Output;
import ilrlab.text.InputException;
import java.util.Optional;

/** Where a cell's output goes, and its input comes from. It may be called from any thread that the cell starts. */
public interface Frontend {
    /** Printed text; {@code stream} is "stdout" or "stderr". */
    void write(String stream, String text);

    void display(Output output);

    /** Shows an output that {@link #update} can replace. */
    default void display(Output output, String id) {
        display(output);
    }

    /** Replaces the outputs with this id, in any cell. */
    default void update(Output output, String id) {
        display(output);
    }

    /** Removes the cell's outputs: now, or when the next one comes. */
    default void clear(boolean atNextOutput) {}

    /** The value of the cell's last expression. */
    default void result(Output output) {
        display(output);
    }

    /** Replaces the progress line; the empty text removes it. */
    void progress(String line);

    /** A line from the user, or empty at the end of the input. */
    default Optional<String> readLine(String prompt) throws InterruptedException {
        throw new InputException("The cell asked for input, but nobody can type here. Put the value in a variable.");
    }

    /** A front end that shows this one's progress and nothing else. */
    default Frontend progressOnly() {
        Frontend whole = this;
        return new Frontend() {
            @Override
            public void write(String stream, String text) {}

            @Override
            public void display(Output output) {}

            @Override
            public void progress(String line) {
                whole.progress(line);
            }
        };
    }
}
