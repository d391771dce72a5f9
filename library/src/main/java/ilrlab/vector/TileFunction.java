package ilrlab.vector;

import ilrlab.elementary.Elementary;
import ilrlab.loop.Graph;
import ilrlab.loop.Graph.Op;
import ilrlab.loop.Loop;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One thread's way to an elementary function on a tile: out = scale f(a, b) + shift. The output must not overlap them. */
public final class TileFunction {
    /** Timing a shorter stretch would cost as much as it takes. */
    private static final int LEAST_TIMED = 64;

    private static final Map<Elementary, GeneratedLoop> LOOPS = new ConcurrentHashMap<>();

    private static final class OfFunction extends GeneratedLoop {
        private final Elementary function;

        OfFunction(Elementary function) {
            super(graph(function));
            this.function = function;
        }

        /** It may be warmed up before any solve has called it. */
        @Override
        long twinNanos() {
            double[] a = new double[Tile.MAX_LENGTH];
            Arrays.fill(a, 0.75);
            double[] out = new double[a.length];
            return Math.min(super.twinNanos(), nanosOfTile(n -> oneByOne(function, 1, a, 0, a, 0, 0, out, 0, n)));
        }
    }

    private final double[][] arrays = new double[3][];
    private final int[] offsets = new int[3];
    private final double[] numbers = new double[2];
    private final Guess guess = new Guess();

    static void offerCommonOnes() {
        for (Elementary function : List.of(Elementary.EXP, Elementary.SIN, Elementary.LOG, Elementary.COS)) {
            WarmUp.offer(loopOf(function), true);
        }
    }

    private static GeneratedLoop loopOf(Elementary function) {
        GeneratedLoop loop = LOOPS.get(function);
        if (loop == null) {
            LOOPS.putIfAbsent(function, new OfFunction(function));
        }
        return loop != null ? loop : loopOf(function);
    }

    static Graph graph(Elementary function) {
        Graph graph = new Graph();
        int a = graph.node(Op.LOAD, 0);
        int value = function.arity() == 1 ? graph.call(function, a) : graph.call(function, a, graph.node(Op.LOAD, 1));
        int scaled = graph.node(Op.MUL, 0, value, graph.node(Op.NUMBER, 0));
        graph.node(Op.STORE, 2, graph.node(Op.ADD, 0, scaled, graph.node(Op.NUMBER, 1)));
        return graph;
    }

    public void apply(
            Elementary function,
            double scale,
            double[] a,
            int aAt,
            double[] b,
            int bAt,
            double shift,
            double[] out,
            int outAt,
            int length) {
        if (length < LEAST_TIMED || length % Kernels.LANES != 0) {
            oneByOne(function, scale, a, aAt, b, bAt, shift, out, outAt, length);
            return;
        }
        GeneratedLoop generated = loopOf(function);
        Loop loop = generated.current();
        if (loop == null) {
            long start = System.nanoTime();
            oneByOne(function, scale, a, aAt, b, bAt, shift, out, outAt, length);
            generated.twinTook(System.nanoTime() - start, length);
            return;
        }
        arrays[0] = a;
        arrays[1] = b;
        arrays[2] = out;
        offsets[0] = aAt;
        offsets[1] = bAt;
        offsets[2] = outAt;
        numbers[0] = scale;
        numbers[1] = shift;
        GeneratedLoop ofSmall = function.isSmall(a[aAt]) ? generated.ofSmall : null;
        if (!(ofSmall == null ? run(loop, length) : runAsSmall(ofSmall, loop, length))) {
            oneByOne(function, scale, a, aAt, b, bAt, shift, out, outAt, length);
        }
    }

    /** Near a root the arguments are often small, which the shorter loop need not reduce. */
    private boolean runAsSmall(GeneratedLoop ofSmall, Loop general, int length) {
        Loop small = ofSmall.current();
        if (small != null) {
            return (guess.isSmall() && guess.learn(run(small, length))) || run(general, length);
        }
        long start = System.nanoTime();
        boolean passed = run(general, length);
        ofSmall.twinTook(System.nanoTime() - start, length);
        return passed;
    }

    private boolean run(Loop loop, int length) {
        return loop.run(arrays, offsets, numbers, 0, length, numbers);
    }

    private static void oneByOne(
            Elementary function,
            double scale,
            double[] a,
            int aAt,
            double[] b,
            int bAt,
            double shift,
            double[] out,
            int outAt,
            int length) {
        // A loop of its own lets the JIT inline the commonest function, which the choice among them all would prevent.
        if (function == Elementary.EXP) {
            exp(scale, a, aAt, shift, out, outAt, length);
            return;
        }
        for (int j = 0; j < length; j++) {
            out[outAt + j] = function.apply(a[aAt + j], b[bAt + j]) * scale + shift;
        }
    }

    private static void exp(double scale, double[] a, int aAt, double shift, double[] out, int outAt, int length) {
        for (int j = 0; j < length; j++) {
            out[outAt + j] = Elementary.exp(a[aAt + j]) * scale + shift;
        }
    }
}
