package ilrlab.session;

import com.google.gson.JsonObject;
import ilrlab.notebook.Notebook;
import ilrlab.session.magic.AllMagics;
import ilrlab.session.source.CellParser;
import ilrlab.session.source.CellSource;
import ilrlab.session.source.Script;
import ilrlab.text.TextFiles;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the code cells of a notebook, or cuts any other file into cells. */
public final class CellFiles {
    private static final Set<String> IMPORTED_METHODS = Stream.of(Cell.class, Controls.class)
            .flatMap(type -> Arrays.stream(type.getMethods()))
            .map(Method::getName)
            .collect(Collectors.toUnmodifiableSet());

    private CellFiles() {}

    public static List<CellSource> read(Path file) {
        return read(file, name -> false);
    }

    /** For a session in which these names are declared. */
    static List<CellSource> read(Path file, Predicate<String> isDeclared) {
        String name = String.valueOf(file.getFileName());
        if (!Notebook.isNotebook(file)) {
            CellParser parser = new CellParser(AllMagics.names(), isDeclared.or(IMPORTED_METHODS::contains));
            return Script.cells(name, TextFiles.read(file), parser);
        }
        List<CellSource> cells = new ArrayList<>();
        for (JsonObject cell : Notebook.read(file).cells()) {
            if (Notebook.runs(cell)) {
                cells.add(new CellSource(name + ", cell " + (cells.size() + 1), Notebook.source(cell), 1));
            }
        }
        return cells;
    }
}
