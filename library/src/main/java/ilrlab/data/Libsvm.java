package ilrlab.data;

import ilrlab.text.InputException;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads the format of LIBSVM and SVMlight: on each line a label, and then {@code index:value} for each feature. */
final class Libsvm {
    private static final Pattern LABEL = Pattern.compile("[-+−]?[\\d.][\\d.,eE+-]*+");
    private static final Pattern FEATURE = Pattern.compile("(qid|\\d++):[^:]++");

    /** scikit-learn counts from 0, and says so only in a file that has a comment. */
    private static final String FROM_ZERO = "# Column indices are zero-based";

    private static final int LINES_SNIFFED = 1000;

    private final String name;
    private final Words words;
    private final Triplets features;
    private final DoubleStream.Builder labels = DoubleStream.builder();
    private int rows;
    private long lastIndex;
    private boolean fromZero;

    private Libsvm(String name, String text) {
        this.name = name;
        words = new Words(name, text, '#');
        features = new Triplets(name);
        fromZero = text.contains(FROM_ZERO);
        for (; words.nextLine(); rows++) {
            readRow();
        }
    }

    /** A row whose features are all 0 has only its label. */
    static boolean recognises(String text) {
        Words words = new Words("", text, '#');
        for (int line = 0; line < LINES_SNIFFED && words.nextLine(); line++) {
            if (!LABEL.matcher(words.word()).matches()) {
                return false;
            }
            if (words.hasWord()) {
                return FEATURE.matcher(words.word()).matches();
            }
        }
        return false;
    }

    static Entries read(String name, String text, String part) {
        boolean wantsLabels = part.matches("(?i)labels?|y");
        if (!wantsLabels && !part.matches("(?i)|features|x")) {
            throw new InputException(name + " is a LIBSVM file, which has no " + InputException.quote(part)
                    + "; choose features (or X) or labels (or y).");
        }
        Libsvm file = new Libsvm(name, text);
        return wantsLabels ? file.labels() : file.features();
    }

    private void readRow() {
        String label = words.word();
        if (label.contains(",")) {
            throw words.bad(
                    InputException.quote(label) + " is several labels; keep one for each row, with a decimal point");
        }
        labels.add(words.number(label));
        long previous = -1;
        while (words.hasWord()) {
            String feature = words.word();
            int colon = feature.indexOf(':');
            if (colon < 0) {
                throw words.bad(InputException.quote(feature)
                        + " is not index:value; mend it, or save the file again if it is cut short");
            }
            if (feature.startsWith("qid:")) {
                continue;
            }
            long index = words.whole(feature.substring(0, colon), "a feature's index");
            if (index <= previous) {
                throw words.bad("the index " + index + " comes after " + previous
                        + "; sort each row's features, and give each once");
            }
            // An index past int is refused with the matrix's size.
            features.add(rows, (int) index, words.number(feature.substring(colon + 1)));
            fromZero |= index == 0;
            lastIndex = Math.max(lastIndex, index);
            previous = index;
        }
    }

    private Entries labels() {
        return DenseArrays.byRows(name, rows, 1, labels.build().toArray());
    }

    private Entries features() {
        if (!fromZero) {
            features.shiftLeft();
        }
        return features.entries(rows, fromZero ? lastIndex + 1 : lastIndex);
    }
}
