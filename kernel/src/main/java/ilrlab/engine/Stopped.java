package ilrlab.engine;

/** Unwinds a cell's code after an interrupt. It is an Error, so that {@code catch (Exception e)} lets it pass. */
public final class Stopped extends Error {
    private static final long serialVersionUID = 1L;

    public Stopped() {
        super("The cell was interrupted.", null, false, false);
    }
}
