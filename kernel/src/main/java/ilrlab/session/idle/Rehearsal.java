package ilrlab.session.idle;

import ilrlab.display.Displayable;
import ilrlab.display.Json;
import ilrlab.display.Output;
import ilrlab.engine.Engine;
import ilrlab.magics.Magics;
import ilrlab.magics.command.Host;
import ilrlab.problem.Suites;
import ilrlab.session.error.CellFailure;
import ilrlab.session.jshell.JavaEvaluator;
import ilrlab.session.source.CellSource;
import ilrlab.text.Variables;
import ilrlab.vector.Simd;
import java.util.ArrayList;
import java.util.List;

/**
 * Solves, draws and compiles while the user is still reading, so that their first cells find the code loaded and warm.
 * It goes in small steps, and takes none while a cell runs.
 */
public final class Rehearsal {
    /** Enough for the JIT's first compiler to reach the drawing code. */
    private static final int ROUNDS = 12;

    /** Cells that are run together come closer than this. */
    private static final long QUIET_MILLIS = 200;

    /** None names a declared type, which would make JShell index the whole class path. */
    private static final List<String> SNIPPETS = List.of(
            "1 + 1",
            "double half(double value) { return value / 2; }",
            "var values = new ArrayList<Double>();",
            "for (int i = 0; i < 3; i++) values.add(half(i));",
            "values.stream().mapToDouble(value -> value).sum()",
            "String text = \"sum: \" + values.size();");

    private Rehearsal() {}

    public static void run(IdleTime idle) throws InterruptedException {
        solveAndDraw(idle);
        compile(idle);
    }

    /** In a JShell of its own, which leaves no trace in the user's. */
    private static void compile(IdleTime idle) throws InterruptedException {
        Runnable giveWay = () -> {
            try {
                idle.await(QUIET_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        };
        try (JavaEvaluator java = new JavaEvaluator(new Engine(), giveWay)) {
            for (String snippet : SNIPPETS) {
                idle.await(QUIET_MILLIS);
                java.snippet(snippet, new CellSource("rehearsal", snippet, 1).origin());
            }
        } catch (CellFailure heapFilledByACell) {
            // The user's cell has an error of its own.
        }
    }

    private static void solveAndDraw(IdleTime idle) throws InterruptedException {
        List<String> problems = Suites.all().get(0).problemNames();
        for (int round = 0; round < ROUNDS; round++) {
            idle.await(QUIET_MILLIS);
            Simd.warmUpInBackground();
            String problem = round % 2 == 0 ? "\"exp(x) - 2\" --set nonneg" : problems.get(round / 2 % problems.size());
            for (Output output : solve(problem + " --start a2 --max-iter 20 --n " + (Simd.inUse() ? 40_000 : 4000))) {
                idle.await(QUIET_MILLIS);
                Json.pretty(Json.object("data", output.bundle(), "metadata", output.metadata()));
            }
        }
    }

    private static List<Output> solve(String line) {
        List<Output> outputs = new ArrayList<>();
        Magics.run("solve", line, null, new Host() {
            @Override
            public Variables variables() {
                return Variables.NONE;
            }

            @Override
            public void print(String text) {}

            @Override
            public void display(Displayable value) {
                outputs.addAll(value.outputs());
            }

            @Override
            public void progress(String text) {}
        });
        return outputs;
    }
}
