package ilrlab.sweep;

import java.util.List;

/** Runs batches, one after another, until it is closed. Only the seconds of an outcome depend on the runner. */
public interface Runner extends AutoCloseable {
    /** This machine's threads. */
    static Runner local() {
        return new LocalRunner();
    }

    /** Hears everything on the thread that called {@link #run}. Tasks and their solvers are numbered from 0. */
    @FunctionalInterface
    interface Listener {
        /** Once for each task, in any order, with an outcome for each of its solvers. */
        void finished(int task, List<Outcome> outcomes);

        /** Before a solve, but only if it is made on this thread. */
        default void starting(int task, int solver) {}

        /** An outcome that is final although its task goes on. A runner need not tell. */
        default void settled(int task, int solver, Outcome outcome) {}

        /** At each iterate of a solve that is made on this thread. */
        default void reached(int iteration, double residual) {
            working();
        }

        /** Often while no task finishes, for showing progress. It must be cheap. */
        default void working() {}

        /** In the place of {@link #working} while nothing can be solved, with words such as "starting Spark". */
        default void waiting(String why) {
            working();
        }
    }

    /**
     * Begins the tasks in about their order, and returns when all have finished. A solve that throws is an outcome; what
     * the listener throws ends the batch and passes through.
     *
     * <p>An interrupt ends the batch soon and leaves the thread's flag set. The tasks that were left are then not heard
     * of, or have outcomes that are {@link Outcome#interrupted}.
     */
    void run(Batch batch, Listener listener);

    /** Sentences for the user on the batches so far. */
    default List<String> notes() {
        return List.of();
    }

    @Override
    default void close() {}
}
