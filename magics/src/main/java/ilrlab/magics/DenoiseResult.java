package ilrlab.magics;

import com.google.gson.JsonObject;
import ilrlab.chart.Chart;
import ilrlab.display.Output;
import ilrlab.files.Pictures;
import ilrlab.image.Finding;
import ilrlab.image.Picture;
import ilrlab.image.Restoration;
import ilrlab.magics.command.Magic;
import ilrlab.magics.denoise.DenoiseView;
import ilrlab.magics.denoise.StackView;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * The value of {@code %denoise}: a restoration for each model and method. {@link #image()}, {@link #psnr()} and the like
 * are those of the first. For a stack the figures are of all pages, and the pictures and the chart of the first. Immutable.
 */
public final class DenoiseResult implements Magic.Report {
    private final Picture noisy;
    private final List<DenoiseView.Row> rows;
    private final DenoiseView view;

    private final @Nullable StackView stack;

    @Internal
    public DenoiseResult(DenoiseView view) {
        this(view, null);
    }

    @Internal
    public DenoiseResult(StackView stack) {
        this(stack.first(), stack);
    }

    private DenoiseResult(DenoiseView view, @Nullable StackView stack) {
        this.view = view;
        this.stack = stack;
        noisy = view.noisy();
        rows = view.rows();
    }

    /** How many pages were restored. */
    public int pages() {
        return stack == null ? 1 : stack.pages();
    }

    /** The result for one page, by its number in the file, from 1. A stack's pages are not kept, so it is restored again. */
    public DenoiseResult page(int number) {
        if (stack == null && number != view.page()) {
            throw new InputException(
                    "There is no page " + number + " in this result; it has only page " + view.page() + ".");
        }
        return stack == null ? this : new DenoiseResult(stack.page(number));
    }

    /** Row number {@code index} of the table, from 0. */
    public Restoration get(int index) {
        return rows.get(index).restoration();
    }

    /** The restored image at its full size. */
    public BufferedImage image() {
        return Pictures.toImage(get(0).picture());
    }

    public BufferedImage noisy() {
        return Pictures.toImage(noisy);
    }

    /** What was taken for noise. */
    public Finding finding() {
        return get(0).finding();
    }

    /** White where a pixel was taken for noise. */
    public BufferedImage mask() {
        return Pictures.toImage(Picture.of(
                noisy.width(),
                noisy.height(),
                1,
                1,
                (band, pixel) ->
                        IntStream.range(0, noisy.channels()).anyMatch(channel -> get(0).isNoise(channel, pixel))
                                ? 1
                                : 0));
    }

    public int noisyPixels() {
        return stack == null
                ? get(0).noisyPixels()
                : (int) Math.min(stack.totals().get(0).noisyPixels(), Integer.MAX_VALUE);
    }

    public double psnr() {
        return stack == null ? rows.get(0).psnr() : stack.totals().get(0).psnr();
    }

    public double ssim() {
        return stack == null ? rows.get(0).ssim() : stack.totals().get(0).ssim();
    }

    /** For a stack, with a row for each page. */
    public Table table() {
        return stack == null ? view.table() : stack.table();
    }

    /** The residual against the iteration, through all passes. */
    @Override
    public Chart chart() {
        return view.chart();
    }

    /** The original if it is known, the noisy image and the first restoration of each model, with a detail of each. */
    public BufferedImage panels() {
        return view.panels();
    }

    /** Refuses to replace the reference, or an input that would lose more than its noise. A stack is restored again. */
    public void save(Path file) {
        if (stack == null) {
            view.save(file);
        } else {
            stack.save(file);
        }
    }

    @Override
    public String json() {
        return stack == null ? view.json() : stack.json();
    }

    @Override
    public List<Output> outputs() {
        return stack == null ? view.outputs() : stack.outputs();
    }

    @Override
    public Optional<JsonObject> settings() {
        return view.settings();
    }

    @Override
    public String toString() {
        return stack == null ? view.text() : stack.text();
    }
}
