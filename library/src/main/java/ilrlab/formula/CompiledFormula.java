package ilrlab.formula;

import ilrlab.syntax.Row;
import ilrlab.text.InputException;
import ilrlab.vector.Body;
import ilrlab.vector.Kernels;
import ilrlab.vector.Sweeper;
import ilrlab.vector.Tile;
import ilrlab.vector.TiledFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A formula compiled for one size, with scratch space for each thread of one sweeper. */
final class CompiledFormula implements TiledFunction {
    private final Sweeper sweeper;
    private final @Nullable TileProgram general;

    /** The rows with a program of their own, counted from 0, in ascending order. */
    private final int[] specialRows;

    private final TileProgram[] specialPrograms;
    private final List<Row> rows;
    private final Prelude prelude;
    private final Registers[] registers;
    private final int reach;

    /** How far the general row reads back and ahead, in x or in an array. */
    private long behind;

    private long ahead;
    private boolean canBeFused;

    CompiledFormula(List<Row> rows, Sweeper sweeper, Region region) {
        this.rows = rows;
        prelude = new Prelude(sweeper.size(), sweeper, region);
        this.sweeper = sweeper;
        int n = sweeper.size();
        TreeMap<Integer, TileProgram> special = new TreeMap<>();
        TileProgram everywhere = null;
        for (Row row : rows) {
            if (row.isGeneral()) {
                everywhere = Compiler.compile(row.value(), Compiler.EVERY_ROW, prelude);
                continue;
            }
            long place = row.position().resolve(0, n);
            if (place < 1 || place > n || special.containsKey((int) place - 1)) {
                throw new InputException("With n = " + n + " there is no room for the row F[" + row.position()
                        + "]; choose a larger n.");
            }
            special.put((int) place - 1, Compiler.compile(row.value(), (int) place, prelude));
        }
        general = everywhere;
        canBeFused = everywhere != null;
        for (Instruction step : everywhere == null ? List.<Instruction>of() : everywhere.code()) {
            canBeFused &= step.op() != Op.STRICT_CALL;
            behind = step.op() == Op.LOAD ? Math.max(behind, -step.place()) : behind;
            ahead = step.op() == Op.LOAD ? Math.max(ahead, step.place()) : ahead;
        }
        specialRows = special.keySet().stream().mapToInt(Integer::intValue).toArray();
        specialPrograms = special.values().toArray(TileProgram[]::new);
        prelude.complete();

        List<TileProgram> programs = new ArrayList<>(special.values());
        if (everywhere != null) {
            programs.add(everywhere);
        }
        long farthest = programs.stream()
                .flatMapToLong(TileProgram::offsets)
                .map(Math::abs)
                .max()
                .orElse(0);
        reach = prelude.isEmpty() && farthest <= MAX_LOCAL_REACH ? (int) farthest : WHOLE;
        int registerCount =
                programs.stream().mapToInt(TileProgram::registerCount).max().orElse(0);
        registers = new Registers[sweeper.workers()];
        Arrays.setAll(registers, worker -> new Registers(registerCount, n));
    }

    double[] at(double[] x) {
        double[] out = new double[sweeper.size()];
        prepare(x, out);
        sweeper.run(tile -> evaluate(tile, x, 0, out), 0);
        return out;
    }

    @Override
    public int reach() {
        return reach;
    }

    @Override
    public Optional<int[]> diagonals() {
        return Diagonals.of(rows, sweeper.size(), prelude.region);
    }

    @Override
    public void prepare(double[] x, double[] out) {
        prelude.run(x);
    }

    @Override
    public void evaluate(Tile tile, double[] x, int origin, double[] out) {
        Registers scratch = registers[tile.worker()];
        int from = tile.from();
        if (general != null) {
            general.run(tile.kernels(), scratch, prelude.values(), x, origin, from, tile.length(), out, from);
        }

        int end = from + tile.length();
        for (int k = firstSpecialFrom(from); k < specialRows.length && specialRows[k] < end; k++) {
            int row = specialRows[k];
            specialPrograms[k].run(Kernels.scalar(), scratch, prelude.values(), x, origin, row, 1, out, row);
        }
    }

    private int firstSpecialFrom(int row) {
        int found = Arrays.binarySearch(specialRows, row);
        return found < 0 ? -found - 1 : found;
    }

    @Override
    public boolean canBeFused() {
        return canBeFused;
    }

    @Override
    public Body.Value describe(Body body, IntFunction<Body.Value> x) {
        return Fusing.describe(Objects.requireNonNull(general), body, x, prelude.values());
    }

    @Override
    public boolean isRegular(int from, int length) {
        int special = firstSpecialFrom(from);
        return from >= behind
                && from + length + ahead <= sweeper.size()
                && (special == specialRows.length || specialRows[special] >= from + length);
    }
}
