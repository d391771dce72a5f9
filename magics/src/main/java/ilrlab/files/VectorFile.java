package ilrlab.files;

import ilrlab.data.Content;
import ilrlab.data.DataFile;
import ilrlab.data.Entries;
import ilrlab.matrix.Matrix;
import ilrlab.problem.Start;
import ilrlab.sheet.VectorText;
import ilrlab.text.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Reads a start from a file in any format of data, where it is one column or one row of numbers. */
public final class VectorFile {
    private VectorFile() {}

    public static double[] read(Path file) {
        Start start = start(file, file.toString(), List.of());
        return start.point(start.size().orElseThrow());
    }

    public static Start start(Path file, String name, Collection<Integer> sizes) {
        return start(DataFile.of(file), name, sizes);
    }

    /**
     * {@code sizes} are those that the problem is known to have, if any. Unless they confirm the start's length, its name
     * tells of a gap that was passed over.
     */
    public static Start start(DataFile file, String name, Collection<Integer> sizes) {
        Content content = file.content();
        if (content instanceof Content.Delimited table && table.column().isEmpty()) {
            VectorText.Reading reading = VectorText.start(file.path(), table.text(), sizes);
            boolean certain = reading.skipped().isEmpty() || sizes.contains(reading.values().length);
            return Start.of(reading.values()).named(certain ? name : name + " without " + reading.skipped());
        }
        Entries entries = file.entries(content, sizes, note -> {});
        if (entries.rows() > 1 && entries.columns() > 1) {
            throw new InputException(file + " is " + Entries.size(entries.rows(), entries.columns())
                    + "; a start is one column or one row of numbers.");
        }
        double[] point = Matrix.read(entries).toVector();
        if (!Arrays.stream(point).allMatch(Double::isFinite)) {
            throw new InputException(file + " holds an infinity; a start needs finite numbers.");
        }
        return Start.of(point).named(name);
    }
}
