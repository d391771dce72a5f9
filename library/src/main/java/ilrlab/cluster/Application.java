package ilrlab.cluster;

import ilrlab.description.Bulk;
import ilrlab.text.InputException;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A running spark-submit. Threads of its own do the reading and writing, so that its caller can always be interrupted. */
final class Application implements AutoCloseable {
    private static final int PIECE_BYTES = 1 << 23;
    private static final long KILL_SECONDS = 15;

    private final ApplicationJar jar;
    private final Process process;
    private final DataOutputStream input;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(Application::daemon);
    private final BlockingQueue<Wire.Answer> answers = new LinkedBlockingQueue<>();
    private final Set<String> bulkSent = new HashSet<>();
    private final SparkLog log = new SparkLog();
    private final Thread logReader;

    private Application(ApplicationJar jar, Process process) {
        this.jar = jar;
        this.process = process;
        input = new DataOutputStream(process.getOutputStream());
        logReader = daemon(() -> read(process.getErrorStream(), log::add));
        logReader.start();
        daemon(this::readAnswers).start();
    }

    static Application start(Cluster cluster, SparkSubmit submit) {
        ApplicationJar jar = null;
        try {
            jar = ApplicationJar.make();
            Application application =
                    new Application(jar, submit.command(cluster, jar).start());
            application.write(out -> {
                Wire.writeTexts(out, standardProperties(cluster));
                Wire.writeTexts(
                        out,
                        cluster.properties().entrySet().stream()
                                .map(set -> set.getKey() + "=" + set.getValue())
                                .toList());
            });
            return application;
        } catch (IOException e) {
            if (jar != null) {
                jar.delete();
            }
            throw new InputException("Spark could not be started: " + e.getMessage(), e);
        }
    }

    private static List<String> standardProperties(Cluster cluster) {
        // Nobody reads the history of thousands of small jobs, which would fill the driver.
        return List.of(
                "spark.log.level=WARN",
                "spark.ui.retainedJobs=100",
                "spark.ui.retainedStages=100",
                "spark.ui.enabled=" + !cluster.isLocal());
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "ilr-spark");
        thread.setDaemon(true);
        return thread;
    }

    private void readAnswers() {
        try {
            read(
                    process.getInputStream(),
                    line -> Wire.Answer.parse(line).ifPresentOrElse(answers::add, () -> log.add(line)));
        } finally {
            answers.add(new Wire.Answer(Wire.Kind.ENDED, 0, new byte[0]));
        }
    }

    private void read(InputStream stream, Consumer<String> lines) {
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
            reader.lines().forEach(lines);
        } catch (IOException | RuntimeException e) {
            log.add("Spark's output broke off: " + e);
        }
    }

    private void write(Wire.Writer message) {
        writer.execute(() -> {
            try {
                message.write(input);
                input.flush();
            } catch (IOException | UncheckedIOException e) {
                // The driver has ended, and its output will say why.
            } catch (RuntimeException | Error e) {
                answers.add(new Wire.Answer(Wire.Kind.FAILED, 0, e.toString().getBytes(StandardCharsets.UTF_8)));
            }
        });
    }

    void send(int number, Parcel parcel) {
        for (Bulk bulk : parcel.bulk()) {
            if (bulkSent.add(bulk.digest())) {
                write(out -> writeBulk(out, bulk));
            }
        }
        write(out -> {
            out.write(Wire.PARCEL);
            out.writeInt(number);
            Wire.writeTexts(out, parcel.bulk().stream().map(Bulk::digest).toList());
            Wire.writeBlock(out, parcel.bytes());
        });
    }

    /** In blocks, of which the last is empty, since a matrix may be larger than any array of bytes. */
    private static void writeBulk(DataOutputStream out, Bulk bulk) throws IOException {
        out.write(Wire.BULK);
        out.writeUTF(bulk.digest());
        OutputStream blocks = new OutputStream() {
            @Override
            public void write(int one) throws IOException {
                write(new byte[] {(byte) one}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                out.writeInt(length);
                out.write(bytes, from, length);
            }
        };
        try (OutputStream pieces = new BufferedOutputStream(blocks, PIECE_BYTES)) {
            bulk.writeTo(pieces);
        }
        out.writeInt(0);
    }

    Wire.@Nullable Answer next(long millis) throws InterruptedException {
        return answers.poll(millis, TimeUnit.MILLISECONDS);
    }

    /** Waits a moment for the last words of a driver that is ending. */
    SparkLog log() throws InterruptedException {
        logReader.join(TimeUnit.SECONDS.toMillis(1));
        return log;
    }

    /** The driver stops at the end of its input, and is killed if it has not done so in time. After an interrupt nobody waits for that. */
    @Override
    public void close() {
        writer.execute(() -> {
            try {
                input.close();
            } catch (IOException e) {
                // It has ended already.
            }
        });
        writer.shutdown();
        CompletableFuture<?> ended = process.onExit().thenRun(jar::delete);
        CompletableFuture.delayedExecutor(KILL_SECONDS, TimeUnit.SECONDS)
                .execute(() -> signal(ProcessHandle::destroyForcibly));
        try {
            ended.get(KILL_SECONDS + 1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            // While Spark starts, nothing reads the input yet.
            signal(ProcessHandle::destroy);
            jar.file().toFile().deleteOnExit();
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            jar.delete();
        }
    }

    private void signal(Consumer<ProcessHandle> signal) {
        if (process.isAlive()) {
            Stream.concat(Stream.of(process.toHandle()), process.descendants())
                    .toList()
                    .forEach(signal);
        }
    }
}
