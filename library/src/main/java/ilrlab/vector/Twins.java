package ilrlab.vector;

import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Code that is written twice, in scalar and in SIMD form. */
final class Twins<T> extends Candidate {
    /** The JIT vectorises the simplest scalar loops itself, and a tie should settle the matter too. */
    private static final double MARGIN = 3;

    private final T scalar;
    private final Function<Kernels, T> simd;
    private final Function<T, IntConsumer> exercise;
    private T prepared;
    private @Nullable IntConsumer twin;
    private long twinNanos = Long.MAX_VALUE / 2;

    Twins(T scalar, Function<Kernels, T> simd, Function<T, IntConsumer> exercise) {
        this.scalar = scalar;
        this.simd = simd;
        this.exercise = exercise;
        prepared = scalar;
    }

    T current() {
        return inUse() ? prepared : scalar;
    }

    @Override
    IntConsumer prepare(Kernels kernels) {
        prepared = simd.apply(kernels);
        return exercise.apply(prepared);
    }

    @Override
    long twinNanos() {
        if (twin == null) {
            twin = exercise.apply(scalar);
        }
        // So many calls that the twin is not judged in the interpreter.

        for (int call = 0; call < 10; call++) {
            twinNanos = Math.min(twinNanos, nanosOfTile(twin));
        }
        return (long) (MARGIN * twinNanos);
    }
}
