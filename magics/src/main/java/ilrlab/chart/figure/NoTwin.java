package ilrlab.chart.figure;

/** A figure has something that we do not know how Plotly draws. It then gets no still picture, rather than a wrong one. */
final class NoTwin extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoTwin(String what) {
        super(what);
    }

    static void unless(boolean known, String what) {
        if (!known) {
            throw new NoTwin(what);
        }
    }
}
