package ilrlab.vector;

import ilrlab.elementary.Elementary;
import ilrlab.loop.Graph;
import ilrlab.loop.Graph.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * Describes what a pass does to one element, for a loop to be generated from. Its arrays and numbers are asked for anew
 * before each pass, so that one loop serves every solve of the same form.
 */
public final class Body {
    /** A number for each element. */
    public final class Value {
        private final int node;

        private Value(int node) {
            this.node = node;
        }

        public Value plus(Value other) {
            return apply(Op.ADD, this, other);
        }

        public Value minus(Value other) {
            return apply(Op.SUB, this, other);
        }

        public Value times(Value other) {
            return apply(Op.MUL, this, other);
        }
    }

    /** An array, of which a body may read any element near its own. */
    public final class Array {
        private final Supplier<double[]> source;
        private final Map<Integer, Integer> byOffset = new HashMap<>();

        private Array(Supplier<double[]> source) {
            this.source = source;
        }

        public Value at(int offset) {
            return new Value(graph.node(Op.LOAD, number(offset)));
        }

        /** What was read from the array must not be used after this. */
        public void set(Value value) {
            graph.node(Op.STORE, number(0), value.node);
        }

        private int number(int offset) {
            if (byOffset.putIfAbsent(offset, arrays.size()) == null) {
                arrays.add(source);
                offsets.add(offset);
            }
            return Objects.requireNonNull(byOffset.get(offset));
        }
    }

    final Graph graph = new Graph();
    final List<Supplier<double[]>> arrays = new ArrayList<>();
    final List<Integer> offsets = new ArrayList<>();
    final List<IntToDoubleFunction> numbers = new ArrayList<>();
    private int sums;

    public Array array(Supplier<double[]> source) {
        return new Array(source);
    }

    public Value number(DoubleSupplier source) {
        return numberByTurn(turn -> source.getAsDouble());
    }

    /** See {@link Tile#turn}. */
    public Value numberByTurn(IntToDoubleFunction source) {
        numbers.add(source);
        return new Value(graph.node(Op.NUMBER, numbers.size() - 1L));
    }

    /** The element's subscript, from 1. */
    public Value index() {
        return new Value(graph.node(Op.INDEX, 0));
    }

    public Value apply(Op op, Value... operands) {
        return new Value(graph.node(op, 0, nodes(operands)));
    }

    public Value call(Elementary function, Value... arguments) {
        return new Value(graph.call(function, nodes(arguments)));
    }

    /** As {@link Kernels#clampedStep} does it. An infinite bound costs nothing. */
    public Value clamp(Value value, double low, double high) {
        Value clamped = value;
        if (low > Double.NEGATIVE_INFINITY) {
            Value bound = number(() -> low);
            clamped = apply(Op.IF_LESS, clamped, bound, bound, clamped);
        }
        if (high < Double.POSITIVE_INFINITY) {
            Value bound = number(() -> high);
            clamped = apply(Op.IF_LESS, bound, clamped, bound, clamped);
        }
        return clamped;
    }

    /** Makes a·b the pass's next sum. */
    public void dot(Value a, Value b) {
        graph.node(Op.SUM, sums++, a.times(b).node);
    }

    private static int[] nodes(Value... values) {
        int[] nodes = new int[values.length];
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = values[k].node;
        }
        return nodes;
    }
}
