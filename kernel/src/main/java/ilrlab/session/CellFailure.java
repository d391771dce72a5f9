package ilrlab.session;

/** Ends a cell early. */
final class CellFailure extends Exception {
    private static final long serialVersionUID = 1L;

    final transient CellError error;

    CellFailure(CellError error) {
        super(error.message(), null, false, false);
        this.error = error;
    }
}
