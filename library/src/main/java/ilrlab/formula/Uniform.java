package ilrlab.formula;

/** A number that is the same in every row and depends on all of x, so it is found before the rows are. */
sealed interface Uniform {
    /** x at a fixed place, counted from 0. */
    record Component(int place) implements Uniform {}

    record Sum(TileProgram terms, double divisor) implements Uniform {}
}
