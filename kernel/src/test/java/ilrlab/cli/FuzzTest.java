package ilrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ilrlab.files.ImageFiles;
import ilrlab.magics.Magics;
import ilrlab.magics.command.CommandParser;
import ilrlab.magics.command.Host;
import ilrlab.magics.command.MagicCompleter;
import ilrlab.magics.command.MagicLine;
import ilrlab.method.Method;
import ilrlab.method.Methods;
import ilrlab.notebook.Notebook;
import ilrlab.problem.Problem;
import ilrlab.problem.Sets;
import ilrlab.problem.Start;
import ilrlab.report.Report;
import ilrlab.session.CellFiles;
import ilrlab.solver.Explanation;
import ilrlab.solver.Solver;
import ilrlab.study.Span;
import ilrlab.text.InputException;
import ilrlab.text.Variables;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Mutates good input for each parser that we wrote. Any input must give a result or an {@link InputException}. It is short
 * and seeded; {@code -Dfuzz.seconds=180} runs each for that long, and also fails on an input that takes seconds.
 */
class FuzzTest {
    private static final int QUICK_INPUTS = 300;
    private static final long SLOW_SECONDS = 8;
    private static final long HANG_SECONDS = 120;
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "\"",
            "'",
            ",",
            ";",
            ":",
            "=",
            "$",
            "$a",
            "$v",
            "$s",
            "\\",
            "//",
            "\n",
            "\r",
            " ",
            "-",
            "--",
            "^",
            "*",
            "/",
            ".",
            "e",
            "i",
            "n",
            "x",
            "x[",
            "F[",
            "sum(",
            "|",
            "keep ",
            "if(",
            "<",
            "0",
            "1",
            "-1",
            "1e999",
            "1e-999",
            "2147483647",
            "2147483648",
            "99999999999999999999",
            "65536",
            "inf",
            "NaN",
            "null",
            "true",
            "[]",
            "{}",
            "#",
            "%",
            "%%",
            "`",
            "$$",
            "é",
            "−",
            "\u0000",
            "\ud800",
            "\ufeff",
            "\ue000",
            "\ue001");
    private static final Variables VARIABLES = Variables.of(Map.of("a", -2.0, "v", new double[] {1, 2, 3}, "s", "ilr"));

    @TempDir
    Path folder;

    private interface Reader {
        void read(String input) throws IOException;
    }

    private static void fuzz(Reader reader, String... seeds) {
        long seconds = Long.getLong("fuzz.seconds", 0);
        Random random =
                new Random(seconds == 0 ? 1 : ThreadLocalRandom.current().nextLong());
        long end = System.nanoTime() + seconds * 1_000_000_000;
        List<String> corpus = new ArrayList<>(List.of(seeds));
        Set<String> outcomes = new HashSet<>();
        Map<String, String> faults = new TreeMap<>();
        ExecutorService thread = Executors.newSingleThreadExecutor();
        for (int count = 0; count < QUICK_INPUTS || System.nanoTime() < end; count++) {
            String input = mutated(corpus, random);

            String outcome = "read " + input.hashCode() % 200;
            try {
                read(reader, input, thread);
            } catch (InputException clear) {
                outcome = Arrays.toString(Arrays.copyOf(clear.getStackTrace(), 3));
                assertThat(clear.getMessage()).as(input).isNotBlank();
            } catch (TimeoutException stuck) {
                faults.put(stuck.getMessage(), input);
                break;
            } catch (Throwable fault) {
                faults.merge(
                        fault.getClass() + " " + Arrays.toString(Arrays.copyOf(fault.getStackTrace(), 2)),
                        input,
                        FuzzTest::shorter);
            }

            // Input that reached a new place is worth mutating further.
            if (outcomes.add(outcome) && input.length() < 2000) {
                corpus.add(input);
            }
        }
        thread.shutdownNow();
        assertThat(faults).isEmpty();
        assertThat(outcomes)
                .anyMatch(outcome -> outcome.startsWith("read"))
                .anyMatch(outcome -> outcome.startsWith("["));
    }

    private static void read(Reader reader, String input, ExecutorService thread) throws Throwable {
        AtomicReference<Thread> reading = new AtomicReference<>();
        Future<?> done = thread.submit(() -> {
            reading.set(Thread.currentThread());
            reader.read(input);
            return null;
        });
        try {
            done.get(Long.getLong("fuzz.seconds", 0) == 0 ? HANG_SECONDS : SLOW_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw e.getCause();
        } catch (TimeoutException e) {
            throw new TimeoutException("stuck in "
                    + Stream.of(reading.get().getStackTrace())
                            .filter(frame -> frame.getClassName().startsWith("ilrlab"))
                            .limit(2)
                            .toList());
        }
    }

    private static String shorter(String a, String b) {
        return a.length() <= b.length() ? a : b;
    }

    private static String mutated(List<String> corpus, Random random) {
        StringBuilder text = new StringBuilder(corpus.get(random.nextInt(corpus.size())));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(6));
            String other = corpus.get(random.nextInt(corpus.size()));
            int at = random.nextInt(other.length() + 1);
            switch (random.nextInt(40) == 0 ? 5 : random.nextInt(5)) {
                case 0 -> text.delete(from, to);
                case 1 -> text.insert(from, PIECES.get(random.nextInt(PIECES.size())));
                case 2 -> text.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
                case 3 -> text.insert(from, other, at, Math.min(other.length(), at + random.nextInt(20)));
                case 4 -> text.insert(from, (char) random.nextInt(256));
                default -> text.insert(from, text.substring(from, to).repeat(random.nextInt(20_000)));
            }
        }
        return text.toString();
    }

    @Test
    void formulas() {
        fuzz(
                input -> {
                    Problem problem = Problem.of(input, VARIABLES);
                    Problem small = problem.fixesSize() ? problem : problem.size(3);
                    assertThat(small.latex()).isNotBlank();
                    Solver.of("ilr").maxIterations(0).solve(small);
                },
                "exp(x) - 2",
                "F[1] = 2x + sin(x) - 1; F[i] = 2x[i-1] + x(i+1)**2 - $a^2*i/n\nF[n] = max(x, $v[i], -pi) - mean(x.^2)",
                "F[1] = x[2] - e^x[1]; F[2] = ln(abs(x[1])) + 2e-3*sum(x*x[n])",
                "let r = sqrt(u^2 + λ^2); r = 2, u(1 - λ) == np.sin(r) # two unknowns",
                "let u = x^2; 4x - u[i-1,j] - x(i,j+1) + if(1 < j <= cols and i != rows, x[1,1], $v[i,j])",
                "let M[i,j] = 1/(i + j); let r = M'*M*x - $v; x - proj(r[i-1] + r*x'*$v) + norm(r) + clamp(dot(r, x), 0, $a)");
    }

    @Test
    void methodsSetsAndStarts() {
        fuzz(
                input -> {
                    switch (input.isEmpty() ? ' ' : input.charAt(0)) {
                        case 'S' -> Sets.parse(input.substring(1), 3, VARIABLES).project(new double[] {1, -2, 3});
                        case 'X' -> Start.parse(input.substring(1), VARIABLES).point(3);
                        case 'V' -> Span.parse(input.substring(1), VARIABLES);
                        default ->
                            Methods.parseAll(input, VARIABLES).forEach(method -> Methods.parse(method.toString()));
                    }
                },
                "ilr(mu=0.05, gamma=1.8), WF(search=plain), $s(rho=1/2, eta=-$a)",
                "Scapped(-1, n)",
                "Sbox(-inf, 2*$a^2)",
                "Scapped(-n, 1, n/2)",
                "Sbox([0, -inf 1], $v)",
                "Sbox(-$v, 2)",
                "Shalfspace([1; -2; 3e-9], $a)",
                "Shalfspace($v, 1)",
                "Xuniform($a, 4, 7)",
                "Xc8",
                "X[1, 2e3, -pi]",
                "Xrandom(7)",
                "X1/2^i",
                "Vmu=0.001:1:log");
    }

    @Test
    void methodTexts() {
        fuzz(
                input -> {
                    Method method = Methods.define("fuzzed", input, VARIABLES);
                    Methods.reset();
                    assertThat(method.latex()).isNotBlank();
                    Solver solver = Solver.of(method).maxIterations(4).maxSeconds(0.2);
                    assertThat(Explanation.of(solver, Problem.of("x^3 + x - i").size(3))
                                    .breaches())
                            .isNotNull();
                },
                Methods.parse("gmopcgm").text(),
                Methods.parse("hadfpm").text(),
                Methods.parse("wf").text(),
                "keep v = F; β = <F, v>/‖Z‖²; v = y; a = $a; require -3 <= a < 1; inertia2 = a*|s2|\nweight = |Fz - F|*t",
                "s = t*d; direction = if((k > 1 || |F| ≤ 2) and t != 1, -F + dot(F, s)*G, -F); eta = -F'direction; lemma length = 2");
    }

    @Test
    @Tag("slow")
    void magicLines() {
        Host host = new Terminal(
                new PrintStream(OutputStream.nullOutputStream()),
                new PrintStream(OutputStream.nullOutputStream()),
                Terminal.ProgressStyle.LOGGED);
        fuzz(
                input -> {
                    String name = Magics.names()
                            .get(
                                    Math.floorMod(input.length(), 3) == 0
                                            ? Math.floorMod(
                                                    input.hashCode(),
                                                    Magics.names().size())
                                            : Magics.names().indexOf("solve"));
                    new MagicCompleter(Magics.create(name), List.of("a"), List.of()).complete(input.replace("/", ""));
                    CommandParser.parse(Magics.create(name), name, MagicLine.words(input), host);
                },
                " \"exp(x) - $a\" --n 1e6 --set nonneg --method 'ilr(mu=0.05, gamma=1.8)', wf // note",
                " -x^3 --start [1, 2] --out \"C:\\my files\\\" --json;",
                " --vary gamma=1:1.9 --suite=xia2025 --help");
    }

    @Test
    void netpbm() {
        fuzz(
                input -> ImageFiles.open(Files.writeString(
                        folder.resolve("a.pgm"), input.replaceAll("[^\\x00-\\xff]", "?"), StandardCharsets.ISO_8859_1)),
                "P2\n# note\n3 2\n15\n0 1 2\n3 4 15\n",
                "P3 1 2 65535 1 2 3 4 5 6",
                "P5\n2 2\n255\nabcd",
                "P6\r\n1 1\r\n1000\n\u0001a\u0002b\u0003c");
    }

    @Test
    void notebooks() {
        fuzz(
                input -> {
                    Path file = Files.write(folder.resolve("a.ipynb"), input.getBytes(StandardCharsets.UTF_8));
                    CellFiles.read(Files.write(
                            folder.resolve("a.jsh"), input.replace("\\n", "\n").getBytes(StandardCharsets.UTF_8)));
                    CellFiles.read(file);
                    Notebook notebook = Notebook.read(file);
                    notebook.clearOutputs();
                    notebook.write(folder.resolve("b.ipynb"));
                    assertThat(Notebook.read(folder.resolve("b.ipynb")).cells()).hasSameSizeAs(notebook.cells());
                    Report.write(notebook, file, folder.resolve("a.html"));
                },
                """
                {"nbformat": 4, "nbformat_minor": 5, "metadata": {"kernelspec": {"language": "java"}}, "cells": [
                {"cell_type": "markdown", "id": "a", "source": ["# T\\n", "> - *a* `b` ![c](attachment:d)\\n\\n|e|\\n|-|\\n|f|"], "attachments": {"d": {"image/png": "AA"}}},
                {"cell_type": "code", "metadata": {"tags": ["parameters"]}, "source": "var r = %solve x\\n\\nif (a) {\\n}\\n%%time\\n1", "outputs": []}]}""");
    }

    @Test
    @Timeout(60)
    void longRunsOfBlanksAreReadInLinearTime() throws IOException {
        assertThat(Problem.of("F[1] = x;\n F[2] = x -" + " ".repeat(90_000) + "1")
                        .name())
                .startsWith("F[1] = x; F[2] = x");
        assertThat(CellFiles.read(Files.writeString(folder.resolve("blank.jsh"), "1" + "\n".repeat(1_000_000) + "2")))
                .hasSize(2);
    }
}
