package ilrlab.magics.denoise;

import com.google.gson.JsonObject;
import ilrlab.image.Denoiser;
import ilrlab.image.Restoration;
import ilrlab.magics.command.Host;
import ilrlab.magics.command.ProgressLine;
import ilrlab.solver.Solver;
import ilrlab.text.InputException;
import ilrlab.vector.Edition;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Restores any of the pages with every model and method, now or later, with the same bits. */
final class PageRestorer {
    /** A row of the table, before it has run. */
    record Run(String name, Denoiser denoiser, Solver solver) {}

    private final DenoiseInputs inputs;
    private final List<Run> runs;
    private final String credit;
    private final JsonObject settings;
    private final Host host;
    private final int edition = Edition.current();

    PageRestorer(DenoiseInputs inputs, List<Run> runs, String credit, JsonObject settings, Host host) {
        this.inputs = inputs;
        this.runs = runs;
        this.credit = credit;
        this.settings = settings;
        this.host = host;
    }

    /** With the first model and method alone. */
    PageRestorer firstRun() {
        return Edition.during(edition, () -> new PageRestorer(inputs, runs.subList(0, 1), credit, settings, host));
    }

    DenoiseView page(int number) {
        return working(pages -> pages.apply(number));
    }

    /** Gives the work a way to restore pages by their numbers, under one line of progress. */
    <T> T working(Function<IntFunction<DenoiseView>, T> work) {
        try (ProgressLine progress = new ProgressLine(host)) {
            return Edition.during(edition, () -> work.apply(number -> restore(number, progress)));
        } catch (CancellationException | InputException e) {
            // An interrupt also closes the file that is being written.
            if (e instanceof InputException && !Thread.currentThread().isInterrupted()) {
                throw e;
            }
            host.takeInterrupt();
            throw new InputException("Interrupted; nothing was written.", e);
        }
    }

    private DenoiseView restore(int number, ProgressLine progress) {
        String page = inputs.pages().count() == 1
                ? ""
                : "page " + number + " of " + inputs.pages().last() + ", ";
        DenoiseInputs own = inputs.only(number);
        DenoiseInputs.Frame frame = own.read();
        List<Restoration> done = new ArrayList<>();
        for (Run run : runs) {
            AtomicReference<String> stage = new AtomicReference<>("");
            done.add(run.denoiser
                    .afterJpeg(frame.afterJpeg())
                    .solver(run.solver.onProgress(progress.ofSolve(stage::get)))
                    .onStage(name -> {
                        stage.set(page + run.name + ", " + name);
                        progress.update(stage::get);
                    })
                    .restore(frame.noisy()));
        }
        return new DenoiseView(frame.clean(), frame.noisy(), done, credit, frame.afterJpeg(), own, settings);
    }
}
