package ilrlab.vector;

import ilrlab.loop.Loop;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A pass with F in it, as one generated loop. Its tile program has the same bits, and runs until the loop is warm, on the
 * tiles with rows of their own, and on those where a function meets an unusual argument.
 */
public final class FusedPass implements Sweeper.Pass {
    /** Below this, describing the pass costs more than any loop saves. */
    private static final int LEAST_SIZE = 256;

    /** The JIT would need seconds for a longer formula, and there is little to gain by fusing one. */
    private static final int MOST_NODES = 150;

    private static final int LEAST_TIMED = 128;

    private final Sweeper sweeper;
    private final TiledFunction function;
    private final Consumer<Body> description;
    private final Sweeper.Pass tileProgram;
    private final Sweeper.Pass repair;
    private final Body body = new Body();
    private boolean described;
    private @Nullable GeneratedLoop generated;
    private @Nullable Loop loop;
    private @Nullable Loop smallLoop;
    private Guess[] guesses = {};
    private final Sweeper.Pass generalPass = this::runGeneral;
    private double[][] arrays = {};
    private int[] offsets = {};
    private double[][] numbers = {};

    /** {@code repair} follows a loop that has failed: it does all but what the loop does before it comes to F. */
    public FusedPass(
            Sweeper sweeper,
            TiledFunction function,
            Consumer<Body> description,
            Sweeper.Pass tileProgram,
            Sweeper.Pass repair) {
        this.sweeper = sweeper;
        this.function = function;
        this.description = description;
        this.tileProgram = tileProgram;
        this.repair = repair;
    }

    /** Runs it over all the tiles. */
    public void sweep(int sums) {
        sweeper.run(ready(1), sums);
    }

    /** Fetches its arrays and numbers, and returns it for one sweep of up to so many turns. */
    public Sweeper.Pass ready(int turns) {
        if (!described) {
            describe();
        }
        loop = generated == null ? null : generated.current();
        smallLoop = generated == null || generated.ofSmall == null ? null : generated.ofSmall.current();
        if (loop != null) {
            for (int k = 0; k < arrays.length; k++) {
                arrays[k] = body.arrays.get(k).get();
            }
            for (int turn = 0; turn < turns; turn++) {
                for (int k = 0; k < numbers[turn].length; k++) {
                    numbers[turn][k] = body.numbers.get(k).applyAsDouble(turn);
                }
            }
        }
        return generated == null ? tileProgram : this;
    }

    private void describe() {
        described = true;
        if (sweeper.size() < LEAST_SIZE || !function.canBeFused() || !(Simd.ADAPTS || Simd.FORCED)) {
            return;
        }
        description.accept(body);
        generated = body.graph.size() > MOST_NODES ? null : GeneratedLoop.of(body.graph);
        arrays = new double[body.arrays.size()][];
        numbers = new double[Tile.MAX_TURNS][body.numbers.size()];
        guesses = new Guess[sweeper.workers()];
        for (int worker = 0; worker < guesses.length; worker++) {
            guesses[worker] = new Guess();
        }
        offsets = new int[arrays.length];
        for (int k = 0; k < offsets.length; k++) {
            offsets[k] = body.offsets.get(k);
        }
    }

    @Override
    public void run(Tile tile) {
        if (tile.length() % Kernels.LANES != 0 || !function.isRegular(tile.from(), tile.length())) {
            tileProgram.run(tile);
        } else if (loop == null) {
            timed(tileProgram, tile, generated);
        } else if (smallLoop == null) {
            timed(generalPass, tile, generated == null ? null : generated.ofSmall);
        } else if (!guesses[tile.worker()].isSmall()) {
            runGeneral(tile);
        } else {
            guesses[tile.worker()].learn(run(smallLoop, tile));
        }
    }

    private void runGeneral(Tile tile) {
        run(Objects.requireNonNull(loop), tile);
    }

    private boolean run(Loop chosen, Tile tile) {
        boolean passed = chosen.run(arrays, offsets, numbers[tile.turn()], tile.from(), tile.length(), tile.lanes());
        if (!passed) {
            repair.run(tile);
        }
        return passed;
    }

    /** Tells the loop that could take this pass's place, if there is one, what there is to gain. */
    private static void timed(Sweeper.Pass pass, Tile tile, @Nullable GeneratedLoop successor) {
        if (successor == null || tile.worker() > 0 || tile.length() < LEAST_TIMED) {
            pass.run(tile);
            return;
        }
        long start = System.nanoTime();
        pass.run(tile);
        successor.twinTook(System.nanoTime() - start, tile.length());
    }
}
