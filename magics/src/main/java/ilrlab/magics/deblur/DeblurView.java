package ilrlab.magics.deblur;

import static ilrlab.display.Listing.column;

import com.google.gson.JsonObject;
import ilrlab.chart.Chart;
import ilrlab.chart.Panels;
import ilrlab.display.Json;
import ilrlab.display.Listing;
import ilrlab.display.Listing.Kind;
import ilrlab.display.Output;
import ilrlab.display.Png;
import ilrlab.display.Tables;
import ilrlab.files.ImageFiles;
import ilrlab.image.Picture;
import ilrlab.inverse.Deblurred;
import ilrlab.inverse.Deblurring;
import ilrlab.inverse.Estimate;
import ilrlab.latex.TableStyle;
import ilrlab.magics.command.DeblurringOptions;
import ilrlab.magics.command.Provenance;
import ilrlab.magics.view.Estimates;
import ilrlab.magics.view.MethodTable;
import ilrlab.magics.view.SolutionTable;
import ilrlab.solver.Solution;
import ilrlab.study.Metric;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tech.tablesaw.api.Table;

/** How deblurred images are shown and saved: the panels, the table with its notes, the chart and JSON. */
public final class DeblurView {
    /** More would be too small to tell apart. */
    private static final int MOST_RESTORED_PANELS = 4;

    private final DeblurringOptions.Reading reading;
    private final Deblurring posed;
    private final Deblurred blurred;
    private final List<Deblurred> done;
    private final List<Estimate> estimates;
    private final List<Metric> costs;
    private final JsonObject settings;

    DeblurView(
            DeblurringOptions.Reading reading,
            Deblurred blurred,
            List<Deblurred> done,
            List<Metric> costs,
            JsonObject settings) {
        this.reading = reading;
        this.blurred = blurred;
        this.done = List.copyOf(done);
        this.costs = costs;
        this.settings = settings;
        posed = reading.deblurring();
        estimates = done.stream().map(DeblurView::estimate).toList();
    }

    private static Estimate estimate(Deblurred row) {
        return row.estimate().orElseThrow();
    }

    public List<Estimate> estimates() {
        return estimates;
    }

    public Table table() {
        return Tables.toTablesaw(listing());
    }

    public Chart chart() {
        return Estimates.chart(estimates, costs, "");
    }

    public BufferedImage panels() {
        Map<String, Picture> panels = new LinkedHashMap<>();
        posed.reference().ifPresent(sharp -> panels.put("original", sharp));
        panels.put(caption("blurred", blurred), blurred.picture());
        done.stream()
                .limit(MOST_RESTORED_PANELS)
                .forEach(row -> panels.put(caption(Estimates.label(estimate(row)), row), row.picture()));
        return Panels.of(panels);
    }

    private static String caption(String name, Deblurred row) {
        return name + (Double.isNaN(row.psnr()) ? "" : ", " + Numbers.rounded(row.psnr(), 4) + " dB");
    }

    public String latex(TableStyle style) {
        return MethodTable.latex(listing(), Set.of("PSNR", "SNR", "SSIM"), style);
    }

    public void save(Path file) {
        if (reading.files().stream().anyMatch(input -> input.isAt(file))) {
            throw new InputException(file + " is an input, which would be lost; write to another file.");
        }
        ImageFiles.write(done.get(0).picture(), file, reading.source());
    }

    public String json() {
        JsonObject json = reading.settings().deepCopy();
        json.asMap().putAll(json(done.get(0)).asMap());
        json.add("blurred_psnr", Json.of(blurred.psnr()));
        json.add("notes", Json.of(notes()));
        json.add("runs", Json.of(done.stream().map(DeblurView::json).toList()));
        return Json.pretty(json);
    }

    private static JsonObject json(Deblurred row) {
        Solution solution = estimate(row).solution();
        return Json.object(
                "method", solution.method(),
                "status", solution.status(),
                "psnr", row.psnr(),
                "snr", row.snr(),
                "ssim", row.ssim(),
                "objective", estimate(row).objective(),
                "iterations", solution.iterations(),
                "evaluations", solution.evaluations(),
                "residual", solution.residual(),
                "seconds", solution.seconds(),
                "digest", Solution.digest(estimate(row).x()));
    }

    public List<Output> outputs() {
        List<Output> outputs = new ArrayList<>(List.of(new Output(
                "Image: " + blurred.picture(), bundle -> bundle.addProperty(Output.PNG, Png.base64(panels())))));
        outputs.addAll(listing().outputs());
        outputs.addAll(chart().outputs());
        return Provenance.stamp(
                outputs,
                this::settings,
                () -> Json.of(
                        done.stream().map(row -> Estimates.facts(json(row))).toList()));
    }

    public Optional<JsonObject> settings() {
        return Optional.of(settings.deepCopy());
    }

    private String title() {
        return "Blur " + posed.blur() + ", noise " + Numbers.rounded(posed.noise(), 3) + ", " + posed.wavelet()
                + " wavelets, " + posed.edges() + " edges, τ = "
                + Numbers.rounded(estimates.get(0).lasso().tau(), 3);
    }

    private Listing listing() {
        List<Solution> solutions = estimates.stream().map(Estimate::solution).toList();
        List<Listing.Column> columns = SolutionTable.columns(solutions);
        List<Listing.Column> quality = new ArrayList<>();
        if (posed.reference().isPresent()) {
            quality.add(column("PSNR", Kind.FOUR_DIGITS, done, Deblurred::psnr));
            quality.add(column("SNR", Kind.FOUR_DIGITS, done, Deblurred::snr));
            quality.add(column("SSIM", Kind.FOUR_DIGITS, done, Deblurred::ssim));
        }
        quality.add(column("objective", Kind.NUMBER, estimates, Estimate::objective));
        columns.addAll(2, quality);
        columns.add(column("seconds", Kind.ROUGH, solutions, Solution::seconds));
        return new Listing(title(), done.size(), columns, notes());
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(reading.notes());
        if (posed.reference().isPresent()) {
            notes.add("The blurred image has a PSNR of " + Numbers.rounded(blurred.psnr(), 4) + " dB.");
        }
        notes.addAll(Estimates.caveats(estimates));
        if (!reading.source().credit().isEmpty()) {
            notes.add(reading.source().credit());
        }
        return notes;
    }

    public String text() {
        return listing().text();
    }
}
