package ilrlab.linear;

import java.util.stream.IntStream;

/** An order for a matrix's rows and columns alike, and how far from the diagonal its entries then lie. */
final class Band {
    /** Where each row goes. */
    final int[] places;

    final int below;
    final int above;

    private Band(SparseRows matrix, int[] places) {
        this.places = places;
        int least = 0;
        int most = 0;
        for (int row = 0; row < places.length; row++) {
            for (int entry = matrix.starts[row]; entry < matrix.starts[row + 1]; entry++) {
                int offset = places[matrix.columns[entry]] - places[row];
                least = Math.min(least, offset);
                most = Math.max(most, offset);
            }
        }
        below = -least;
        above = most;
    }

    /** The given order if its factors have at most this many entries; else the better of that and Cuthill and McKee's. */
    static Band of(SparseRows matrix, long enough) {
        Band given = new Band(matrix, IntStream.range(0, matrix.size()).toArray());
        if (given.entries() <= enough) {
            return given;
        }
        Band reordered = new Band(matrix, new CuthillMcKee(matrix).places());
        return reordered.entries() < given.entries() ? reordered : given;
    }

    /** Of a row of the factors, with room for what pivoting adds. */
    int width() {
        return (int) Math.min(places.length, 2L * below + above + 1);
    }

    long entries() {
        return (long) width() * places.length;
    }
}
