package ilrlab.widget;

import ilrlab.display.Displayable;
import ilrlab.display.Output;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Controls, and what is shown for each of their positions. */
public record Interaction(List<Control<?>> controls, Response response) {
    /** It may also print and display. */
    public interface Response {
        /** What to show, if anything. */
        @Nullable
        Object at(double[] positions, Consumer<String> progress) throws Exception;
    }

    /** A value that controls can change. Its own outputs are those for their starting positions. */
    public interface Source extends Displayable {
        Interaction interaction();
    }

    public double[] starts() {
        return controls.stream().mapToDouble(Control::start).toArray();
    }

    /** What stands for the controls where they cannot be drawn. */
    public Output caption() {
        return Output.text(controls.stream()
                        .map(Control::toString)
                        .collect(Collectors.joining(", ", "At ", ". In a running notebook, controls stand here.")))
                .varying();
    }
}
