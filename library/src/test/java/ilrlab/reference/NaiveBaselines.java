package ilrlab.reference;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** The baselines that are no projection methods, as their sources state them, with our defaults. */
final class NaiveBaselines {
    private static final MathContext DIGITS = new MathContext(60);

    private NaiveBaselines() {}

    static Consumer<NaiveRun> named(String name) {
        return switch (name) {
            case "extragradient" -> run -> forward(run, 0.5, 0.7, false);
            case "tseng" -> run -> forward(run, 0.7, 0.9, true);
            case "golden" -> NaiveBaselines::golden;
            case "nesterov" -> NaiveBaselines::nesterov;
            case "dfsane" -> NaiveBaselines::dfsane;
            case "anderson" -> run -> anderson(run, 5, 1);
            case "newtonkrylov" -> run -> newtonKrylov(run, 40);
            default -> throw new AssertionError(name + " has no naive version; write one from its source.");
        };
    }

    private static void forward(NaiveRun run, double rho, double theta, boolean tseng) {
        Vec x = run.start();
        Vec f = run.evaluate(x);
        double lambda = 1;
        do {
            Vec z = run.project(x.plus(-lambda, f));
            Vec fz = run.evaluate(z);
            while (lambda * fz.distance(f) > theta * z.distance(x)) {
                lambda *= rho;
                z = run.project(x.plus(-lambda, f));
                fz = run.evaluate(z);
            }
            x = run.project(tseng ? z.plus(-lambda, fz.minus(f)) : x.plus(-lambda, fz));
            f = run.evaluate(x);
            lambda *= 1.5;
        } while (run.goesOnFrom(x, f));
    }

    private static void nesterov(NaiveRun run) {
        Vec y = run.start();
        Vec f = run.evaluate(y);
        Vec x = y;
        double t = 1;
        double lambda = 1;
        while (true) {
            Vec next = run.project(y.plus(-lambda, f));
            if (f.dot(next.minus(x)) > 0) {
                t = 1;
                lambda = min(2 * lambda, 1);
            }
            double nextT = (1 + Math.sqrt(1 + 4 * t * t)) / 2;
            Vec ahead = run.project(next.plus((t - 1) / nextT, next.minus(x)));
            Vec aheadF = run.evaluate(ahead);
            if (aheadF.norm() > f.norm() && 3 * lambda * aheadF.distance(f) > 4 * ahead.distance(y)) {
                lambda /= 2;
                t = 1;
                x = y;
                continue;
            }
            x = next;
            y = ahead;
            f = aheadF;
            t = nextT;
            if (!run.goesOnFrom(y, f)) {
                return;
            }
        }
    }

    private static void golden(NaiveRun run) {
        double phi = 1.5;
        Vec x = run.start();
        Vec f = run.evaluate(x);
        Vec probe = run.project(x.plus(-1e-6 * (1 + x.norm()) / f.norm(), f));
        double lambda = phi / 2 * probe.distance(x) / run.evaluate(probe).distance(f);
        double theta = 1;
        Vec average = x;
        do {
            Vec next = run.project(average.plus(-lambda, f));
            Vec nextF = run.evaluate(next);
            double local = phi
                    * theta
                    / (4 * lambda)
                    * next.minus(x).square()
                    / nextF.minus(f).square();
            double following = min(10.0 / 9 * lambda, min(local, 1e6));
            average = average.plus(phi - 1, next).times(1 / phi);
            theta = phi * following / lambda;
            lambda = following;
            x = next;
            f = nextF;
        } while (run.goesOnFrom(x, f));
    }

    private static void dfsane(NaiveRun run) {
        Vec x = run.start();
        Vec f = run.evaluate(x);
        List<Double> merits = new ArrayList<>();
        double sigma = 1;
        do {
            double merit = f.square();
            merits.add(merit);
            int count = merits.size();
            double bound = Collections.max(merits.subList(max(0, count - 10), count)) + merits.get(0) / count / count;
            double step = 1;
            double otherStep = -1;
            while (true) {
                Vec trial = run.project(x.plus(-step * sigma, f));
                Vec trialF = run.evaluate(trial);
                double size = Math.abs(step);
                if (trialF.square() <= bound - 1e-4 * size * size * merit) {
                    Vec s = trial.minus(x);
                    sigma = s.square() == 0 ? 1 : s.square() / s.dot(trialF.minus(f));
                    x = trial;
                    f = trialF;
                    break;
                }
                double shorter = step * min(0.5, max(0.1, size * merit / (trialF.square() + (2 * size - 1) * merit)));
                step = otherStep;
                otherStep = shorter;
            }
        } while (run.goesOnFrom(x, f));
    }

