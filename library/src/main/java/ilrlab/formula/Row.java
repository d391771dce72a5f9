package ilrlab.formula;

/** One line of a formula: F[position] = value. The row at {@link Position#I} serves wherever no other does. */
record Row(Position position, Expr value) {
    boolean isGeneral() {
        return position.equals(Position.I);
    }
}
