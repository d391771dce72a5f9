package ilrlab.magics.denoise;

import ilrlab.files.ImageFiles;
import ilrlab.files.ImageOrigin;
import ilrlab.files.codec.Format;
import ilrlab.files.codec.Metadata;
import ilrlab.files.codec.Pages;
import ilrlab.image.Impulses;
import ilrlab.image.Picture;
import ilrlab.image.Quality;
import ilrlab.text.InputException;
import ilrlab.vector.Edition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The pages that a restoration reads, and the guards of their files. The image may be replaced by its restoration only
 * where noise is all it loses.
 */
final class DenoiseInputs {
    /** What {@code --noise} adds. */
    record Noise(double density, long seed) {}

    /** A page as it is to be restored. */
    record Frame(Picture noisy, @Nullable Picture clean, boolean afterJpeg) {}

    /** Nobody expects these to follow a picture into another format. */
    private static final List<String> NOT_MISSED = List.of(Metadata.TEXT, Metadata.OTHER, Metadata.COLOUR_SETTINGS);

    private final ImageFiles.Source source;
    private final ImageFiles.@Nullable Source reference;
    private final boolean toGrey;
    private final Impulses impulses;
    private final @Nullable Noise noise;
    private final PageRange pages;
    private final List<String> notes = new ArrayList<>();

    DenoiseInputs(
            ImageFiles.Source source,
            ImageFiles.@Nullable Source reference,
            boolean toGrey,
            Impulses impulses,
            @Nullable Noise noise,
            PageRange pages) {
        this.source = source;
        this.reference = reference;
        this.toGrey = toGrey;
        this.impulses = impulses;
        this.noise = noise;
        this.pages = pages;
        if (pages.count() < source.pages()) {
            String which = pages.equals(PageRange.FIRST)
                    ? "the first is"
                    : pages.count() == 1 ? "page " + pages + " is" : "pages " + pages + " are";
            note(source, "only " + which + " restored, and the result has none of the others");
        }
        if (reference != null && reference.pages() > 1 && !isPaired(reference)) {
            if (!pages.equals(PageRange.FIRST)) {
                throw new InputException("The reference has " + reference.pages() + " pages or frames, and the image "
                        + source.pages() + "; give a TIFF with as many, or one picture for all.");
            }
            note(reference, "the first is the reference");
        }
    }

    private void note(ImageFiles.Source many, String use) {
        ImageOrigin origin = many.origin();
        if (origin != null) {
            notes.add(origin.file().getFileName() + " has " + many.pages() + " pages or frames; " + use + ".");
        }
    }

    private boolean isPaired(ImageFiles.Source clean) {
        ImageOrigin origin = clean.origin();
        return origin != null && origin.pages().readable() == source.pages();
    }

    PageRange pages() {
        return pages;
    }

    Impulses impulses() {
        return impulses;
    }

    boolean addsNoise() {
        return noise != null;
    }

    /** As if only this page had been asked for. */
    DenoiseInputs only(int page) {
        return pages.count() == 1
                ? this
                : new DenoiseInputs(source, reference, toGrey, impulses, noise, new PageRange(page, page));
    }

    /** The first of the pages. */
    Frame read() {
        int page = pages.first();
        ImageOrigin origin = source.origin();
        Pages.Page read =
                origin == null || page == 1 ? new Pages.Page(source.picture(), source.lossy()) : origin.page(page - 1);
        Picture given = shaded(read.picture());
        // Each page has noise of its own, which no other seed gives to any page.
        Picture noisy = noise == null
                ? given
                : impulses.addTo(given, noise.density, noise.seed + ((page - 1L) << Integer.SIZE));
        Picture clean = reference != null
                ? shaded(reference.page(isPaired(reference) ? page : 1))
                : noise == null ? null : given;
        if (clean != null) {
            Quality.checkComparable(clean, noisy);
        }
        return new Frame(noisy, clean, read.lossy() && noise == null);
    }

    private Picture shaded(Picture picture) {
        return toGrey ? picture.grey() : picture;
    }

    /** Checks the target before any work, and notes what it will not keep. */
    void prepareFor(Path target) {
        checkImageTarget(target);
        ImageFiles.checkFormat(shaded(source.page(pages.first())), target);
        List<String> missed = lostIn(target).stream()
                .filter(kind -> !NOT_MISSED.contains(kind))
                .toList();
        // Stored notebooks have printed the first edition's notes.
        if (!missed.isEmpty() && Edition.current() > Edition.FIRST) {
            notes.add(target.getFileName() + " does not keep the input's " + String.join(" or ", missed) + ".");
        }
    }

    /** Asks for each page's picture by its number. */
    void save(Path target, IntFunction<Picture> pictures) {
        checkImageTarget(target);
        ImageFiles.writePages(source, pages.first() - 1, pages.last(), target, index -> pictures.apply(index + 1));
    }

    private List<String> lostIn(Path target) {
        ImageOrigin origin = source.origin();
        int channels = toGrey ? 1 : source.picture().channels();
        return origin == null
                ? List.of()
                : IntStream.range(pages.first() - 1, pages.last())
                        .mapToObj(index -> origin.metadata(index).lostIn(Format.of(target), channels))
                        .flatMap(List::stream)
                        .distinct()
                        .toList();
    }

    private void checkImageTarget(Path target) {
        refuse(reference, target, "is the reference image, which would be lost");
        if (!isAt(source, target)) {
            return;
        }
        List<String> dropped = new ArrayList<>();
        if (pages.count() < source.pages()) {
            dropped.add("all but " + (pages.equals(PageRange.FIRST) ? "the first" : pages.count()) + " of its "
                    + source.pages() + " pages or frames");
        }
        lostIn(target).forEach(kind -> dropped.add("its " + kind));
        if (toGrey
                && IntStream.rangeClosed(pages.first(), pages.last())
                        .anyMatch(page -> source.page(page).channels() > 1)) {
            dropped.add("its colours");
        }
        if (noise != null) {
            dropped.add("the samples that --noise hits");
        }
        if (source.lossy()) {
            dropped.add("the JPEG's own samples and metadata");
        }
        if (!dropped.isEmpty()) {
            refuse(source, target, "is the input, which would lose " + String.join(", and ", dropped));
        } else if (Format.of(target) == Format.JPEG) {
            refuse(source, target, "is the input, and JPEG would change its clean samples");
        }
    }

    void checkChartTarget(Path target) {
        refuse(source, target, "is the input, which the chart would replace");
        refuse(reference, target, "is the reference image, which the chart would replace");
    }

    /** A line for each file of which only a part is read or written. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    private static boolean isAt(ImageFiles.@Nullable Source image, Path target) {
        ImageOrigin origin = image == null ? null : image.origin();
        return origin != null && origin.isAt(target);
    }

    private static void refuse(ImageFiles.@Nullable Source image, Path target, String because) {
        if (isAt(image, target)) {
            throw new InputException(target + " " + because + "; write to another file.");
        }
    }
}
