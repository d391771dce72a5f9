package ilrlab.examples;

import ilrlab.method.Method;
import ilrlab.problem.Problem;
import ilrlab.problem.Suite;
import ilrlab.problem.Suites;
import ilrlab.solver.Solver;
import ilrlab.study.Checker;
import ilrlab.study.Study;
import ilrlab.study.Tuner;
import ilrlab.study.Tuning;
import java.util.List;
import java.util.Locale;

/** Defines a method, checks the problems against its assumptions, and tunes it. */
public final class TuneOwnMethod {
    private TuneOwnMethod() {}

    public static void main(String[] arguments) {
        Method damped =
                Method.of("damped", at -> at.parameter("c") * at.fy() / at.dd()).parameter("c", 1);
        Suite suite = Suites.named("fang2022");
        List<Problem> monotone = suite.problems().stream()
                .filter(problem -> Checker.standard().check(problem.size(50)).monotone())
                .toList();
        System.out.println("no breach of monotonicity in " + monotone.size() + " of "
                + suite.problems().size() + " problems");

        Tuning tuning = Tuner.of(Solver.of(damped), Study.grid(monotone, List.of(200), suite.starts()))
                .vary("c=0:1")
                .vary("gamma=1:1.9")
                .budget(16)
                .run();
        System.out.printf(
                Locale.ROOT,
                "%s gains %.2f where it was tuned, and %.2f elsewhere%n",
                tuning.best().method(),
                tuning.tuningGain(tuning.best()),
                tuning.heldOutGain(tuning.best()));
    }
}
