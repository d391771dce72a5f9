package ilrlab.session.source;

/** Code to run. Errors call it {@code name}, and count its lines from {@code firstLine}. */
public record CellSource(String name, String text, int firstLine) {
    public static CellSource numbered(int number, String text) {
        return new CellSource("cell " + number, text, 1);
    }

    public Origin origin() {
        return new Origin(name, firstLine, text.lines().toList(), firstLine, 0);
    }
}
