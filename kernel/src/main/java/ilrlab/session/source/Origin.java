package ilrlab.session.source;

import java.util.List;

/**
 * Where a piece of Java stands: in which cell, on which line, and after how many characters of that line. The cell's
 * lines are counted from {@code firstLine}.
 */
public record Origin(String cellName, int firstLine, List<String> cellLines, int line, int column) {
    /** The place {@code offset} characters into source that starts here. */
    public Origin after(String source, int offset) {
        String before = source.substring(0, Math.min(Math.max(offset, 0), source.length()));
        int lineStart = before.lastIndexOf('\n') + 1;
        int newlines = (int) before.chars().filter(c -> c == '\n').count();
        return down(newlines).right(before.length() - lineStart);
    }

    public Origin down(int lines) {
        return lines == 0 ? this : new Origin(cellName, firstLine, cellLines, line + lines, 0);
    }

    public Origin right(int characters) {
        return new Origin(cellName, firstLine, cellLines, line, Math.max(0, column + characters));
    }

    public String lineText() {
        return line - firstLine < cellLines.size() ? cellLines.get(line - firstLine) : "";
    }

    @Override
    public String toString() {
        return cellName + ", line " + line;
    }
}
