package ilrlab.data;

import ilrlab.sheet.Sheet;
import ilrlab.text.InputException;
import ilrlab.text.Numbers;
import ilrlab.text.TextFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import javax.xml.stream.XMLStreamException;

/** A sheet of a workbook as a spreadsheet would save it with tabs, but with every digit. A row keeps its number. */
final class Worksheet {
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;
    private static final long MOST_CHARACTERS = (long) TextFiles.MAX_MEGABYTES << 20;

    private record Line(int row, String text, int width) {}

    private final String name;
    private final List<String> strings;
    private final List<Line> lines = new ArrayList<>();
    private int row;
    private int width;
    private boolean hasNumber;
    private long characters;

    /** The first cell whose formula no spreadsheet has worked out, or nothing. */
    private String uncomputed = "";

    /** {@code strings} are those that the workbook's sheets share. */
    Worksheet(String name, Xml xml, List<String> strings) throws XMLStreamException {
        this.name = name;
        this.strings = strings;
        while (xml.nextInside(0)) {
            if (xml.is("row") && xml.depth() == 3) {
                readRow(xml);
            }
        }
    }

    private void readRow(Xml xml) throws XMLStreamException {
        row = after(row, xml.attribute("r").isEmpty() ? row + 1 : whole(xml.attribute("r")), MOST_ROWS);
        StringBuilder line = new StringBuilder();
        int column = 0;
        int filled = 0;
        for (int outer = xml.depth(); xml.nextInside(outer); ) {
            if (xml.is("c")) {
                String address = xml.attribute("r");
                column = after(column, address.isEmpty() ? column + 1 : columnOf(address), MOST_COLUMNS);
                String cell = cell(xml, address);
                if (!cell.isEmpty()) {
                    count(column - filled + cell.length());
                    line.append("\t".repeat(column - Math.max(1, filled))).append(cell);
                    filled = column;
                    hasNumber = hasNumber || Sheet.numberOrInfinity(cell).isPresent();
                }
            }
        }
        if (filled > 0) {
            lines.add(new Line(row, line.toString(), filled));
            width = Math.max(width, filled);
        }
    }

    private int after(int previous, int next, int last) {
        if (next <= previous || next > last) {
            throw Faults.damaged(name, "a cell is out of order or outside the sheet");
        }
        return next;
    }

    /** Negative for any other text. */
    private static int whole(String digits) {
        try {
            return Integer.parseInt(digits.strip());
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    /** From 1. It stops counting once it is past the last. */
    private static int columnOf(String address) {
        int column = 0;
        for (int at = 0; at < address.length() && address.charAt(at) >= 'A' && column <= MOST_COLUMNS; at++) {
            column = 26 * column + (address.charAt(at) - 'A' + 1);
        }
        return column;
    }

    private String cell(Xml xml, String address) throws XMLStreamException {
        String type = xml.attribute("t");
        String value = "";
        boolean formula = false;
        for (int outer = xml.depth(); xml.nextInside(outer); ) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("is")) {
                value = xml.richText();
            } else {
                formula |= xml.is("f");
            }
        }
        if (value.isEmpty()) {
            if (formula && !type.equals("str") && uncomputed.isEmpty()) {
                uncomputed = InputException.quote(address);
            }
            return "";
        }
        return switch (type) {
            case "s" -> delimited(shared(whole(value)));
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            default -> delimited(type.isEmpty() || type.equals("n") ? asTyped(value) : value);
        };
    }

    private String shared(int index) {
        if (index < 0 || index >= strings.size()) {
            throw Faults.damaged(name, "a cell's text is missing");
        }
        return strings.get(index);
    }

    /** Excel stores 1.1 as 1.1000000000000001, which is the same number but would be another label. */
    private static String asTyped(String number) {
        OptionalDouble value =
                number.contains("000000") || number.contains("999999") ? Sheet.number(number) : OptionalDouble.empty();
        return value.isPresent() ? Numbers.exact(value.getAsDouble()) : number;
    }

    private static String delimited(String text) {
        String line =
                text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ').strip();
        return line.startsWith("\"") ? '"' + line.replace("\"", "\"\"") + '"' : line;
    }

    /** A gap or a shared string takes far more room here than in the file. */
    private void count(long more) {
        characters += more;
        if (characters > MOST_CHARACTERS) {
            throw Faults.unpacksPast(name, TextFiles.MAX_MEGABYTES);
        }
        Limits.heap(name, 4 * characters);
    }

    long characters() {
        return characters;
    }

    /** Unlike a sheet of notes. */
    boolean hasNumbers() {
        return hasNumber || !uncomputed.isEmpty();
    }

    String description() {
        return hasNumbers() ? Entries.size(lines.size(), width) + " cells" : "no numbers";
    }

    String text() {
        if (!uncomputed.isEmpty()) {
            throw new InputException(name + " has a formula with no saved value in cell " + uncomputed
                    + "; open the file in a spreadsheet and save it.");
        }
        lines.forEach(line -> count(width - line.width()));
        StringBuilder text = new StringBuilder();
        int last = 1;
        for (Line line : lines) {
            text.append("\n".repeat(line.row() - last)).append(line.text()).append("\t".repeat(width - line.width()));
            last = line.row();
        }
        return text.append('\n').toString();
    }
}
