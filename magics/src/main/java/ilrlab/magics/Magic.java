package ilrlab.magics;

import ilrlab.display.Displayable;
import ilrlab.text.InputException;

/** A command. Its class carries the picocli annotations, and an instance serves for one run. */
public interface Magic {
    /** What a command returns. */
    interface Result extends Displayable {
        /** Whether a shell should see exit code 0. */
        default boolean succeeded() {
            return true;
        }
    }

    /** Takes the lines below a {@code %%name} line. */
    default void body(String text) {
        throw new InputException("This magic takes no cell body; write it with one %.");
    }

    /** Does the work and shows the result. */
    Result run(Host host);
}
