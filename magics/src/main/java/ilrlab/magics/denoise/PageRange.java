package ilrlab.magics.denoise;

import ilrlab.files.ImageFiles;
import ilrlab.files.ImageOrigin;
import ilrlab.files.codec.Format;
import ilrlab.text.InputException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The pages to restore, counted from 1, with both ends. */
record PageRange(int first, int last) {
    static final PageRange FIRST = new PageRange(1, 1);

    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*[-–:]\\s*(\\d{1,9}))?");

    /** Without {@code asked}, as many as can be read, unless the {@code target} can hold only one. */
    static PageRange of(@Nullable String asked, ImageFiles.Source source, @Nullable Path target) {
        ImageOrigin origin = source.origin();
        int readable = origin == null ? 1 : origin.pages().readable();
        InputException fault = origin == null ? null : origin.fault().orElse(null);
        boolean holdsOne = target != null && Format.of(target) != Format.TIFF;
        PageRange range = asked != null
                ? parse(asked)
                : holdsOne ? FIRST : new PageRange(1, fault == null ? readable : source.pages());
        if (range.last > readable && fault != null) {
            throw new InputException(
                    fault.getMessage() + " With --pages " + new PageRange(1, readable)
                            + " what comes before it is restored.",
                    fault);
        }
        if (range.last > readable) {
            throw new InputException("--pages asks for page " + range.last + ", but "
                    + (readable < source.pages()
                            ? "only the first of these frames can be read; save them as a TIFF."
                            : "the image has only " + readable + "."));
        }
        if (holdsOne && range.count() > 1) {
            throw new InputException(target + " cannot hold " + range.count() + " pages; use .tif.");
        }
        return range;
    }

    private static PageRange parse(String text) {
        Matcher ends = RANGE.matcher(text.strip());
        if (ends.matches()) {
            int first = Integer.parseInt(ends.group(1));
            int last = ends.group(2) == null ? first : Integer.parseInt(ends.group(2));
            if (first >= 1 && last >= first) {
                return new PageRange(first, last);
            }
        }
        throw new InputException(
                "--pages takes a page or a range, counted from 1, such as 3 or 2-10, not '" + text + "'.");
    }

    int count() {
        return last - first + 1;
    }

    @Override
    public String toString() {
        return first == last ? Integer.toString(first) : first + "-" + last;
    }
}
