package ilrlab.files;

import ilrlab.files.codec.Codecs;
import ilrlab.files.codec.Format;
import ilrlab.files.codec.Metadata;
import ilrlab.files.codec.Pages;
import ilrlab.files.codec.TiffWriter;
import ilrlab.image.Picture;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import ilrlab.text.Internal;
import ilrlab.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads and writes image files, and holds the bundled photographs. */
public final class ImageFiles {
    /** A picture, and what its source says about it. It has an origin if it came from a file. */
    public record Source(
            Picture picture,
            String credit,
            boolean lossy,
            @Internal @Nullable ImageOrigin origin) {
        public Source(Picture picture, String credit, boolean lossy) {
            this(picture, credit, lossy, null);
        }

        /** The pages or frames in the file, of which the picture is the first. */
        public int pages() {
            return origin == null ? 1 : origin.pages().count();
        }

        /** Reads a page of a TIFF file, counted from 1. Of other formats only the first can be read. */
        public Picture page(int number) {
            if (number < 1 || number > pages()) {
                throw new InputException(
                        "There is no page " + number + "; they are counted from 1 to " + pages() + ".");
            }
            checkReadable(number);
            return origin == null || number == 1
                    ? picture
                    : origin.page(number - 1).picture();
        }

        private void checkReadable(int count) {
            if (origin != null && count > origin.pages().readable()) {
                throw origin.fault()
                        .orElseGet(() -> new InputException(origin.file() + " has " + pages()
                                + " frames, of which only the first can be read; save them as a TIFF."));
            }
        }

        private Metadata metadata(int index) {
            return origin == null ? Metadata.NONE : origin.metadata(index);
        }
    }

    private static final Map<String, String> SAMPLES = new TreeMap<>(Map.of(
            "astronaut",
            "NASA, public domain",
            "camera",
            "Lav Varshney, CC0",
            "chelsea",
            "Stefan van der Walt, CC0",
            "coffee",
            "Rachel Michetti, CC0"));

    private ImageFiles() {}

    public static List<String> sampleNames() {
        return List.copyOf(SAMPLES.keySet());
    }

    /** A bundled photograph by its name, or else a file. */
    public static Source open(String name) {
        String sample = name.toLowerCase(Locale.ROOT);
        if (SAMPLES.containsKey(sample)) {
            try (InputStream in = Objects.requireNonNull(ImageFiles.class.getResourceAsStream(sample + ".png"))) {
                return new Source(
                        Codecs.read(in).read(0).picture(),
                        "Photograph: " + SAMPLES.get(sample) + ", from scikit-image's sample data.",
                        false);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        Path file = FileNames.path(name);
        if (name.matches("\\w+") && !Files.exists(file)) {
            throw new InputException(
                    Names.unknown("sample", name, SAMPLES.keySet()) + " No file has that name either.");
        }
        return open(file);
    }

    /** The format is told from the content, whatever the name says. Of several frames or pages the first is read. */
    public static Source open(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException("Cannot read " + file + ": it is a folder.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return ImageOrigin.reading(file.toString(), () -> {
                Pages pages = Codecs.read(file, in);
                Pages.Page first = pages.read(0);
                return new Source(first.picture(), "", first.lossy(), new ImageOrigin(file, pages, pages.metadata(0)));
            });
        } catch (IOException e) {
            throw FileNames.cannot("read", file, e);
        }
    }

    /** Refuses a format that would lose the picture's type, depth, colours or alpha. */
    @Internal
    public static void checkFormat(Picture picture, Path file) {
        if (!Format.of(file).holds(picture)) {
            throw new InputException("A ." + FileNames.extension(file) + " file cannot hold this image (" + picture
                    + "); use " + (Format.PNG.holds(picture) ? ".png or .tif." : ".tif."));
        }
    }

    /** In the format that the name ends with. */
    public static void write(Picture picture, Path file) {
        write(picture, file, new Source(picture, "", false));
    }

    /** With the resolution, the colour profile and what else the format can keep of the first page of {@code like}. */
    public static void write(Picture picture, Path file, Source like) {
        writePages(like, 0, 1, file, page -> picture);
    }

    /**
     * Writes every page of {@code source} as {@code change} returns it, with its metadata. One page is in memory at a time.
     * Several pages need a TIFF file, which may be the source's own.
     */
    public static void rewrite(Source source, Path file, UnaryOperator<Picture> change) {
        source.checkReadable(source.pages());
        writePages(source, 0, source.pages(), file, page -> change.apply(source.page(page + 1)));
    }

    /** Writes pictures in place of the pages from {@code from} up to {@code to}, counted from 0. Each is asked for once, in order. */
    @Internal
    public static void writePages(Source like, int from, int to, Path file, IntFunction<Picture> pictures) {
        Format format = Format.of(file);
        if (format == Format.TIFF) {
            String name = String.valueOf(file.getFileName());
            AtomicFiles.writeSeeking(
                    file,
                    out -> new TiffWriter(out, name, page -> like.metadata(from + page), to - from == like.pages())
                            .write(to - from, page -> pictures.apply(from + page)));
        } else if (to - from > 1) {
            throw new InputException(
                    "A ." + FileNames.extension(file) + " file cannot hold " + (to - from) + " pages; use .tif.");
        } else {
            Picture picture = pictures.apply(from);
            checkFormat(picture, file);
            AtomicFiles.write(file, out -> Codecs.write(picture, like.metadata(from), format, out));
        }
    }
}
