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
    private final List<Uniform> uniforms = new ArrayList<>();
    private final double[] uniformValues;
    private final Registers[] registers;
    private final double[][] terms;
    private final int reach;
    private final int[] offsets;

    /** How far the general row reads back and ahead, in x or in an array. */
    private long behind;

    private long ahead;
    private boolean canBeFused;
    private final Sweeper.Pass sumPass = this::sumTile;
    private double[] summed = new double[0];
    private int currentUniform;

    CompiledFormula(List<Row> rows, Sweeper sweeper) {
        this.sweeper = sweeper;
        int n = sweeper.size();
        TreeMap<Integer, TileProgram> special = new TreeMap<>();
        TileProgram everywhere = null;
        for (Row row : rows) {
            if (row.isGeneral()) {
                everywhere = Compiler.compile(row.value(), n, Compiler.EVERY_ROW, uniforms);
                continue;
            }
            long place = row.position().resolve(0, n);
            if (place < 1 || place > n || special.containsKey((int) place - 1)) {
                throw new InputException("With n = " + n + " there is no room for the row F[" + row.position()
                        + "]; choose a larger n.");
            }
            special.put((int) place - 1, Compiler.compile(row.value(), n, (int) place, uniforms));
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
        uniformValues = new double[uniforms.size()];

        List<TileProgram> programs = new ArrayList<>(special.values());
        if (everywhere != null) {
            programs.add(everywhere);
        }
        for (Uniform uniform : uniforms) {
            if (uniform instanceof Uniform.Sum sum) {
                programs.add(sum.terms());
            }
        }
        offsets = programs.stream()
                .flatMapToLong(TileProgram::offsets)
                .filter(offset -> Math.abs(offset) < n)
                .mapToInt(offset -> (int) offset)
                .distinct()
                .sorted()
                .toArray();
        long farthest = programs.stream()
                .flatMapToLong(TileProgram::offsets)
                .map(Math::abs)
                .max()
                .orElse(0);
        reach = uniforms.isEmpty() && farthest <= MAX_LOCAL_REACH ? (int) farthest : WHOLE;
        int registerCount =
                programs.stream().mapToInt(TileProgram::registerCount).max().orElse(0);
        registers = new Registers[sweeper.workers()];
        Arrays.setAll(registers, worker -> new Registers(registerCount, n));
        terms = new double[sweeper.workers()][uniforms.isEmpty() ? 0 : Tile.MAX_LENGTH];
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
        return uniforms.isEmpty() ? Optional.of(offsets.clone()) : Optional.empty();
    }

    @Override
    public void prepare(double[] x, double[] out) {
        summed = x;
        for (currentUniform = 0; currentUniform < uniforms.size(); currentUniform++) {
            Uniform uniform = uniforms.get(currentUniform);
            if (uniform instanceof Uniform.Sum sum) {
                sweeper.run(sumPass, 1);
                uniformValues[currentUniform] = sweeper.sum(0) / sum.divisor();
            } else if (uniform instanceof Uniform.Component component) {
                uniformValues[currentUniform] = x[component.place()];
            }
        }
    }

    private void sumTile(Tile tile) {
        TileProgram program = ((Uniform.Sum) uniforms.get(currentUniform)).terms();
        double[] values = terms[tile.worker()];
        program.run(
                tile.kernels(),
                registers[tile.worker()],
                uniformValues,
                summed,
                0,
                tile.from(),
                tile.length(),
                values,
                0);
        tile.kernels().sum(values, 0, tile.length(), tile.lanes());
    }

    @Override
    public void evaluate(Tile tile, double[] x, int origin, double[] out) {
        Registers scratch = registers[tile.worker()];
        int from = tile.from();
        if (general != null) {
            general.run(tile.kernels(), scratch, uniformValues, x, origin, from, tile.length(), out, from);
        }

        int end = from + tile.length();
        for (int k = firstSpecialFrom(from); k < specialRows.length && specialRows[k] < end; k++) {
            int row = specialRows[k];
            specialPrograms[k].run(Kernels.scalar(), scratch, uniformValues, x, origin, row, 1, out, row);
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
        return Fusing.describe(Objects.requireNonNull(general), body, x, uniformValues);
    }

    @Override
    public boolean isRegular(int from, int length) {
        int special = firstSpecialFrom(from);
        return from >= behind
                && from + length + ahead <= sweeper.size()
                && (special == specialRows.length || specialRows[special] >= from + length);
    }
}
