package ilrlab.formula;

import ilrlab.syntax.Expr;
import ilrlab.vector.Crew;
import ilrlab.vector.Sweeper;
import ilrlab.vector.Tile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The passes over whole vectors that come before a formula's rows, in the order in which they are needed. */
final class Prelude {
    private record Vector(Expr expr, int length) {}

    final int n;
    final Region region;
    final Crew crew;

    /** Grows as the formula is compiled. */
    private final List<Uniform> uniforms = new ArrayList<>();

    private final Map<Vector, Expr.Data> vectors = new HashMap<>();
    private final Map<Integer, Sweeper> sweepers = new HashMap<>();
    private final Sweeper.Pass sumPass = this::sumTile;
    private final Sweeper.Pass fillPass = this::fillTile;
    private double[] values = {};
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

    Sweeper sweeper(int length) {
        return sweepers.computeIfAbsent(length, size -> new Sweeper(size, crew));
    }

    /** Returns its place in {@link #values}. An equal one is found only once. */
    int add(Uniform uniform) {
        if (!uniforms.contains(uniform)) {
            uniforms.add(uniform);
        }
        return uniforms.indexOf(uniform);
    }

    /** Where the expression's vector will be. {@code passes} adds what fills it, unless an equal expression has done so. */
    Expr.Data vector(Expr expr, int length, Consumer<Expr.Data> passes) {
        Vector key = new Vector(expr, length);
        Expr.Data result = vectors.get(key);
        if (result == null) {
            result = new Expr.Data("", new double[length]);
            passes.accept(result);
            vectors.put(key, result);
        }
        return result;
    }

    boolean isEmpty() {
        return uniforms.isEmpty();
    }

    /** Makes the space for the passes, once all are known. */
    void complete() {
        values = new double[uniforms.size()];
        int registerCount = 0;
        for (Uniform uniform : uniforms) {
            int needed = uniform instanceof Uniform.Sum sum
                    ? sum.terms().registerCount()
                    : uniform instanceof Uniform.Fill fill ? fill.terms().registerCount() : 0;
            registerCount = Math.max(registerCount, needed);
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
                sum.sweeper().run(sumPass, 1);
                values[current] = sum.sweeper().sum(0) / sum.divisor();
            } else if (uniform instanceof Uniform.Fill fill && (fill.varies() || !ranBefore)) {
                fill.sweeper().run(fillPass, 0);
            } else if (uniform instanceof Uniform.Step step && (step.varies() || !ranBefore)) {
                step.work().accept(x);
            }
        }
        ranBefore = true;
    }

    private void sumTile(Tile tile) {
        run(((Uniform.Sum) uniforms.get(current)).terms(), tile, terms[tile.worker()], 0);
        tile.kernels().sum(terms[tile.worker()], 0, tile.length(), tile.lanes());
    }

    private void fillTile(Tile tile) {
        Uniform.Fill fill = (Uniform.Fill) uniforms.get(current);
        run(fill.terms(), tile, fill.out().values, tile.from());
    }

    private void run(TileProgram program, Tile tile, double[] out, int outAt) {
        program.run(tile.kernels(), registers[tile.worker()], values, x, 0, tile.from(), tile.length(), out, outAt);
    }
}
