package ilrlab.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a file's lines from any place. It uses no channel, since an interrupt would close that. */
final class LineReader implements AutoCloseable {
    private static final int PAGE = 8192;

    private final RandomAccessFile file;
    private final byte[] page = new byte[Lines.LONGEST];
    private long pageStart;
    private int pageLength;
    private long next;

    LineReader(Path path) throws IOException {
        file = new RandomAccessFile(path.toFile(), "r");
    }

    /** Where the line after the last one read begins. */
    long next() {
        return next;
    }

    /** Without its end, which the last line may lack; null past the file's end. One that is too long comes in pieces. */
    byte @Nullable [] lineAt(long place) throws IOException {
        int end =
                place >= pageStart && place < pageStart + pageLength ? lineEnd((int) (place - pageStart)) : pageLength;
        if (end == pageLength) {
            end = load(place, PAGE);
        }
        if (end == PAGE && pageLength == PAGE) {
            end = load(place, page.length);
        }
        if (pageLength == 0) {
            return null;
        }
        int from = (int) (place - pageStart);
        next = pageStart + Math.min(end + 1, pageLength);
        // Git on Windows changes the ends of lines.
        return Arrays.copyOfRange(page, from, end > from && page[end - 1] == '\r' ? end - 1 : end);
    }

    /** Returns the end of the first line. */
    private int load(long place, int length) throws IOException {
        pageStart = place;
        pageLength = 0;
        file.seek(place);
        for (int count = 0; count >= 0 && pageLength < length; pageLength += Math.max(count, 0)) {
            count = file.read(page, pageLength, length - pageLength);
        }
        return lineEnd(0);
    }

    private int lineEnd(int from) {
        int end = from;
        while (end < pageLength && page[end] != '\n') {
            end++;
        }
        return end;
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException harmless) {
            // Nothing was written.
        }
    }
}
