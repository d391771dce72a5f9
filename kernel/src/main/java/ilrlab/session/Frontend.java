package ilrlab.session;

import ilrlab.display.Output;
import ilrlab.text.InputException;
import ilrlab.widget.Interaction;
import java.util.List;
import java.util.Optional;

/** Where a cell's output goes, and its input comes from. It may be called from any thread that the cell starts. */
public interface Frontend {
    /** Printed text; {@code stream} is "stdout" or "stderr". */
    void write(String stream, String text);

    void display(Output output);

    /** Shows a value's outputs under a name. Earlier displays of that name show them too. */
    default void display(List<Output> outputs, String name) {
        outputs.forEach(this::display);
    }

    /** Replaces what was shown under this name, in any cell. */
    default void update(List<Output> outputs, String name) {
        outputs.forEach(this::display);
    }

    /** Shows controls, and below them what their starting positions give. */
    default void display(Interaction interaction, List<Output> first) {
        display(interaction.caption());
        first.forEach(this::display);
    }

    /** Whether the user can move those controls. */
    default boolean hasControls() {
        return false;
    }

    /** Whether output goes into a notebook, which the standard streams of the process do not reach. */
    default boolean isNotebook() {
        return false;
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
