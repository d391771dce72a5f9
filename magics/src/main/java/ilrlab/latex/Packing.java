package ilrlab.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Cuts a list into runs that each fit some room. An item that is too large stands alone. */
final class Packing {
    private Packing() {}

    /** Each run takes all that it can. */
    static <T> List<List<T>> tight(List<T> items, ToDoubleFunction<T> size, double room) {
        List<List<T>> runs = new ArrayList<>();
        double used = 0;
        for (T item : items) {
            double needed = size.applyAsDouble(item);
            if (runs.isEmpty() || used + needed > room) {
                runs.add(new ArrayList<>());
                used = 0;
            }
            runs.get(runs.size() - 1).add(item);
            used += needed;
        }
        return runs;
    }

    /** As few runs, in the least room that allows it, so that the last is no stray item or two. */
    static <T> List<List<T>> even(List<T> items, ToDoubleFunction<T> size, double room) {
        int fewest = tight(items, size, room).size();
        double tooLittle = 0;
        double enough = room;
        while (enough - tooLittle > 1) {
            double middle = (tooLittle + enough) / 2;
            if (tight(items, size, middle).size() > fewest) {
                tooLittle = middle;
            } else {
                enough = middle;
            }
        }
        // With some slack, so that of items that are much alike the first run has the odd one.
        return tight(
                items,
                size,
                Math.min(room, enough + items.stream().mapToDouble(size).min().orElse(0) / 2));
    }
}
