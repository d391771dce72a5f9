package ilrlab.magics;

import com.google.gson.JsonObject;
import ilrlab.chart.Chart;
import ilrlab.display.Output;
import ilrlab.files.Pictures;
import ilrlab.inverse.Deblurred;
import ilrlab.inverse.Lasso;
import ilrlab.latex.TableStyle;
import ilrlab.magics.command.Magic;
import ilrlab.magics.deblur.DeblurView;
import ilrlab.magics.view.Estimates;
import ilrlab.problem.Problem;
import ilrlab.text.Internal;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import tech.tablesaw.api.Table;

/** The value of {@code %deblur}: a restoration for each method. {@link #image()} and the like are those of the first. Immutable. */
public final class DeblurResult implements Magic.Report, Magic.Posed {
    private final Deblurred blurred;
    private final List<Deblurred> rows;
    private final DeblurView view;

    @Internal
    public DeblurResult(Deblurred blurred, List<Deblurred> rows, DeblurView view) {
        this.blurred = blurred;
        this.rows = List.copyOf(rows);
        this.view = view;
    }

    /** Row number {@code index} of the table, from 0. */
    public Deblurred get(int index) {
        return rows.get(index);
    }

    public Deblurred get(String method) {
        return get(view.estimates().indexOf(Estimates.named(view.estimates(), method)));
    }

    /** The restored image at its full size. */
    public BufferedImage image() {
        return Pictures.toImage(get(0).picture());
    }

    public BufferedImage blurred() {
        return Pictures.toImage(blurred.picture());
    }

    public double psnr() {
        return get(0).psnr();
    }

    public double snr() {
        return get(0).snr();
    }

    public double ssim() {
        return get(0).ssim();
    }

    public double objective() {
        return view.estimates().get(0).objective();
    }

    /** A, b and τ. */
    public Lasso lasso() {
        return view.estimates().get(0).lasso();
    }

    @Override
    public Problem problem() {
        return lasso().problem();
    }

    /** Whether every method converged. */
    @Override
    public boolean succeeded() {
        return view.estimates().stream()
                .allMatch(estimate -> estimate.solution().converged());
    }

    public Table table() {
        return view.table();
    }

    /** The PSNR against the evaluations, or what {@code --against} chose. */
    @Override
    public Chart chart() {
        return view.chart();
    }

    /** The original if it is known, the blurred image and the first four restorations, with a detail of each. */
    public BufferedImage panels() {
        return view.panels();
    }

    public String latex() {
        return latex(TableStyle.STANDARD);
    }

    @Internal
    public String latex(TableStyle style) {
        return view.latex(style);
    }

    /** Refuses to replace an image that was read. */
    public void save(Path file) {
        view.save(file);
    }

    @Override
    public String json() {
        return view.json();
    }

    @Override
    public List<Output> outputs() {
        return view.outputs();
    }

    @Override
    public Optional<JsonObject> settings() {
        return view.settings();
    }

    @Override
    public String toString() {
        return view.text();
    }
}
