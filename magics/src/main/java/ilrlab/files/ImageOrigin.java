package ilrlab.files;

import ilrlab.files.codec.Metadata;
import ilrlab.files.codec.Pages;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The file that a picture came from, and what it holds besides: further pages or frames, and metadata. */
public record ImageOrigin(Path file, Pages pages, Metadata metadata) {
    @FunctionalInterface
    interface Reading<T> {
        T get() throws IOException;
    }

    /** Whether writing to {@code target} would replace this file, by whatever link or spelling. */
    public boolean isAt(Path target) {
        try {
            return Files.isRegularFile(file) && Files.isSameFile(file, FileNames.onceFoldersAreMade(target));
        } catch (IOException notThere) {
            return false;
        }
    }

    public Pages.Page page(int index) {
        return reading(nameOf(index), () -> pages.read(index));
    }

    public Metadata metadata(int index) {
        return index == 0 ? metadata : reading(nameOf(index), () -> pages.metadata(index));
    }

    /** Why a TIFF's pages cannot all be read. */
    public Optional<InputException> fault() {
        return pages.fault().map(cause -> explained(nameOf(pages.readable()), cause));
    }

    private String nameOf(int page) {
        return pages.count() == 1 ? file.toString() : "Page " + (page + 1) + " of " + file;
    }

    /** Names {@code subject} in whatever goes wrong. */
    static <T> T reading(String subject, Reading<T> reading) {
        try {
            return reading.get();
        } catch (OutOfMemoryError e) {
            throw new InputException(
                    subject + " does not fit the heap; choose a larger one with ILR_JAVA_OPTS=-Xmx8g.", e);
        } catch (IOException | RuntimeException e) {
            // ImageIO's readers meet a damaged file with all kinds of exception.
            throw explained(subject, e);
        }
    }

    private static InputException explained(String subject, Exception e) {
        if (e instanceof InputException) {
            return new InputException(subject + ": " + e.getMessage(), e);
        }
        boolean explained = e instanceof IOException && !(e instanceof EOFException) && e.getMessage() != null;
        return new InputException(
                subject + " is cut short, damaged or of a kind that cannot be read"
                        + (explained ? " (" + e.getMessage() + ")." : "."),
                e);
    }
}
