package ilrlab.files.codec;

import ilrlab.image.Picture;
import java.io.IOException;
import java.util.Optional;

/** The pages or frames of an image file, counted from 0. Only a TIFF's can be read beyond the first. */
public interface Pages {
    /** A picture, and whether its format has changed its samples. */
    record Page(Picture picture, boolean lossy) {}

    /** A file of which the first picture is all that is read. */
    record First(Page page, Metadata metadata, int count) implements Pages {
        @Override
        public int readable() {
            return 1;
        }

        @Override
        public Optional<Exception> fault() {
            return Optional.empty();
        }

        @Override
        public Page read(int index) {
            return page;
        }

        @Override
        public Metadata metadata(int index) {
            return metadata;
        }
    }

    /** As far as can be told. */
    int count();

    int readable();

    /** What is wrong with the page after the readable ones. */
    Optional<Exception> fault();

    Page read(int index) throws IOException;

    Metadata metadata(int index) throws IOException;
}
