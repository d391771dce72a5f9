package ilrlab.session.error;

/** Ends a cell early. */
public final class CellFailure extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient CellError error;

    public CellFailure(CellError error) {
        super(error.message(), null, false, false);
        this.error = error;
    }

    public CellError error() {
        return error;
    }
}
