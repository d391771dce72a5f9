package ilrlab.magics.denoise;

import static ilrlab.display.Listing.column;

import com.google.gson.JsonObject;
import ilrlab.chart.Chart;
import ilrlab.chart.Panels;
import ilrlab.display.Digest;
import ilrlab.display.Json;
import ilrlab.display.Listing;
import ilrlab.display.Listing.Kind;
import ilrlab.display.Output;
import ilrlab.display.Png;
import ilrlab.display.Tables;
import ilrlab.files.Pictures;
import ilrlab.image.Finding;
import ilrlab.image.Picture;
import ilrlab.image.Quality;
import ilrlab.image.Restoration;
import ilrlab.magics.command.Provenance;
import ilrlab.magics.view.ConvergenceChart;
import ilrlab.solver.Status;
import ilrlab.vector.Edition;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** How restorations are shown and saved: the panels, the table with its notes, the chart and JSON. */
public final class DenoiseView {
    /** PSNR and SSIM are NaN where the clean image is not known. */
    public record Row(Restoration restoration, double psnr, double ssim) {}

    /** Real impulse noise hits more of the pixels than this. */
    private static final double FEW = 0.02;

    static final String NOT_COMPARABLE = "The seconds are not comparable: the first row pays for warming up.";

    private final @Nullable Picture clean;
    private final Picture noisy;
    private final List<Row> rows;
    private final String credit;
    private final boolean fromJpeg;
    private final DenoiseInputs inputs;
    private final JsonObject settings;
    private final int edition = Edition.current();

    DenoiseView(
            @Nullable Picture clean,
            Picture noisy,
            List<Restoration> restorations,
            String credit,
            boolean fromJpeg,
            DenoiseInputs inputs,
            JsonObject settings) {
        this.inputs = inputs;
        this.settings = settings;
        this.clean = clean;
        this.noisy = noisy;
        this.credit = credit;
        this.fromJpeg = fromJpeg;
        rows = restorations.stream()
                .map(done -> clean == null
                        ? new Row(done, Double.NaN, Double.NaN)
                        : new Row(done, Quality.psnr(clean, done.picture()), Quality.ssim(clean, done.picture())))
                .toList();
    }

    public List<Row> rows() {
        return rows;
    }

    private Restoration first() {
        return rows.get(0).restoration();
    }

    public Picture noisy() {
        return noisy;
    }

    Picture restored() {
        return first().picture();
    }

    /** The page's number in its file. */
    public int page() {
        return inputs.pages().first();
    }

    public Table table() {
        return Tables.toTablesaw(listing(false));
    }

    public Chart chart() {
        List<ConvergenceChart.Curve> curves = rows.stream()
                .map(row -> new ConvergenceChart.Curve(
                        label(row),
                        row.restoration().passes().stream()
                                .map(Restoration.Pass::trace)
                                .toList()))
                .toList();
        return ConvergenceChart.of(
                curves,
                rows.stream().anyMatch(row -> row.restoration().passes().size() > 1)
                        ? "Each pass has its own F, so the residual jumps where one begins."
                        : "");
    }

    public BufferedImage panels() {
        return panels("");
    }

    BufferedImage panels(String ofPage) {
        Map<String, Picture> panels = new LinkedHashMap<>();
        if (clean != null) {
            panels.put("original", clean);
        }
        panels.put("noisy" + ofPage, noisy);
        rows.forEach(row -> panels.putIfAbsent(
                "restored: " + row.restoration().model(), row.restoration().picture()));
        return Panels.of(panels);
    }

    public void save(Path file) {
        inputs.save(file, page -> restored());
    }

    public String json() {
        JsonObject json = json(rows.get(0));
        json.add("notes", Json.of(notes()));
        if (rows.size() > 1) {
            json.addProperty("seconds_comparable", false);
            json.add("runs", Json.of(rows.stream().map(this::json).toList()));
        }
        return Json.pretty(json);
    }

    private JsonObject json(Row row) {
        Restoration done = row.restoration();
        JsonObject json = Json.object(
                "model",
                done.model(),
                "method",
                done.method(),
                "impulses",
                FindingText.json(done.finding()),
                "noisy_pixels",
                done.noisyPixels(),
                "iterations",
                done.iterations(),
                "evaluations",
                done.evaluations(),
                "seconds",
                done.seconds());
        if (clean != null) {
            json.add("psnr", Json.of(row.psnr()));
            json.add("ssim", Json.of(row.ssim()));
        }
        return json;
    }

