package ilrlab.formula;

import org.jspecify.annotations.Nullable;

/** One step of a tile program. Its operands a and b are the numbers of earlier instructions, or {@link #NONE}. */
record Instruction(Op op, int a, int b, double alpha, double beta, long place, Expr.@Nullable Data data) {
    static final int NONE = -1;

    static Instruction of(Op op, int a, int b) {
        return scaled(op, a, b, 0, 0);
    }

    static Instruction scaled(Op op, int a, int b, double alpha, double beta) {
        return new Instruction(op, a, b, alpha, beta, 0, null);
    }

    static Instruction source(Op op, long place, Expr.@Nullable Data data) {
        return new Instruction(op, NONE, NONE, 0, 0, place, data);
    }
}
