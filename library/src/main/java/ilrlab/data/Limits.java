package ilrlab.data;

import ilrlab.text.InputException;
import java.util.Arrays;

/** What is too large to read. Each check comes before the memory is taken. */
final class Limits {
    static final int BINARY_MEGABYTES = 1024;
    static final int NUMBERS = 100_000_000;

    /** A sparse matrix needs memory for its empty rows too, and only a header vouches for those. */
    static final int EMPTY_LINES = 10_000_000;

    static final int VARIABLES = 10_000;

    /** With the copies that are made on the way to a matrix. */
    private static final int BYTES_PER_NUMBER = 24;

    private static final int BYTES_PER_ENTRY = 64;
    private static final int MEGABYTE = 1 << 20;

    private Limits() {}

    /** The count of numbers in an array of this shape. */
    static int dense(String name, long... shape) {
        double count = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
        if (count > NUMBERS) {
            throw new InputException(name + " has " + Entries.size(shape) + " numbers, and the limit is " + NUMBERS
                    + "; save a part of it, or a sparse matrix.");
        }
        heap(name, (long) (count * BYTES_PER_NUMBER));
        return (int) count;
    }

    static void entries(String name, long entries) {
        if (entries > NUMBERS) {
            throw new InputException(
                    name + " has " + entries + " entries, and the limit is " + NUMBERS + "; save a part of it.");
        }
        heap(name, entries * BYTES_PER_ENTRY);
    }

    static void sparse(String name, long rows, long columns, long entries) {
        entries(name, entries);
        if (Math.max(rows, columns) > entries + EMPTY_LINES) {
            throw new InputException(name + " is " + Entries.size(rows, columns) + " with " + entries
                    + " entries, and the limit is " + EMPTY_LINES
                    + " more rows or columns than entries; leave out the empty ones.");
        }
        heap(name, entries * BYTES_PER_ENTRY + (rows + columns) * Double.BYTES);
    }

    static void variables(String name, int count) {
        if (count > VARIABLES) {
            throw new InputException(name + " holds more than " + VARIABLES + " variables; save those that you need.");
        }
    }

    static void heap(String name, long bytes) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw heapTooSmall(name, bytes);
        }
    }

    static InputException heapTooSmall(String name, long bytes) {
        return new InputException(
                name + " does not fit the heap of " + Runtime.getRuntime().maxMemory() / MEGABYTE
                        + " MB; choose a larger one with ILR_JAVA_OPTS=-Xmx" + (bytes / MEGABYTE / 700 + 1) + "g.");
    }
}
