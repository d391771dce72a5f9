package ilrlab.vector;

import java.util.Arrays;

/**
 * Runs passes over the tiles of n-vectors, on several threads when n is large, and allocates nothing while it does.
 *
 * <p>Sums have one order: by lane within a block of fixed length, then the lanes pairwise, then the blocks from first
 * to last. Which thread took which block therefore cannot show in a result.
 */
public final class Sweeper implements AutoCloseable {
    /** The work of a pass on one tile. */
    @FunctionalInterface
    public interface Pass {
        void run(Tile tile);
    }

    private static final int BLOCK = 8 * Tile.MAX_LENGTH;

    /** With less work than this, a thread costs more to start and wake than it saves. */
    private static final int MIN_BLOCKS_PER_THREAD = 4;

    private final int size;
    private final int blocks;
    private final Tile[] tiles;
    private final double[] blockSums;
    private final Crew crew;

    private final Crew.Job blockJob = this::runBlock;
    private Pass pass = tile -> {};
    private int sums;
    private int turns;

    /** Uses at most {@code threads} threads, the caller's included. */
    public Sweeper(int size, int threads) {
        this(size, new Crew(workers(size, threads)));
    }

    /** On these threads, which sweepers of other lengths may share. Closing any of them dismisses the threads. */
    public Sweeper(int size, Crew crew) {
        this.crew = crew;
        this.size = size;
        blocks = blocks(size);
        tiles = new Tile[crew.workers()];
        Arrays.setAll(tiles, Tile::new);
        blockSums = new double[blocks * Tile.MAX_SUMS];
    }

    private static int blocks(int size) {
        return (size - 1) / BLOCK + 1;
    }

    /** How many threads a sweeper of this size uses. */
    public static int workers(int size, int threads) {
        return Math.max(1, Math.min(threads, blocks(size) / MIN_BLOCKS_PER_THREAD));
    }

    public int size() {
        return size;
    }

    public int workers() {
        return tiles.length;
    }

    /** Its threads, for work between passes that is not cut into tiles. */
    public Crew crew() {
        return crew;
    }

    /** Runs a pass that makes this many sums. */
    public void run(Pass next, int sumCount) {
        run(next, sumCount, 1);
    }

    /** Runs it this many times on each tile before it goes on to the next. The sums of the turns follow one another. */
    public void run(Pass next, int sumCount, int turnCount) {
        turns = turnCount;
        pass = next;
        sums = sumCount;

        crew.runAll(blocks, blockJob);
    }

    /** The last pass's sum number {@code index}, from 0. */
    public double sum(int index) {
        double total = 0;
        for (int block = 0; block < blocks; block++) {
            total += blockSums[block * Tile.MAX_SUMS + index];
        }
        return total;
    }

    private void runBlock(int worker, int block) {
        Tile tile = tiles[worker];
        for (int turn = 0; turn < turns; turn++) {
            tile.beginTurn(turn);
            Arrays.fill(tile.lanes(), 0, sums * Kernels.LANES, 0);
        }
        int from = block * BLOCK;
        int end = from + Math.min(BLOCK, size - from);
        while (from < end) {
            int whole = Math.min(Tile.MAX_LENGTH, end - from) & -Kernels.LANES;
            if (whole > 0) {
                tile.moveTo(from, whole, worker == 0 ? BestKernels.COUNTED : BestKernels.UNCOUNTED);
            } else {
                tile.moveTo(from, end - from, Kernels.scalar());
            }
            for (int turn = 0; turn < turns; turn++) {
                tile.beginTurn(turn);
                pass.run(tile);
            }
            from += tile.length();
        }
        for (int sum = 0; sum < turns * sums; sum++) {
            tile.beginTurn(sum / sums);
            blockSums[block * Tile.MAX_SUMS + sum] = Sums.ofLanes(tile.lanes(), sum % sums * Kernels.LANES);
        }
    }

    @Override
    public void close() {
        crew.close();
    }
}
