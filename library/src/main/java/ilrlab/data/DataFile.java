package ilrlab.data;

import ilrlab.sheet.TableText;
import ilrlab.text.FileNames;
import ilrlab.text.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipException;

/** A data file as a user names it: {@code FILE}, or {@code FILE:VARIABLE} for one of the things in it. */
public final class DataFile {
    private static final Pattern OCTAVE_VARIABLE = Pattern.compile("(?m)^# name: .*+\n# type: (.*+)");

    /** What the rows and the cells of a table take, with those of a lone column's second reading. */
    private static final int BYTES_PER_LINE = 300;

    private static final int BYTES_PER_CELL = 20;
    private static final int BYTES_PER_QUOTED_CELL = 80;

    private final Path path;
    private final String variable;

    private DataFile(Path path, String variable) {
        this.path = path;
        this.variable = variable;
    }

    /** A colon parts off a variable unless the whole text names a file, or the colon is a drive's or a folder's. */
    public static DataFile named(String text) {
        int colon = text.lastIndexOf(':');
        String variable = text.substring(colon + 1);
        boolean drive = colon == 1 && !exists(text.substring(0, 1));
        return colon < 1 || drive || variable.contains("/") || variable.contains("\\") || exists(text)
                ? new DataFile(FileNames.path(text), "")
                : new DataFile(FileNames.path(text.substring(0, colon)), variable);
    }

    public static DataFile of(Path path) {
        return Files.exists(path) ? new DataFile(path, "") : named(path.toString());
    }

    private static boolean exists(String text) {
        try {
            return Files.exists(FileNames.path(text));
        } catch (InputException noFileName) {
            return false;
        }
    }

    /** Whether the text names a file that is there. */
    public static boolean isNamedBy(String text) {
        return exists(text) || exists(text.substring(0, Math.max(0, text.lastIndexOf(':'))));
    }

    public Path path() {
        return path;
    }

    public Content content() {
        try {
            return Formats.read(path, variable);
        } catch (EOFException e) {
            throw Faults.cutShort(path.toString(), "");
        } catch (ZipException e) {
            throw Faults.damaged(path.toString(), "it cannot be unpacked");
        } catch (IOException e) {
            throw FileNames.cannot("read", path, e);
        } catch (OutOfMemoryError e) {
            throw outOfMemory(e);
        }
    }

    public Entries entries() {
        return entries(content(), List.of(), note -> {});
    }

    /**
     * {@code sizes} are lengths that the problem is known to have, which may decide how a table is read, and
     * {@code notes} is told of what might be meant otherwise.
     */
    public Entries entries(Content content, Collection<Integer> sizes, Consumer<String> notes) {
        if (!(content instanceof Content.Delimited table)) {
            return (Entries) content;
        }
        refuseOctaveText(table.text());
        Limits.heap(path.toString(), bytesAsCells(table.text()));
        try {
            TableText.Reading reading = TableText.read(path, table.text(), table.column(), sizes, notes);
            return new Entries.Dense(reading.rows(), reading.columns(), reading.values());
        } catch (OutOfMemoryError e) {
            throw outOfMemory(e);
        }
    }

    /** One plain matrix reads as a table. Several would run together, and a sparse one would give its triplets. */
    private void refuseOctaveText(String text) {
        if (text.startsWith("# Created by Octave")
                && !OCTAVE_VARIABLE
                        .matcher(text)
                        .results()
                        .map(type -> type.group(1))
                        .collect(Collectors.joining(";"))
                        .matches("matrix|scalar")) {
            throw new InputException(path + " is in Octave's own format; save it again with save -v7.");
        }
    }

    private static long bytesAsCells(String text) {
        int perCell = text.indexOf('"') < 0 ? BYTES_PER_CELL : BYTES_PER_QUOTED_CELL;
        long bytes = 2L * text.length();
        char previous = '\n';
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\n' && previous != c) {
                bytes += BYTES_PER_LINE;
            } else if (c == ',' || c == ';' || c == '\t' || c == '|' || (c == ' ' && previous != c)) {
                bytes += perCell;
            }
            previous = c;
        }
        return bytes;
    }

    /** The limits count on an empty heap, and a session's may be nearly full. */
    private InputException outOfMemory(OutOfMemoryError cause) {
        InputException refusal =
                Limits.heapTooSmall(path.toString(), 2 * Runtime.getRuntime().maxMemory());
        refusal.initCause(cause);
        return refusal;
    }

    @Override
    public String toString() {
        return variable.isEmpty() ? path.toString() : path + ":" + variable;
    }
}
