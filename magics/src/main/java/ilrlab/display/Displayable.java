package ilrlab.display;

import java.util.List;
import java.util.stream.Collectors;

/** A value that knows how to show itself. */
public interface Displayable {
    List<Output> outputs();

    /** All of it as a terminal would show it. */
    default String text() {
        return outputs().stream().map(Output::text).collect(Collectors.joining("\n"));
    }
}
