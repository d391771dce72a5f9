package ilrlab.notebook;

import com.google.gson.JsonObject;
import ilrlab.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Cuts a notebook that jupytext wrote as a Java script into its cells, in the percent format or the light one. */
final class JupytextScript {
    private static final Pattern PERCENT_MARKER = Pattern.compile("\\h*//\\h*%%+(?:\\h+|$)(.*)");
    private static final Pattern TEXT_BLOCK_QUOTES = Pattern.compile("(?<!\\\\)\"\"\"");

    private final Path file;
    private final List<String> lines;
    private final JupytextHeader header;
    private final boolean[] inTextBlock;

    private JupytextScript(Path file, List<String> lines) {
        this.file = file;
        this.lines = lines;
        header = JupytextHeader.of(lines);
        inTextBlock = new boolean[lines.size() + 1];
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            boolean isComment = !inTextBlock[at] && line.strip().startsWith("//");
            long quotes =
                    isComment ? 0 : TEXT_BLOCK_QUOTES.matcher(line).results().count();
            inTextBlock[at + 1] = inTextBlock[at] ^ (quotes % 2 == 1);
        }
    }

    /**
     * Empty unless the file has jupytext's header, or is a {@code .java} with percent markers. In any other file a magic
     * in a comment is one that its author has switched off.
     */
    static Optional<JupytextScript> of(Path file) {
        JupytextScript script =
                new JupytextScript(file, TextFiles.read(file).lines().toList());
        boolean isJava = file.toString().toLowerCase(Locale.ROOT).endsWith(".java");
        return Optional.of(script).filter(it -> it.header.isPresent() || (isJava && it.hasPercentMarker()));
    }

    /** The kernel's; empty if the header names none. */
    String language() {
        return header.value("language").orElse("");
    }

    List<JsonObject> cells() {
        String format = header.value("format_name").orElse(hasPercentMarker() ? "percent" : "light");
        boolean magicsInComments =
                header.value("comment_magics").map(Boolean::parseBoolean).orElse(!format.equals("hydrogen"));
        List<JsonObject> cells = new ArrayList<>();
        int at = firstLine(header.end(), this::hasText);
        while (at < lines.size()) {
            Stretch stretch = format.equals("percent") || format.equals("hydrogen") ? percentCell(at) : lightCell(at);
            int end = stretch.end();
            while (end > stretch.start() && !hasText(end - 1)) {
                end--;
            }
            JupytextCell cell = new JupytextCell(file + ", line " + (at + 1), stretch.options(), magicsInComments);
            IntStream.range(stretch.start(), end).forEach(line -> cell.add(lines.get(line), inTextBlock[line]));
            cells.add(cell.json());
            at = firstLine(stretch.next(), this::hasText);
        }
        return cells;
    }

    /** The lines of a cell without its markers, what its first marker says, and where to read on. */
    private record Stretch(String options, int start, int end, int next) {}

    private Stretch percentCell(int at) {
        Matcher marker = PERCENT_MARKER.matcher(lines.get(at));
        int end = firstLine(at + 1, line -> matches(PERCENT_MARKER, line));
        return marker.matches() ? new Stretch(marker.group(1), at + 1, end, end) : new Stretch("", at, end, end);
    }

    private Stretch lightCell(int at) {
        String[] markers = header.value("cell_markers")
                .filter(pair -> pair.contains(","))
                .orElse("+,-")
                .split(",", 2);
        Pattern opening = Pattern.compile("//\\h*" + Pattern.quote(markers[0]) + "(.*)");
        Matcher marker = opening.matcher(lines.get(at));
        if (marker.matches()) {
            // A cell that has the usual closing line in it names a longer one.
            Matcher own = Pattern.compile("endofcell\"?[=:] ?\"(-+)\"").matcher(marker.group(1));
            Pattern closing = Pattern.compile("// ?" + Pattern.quote(own.find() ? own.group(1) : markers[1]) + "\\h*");
            int end = firstLine(at + 1, line -> matches(closing, line) || matches(opening, line));
            return new Stretch(
                    marker.group(1), at + 1, end, end < lines.size() && matches(closing, end) ? end + 1 : end);
        }
        int blank = firstLine(at, line -> !hasText(line));
        if (lines.subList(at, blank).stream().allMatch(JupytextCell::isProse)) {
            return new Stretch("[markdown]", at, blank, blank);
        }
        int end = firstLine(at + 1, line -> matches(opening, line) || startsParagraphAtMargin(line));
        return new Stretch("", at, end, end);
    }

    private boolean startsParagraphAtMargin(int line) {
        return !inTextBlock[line]
                && !hasText(line - 1)
                && hasText(line)
                && !Character.isWhitespace(lines.get(line).charAt(0));
    }

    private boolean hasPercentMarker() {
        return firstLine(0, line -> matches(PERCENT_MARKER, line)) < lines.size();
    }

    private boolean matches(Pattern marker, int line) {
        return !inTextBlock[line] && marker.matcher(lines.get(line)).matches();
    }

    private boolean hasText(int line) {
        return !lines.get(line).isBlank();
    }

    /** The number of lines if none passes. */
    private int firstLine(int from, IntPredicate test) {
        return IntStream.range(from, lines.size()).filter(test).findFirst().orElse(lines.size());
    }
}
