package ilrlab.magics.command;

import com.google.gson.JsonObject;
import ilrlab.chart.Chart;
import ilrlab.display.Displayable;
import ilrlab.problem.Problem;
import ilrlab.text.InputException;
import java.util.Optional;
import java.util.stream.Stream;

/** A command. Its class carries the picocli annotations, and an instance serves for one run. */
public interface Magic {
    /** What a command returns. */
    interface Result extends Displayable {
        /** Whether a shell should see exit code 0. */
        default boolean succeeded() {
            return true;
        }

        /** The command, and every parameter and seed that it ran with. Empty where nothing was computed. */
        default Optional<JsonObject> settings() {
            return Optional.empty();
        }
    }

    /** A result that {@code --json} can print and {@code --figure} can draw. */
    interface Report extends Result {
        /** What {@code --json} prints. */
        String json();

        Chart chart();
    }

    /** A result that can stand for a point, as in {@code --start $result}. */
    interface Point {
        double[] x();
    }

    /** A result that can stand for its problem, as in {@code --problem $result}. */
    interface Posed {
        Problem problem();
    }

    /** Takes the lines below a {@code %%name} line. */
    default void body(String text) {
        throw new InputException("This magic takes no cell body; write it with one %.");
    }

    /** What could complete a word in such a body. */
    default Stream<String> bodyWords(String text) {
        return Stream.empty();
    }

    /** Does the work and shows the result. */
    Result run(Host host);
}
