package ilrlab.session;

import java.util.List;

/**
 * Where a piece of Java stands: in which cell, on which line, and after how many characters of that line. The cell's
 * lines are counted from {@code firstLine}.
 */
record Origin(String cellName, int firstLine, List<String> cellLines, int line, int column) {
    /** The place {@code offset} characters into source that starts here. */
    Origin after(String source, int offset) {
        String before = source.substring(0, Math.min(Math.max(offset, 0), source.length()));
        int lineStart = before.lastIndexOf('\n') + 1;
        int newlines = (int) before.chars().filter(c -> c == '\n').count();
        return down(newlines).right(before.length() - lineStart);
    }

    Origin down(int lines) {
        return lines == 0 ? this : new Origin(cellName, firstLine, cellLines, line + lines, 0);
    }

    Origin right(int characters) {
        return new Origin(cellName, firstLine, cellLines, line, Math.max(0, column + characters));
    }

    String lineText() {
        return line - firstLine < cellLines.size() ? cellLines.get(line - firstLine) : "";
    }

    @Override
    public String toString() {
        return cellName + ", line " + line;
    }
}
