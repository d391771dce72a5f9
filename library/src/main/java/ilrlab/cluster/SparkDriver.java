package ilrlab.cluster;

import ilrlab.text.Internal;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The program that spark-submit runs. It makes a job of each parcel on its input, and ends with that input, however the runner has ended. */
@Internal
public final class SparkDriver {
    private static final long REPORT_MILLIS = 500;
    private static final long STOP_MILLIS = 10_000;

    private final DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CompletableFuture<Spark> started = new CompletableFuture<>();
    private final Map<String, Serializable[]> bulk = new HashMap<>();

    private SparkDriver() {}

    /** The argument is the application's jar, which a runner that was killed would leave behind. */
    public static void main(String[] arguments) {
        new File(arguments[0]).deleteOnExit();
        SparkDriver driver = new SparkDriver();
        try {
            driver.serve();
        } catch (IOException | RuntimeException | Error e) {
            fail(e);
        } finally {
            driver.stop();
        }
    }

    private void serve() throws IOException {
        Map<String, String> standard = properties();
        Map<String, String> chosen = properties();
        inBackground(() -> report(new Spark(standard, chosen)));
        for (int letter = in.read(); letter >= 0; letter = in.read()) {
            if (letter == Wire.BULK) {
                broadcast(started.join());
            } else {
                submit(started.join());
            }
        }
    }

    private Map<String, String> properties() throws IOException {
        Map<String, String> properties = new HashMap<>();
        for (String assignment : Wire.readTexts(in)) {
            String[] sides = assignment.split("=", 2);
            properties.put(sides[0], sides[1]);
        }
        return properties;
    }

    private void report(Spark spark) {
        started.complete(spark);
        while (!spark.isStopped()) {
            answer(Wire.Kind.CORES, spark.cores(), new byte[0]);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(REPORT_MILLIS));
        }
        throw new IllegalStateException("The application was ended from outside");
    }

    private void broadcast(Spark spark) throws IOException {
        String digest = in.readUTF();
        List<Serializable> pieces = new ArrayList<>();
        for (byte[] piece = Wire.readBlock(in); piece.length > 0; piece = Wire.readBlock(in)) {
            pieces.add(spark.broadcast(piece));
        }
        bulk.put(digest, pieces.toArray(Serializable[]::new));
    }

    private void submit(Spark spark) throws IOException {
        int number = in.readInt();
        Map<String, Serializable[]> needed = new HashMap<>();
        Wire.readTexts(in).forEach(digest -> needed.put(digest, Objects.requireNonNull(bulk.get(digest))));
        byte[] parcel = Wire.readBlock(in);
        inBackground(() ->
                answer(Wire.Kind.SOLVED, number, spark.run(new Errand(needed, spark.coresOfTask()), parcel)));
    }

    private void inBackground(Runnable work) {
        threads.execute(() -> {
            try {
                work.run();
            } catch (RuntimeException | Error e) {
                fail(e);
            }
        });
    }

    private static void fail(Throwable thrown) {
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        answer(Wire.Kind.FAILED, 0, trace.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static void answer(Wire.Kind kind, int number, byte[] bytes) {
        System.out.println(new Wire.Answer(kind, number, bytes).line());
    }

    private void stop() {
        CompletableFuture.delayedExecutor(STOP_MILLIS, TimeUnit.MILLISECONDS)
                .execute(() -> Runtime.getRuntime().halt(1));
        try {
            if (started.isDone()) {
                started.join().stop();
            }
        } finally {
            System.exit(0);
        }
    }
}
