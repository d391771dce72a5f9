package ilrlab.cluster;

import ilrlab.solver.driver.Heap;
import ilrlab.sweep.Batch;
import ilrlab.sweep.Outcome;
import ilrlab.sweep.Runner;
import ilrlab.sweep.Task;
import ilrlab.text.InputException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps every core of one Spark application in parcels, and never more than a few, so that no batch is too large. */
final class SparkRunner implements Runner {
    private static final long LOOK_MILLIS = 50;

    /** What the driver's JVM gets to start, beyond the wait for executors. */
    private static final double START_SECONDS = 90;

    private final Cluster cluster;
    private final Map<String, String> environment;
    private final Recipes recipes = new Recipes();
    private final Pace pace = new Pace();
    private final Map<Long, Receipt.Vectors> executors = new HashMap<>();
    private @Nullable Application application;
    private boolean started;
    private int cores;

    /** Since when it has had no cores, if it has none. */
    private long coresSeen;

    SparkRunner(Cluster cluster, Map<String, String> environment) {
        this.cluster = cluster;
        this.environment = environment;
    }

    @Override
    public void run(Batch batch, Listener listener) {
        boolean whole = false;
        try {
            double weight = checkedWeight(batch, listener);
            if (batch.size() > 0) {
                new Dispatch(batch, listener, application(), weight).run();
            }
            whole = true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (InputException e) {
            // An interrupt also breaks a connection, or the writing of a file.
            if (!Thread.currentThread().isInterrupted()) {
                throw e;
            }
        } finally {
            if (!whole) {
                close();
            }
        }
    }

    /** Refuses what cannot travel before any time is spent on the rest. */
    private double checkedWeight(Batch batch, Listener listener) throws InterruptedException {
        double weight = 0;
        for (int index = 0; index < batch.size(); index++) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            Task task = batch.task(index);
            task.solvers().forEach(recipes::of);
            recipes.of(task.problem());
            weight += task.weight();
            listener.working();
        }
        return weight;
    }

    private Application application() {
        if (application == null) {
            SparkSubmit submit = new SparkSubmit(environment);
            Masters.checkReachable(cluster);
            application = Application.start(cluster, submit);
            started = false;
            cores = 0;
            coresSeen = System.nanoTime();
        }
        return application;
    }

    /** The course of one batch. */
    private final class Dispatch {
        private final Batch batch;
        private final Listener listener;
        private final Application spark;

        /** The weight of each parcel that is away, by its first task. */
        private final Map<Integer, Double> away = new HashMap<>();

        private double weightLeft;
        private int next;

        Dispatch(Batch batch, Listener listener, Application spark, double weight) {
            this.batch = batch;
            this.listener = listener;
            this.spark = spark;
            weightLeft = weight;
        }

        void run() throws InterruptedException {
            while (next < batch.size() || !away.isEmpty()) {
                // A second parcel waits behind each, so that no core idles. Jobs that wait also make a cluster that
                // scales add executors.
                while (started && next < batch.size() && away.size() < 2 * Math.max(cores, 1)) {
                    sendParcel();
                }
                Wire.Answer answer = spark.next(LOOK_MILLIS);
                if (answer != null) {
                    hear(answer);
                } else {
                    checkPatience();
                }
                if (cores > 0) {
                    listener.working();
                } else {
                    listener.waiting(started ? "waiting for an executor" : "starting Spark");
                }
            }
        }

        private void sendParcel() {
            int first = next;
            double allowance = pace.allowance(Math.max(cores, 1), weightLeft);
            Parcel parcel = new Parcel(recipes);
            for (; next < batch.size(); next++) {
                Task task = batch.task(next);
                if (!parcel.hasRoomFor(task, allowance)) {
                    break;
                }
                parcel.add(task);
            }
            weightLeft -= parcel.weight();
            away.put(first, parcel.weight());
            spark.send(first, parcel);
        }

        private void hear(Wire.Answer answer) throws InterruptedException {
            switch (answer.kind()) {
                case CORES -> {
                    coresSeen = !started || cores > 0 ? System.nanoTime() : coresSeen;
                    started = true;
                    cores = answer.number();
                }
                case SOLVED -> receive(answer.number(), Receipt.read(answer.bytes()));
                case FAILED, ENDED -> {
                    // A terminal's Ctrl-C reaches the driver too, and perhaps before this thread.
                    Thread.sleep(LOOK_MILLIS);
                    throw spark.log().failure(cluster, new String(answer.bytes(), StandardCharsets.UTF_8));
                }
            }
        }

        private void receive(int first, Receipt receipt) {
            pace.finished(Objects.requireNonNull(away.remove(first)), receipt.seconds());
            executors.put(receipt.executor(), receipt.vectors());
            int index = first;
            for (List<Outcome> outcomes : receipt.outcomes()) {
                if (outcomes.stream().anyMatch(outcome -> outcome.threw() && Heap.isRefusal(outcome.remark()))) {
                    throw tooLarge(batch.task(index));
                }
                listener.finished(index++, outcomes);
            }
        }
    }

    /** As the outcome of a run, it would make a result depend on the machine. */
    private InputException tooLarge(Task task) {
        String property = cluster.isLocal() ? Cluster.DRIVER_MEMORY : "spark.executor.memory";
        int megabytes = Errand.megabytes(task);
        return new InputException("n = " + task.problem().size() + " needs " + megabytes
                + " MB, which Spark's executors do not have free; add --spark " + property + "=" + (megabytes / 500 + 1)
                + "g, or more for each further core.");
    }

    private void checkPatience() {
        double waited = (System.nanoTime() - coresSeen) / 1e9;
        if (cores == 0 && waited > cluster.waitSeconds() + (started ? 0 : START_SECONDS)) {
            throw new InputException(
                    cluster + (started ? " has given this sweep no executor for " : " has not taken this sweep in ")
                            + Math.round(waited)
                            + " s. It may have no workers, or none with a core and spark.executor.memory free, or they cannot reach"
                            + " this machine at spark.driver.host. If it is only busy, wait longer with --cluster-wait SECONDS.");
        }
    }

    /** What the running application has printed. */
    String log() throws InterruptedException {
        return application == null ? "" : application.log().text();
    }

    /** One for each executor that has solved something. */
    Collection<Receipt.Vectors> executors() {
        return executors.values();
    }

    @Override
    public List<String> notes() {
        int without = Collections.frequency(executors(), Receipt.Vectors.UNAVAILABLE);
        return without == 0
                ? List.of()
                : List.of(without + " of " + executors.size()
                        + " executors had no SIMD kernels. The results are the same, but came slower;"
                        + " their Java needs the module jdk.incubator.vector, and their processor vectors.");
    }

    @Override
    public void close() {
        if (application != null) {
            application.close();
            application = null;
        }
    }
}
