package ilrlab.session;

import ilrlab.magics.Rendering;
import org.jspecify.annotations.Nullable;

/** What code in a cell can call. Its {@code display} is imported. */
public final class Cell {
    private static volatile @Nullable Frontend frontend;
    private static volatile @Nullable Object magicValue;

    private Cell() {}

    /** Shows a table, chart, figure, image, result or any other value now, as a cell's last value is shown. */
    public static void display(@Nullable Object value) {
        Frontend current = frontend;
        if (current != null) {
            Rendering.of(value).forEach(current::display);
        }
    }

    /** Hands a magic's value to the Java side of {@code var r = %magic}. */
    public static @Nullable Object takeMagicValue() {
        Object value = magicValue;
        magicValue = null;
        return value;
    }

    static void offerMagicValue(Object value) {
        magicValue = value;
    }

    /** Sends all output there from now on, that of threads left by earlier cells too. */
    static void connect(@Nullable Frontend target) {
        frontend = target;
    }

    static void write(String stream, String text) {
        Frontend current = frontend;
        if (current != null) {
            current.write(stream, text);
        }
    }
}
