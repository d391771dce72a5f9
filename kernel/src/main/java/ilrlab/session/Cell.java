package ilrlab.session;

import ilrlab.display.Displayable;
import ilrlab.display.Output;
import ilrlab.engine.ChildProcesses;
import ilrlab.engine.Stopped;
import ilrlab.magics.Rendering;
import ilrlab.session.error.CellError;
import ilrlab.text.InputException;
import ilrlab.widget.Interaction;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What code in a cell can call. Its public methods are imported. */
public final class Cell {

    private static volatile @Nullable Frontend frontend;

    private static volatile Function<Throwable, CellError> describer = CellError::badInput;

    private Cell() {}

    /** Shows a table, chart, figure, image, result or any other value now, as a cell's last value is shown. */
    public static void display(@Nullable Object value) {
        connected().ifPresent(current -> show(value, current));
    }

    /** Shows a value under a name of your choice, for {@code updateDisplay}. Earlier displays of that name change too. */
    public static void display(@Nullable Object value, String name) {
        connected().ifPresent(current -> current.display(Rendering.of(value), name));
    }

    /** Replaces what {@code display(value, name)} showed, in this cell or an earlier one. */
    public static void updateDisplay(@Nullable Object value, String name) {
        connected().ifPresent(current -> current.update(Rendering.of(value), name));
    }

    /** Removes what the cell has shown so far. */
    public static void clearOutput() {
        clearOutput(false);
    }

    /** With {@code true}, the old output stays until the next one comes, so an animation does not flicker. */
    public static void clearOutput(boolean atNextOutput) {
        connected().ifPresent(current -> current.clear(atNextOutput));
    }

    /** A value that is shown as this HTML. */
    public static Displayable html(String html) {
        return () -> List.of(new Output(html, bundle -> bundle.addProperty(Output.HTML, html)));
    }

    /** A value that is shown as this Markdown, with maths between dollar signs. */
    public static Displayable markdown(String markdown) {
        return () -> List.of(new Output(markdown, bundle -> bundle.addProperty(Output.MARKDOWN, markdown)));
    }

    /** A value that is shown as this formula, which needs no dollar signs. */
    public static Displayable latex(String formula) {
        return () -> List.of(Output.maths(formula, formula.replaceAll("^\\$+|\\$+$", "")));
    }

    /** Asks the user for a line. */
    public static String input(String prompt) {
        return readLine(prompt).orElseThrow(() -> new InputException("The input has ended."));
    }

    static Optional<String> readLine(String prompt) {
        try {
            Frontend current = frontend;
            return current == null ? Optional.empty() : current.readLine(prompt);
        } catch (InterruptedException e) {
            throw new Stopped();
        }
    }

    /** Sends all output there from now on, that of threads left by earlier cells too. */
    static void connect(@Nullable Frontend target) {
        frontend = target;
        ChildProcesses.relayOutput(target != null && target.isNotebook());
    }

    static void show(@Nullable Object value, Frontend target) {
        if (value instanceof Interaction.Source source) {
            target.display(source.interaction(), source.outputs());
        } else {
            Rendering.of(value).forEach(target::display);
        }
    }

    static void describeErrorsBy(Function<Throwable, CellError> session) {
        describer = session;
    }

    static CellError describe(Throwable thrown) {
        return describer.apply(thrown);
    }

    static Optional<Frontend> connected() {
        return Optional.ofNullable(frontend);
    }

    static void write(String stream, String text) {
        connected().ifPresent(current -> current.write(stream, text));
    }
}