    /** Solves each least-squares problem anew, over the last {@code depth} differences. */
    static void anderson(NaiveRun run, int depth, double beta) {
        Vec x = run.start();
        Vec f = run.evaluate(x);
        List<Vec> moves = new ArrayList<>();
        List<Vec> changes = new ArrayList<>();
        do {
            double[] weights = leastSquares(changes, f);
            Vec mixedX = x.minus(combination(moves, weights, x));
            Vec mixedF = f.minus(combination(changes, weights, f));
            Vec next = run.project(mixedX.plus(-beta, mixedF));
            Vec nextF = run.evaluate(next);
            moves.add(next.minus(x));
            changes.add(nextF.minus(f));
            if (moves.size() > depth) {
                moves.remove(0);
                changes.remove(0);
            }
            x = next;
            f = nextF;
        } while (run.goesOnFrom(x, f));
    }

    /** The forcing terms are Eisenstat and Walker's second choice, with Kelley's safeguards. */
    static void newtonKrylov(NaiveRun run, int depth) {
        Vec x = run.start();
        Vec f = run.evaluate(x);
        double forcing = 0.9;
        do {
            Vec newton = krylovStep(run, x, f, forcing, depth);
            double before = f.norm();
            Vec from = x;
            double step = 2;
            do {
                step /= 2;
                x = run.project(from.plus(step, newton));
                if (x.distance(from) == 0 || step < 1e-18) {
                    return;
                }
                f = run.evaluate(x);
            } while (f.norm() >= (1 - 1e-4 * step) * before);
            double wanted = 0.9 * f.square() / (before * before);
            if (0.9 * forcing * forcing > 0.1) {
                wanted = max(wanted, 0.9 * forcing * forcing);
            }
            forcing = min(0.9, max(wanted, 0.5 * NaiveRun.TOLERANCE / f.norm()));
        } while (run.goesOnFrom(x, f));
    }

    /** GMRES by its definition: the p of least |F + Jp| in a growing Krylov space. */
    private static Vec krylovStep(NaiveRun run, Vec x, Vec f, double forcing, int depth) {
        double difference = Math.sqrt((1 + x.norm()) * Math.ulp(1.0));
        List<Vec> basis = new ArrayList<>();
        List<Vec> images = new ArrayList<>();
        Vec fresh = f.times(-1);
        while (true) {
            for (Vec old : basis) {
                fresh = fresh.plus(-fresh.dot(old), old);
            }
            Vec unit = fresh.times(1 / fresh.norm());
            fresh = run.evaluate(x.plus(difference, unit)).minus(f).times(1 / difference);
            basis.add(unit);
            images.add(fresh);
            double[] weights = leastSquares(images, f.times(-1));
            if (f.plus(1, combination(images, weights, f)).norm() <= forcing * f.norm() || basis.size() == depth) {
                return combination(basis, weights, x);
            }
        }
    }

    private static Vec combination(List<Vec> columns, double[] weights, Vec ofThisSize) {
        Vec sum = ofThisSize.times(0);
        for (int j = 0; j < weights.length; j++) {
            sum = sum.plus(weights[j], columns.get(j));
        }
        return sum;
    }

    /** By the normal equations, in so many digits that their condition does not matter. */
    private static double[] leastSquares(List<Vec> columns, Vec target) {
        int m = columns.size();
        BigDecimal[][] rows = new BigDecimal[m][m + 1];
        for (int i = 0; i < m; i++) {
            for (int j = 0; j <= m; j++) {
                rows[i][j] = j < i ? rows[j][i] : preciseDot(columns.get(i), j < m ? columns.get(j) : target);
            }
        }
        for (int pivot = 0; pivot < m; pivot++) {
            for (int i = 0; i < m; i++) {
                BigDecimal factor = rows[i][pivot].divide(rows[pivot][pivot], DIGITS);
                for (int j = pivot; i != pivot && j <= m; j++) {
                    rows[i][j] = rows[i][j].subtract(factor.multiply(rows[pivot][j]), DIGITS);
                }
            }
        }
        double[] weights = new double[m];
        for (int i = 0; i < m; i++) {
            weights[i] = rows[i][m].divide(rows[i][i], DIGITS).doubleValue();
        }
        return weights;
    }

    private static BigDecimal preciseDot(Vec first, Vec second) {
        double[] u = first.toArray();
        double[] v = second.toArray();
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < u.length; i++) {
            sum = sum.add(new BigDecimal(u[i]).multiply(new BigDecimal(v[i])));
        }
        return sum.round(DIGITS);
    }
}
