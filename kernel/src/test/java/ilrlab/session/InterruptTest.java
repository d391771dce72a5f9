package ilrlab.session;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.session.error.CellError;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptTest extends SessionCase {
    /** As in the kernel, not on the common pool, which is the cell's to use. */
    private CompletableFuture<Optional<CellError>> inBackground(String cell) {
        return CompletableFuture.supplyAsync(() -> run(cell), work -> new Thread(work).start());
    }

    private CellError interrupted(String endless) throws InterruptedException {
        shown("int k = 7;");
        CompletableFuture<Optional<CellError>> outcome =
                inBackground("void go() { System.out.print(\"go\"); }\n" + endless);
        while (!text.toString().startsWith("go") && !outcome.isDone()) {
            Thread.sleep(10);
        }
        Thread.sleep(300);
        session.interrupt();
        return outcome.join().orElseThrow();
    }

    private static List<Thread> busyThreads() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> Stream.of(thread.getValue())
                        .anyMatch(frame -> frame.getClassName().matches("(REPL|ilrlab\\.(solver|study|image))\\..*")))
                .map(Map.Entry::getKey)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ go(); while (true) {} }",
                "{ go(); double s = 0; for (long j = 0; j >= 0; j++) for (int m = 0; m < 1_000_000_000; m++) s += m; }",
                "{ go(); Thread.sleep(1000000); }",
                "{ go(); while (true) try { Thread.sleep(1000); } catch (Throwable ignored) {} }",
                "long fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); } { go(); fib(99); }",
                "{ go(); IntStream.range(0, 8).parallel().forEach(j -> { while (true) {} }); }",
                "{ go(); var t = new Thread(() -> { while (true) {} }); t.start(); t.join(); }",
                "{ go(); new Scanner(System.in).nextDouble(); }",
                "class Shy { public String toString() { go(); while (true) {} } } new Shy()",
                "Operator stuck = (x, out) -> { go(); while (true) {} };\n%solve $stuck",
                "{ go(); while (true) Solver.of(\"ilr\").solve(Problem.of(\"exp(x) + 1\")); }",
                "go();\n%solve exp(x)+1 --max-iter 2e9",
                "go();\n%time while (true) {}",
                "go();\n%profile --problem exp(x)+1 --method ilr --max-iter 2e9",
                "Operator stuck = (x, out) -> { go(); while (true) {} };\n%profile --problem $stuck --metric evaluations --threads 2",
                "go();\n%tune --vary gamma=1:1.9 --budget 1000",
                "go();\n%check xia2025/p4 --n 1e5 --samples 10000",
                "go();\n%explain exp(x)+1 --max-iter 2e9",
                "go();\n%denoise astronaut --noise 0.9 --model nonlocal"
            })
    @Tag("slow")
    void anInterruptEndsAllOfTheCellsWorkAndKeepsTheVariables(String endless) throws InterruptedException {
        assertThat(interrupted(endless)).isEqualTo(CellError.INTERRUPTED);
        assertThat(busyThreads()).isEmpty();
        assertThat(shown("k")).isEqualTo("7");
    }

    @Test
    void aThreadOfAnEarlierCellGoesOn() throws InterruptedException {
        shown(
                "var stop = new java.util.concurrent.CountDownLatch(1);"
                        + "var early = new Thread(() -> { while (stop.getCount() > 0) Thread.onSpinWait(); }); early.start(); Thread.sleep(100);");
        shown(
                "int ticks = 0; var clock = java.util.concurrent.Executors.newSingleThreadScheduledExecutor();"
                        + "var ticking = clock.scheduleAtFixedRate(() -> ticks++, 0, 1, java.util.concurrent.TimeUnit.MILLISECONDS);");
        interrupted("{ go(); while (true) {} }");
        assertThat(shown("early.isAlive() && !ticking.isDone()")).isEqualTo("true");
        assertThat(interrupted("clock.submit(() -> { go(); while (true) {} }).get()"))
                .isEqualTo(CellError.INTERRUPTED);
        assertThat(shown("clock.shutdown(); clock.awaitTermination(1, java.util.concurrent.TimeUnit.MINUTES)"))
                .isEqualTo("true");
        shown("stop.countDown(); early.join();");
    }

    @Test
    @EnabledForJreRange(minVersion = 21)
    void theVirtualThreadsOfTheCellStopAndThoseOfEarlierCellsGoOn() throws InterruptedException {
        shown("""
                var over = new CountDownLatch(1);
                void nap() { try { Thread.sleep(1); } catch (InterruptedException e) { throw new Error(e); } }
                void tick() { while (over.getCount() > 0) nap(); }
                var pool = Executors.newVirtualThreadPerTaskExecutor();
                var ticker = Thread.startVirtualThread(() -> tick());
                var task = pool.submit(() -> tick());
                var mine = new CopyOnWriteArrayList<Thread>();
                void enrol() { mine.add(Thread.currentThread()); }
                var prepared = Thread.ofVirtual().unstarted(() -> { enrol(); while (true) Thread.yield(); });""");
        assertThat(interrupted("""
                pool.submit(() -> { enrol(); Thread.sleep(1000000); return 0; });
                Thread.startVirtualThread(() -> { enrol(); while (true) try { Thread.sleep(1000); } catch (Exception e) {} });
                prepared.start();
                Thread.startVirtualThread(() -> { while (mine.size() < 3) nap(); enrol(); go(); while (true) {} }).join();""")).isEqualTo(CellError.INTERRUPTED);
        assertThat(shown("for (Thread t : mine) t.join(10000);\nmine.stream().map(Thread::isAlive).toList()"))
                .isEqualTo("[false, false, false, false]");
        assertThat(shown("ticker.isAlive() && !task.isDone()")).isEqualTo("true");
        shown("over.countDown(); ticker.join(); pool.close();");
    }

    @Test
    void codeThatCannotBeStoppedIsNamedAndLeftBehind() throws InterruptedException {
        shown("var gate = new java.util.concurrent.Semaphore(0);");
        CellError error = interrupted("{ go(); gate.acquireUninterruptibly(); for (int j = 0; j < 2; j++) {} k = 8; }");
        if (Runtime.version().feature() >= 20) {
            assertThat(error.message()).contains("Semaphore.acquireUninterruptibly cannot be stopped");
        }
        assertThat(error.name()).isEqualTo("Interrupted");
        assertThat(shown("gate.release(); Thread.sleep(200); k")).isEqualTo("7");
    }

    @Test
    void anInterruptBetweenCellsDoesNothing() {
        session.interrupt();
        assertThat(shown("Thread.sleep(50); 1")).isEqualTo("1");
    }

    @Test
    void anInterruptedProfileKeepsItsFinishedRuns() throws InterruptedException {
        text.setLength(0);
        transcript.progressLines.set(0);
        CompletableFuture<Optional<CellError>> outcome =
                inBackground("var p = %profile --problem x-2,exp(x)+1 --method ilr --max-iter 2e9");
        // By the third line of progress the first, trivial run is long over.
        while (transcript.progressLines.get() < 3) {
            Thread.sleep(10);
        }
        session.interrupt();
        assertThat(outcome.join()).contains(CellError.INTERRUPTED);
        assertThat(text).contains("Interrupted after 1 of 2 runs");
        assertThat(shown("p.table().rowCount()")).isEqualTo("1");
    }
}
