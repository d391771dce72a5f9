package ilrlab.session;

import ilrlab.display.Displayable;
import ilrlab.display.Json;
import ilrlab.magics.Host;
import ilrlab.magics.Magics;
import ilrlab.text.Variables;
import ilrlab.vector.Simd;
import java.util.function.BooleanSupplier;

/** Runs a solve and draws it while the user is still reading, so that their first one finds the code loaded and compiled. */
final class Rehearsal {
    private static final int DRAWINGS = 4;
    private static final int SOLVES = 6;

    private Rehearsal() {}

    /** Stops early once the session has work of its own. */
    static void run(BooleanSupplier wanted) throws InterruptedException {
        Simd.warmUpInBackground();
        for (int round = 0; round < DRAWINGS && wanted.getAsBoolean(); round++) {
            solve("xia2025/p5 --n 200 --start a2");
        }
        Simd.awaitWarmUp();
        for (int round = 0; round < SOLVES && wanted.getAsBoolean(); round++) {
            solve("\"exp(x) + x[i-1]/2 - 2\" --n 40000 --start i/n --set nonneg");
        }
    }

    private static void solve(String line) {
        Magics.run("solve", line, null, new Host() {
            @Override
            public Variables variables() {
                return Variables.NONE;
            }

            @Override
            public void print(String text) {}

            @Override
            public void display(Displayable value) {
                value.outputs()
                        .forEach(output -> Json.object("data", output.bundle(), "metadata", output.metadata())
                                .toString());
            }

            @Override
            public void progress(String text) {}
        });
    }
}