    public List<Output> outputs() {
        List<Output> outputs = new ArrayList<>(
                List.of(new Output("Image: " + noisy, bundle -> bundle.addProperty(Output.PNG, Png.base64(panels())))));
        outputs.addAll(listing(true).outputs());
        if (rows.stream().anyMatch(row -> row.restoration().iterations() > 0)) {
            outputs.addAll(chart().outputs());
        }
        return Provenance.stamp(
                outputs,
                this::settings,
                () -> Json.of(rows.stream().map(this::facts).toList()));
    }

    private JsonObject facts(Row row) {
        JsonObject facts = json(row);
        facts.remove("seconds");
        facts.addProperty("digest", Digest.of(Pictures.toImage(row.restoration().picture())));
        return facts;
    }

    public Optional<JsonObject> settings() {
        return Optional.of(settings.deepCopy());
    }

    private Listing listing(boolean withCaveats) {
        List<Listing.Column> columns = new ArrayList<>(List.of(
                column("model", Kind.TEXT, rows, row -> row.restoration().model()),
                column("method", Kind.TEXT, rows, row -> row.restoration().method()),
                column(
                        "noisy pixels",
                        Kind.COUNT,
                        rows,
                        row -> row.restoration().noisyPixels())));
        if (clean != null) {
            columns.addAll(List.of(
                    column("PSNR", Kind.FOUR_DIGITS, rows, Row::psnr),
                    column("SSIM", Kind.FOUR_DIGITS, rows, Row::ssim)));
        }
        columns.addAll(List.of(
                column("iterations", Kind.COUNT, rows, row -> row.restoration().iterations()),
                column("evaluations", Kind.COUNT, rows, row -> row.restoration().evaluations()),
                column("seconds", Kind.ROUGH, rows, row -> row.restoration().seconds())));
        List<String> notes = notes();
        if (withCaveats && rows.size() > 1) {
            notes.add(0, NOT_COMPARABLE);
        }
        return new Listing("", rows.size(), columns, notes);
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(inputs.notes());
        notes.addAll(remarks(true));
        return notes;
    }

    /** The notes on the picture, without those on its files. */
    List<String> remarks(boolean withFigures) {
        List<String> notes = new ArrayList<>();
        if (first().noisyPixels() == 0) {
            notes.add((noisy.fullScale() == 1
                            ? "In a 1-bit image noise cannot be told from the picture"
                            : "No noise was found")
                    + ", so the image is unchanged.");
        }
        findingNote(withFigures).ifPresent(notes::add);
        if (fromJpeg && first().noisyPixels() < FEW * noisy.pixels()) {
            notes.add(
                    "JPEG smears impulses, so that they are no longer pure black or white and few are found; use the image from before it was compressed.");
        } else if (fromJpeg) {
            notes.add(
                    "JPEG smears impulses, so some mottling stays; the paper's model finds only those that are still pure black or white. The image from before it was compressed would do better.");
        }
        rows.forEach(row -> row.restoration().passes().stream()
                .filter(pass -> pass.status() == Status.NOT_FINITE || pass.status() == Status.LINE_SEARCH_FAILED)
                .limit(1)
                .forEach(pass -> notes.add(
                        label(row) + " ended " + pass.name() + " with " + pass.status() + "; try another method.")));
        if (!credit.isEmpty()) {
            notes.add(credit);
        }
        return notes;
    }

    private Optional<String> findingNote(boolean withShare) {
        Finding finding = first().finding();
        // Stored notebooks have printed the first edition's text.
        boolean silent = switch (finding.kind()) {
            case NONE -> edition == Edition.FIRST || noisy.fullScale() == 1;
            case EXTREME -> edition == Edition.FIRST || inputs.addsNoise();
            case SMEARED -> edition == Edition.FIRST && fromJpeg;
            case LEVELS, RANDOM, HOT -> false;
        };
        if (silent) {
            return Optional.empty();
        }
        return Optional.of(
                finding.kind() == Finding.Kind.NONE
                        ? FindingText.lookedFor(inputs.impulses(), first(), fromJpeg)
                        : FindingText.found(finding, withShare));
    }

    private String label(Row row) {
        boolean oneModel = rows.stream()
                .allMatch(other ->
                        other.restoration().model() == row.restoration().model());
        return (oneModel ? "" : row.restoration().model() + " with ")
                + row.restoration().method();
    }

    public String text() {
        // Stored notebooks have printed the first edition's text.
        return listing(edition > Edition.FIRST).text();
    }
}
