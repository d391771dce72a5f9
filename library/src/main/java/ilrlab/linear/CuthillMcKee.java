package ilrlab.linear;

import java.util.Arrays;

/** Orders the unknowns breadth first from a far one, which makes a narrow band of a ring, a strip or coupled chains. */
final class CuthillMcKee {
    private static final int UNSEEN = -1;

    private final SparseRows matrix;

    // The rows that have an entry in each column.
    private final int[] starts;
    private final int[] rows;

    private final int[] places;
    private final int[] queue;
    private int queued;

    CuthillMcKee(SparseRows matrix) {
        this.matrix = matrix;
        int n = matrix.size();
        starts = new int[n + 1];
        for (int column : matrix.columns) {
            starts[column + 1]++;
        }
        for (int column = 0; column < n; column++) {
            starts[column + 1] += starts[column];
        }
        rows = new int[matrix.entries()];
        int[] next = Arrays.copyOf(starts, n);
        for (int row = 0; row < n; row++) {
            for (int entry = matrix.starts[row]; entry < matrix.starts[row + 1]; entry++) {
                rows[next[matrix.columns[entry]]++] = row;
            }
        }
        places = new int[n];
        queue = new int[n];
    }

    int[] places() {
        Arrays.fill(places, UNSEEN);
        for (int unknown = 0; unknown < places.length; unknown++) {
            if (places[unknown] == UNSEEN) {
                int first = queued;
                spreadFrom(unknown);
                int farthest = queue[queued - 1];
                while (queued > first) {
                    places[queue[--queued]] = UNSEEN;
                }
                spreadFrom(farthest);
            }
        }
        return places;
    }

    private void spreadFrom(int root) {
        int head = queued;
        visit(root);
        while (head < queued) {
            int unknown = queue[head++];
            for (int entry = matrix.starts[unknown]; entry < matrix.starts[unknown + 1]; entry++) {
                visit(matrix.columns[entry]);
            }
            for (int entry = starts[unknown]; entry < starts[unknown + 1]; entry++) {
                visit(rows[entry]);
            }
        }
    }

    private void visit(int unknown) {
        if (places[unknown] == UNSEEN) {
            places[unknown] = queued;
            queue[queued++] = unknown;
        }
    }
}
