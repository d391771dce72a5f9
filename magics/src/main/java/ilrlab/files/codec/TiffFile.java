package ilrlab.files.codec;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ilrlab.image.Picture;
import ilrlab.text.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** A TIFF file's pages. It holds where each is, and opens the file again to read one. */
final class TiffFile implements Pages {
    /** Gives the file, with its length known. */
    @FunctionalInterface
    interface Opener {
        ImageInputStream open() throws IOException;
    }

    /** A directory by its number and offset, one of its slices, and one of that slice's {@link TiffLayout#parts}. */
    private record Place(int directory, long offset, int slice, int part) {}

    private final Opener file;
    private final String name;
    private final TiffHeader header;
    private final TiffDescription description;
    private final List<Place> places = new ArrayList<>();
    private @Nullable Exception fault;

    /** Checks every page's header against the file, so that no work is spent on a stack that is torn. */
    TiffFile(Opener file, String name) throws IOException {
        this.file = file;
        this.name = name;
        try (ImageInputStream in = file.open()) {
            header = TiffHeader.read(in);
            description = TiffDescription.of(TiffTags.read(in, header, header.first()));
            try {
                findPages(in);
            } catch (IOException | InputException e) {
                if (places.isEmpty()) {
                    throw e;
                }
                fault = e;
            }
        }
    }

    private void findPages(ImageInputStream in) throws IOException {
        Set<Long> seen = new HashSet<>();
        long offset = header.first();
        while (seen.add(offset)) {
            TiffLayout layout = new TiffLayout(TiffTags.read(in, header, offset), description);
            int slices = seen.size() == 1 ? slicesOfFirst(layout, in.length()) : layout.depth;
            for (int slice = 0; slice < slices; slice++) {
                // Old JPEG may have no strips at all.
                if (layout.compression != TiffLayout.OLD_JPEG) {
                    layout.chunks(slice, in.length());
                }
                for (int part = 0, parts = layout.parts(); part < parts; part++) {
                    places.add(new Place(seen.size() - 1, offset, slice, part));
                }
            }
            offset = layout.tags.next() == 0 ? offset : layout.tags.next();
        }
    }

    /** A page that was taken out of a stack often keeps the stack's description, and has no room for a second. */
    private static int slicesOfFirst(TiffLayout layout, long length) {
        boolean unlisted = layout.tags.next() == 0
                && layout.depth == 1
                && layout.compression == TiffLayout.UNCOMPRESSED
                && !layout.tiled
                && length - layout.tags.number(TIFF.TAG_STRIP_OFFSETS, 0) >= 2 * layout.bytesOfPage();
        double samples = (double) layout.width * layout.height * layout.samples;
        return unlisted ? Math.max(layout.ofFile.pages(samples), 1) : layout.depth;
    }

    @Override
    public int readable() {
        return places.size();
    }

    @Override
    public int count() {
        return readable() + (fault == null ? 0 : 1);
    }

    @Override
    public Optional<Exception> fault() {
        return Optional.ofNullable(fault);
    }

    @Override
    public Page read(int index) throws IOException {
        Place place = places.get(index);
        try (ImageInputStream in = file.open()) {
            TiffLayout layout = new TiffLayout(TiffTags.read(in, header, place.offset), description);
            TiffDecoder decoder = new TiffDecoder(in, layout, place.slice);
            Picture stored = layout.isRaw() ? decoder.raw(place.part) : decoder.rendered(place.directory);
            return new Page(Orientation.upright(stored, Orientation.of(layout.tags)), layout.isLossy());
        }
    }

    @Override
    public Metadata metadata(int index) throws IOException {
        Place place = places.get(index);
        try (ImageInputStream in = file.open()) {
            TiffLayout layout = new TiffLayout(TiffTags.read(in, header, place.offset), description);
            return new TiffMetadata(layout, header.big(), place.slice == 0, name).general();
        }
    }
}
