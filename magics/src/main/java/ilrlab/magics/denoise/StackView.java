package ilrlab.magics.denoise;

import static ilrlab.display.Listing.column;

import com.google.gson.JsonObject;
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
import ilrlab.image.Restoration;
import ilrlab.magics.command.Provenance;
import ilrlab.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** The restoration of several pages. It holds the figures of each, and the pictures of the first alone. */
public final class StackView {
    /** One model and method's figures, for a page or summed over all. Without a clean image the errors are NaN. */
    public record Tally(
            String model,
            String method,
            long noisyPixels,
            long iterations,
            long evaluations,
            double seconds,
            double pixels,
            double squaredError,
            double similarity) {
        static Tally of(DenoiseView.Row row) {
            Restoration done = row.restoration();
            double pixels = done.picture().pixels();
            return new Tally(
                    done.model().toString(),
                    done.method().toString(),
                    done.noisyPixels(),
                    done.iterations(),
                    done.evaluations(),
                    done.seconds(),
                    pixels,
                    pixels * StrictMath.pow(10, -row.psnr() / 10),
                    pixels * row.ssim());
        }

        Tally plus(Tally other) {
            return new Tally(
                    model,
                    method,
                    noisyPixels + other.noisyPixels,
                    iterations + other.iterations,
                    evaluations + other.evaluations,
                    seconds + other.seconds,
                    pixels + other.pixels,
                    squaredError + other.squaredError,
                    similarity + other.similarity);
        }

        public double psnr() {
            return -10 * StrictMath.log10(squaredError / pixels);
        }

        public double ssim() {
            return similarity / pixels;
        }
    }

    private record Line(int page, Tally tally, Finding finding, String digest) {}

    private final PageRestorer restorer;
    private final DenoiseInputs inputs;
    private final PageRange pages;
    private final DenoiseView first;
    private final List<Line> lines = new ArrayList<>();

    /** The pages of which each note is true. */
    private final Map<String, List<Integer>> remarks = new LinkedHashMap<>();

    /** Writes each page to the {@code target} as soon as it is restored. */
    static StackView of(PageRestorer restorer, DenoiseInputs inputs, @Nullable Path target) {
        return restorer.working(restore -> {
            PageRange pages = inputs.pages();
            StackView stack = new StackView(restorer, inputs, restore.apply(pages.first()));
            if (target == null) {
                for (int page = pages.first(); page <= pages.last(); page++) {
                    stack.add(page, restore);
                }
            } else {
                inputs.save(target, page -> stack.add(page, restore));
            }
            return stack;
        });
    }

    private StackView(PageRestorer restorer, DenoiseInputs inputs, DenoiseView first) {
        this.restorer = restorer;
        this.inputs = inputs;
        this.first = first;
        pages = inputs.pages();
    }

    private Picture add(int page, IntFunction<DenoiseView> restore) {
        DenoiseView view = page == pages.first() ? first : restore.apply(page);
        view.rows()
                .forEach(row -> lines.add(new Line(
                        page,
                        Tally.of(row),
                        row.restoration().finding(),
                        Digest.of(Pictures.toImage(row.restoration().picture())))));
        view.remarks(false)
                .forEach(note ->
                        remarks.computeIfAbsent(note, any -> new ArrayList<>()).add(page));
        return view.restored();
    }

    public DenoiseView first() {
        return first;
    }

    public int pages() {
        return pages.count();
    }

    /** Restores it again, unless it is the first. */
    public DenoiseView page(int number) {
        if (number < pages.first() || number > pages.last()) {
            throw new InputException("There is no page " + number + " in this result; it has the pages " + pages + ".");
        }
        return number == pages.first() ? first : restorer.page(number);
    }

    /** Restores every page again. */
    public void save(Path file) {
        restorer.firstRun().working(restore -> {
            inputs.save(file, page -> restore.apply(page).restored());
            return file;
        });
    }

    /** For each model and method. */
    public List<Tally> totals() {
        int runs = first.rows().size();
        return IntStream.range(0, runs)
                .mapToObj(run -> IntStream.range(0, pages.count())
                        .mapToObj(page -> lines.get(page * runs + run).tally)
                        .reduce(Tally::plus)
                        .orElseThrow())
                .toList();
    }

