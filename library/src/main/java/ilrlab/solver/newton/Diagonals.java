package ilrlab.solver.newton;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The diagonals on which a Jacobian may have entries, and a colouring of its columns: no row has two of one colour. */
final class Diagonals {
    /** Each j - i, ascending, with 0 among them. */
    final int[] offsets;

    /** Column j has the colour j mod this. */
    final int colours;

    private final int n;

    Diagonals(int n, IntStream given) {
        this.n = n;
        offsets = IntStream.concat(given, IntStream.of(0))
                .filter(offset -> Math.abs(offset) < n)
                .sorted()
                .distinct()
                .toArray();
        int count = Math.min(offsets.length, n);
        while (count < n && !separates(count)) {
            count++;
        }
        colours = count;
    }

    static Diagonals all(int n) {
        return new Diagonals(n, IntStream.range(1 - n, n));
    }

    private boolean separates(int count) {
        BitSet taken = new BitSet(count);
        for (int offset : offsets) {
            if (taken.get(Math.floorMod(offset, count))) {
                return false;
            }
            taken.set(Math.floorMod(offset, count));
        }
        return true;
    }

    Diagonals with(IntStream more) {
        return new Diagonals(n, IntStream.concat(Arrays.stream(offsets), more));
    }

    boolean has(int offset) {
        return Arrays.binarySearch(offsets, offset) >= 0;
    }

    long entries() {
        return Arrays.stream(offsets).mapToLong(offset -> n - Math.abs(offset)).sum();
    }
}
