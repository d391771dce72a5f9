package ilrlab.session;

import ilrlab.display.Html;
import ilrlab.display.Output;
import ilrlab.engine.Stopped;
import ilrlab.magics.Rendering;
import ilrlab.session.error.CellError;
import ilrlab.widget.Interaction;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Keeps what one run of an interaction prints and displays, so that all of it can be shown at once. */
final class Gathering implements Frontend {
    private static final int MOST_CHARACTERS = 50_000;
    private static final int MOST_OUTPUTS = 50;

    /** Printed text, or what was displayed under a name, or under none. */
    private record Item(StringBuilder text, String name, List<Output> outputs) {}

    private final Consumer<String> progress;
    private final List<Item> items = new ArrayList<>();
    private int characters;
    private boolean cut;

    Gathering(Consumer<String> progress) {
        this.progress = progress;
    }

    /** Makes the first run, within the cell. Where there are no controls to move, its exception is the cell's. */
    static void begin(Interaction interaction, Frontend frontend) {
        Gathering gathering = new Gathering(frontend::progress);
        Exception failure = null;
        Cell.connect(gathering);
        try {
            gathering.run(interaction, interaction.starts());
        } catch (Exception e) {
            failure = e;
        } finally {
            Cell.connect(frontend);
            frontend.progress("");
        }
        if (failure instanceof InterruptedException || Thread.currentThread().isInterrupted()) {
            throw new Stopped();
        }
        if (failure != null && frontend.hasControls()) {
            gathering.fail(Cell.describe(failure));
        }
        frontend.display(interaction, gathering.outputs());
        if (failure != null && !frontend.hasControls()) {
            throw failure instanceof RuntimeException unchecked
                    ? unchecked
                    : new UndeclaredThrowableException(failure, failure.toString());
        }
    }

    void run(Interaction interaction, double[] positions) throws Exception {
        Object value = interaction.response().at(positions, progress);
        if (value != null) {
            Rendering.of(value).forEach(this::display);
        }
    }

    synchronized void fail(CellError error) {
        String html =
                "<pre class=\"tex2jax_ignore mathjax_ignore\" style=\"background:var(--jp-rendermime-error-background,#fdd);padding:0.5em\">"
                        + Html.escape(error.text()) + "</pre>";
        items.add(new Item(
                new StringBuilder(),
                "",
                List.of(new Output(error.text(), bundle -> bundle.addProperty(Output.HTML, html)))));
    }

    synchronized List<Output> outputs() {
        return Stream.concat(
                        items.stream()
                                .flatMap(item -> item.text().isEmpty()
                                        ? item.outputs().stream()
                                        : Stream.of(Output.text(
                                                item.text().toString().stripTrailing()))),
                        cut
                                ? Stream.of(Output.text("Only the first " + MOST_OUTPUTS + " outputs and "
                                        + MOST_CHARACTERS + " characters are shown."))
                                : Stream.empty())
                .toList();
    }

    @Override
    public synchronized void write(String stream, String text) {
        String kept = text.substring(0, Math.min(text.length(), MOST_CHARACTERS - characters));
        characters += kept.length();
        cut |= kept.length() < text.length();
        if (!items.isEmpty() && !items.get(items.size() - 1).text().isEmpty()) {
            items.get(items.size() - 1).text().append(kept);
        } else if (!kept.isEmpty()) {
            add(new Item(new StringBuilder(kept), "", List.of()));
        }
    }

    @Override
    public void display(Output output) {
        add(new Item(new StringBuilder(), "", List.of(output)));
    }

    @Override
    public void display(List<Output> outputs, String name) {
        add(new Item(new StringBuilder(), name, outputs));
    }

    @Override
    public synchronized void update(List<Output> outputs, String name) {
        items.replaceAll(item -> item.name().equals(name) ? new Item(item.text(), name, outputs) : item);
    }

    @Override
    public synchronized void clear(boolean atNextOutput) {
        items.clear();
        characters = 0;
        cut = false;
    }

    @Override
    public void progress(String line) {
        progress.accept(line);
    }

    @Override
    public boolean isNotebook() {
        return true;
    }

    private synchronized void add(Item item) {
        if (items.size() < MOST_OUTPUTS) {
            items.add(item);
        } else {
            cut = true;
        }
    }
}
