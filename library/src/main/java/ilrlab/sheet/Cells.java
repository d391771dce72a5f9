package ilrlab.sheet;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;

/** The cells of a line, kept as places in its text. */
final class Cells extends AbstractList<String> implements RandomAccess {
    private final String text;

    /** Cell k lies between the characters at cuts[k] and cuts[k + 1]. */
    private final int[] cuts;

    private Cells(String text, int[] cuts) {
        this.text = text;
        this.cuts = cuts;
    }

    /** A run of spaces is one delimiter. */
    static Cells between(char delimiter, String text, int from, int to) {
        int[] cuts = {from - 1, 0};
        int count = 1;
        for (int at = from; at < to; at++) {
            if (text.charAt(at) == delimiter && (delimiter != ' ' || at == from || text.charAt(at - 1) != ' ')) {
                cuts = count + 1 < cuts.length ? cuts : Arrays.copyOf(cuts, 2 * cuts.length);
                cuts[count++] = at;
            }
        }
        cuts[count] = to;
        return new Cells(text, Arrays.copyOf(cuts, count + 1));
    }

    @Override
    public String get(int index) {
        return Sheet.trim(text.substring(cuts[index] + 1, cuts[index + 1]));
    }

    @Override
    public int size() {
        return cuts.length - 1;
    }
}