    public Table table() {
        return Tables.toTablesaw(byPage());
    }

    private Listing byPage() {
        List<Listing.Column> columns = columns(lines.stream().map(Line::tally).toList());
        columns.add(0, column("page", Kind.COUNT, lines, Line::page));
        return new Listing("", lines.size(), columns, List.of());
    }

    private Listing summary() {
        List<Tally> totals = totals();
        List<Listing.Column> columns = columns(totals);
        columns.add(2, column("pages", Kind.COUNT, totals, total -> pages.count()));
        List<String> notes = notes();
        if (totals.size() > 1) {
            notes.add(0, DenoiseView.NOT_COMPARABLE);
        }
        return new Listing("", totals.size(), columns, notes);
    }

    private List<Listing.Column> columns(List<Tally> tallies) {
        List<Listing.Column> columns = new ArrayList<>(List.of(
                column("model", Kind.TEXT, tallies, Tally::model),
                column("method", Kind.TEXT, tallies, Tally::method),
                column("noisy pixels", Kind.COUNT, tallies, Tally::noisyPixels),
                column("iterations", Kind.COUNT, tallies, Tally::iterations),
                column("evaluations", Kind.COUNT, tallies, Tally::evaluations),
                column("seconds", Kind.ROUGH, tallies, Tally::seconds)));
        if (knowsClean()) {
            columns.addAll(
                    3,
                    List.of(
                            column("PSNR", Kind.FOUR_DIGITS, tallies, Tally::psnr),
                            column("SSIM", Kind.FOUR_DIGITS, tallies, Tally::ssim)));
        }
        return columns;
    }

    private boolean knowsClean() {
        return !Double.isNaN(first.rows().get(0).psnr());
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(inputs.notes());
        remarks.forEach((note, own) -> notes.add(named(own) + ": " + note));
        return notes;
    }

    private String named(List<Integer> own) {
        if (own.size() == pages.count()) {
            return "Every page";
        }
        return own.size() == 1 ? "Page " + own.get(0) : own.size() + " pages, of which the first is " + own.get(0);
    }

    public String json() {
        List<JsonObject> totals = totals().stream().map(this::json).toList();
        JsonObject json = totals.get(0).deepCopy();
        json.addProperty("pages", pages.count());
        json.add("notes", Json.of(notes()));
        if (totals.size() > 1) {
            json.addProperty("seconds_comparable", false);
            json.add("runs", Json.of(totals));
        }
        json.add("by_page", Json.of(lines.stream().map(this::json).toList()));
        return Json.pretty(json);
    }

    private JsonObject json(Line line) {
        JsonObject json = Json.object("page", line.page, "impulses", FindingText.json(line.finding));
        json.asMap().putAll(json(line.tally).asMap());
        return json;
    }

    private JsonObject json(Tally tally) {
        JsonObject json = Json.object(
                "model",
                tally.model,
                "method",
                tally.method,
                "noisy_pixels",
                tally.noisyPixels,
                "iterations",
                tally.iterations,
                "evaluations",
                tally.evaluations,
                "seconds",
                tally.seconds);
        if (knowsClean()) {
            json.add("psnr", Json.of(tally.psnr()));
            json.add("ssim", Json.of(tally.ssim()));
        }
        return json;
    }

    public List<Output> outputs() {
        List<Output> outputs = new ArrayList<>(List.of(new Output(
                "Image: " + pages.count() + " pages, of which the first is " + first.noisy(),
                bundle -> bundle.addProperty(Output.PNG, Png.base64(first.panels(", page " + pages.first()))))));
        outputs.addAll(summary().outputs());
        outputs.addAll(byPage().folded("Page by page").outputs());
        return Provenance.stamp(
                outputs,
                first::settings,
                () -> Json.of(lines.stream().map(this::facts).toList()));
    }

    private JsonObject facts(Line line) {
        JsonObject facts = json(line);
        facts.remove("seconds");
        facts.addProperty("digest", line.digest);
        return facts;
    }

    public String text() {
        return summary().text();
    }
}
