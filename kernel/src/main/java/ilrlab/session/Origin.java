package ilrlab.session;

import java.util.List;

/** Where a piece of Java stands: in which cell, on which of its lines, and after how many characters of that line. */
record Origin(String cellName, List<String> cellLines, int line, int column) {
    /** The place {@code offset} characters into source that starts here. */
    Origin after(String source, int offset) {
        String before = source.substring(0, Math.min(Math.max(offset, 0), source.length()));
        int lineStart = before.lastIndexOf('\n') + 1;
        int newlines = (int) before.chars().filter(c -> c == '\n').count();
        return new Origin(
                cellName, cellLines, line + newlines, before.length() - lineStart + (newlines == 0 ? column : 0));
    }

    String lineText() {
        return line <= cellLines.size() ? cellLines.get(line - 1) : "";
    }

    @Override
    public String toString() {
        return cellName + ", line " + line;
    }
}
