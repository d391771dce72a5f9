package ilrlab.engine;

/** What a cell's call of {@code System.exit} throws. The methods are public because cells are made to call them. */
@SuppressWarnings("DoNotCallSuggester")
public final class Exit extends Error {
    private static final long serialVersionUID = 1L;

    private final int status;

    private Exit(int status) {
        super("System.exit(" + status + ")");
        this.status = status;
    }

    public static void exit(int status) {
        throw new Exit(status);
    }

    public static void exit(Runtime runtime, int status) {
        throw new Exit(status);
    }

    public int status() {
        return status;
    }
}
