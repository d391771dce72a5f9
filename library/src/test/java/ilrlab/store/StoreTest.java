package ilrlab.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilrlab.method.Method;
import ilrlab.method.Methods;
import ilrlab.problem.Problem;
import ilrlab.solver.Solver;
import ilrlab.sweep.Batch;
import ilrlab.sweep.CutOff;
import ilrlab.sweep.Outcome;
import ilrlab.sweep.Runner;
import ilrlab.sweep.Task;
import ilrlab.text.InputException;
import ilrlab.text.Variables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
    private static final Solver ILR = Solver.of("ilr");
    private static final Problem CUBIC = Problem.of("x^3 + x - i").size(5);

    private static final Problem LINE = Problem.of("2x - 1");

    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    private static Task task(Problem problem, Solver solver) {
        return Task.of(problem, solver, CutOff.NONE);
    }

    private static List<Task> sizes(int from, int to) {
        return IntStream.range(from, to).mapToObj(n -> task(LINE.size(n), ILR)).toList();
    }

    private static List<Outcome> outcomes(Runner runner, List<Task> tasks) {
        List<List<Outcome>> all =
                new ArrayList<>(tasks.stream().map(task -> List.<Outcome>of()).toList());
        runner.run(new Batch(tasks.size(), tasks::get, 1), all::set);
        return all.stream().flatMap(List::stream).toList();
    }

    /** Without the warm-up, which a test of a timed task does not need. */
    private static Runner cold() {
        return (batch, listener) -> IntStream.range(0, batch.size())
                .forEach(k -> listener.finished(k, batch.task(k).run()));
    }

    private List<Outcome> sweep(List<Task> tasks) {
        try (Runner runner = new StoringRunner(folder, StoreTest::cold, null)) {
            List<Outcome> outcomes = outcomes(runner, tasks);
            notes.clear();
            notes.addAll(runner.notes());
            return outcomes;
        }
    }

    private List<Boolean> stored(Task... tasks) {
        return sweep(List.of(tasks)).stream().map(Outcome::stored).toList();
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    @Test
    void everyFieldComesBackAndNothingIsSolvedOrWritten() throws IOException {
        List<Task> tasks = List.of(
                task(CUBIC, ILR),
                task(CUBIC, ILR.maxIterations(2)),
                task(Problem.of("log(x - 5)").size(2), ILR),
                Task.of(CUBIC.size(6), ILR, CutOff.ofIterations(1)));
        List<Outcome> first = sweep(tasks);
        assertThat(first).map(Outcome::status).containsExactly("converged", "max_iterations", "not_finite", "cut_off");
        try (Runner again = new StoringRunner(
                folder,
                () -> {
                    throw new AssertionError("Nothing is left to solve");
                },
                null)) {
            assertThat(outcomes(again, tasks))
                    .isEqualTo(first.stream().map(Outcome::fromStore).toList());
            assertThat(again.notes())
                    .containsExactly("4 runs came from the store " + folder + ", and 0 were added to it.");
        }
        assertThat(files()).hasSize(1);
    }

    @Test
    void allThatDecidesAResultIsInTheKeyAndNamesAreNot() {
        Problem data = Problem.of("x - $b", Variables.of(Map.of("b", new double[] {1, 2})));
        Solver typed = Solver.of(Methods.define("kept", "beta = 0.1"));
        stored(task(CUBIC, ILR), task(data, ILR), task(CUBIC, typed));
        assertThat(stored(
                        task(CUBIC.size(6), ILR),
                        task(CUBIC.from(2), ILR),
                        task(CUBIC.on("nonneg"), ILR),
                        task(Problem.of("x - $b", Variables.of(Map.of("b", new double[] {1, 3}))), ILR),
                        task(CUBIC, Solver.of("ilr(gamma=1.7)")),
                        task(CUBIC, Solver.of(Methods.define("kept", "beta = 0.2"))),
                        task(CUBIC, ILR.tolerance(1e-7)),
                        task(CUBIC, ILR.maxIterations(2999)),
                        task(CUBIC, ILR.edition(1)),
                        task(CUBIC, ILR.publishedLoop())))
                .containsOnly(false);
        assertThat(stored(
                        task(
                                CUBIC.named("mine"),
                                Solver.of("New=ilr").threads(1).maxSeconds(1000)),
                        task(data, ILR),
                        task(CUBIC, typed)))
                .containsOnly(true);
    }

    @Test
    void aCutOffGivesWhatItWouldWithoutTheStore() {
        long needed = sweep(List.of(task(CUBIC, ILR))).get(0).evaluations();
        Task enough = Task.of(CUBIC, ILR, CutOff.ofEvaluations(needed));
        Task tooFew = Task.of(CUBIC, ILR, CutOff.ofEvaluations(needed - 1));
        assertThat(stored(enough, tooFew)).containsExactly(true, false);
        assertThat(stored(tooFew, Task.of(CUBIC, ILR, CutOff.ofEvaluations(3)))).containsExactly(true, false);
        assertThat(sweep(List.of(tooFew, task(CUBIC, ILR))))
                .map(Outcome::status)
                .containsExactly("cut_off", "converged");
    }

    @Test
    void anAddedMethodAloneIsSolvedAndItsSecondsAreCalledApart() {
        Solver wf = Solver.of("wf");
        Solver auto = Solver.of("auto");
        stored(task(CUBIC, wf));
        assertThat(stored(new Task(CUBIC, List.of(ILR, wf), CutOff.NONE, 1000)))
                .as("rough seconds do not serve")
                .containsOnly(false);
        assertThat(notes).hasSize(1);
        List<Solver> more = List.of(wf, auto, ILR);
        List<Outcome> outcomes = sweep(List.of(new Task(CUBIC, more, CutOff.NONE, 1000)));
        assertThat(outcomes).map(Outcome::stored).containsExactly(true, false, true);
        assertThat(outcomes)
                .map(Outcome::digest)
                .isEqualTo(more.stream()
                        .map(solver -> solver.solve(CUBIC).digest())
                        .toList());
        assertThat(notes.get(1)).startsWith("On 1 case the methods were timed in different sweeps");
        assertThat(stored(task(CUBIC, auto))).containsExactly(true);
    }

    @Test
    void aRunThatIsSettledOutlivesItsTask() {
        Task both = new Task(CUBIC, List.of(ILR, ILR.maxIterations(1)), CutOff.NONE, 1000);
        Runner dies =
                (batch, listener) -> listener.settled(0, 1, batch.task(0).run().get(1));
        try (Runner runner = new StoringRunner(folder, () -> dies, null)) {
            outcomes(runner, List.of(both));
        }
        assertThat(stored(both)).containsExactly(false, true);
    }

    @Test
    void timeLimitsErrorsAndInterruptsAreNoResults() throws IOException {
        Task wrongStart = task(CUBIC.from("1/(i - 1)"), ILR);
        assertThat(sweep(List.of(task(CUBIC, ILR.maxSeconds(1e-12)), wrongStart)))
                .map(Outcome::status)
                .containsExactly("time_limit", "error");
        Solver interrupted = ILR.onProgress(
                (iteration, evaluations, residual) -> Thread.currentThread().interrupt());
        assertThat(sweep(List.of(task(CUBIC, interrupted)))).allMatch(Outcome::interrupted);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(files()).isEmpty();
        stored(task(CUBIC, ILR));
        assertThat(stored(task(CUBIC, ILR.maxSeconds(1e-12))))
                .as("a stored run that took longer")
                .containsExactly(false);
    }

    @Test
    void javaHasNoKeyAndTheRestIsStored() {
        Task[] tasks = {
            task(CUBIC, Solver.of(Method.of("mine", at -> 0))),
            task(Problem.of((x, out) -> out[0] = x[0]).size(1), ILR),
            task(CUBIC, ILR)
        };
        stored(tasks);
        assertThat(stored(tasks)).containsExactly(false, false, true);
        assertThat(String.join("\n", notes))
                .contains(
                        "Another 2 could not be stored",
                        "The runs of mine are not stored: its direction is written in Java",
                        "its operator is written in Java",
                        "%%method");
    }

    @Test
    void aFileCutAtAnyByteGivesItsWholeRecords() throws IOException {
        List<Task> tasks = sizes(1, 3);
        sweep(tasks);
        Path file = files().get(0);
        byte[] whole = Files.readAllBytes(file);
        String text = Files.readString(file);
        int firstEnd = text.indexOf('\n', text.indexOf('\n') + 1);
        for (int length = 0; length <= whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            try (Runner reader = new StoringRunner(folder, () -> (batch, listener) -> {}, null)) {
                assertThat(outcomes(reader, tasks))
                        .hasSize(length >= whole.length - 1 ? 2 : length >= firstEnd ? 1 : 0);
                assertThat(reader.notes()).hasSize(1);
            }
        }
    }

    @Test
    void damageCostsOnlyItsOwnLine() throws IOException {
        List<Task> tasks = sizes(1, 5);
        sweep(tasks);
        Path file = files().get(0);
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        lines.set(2, lines.get(2).replace("converged\t", "converged\t1"));
        lines.add(4, "\0".repeat(200_000));
        Files.writeString(file, "\ufeff" + String.join("\r\n", lines) + "\r\n\0\0\0");
        Files.writeString(folder.resolve("later.runs"), "ilr-store 2\n");
        Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThat(sweep(tasks)).map(Outcome::stored).containsExactly(true, false, true, true);
        assertThat(String.join("\n", notes))
                .contains("damaged lines", "later.runs was written by a later release")
                .doesNotContain("notes.txt");
    }

    @Test
    void aFullDiskLosesNothingThatWasStoredAndEndsNoSweep() {
        List<Task> tasks = sizes(1, 11);
        List<String> warnings = new ArrayList<>();
        // A record has about 200 bytes, as its seconds have it, so this ends well inside the fifth.
        SmallDisk disk = new SmallDisk(Journal.fileIn(folder), 900);
        try (Runner runner = new StoringRunner(folder, disk, Runner::local, warnings::add)) {
            assertThat(outcomes(runner, tasks)).hasSize(10).allMatch(Outcome::converged);
            assertThat(warnings).singleElement().asString().contains("no space left on device");
            assertThat(runner.notes().get(0)).endsWith("and 4 were added to it. Another 6 could not be stored.");
            try (Runner reader = new StoringRunner(folder, () -> (batch, listener) -> {}, null)) {
                assertThat(outcomes(reader, tasks)).hasSize(4);
            }
            disk.room = Long.MAX_VALUE;
        }
        assertThat(sweep(tasks)).allMatch(Outcome::stored);
        assertThat(notes).hasSize(1);
    }

    @Test
    void whatAFailedSyncDroppedIsWrittenAgainAfterAPause() throws IOException {
        SmallDisk disk = new SmallDisk(Journal.fileIn(folder), Long.MAX_VALUE);
        long[] now = {0};
        List<IOException> failures = new ArrayList<>();
        try (Journal journal = new Journal(disk, () -> now[0], failures::add)) {
            disk.syncFails = true;
            journal.add(new byte[] {'a', '\n'});
            Files.write(files().get(0), new byte[0]);
            disk.syncFails = false;
            journal.add(new byte[] {'b', '\n'});
            assertThat(files().get(0)).isEmptyFile();
            now[0] += 2_000_000_000L;
            journal.add(new byte[] {'c', '\n'});
            assertThat(files().get(0)).hasContent("ilr-store 1\na\nb\nc\n");
            assertThat(failures).hasSize(1);
        }
    }

    @Test
    void writersAtOnceKeepAllOfEachOthersRuns() {
        Stream.of(sizes(1, 200), sizes(100, 300), sizes(250, 400))
                .map(tasks -> CompletableFuture.runAsync(
                        () -> {
                            try (Runner runner = new StoringRunner(folder, Runner::local, null)) {
                                outcomes(runner, tasks);
                            }
                        },
                        work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(sweep(sizes(1, 400))).hasSize(399).allMatch(Outcome::stored);
    }

    @Test
    void aStoreOfManyFilesIsReadInAnyOrder() throws IOException {
        List<Task> tasks = sizes(1, 801);
        List<Outcome> first = sweep(tasks);
        List<String> lines = Files.readAllLines(files().get(0));
        Files.delete(files().get(0));
        for (int file = 0; file < 50; file++) {
            int own = file;
            Files.write(
                    folder.resolve(file + ".runs"),
                    IntStream.range(0, lines.size())
                            .filter(k -> k == 0 || k % 50 == own)
                            .mapToObj(lines::get)
                            .toList());
        }
        assertThat(sweep(tasks))
                .isEqualTo(first.stream().map(Outcome::fromStore).toList());
    }

    @Test
    void aFileIsNoStore() throws IOException {
        Path file = Files.writeString(folder.resolve("runs.csv"), "mine");
        assertThatThrownBy(() -> new StoringRunner(file, Runner::local, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is a file");
        assertThat(file).hasContent("mine");
    }

    /** Takes what fits of a write, as a real one does. */
    private static final class SmallDisk implements Journal.Disk {
        private final Journal.Disk real;
        long room;
        boolean syncFails;

        SmallDisk(Journal.Disk real, long room) {
            this.real = real;
            this.room = room;
        }

        @Override
        public void write(long place, byte[] bytes) throws IOException {
            real.write(place, Arrays.copyOf(bytes, (int) Math.min(bytes.length, room - place)));
            if (place + bytes.length > room) {
                throw new IOException("No space left on device");
            }
        }

        @Override
        public void sync() throws IOException {
            if (syncFails) {
                throw new IOException("Disk quota exceeded");
            }
            real.sync();
        }

        @Override
        public void close() throws IOException {
            real.close();
        }
    }
}
