package ilrlab.formula;

import ilrlab.syntax.Expr;
import ilrlab.vector.Crew;
import ilrlab.vector.Sweeper;
import ilrlab.vector.Tile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The passes over whole vectors that come before a formula's rows, in the order in which they are needed. */
final class Prelude {
    final int n;
    final Region region;
    final Crew crew;

    /** Grows as the formula is compiled. */
    private final List<Uniform> uniforms = new ArrayList<>();

    private final Map<Expr, Expr.Data> vectors = new HashMap<>();
    private final Map<Integer, Sweeper> sweepers = new HashMap<>();
    private final Sweeper.Pass sumPass = this::sumTile;
    private final Sweeper.Pass vectorPass = this::vectorTile;

    private double[] values = {};
    private Sweeper[] sweeperOf = {};
    private double[][] operands = {};
    private Registers[] registers = {};
    private double[][] terms = {};
    private double[] x = {};
    private int current;
    private boolean ranBefore;

    Prelude(int n, Sweeper sweeper, Region region) {
        this.n = n;
        this.region = region;
        crew = sweeper.crew();
        sweepers.put(sweeper.size(), sweeper);
    }

    /** Returns its place in {@link #values}. An equal one is found only once. */
    int add(Uniform uniform) {
        if (!uniforms.contains(uniform)) {
            uniforms.add(uniform);
        }
        return uniforms.indexOf(uniform);
    }

    /** Where the expression's vector will be. Equal expressions share a pass. */
    Expr.Data vector(Expr expr, Supplier<Uniform.Vector> pass) {
        Expr.Data result = vectors.get(expr);
        if (result == null) {
            Uniform.Vector made = pass.get();
            uniforms.add(made);
            result = made.result();
            vectors.put(expr, result);
        }
        return result;
    }

    boolean isEmpty() {
        return uniforms.isEmpty();
    }

    /** Makes the space for the passes, once all are known. */
    void complete() {
        values = new double[uniforms.size()];
        sweeperOf = new Sweeper[uniforms.size()];
        operands = new double[uniforms.size()][];
        Map<Integer, double[]> scratch = new HashMap<>();
        int registerCount = 0;
        for (int k = 0; k < values.length; k++) {
            if (!(uniforms.get(k) instanceof Uniform.Component)) {
                TileProgram program = program(k);
                registerCount = Math.max(registerCount, program.registerCount());
                sweeperOf[k] = sweepers.computeIfAbsent(program.length(), length -> new Sweeper(length, crew));
            }
            if (uniforms.get(k) instanceof Uniform.Vector vector) {
                operands[k] = scratch.computeIfAbsent(vector.terms().length(), double[]::new);
            }
        }
        registers = new Registers[uniforms.isEmpty() ? 0 : crew.workers()];
        for (int worker = 0; worker < registers.length; worker++) {
            registers[worker] = new Registers(registerCount, Tile.MAX_LENGTH);
        }
        terms = new double[registers.length][Tile.MAX_LENGTH];
    }

    /** The numbers that the last run found. It is always the same array. */
    double[] values() {
        return values;
    }

    void run(double[] point) {
        x = point;
        for (current = 0; current < values.length; current++) {
            Uniform uniform = uniforms.get(current);
            if (uniform instanceof Uniform.Component component) {
                values[current] = (component.data() == null ? x : component.data().values)[component.place()];
            } else if (uniform instanceof Uniform.Sum sum && (sum.varies() || !ranBefore)) {
                sweeperOf[current].run(sumPass, 1);
                values[current] = sweeperOf[current].sum(0) / sum.divisor();
            } else if (uniform instanceof Uniform.Vector vector && (vector.varies() || !ranBefore)) {
                sweeperOf[current].run(vectorPass, 0);
                vector.step().apply(operands[current], vector.result().values);
            }
        }
        ranBefore = true;
    }

    private TileProgram program(int number) {
        Uniform uniform = uniforms.get(number);
        return uniform instanceof Uniform.Sum sum ? sum.terms() : ((Uniform.Vector) uniform).terms();
    }

    private void sumTile(Tile tile) {
        run(tile, terms[tile.worker()], 0);
        tile.kernels().sum(terms[tile.worker()], 0, tile.length(), tile.lanes());
    }

    private void vectorTile(Tile tile) {
        run(tile, operands[current], tile.from());
    }

    private void run(Tile tile, double[] out, int outAt) {
        program(current)
                .run(tile.kernels(), registers[tile.worker()], values, x, 0, tile.from(), tile.length(), out, outAt);
    }
}
