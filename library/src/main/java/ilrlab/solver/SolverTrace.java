package ilrlab.solver;

import ilrlab.text.Internal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The course of a solve: a row for the start and one for each iterate. A very long solve keeps every k-th row. */
public final class SolverTrace {
    /**
     * One iterate and the step that led to it. The start has no step: its trials are 0, and the rest NaN.
     *
     * @param evaluations the calls of F so far
     * @param residual |F| at the iterate
     * @param step the accepted step length t
     * @param trials the trial points of the line search, the accepted one included
     * @param descent -F·d / |F|² of the direction
     * @param length |d| / |F| of the direction
     */
    public record Entry(
            int iteration,
            long evaluations,
            double residual,
            double step,
            long trials,
            double descent,
            double length) {}

    @Internal
    public static final int COLUMNS = 8;

    private final double[] cells;

    @Internal
    public SolverTrace(double[] cells) {
        this.cells = cells;
    }

    public int size() {
        return cells.length / COLUMNS;
    }

    public Entry get(int row) {
        int at = Objects.checkIndex(row, size()) * COLUMNS;
        return new Entry(
                (int) cells[at],
                (long) cells[at + 1],
                cells[at + 2],
                cells[at + 3],
                (long) cells[at + 4],
                cells[at + 5],
                cells[at + 6]);
    }

    public List<Entry> entries() {
        return IntStream.range(0, size()).mapToObj(this::get).toList();
    }

    public double[] iterations() {
        return entries().stream().mapToDouble(Entry::iteration).toArray();
    }

    public double[] evaluations() {
        return entries().stream().mapToDouble(Entry::evaluations).toArray();
    }

    /** The wall-clock time at each row. It is no part of an entry, since those are the same in every run. */
    public double[] seconds() {
        return IntStream.range(0, size())
                .mapToDouble(row -> cells[row * COLUMNS + 7] / 1e9)
                .toArray();
    }

    public double[] residuals() {
        return entries().stream().mapToDouble(Entry::residual).toArray();
    }

    @Override
    public String toString() {
        return "A trace of " + size() + " rows";
    }
}
