package ilrlab.cluster;

import ilrlab.recipe.Rebuilder;
import ilrlab.solver.Solver;
import ilrlab.sweep.Outcome;
import ilrlab.sweep.Task;
import ilrlab.vector.Simd;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;

/** The function that Spark calls on an executor, from a parcel's bytes to a receipt's. Its static fields last as long as the executor. */
final class Errand implements InvocationHandler, Serializable {
    private static final long serialVersionUID = 1L;
    private static final long EXECUTOR = ThreadLocalRandom.current().nextLong();

    /** The broadcasts that hold each digest's pieces. */
    private static final Map<String, Serializable[]> BULK = new ConcurrentHashMap<>();

    private static final Rebuilder REBUILDER = new Rebuilder(Errand::open);

    /** The executor's cores share its heap, so large solves may have to take turns. Spark needs the other half. */
    private static final int MEGABYTES = (int) Math.min(Runtime.getRuntime().maxMemory() >> 21, Integer.MAX_VALUE);

    private static final Semaphore ROOM = new Semaphore(MEGABYTES, true);
    private static boolean warm;

    private final HashMap<String, Serializable[]> bulk;
    private final int threads;

    Errand(Map<String, Serializable[]> bulk, int threads) {
        this.bulk = new HashMap<>(bulk);
        this.threads = threads;
    }

    @Override
    public Object invoke(Object proxy, java.lang.reflect.Method method, Object[] arguments)
            throws IOException, ReflectiveOperationException {
        return method.getDeclaringClass() == Object.class
                ? method.invoke(this, arguments)
                : solve((byte[]) arguments[0]);
    }

    private byte[] solve(byte[] parcel) throws IOException {
        BULK.putAll(bulk);
        long start = System.nanoTime();
        List<List<Outcome>> outcomes = new ArrayList<>();
        Parcel.open(parcel, REBUILDER, task -> outcomes.add(run(task)));
        Receipt.Vectors vectors = Simd.inUse()
                ? Receipt.Vectors.IN_USE
                : Simd.isAvailable() ? Receipt.Vectors.AVAILABLE : Receipt.Vectors.UNAVAILABLE;
        return new Receipt(EXECUTOR, vectors, (System.nanoTime() - start) / 1e9, outcomes).bytes();
    }

    private List<Outcome> run(Task given) {
        Task task = given.withSolvers(
                given.solvers().stream().map(solver -> solver.threads(threads)).toList());
        if (task.timed()) {
            warmUp(task);
        }
        int share = Math.min(megabytes(task), MEGABYTES);
        ROOM.acquireUninterruptibly(share);
        try {
            List<Outcome> outcomes = task.run();
            if (outcomes.stream().anyMatch(Outcome::interrupted)) {
                throw new CancellationException("Spark has ended this task");
            }
            return outcomes;
        } finally {
            ROOM.release(share);
        }
    }

    static int megabytes(Task task) {
        int vectors =
                task.solvers().stream().mapToInt(Solver::vectorsNeeded).max().orElse(0);
        return (int) (((long) task.problem().size() * Double.BYTES * vectors) >> 20);
    }

    private static synchronized void warmUp(Task task) {
        if (!warm) {
            task.warmUp();
            warm = true;
        }
    }

    /** Fetches each piece only when it is needed. */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
    private static InputStream open(String digest) {
        Iterator<Serializable> pieces =
                List.of(Objects.requireNonNull(BULK.get(digest))).iterator();
        return new SequenceInputStream(new Enumeration<InputStream>() {
            @Override
            public boolean hasMoreElements() {
                return pieces.hasNext();
            }

            @Override
            public InputStream nextElement() {
                return new ByteArrayInputStream(Spark.valueOf(pieces.next()));
            }
        });
    }
}
