package ilrlab.solver.auto;

import ilrlab.problem.Box;
import ilrlab.problem.ConvexSet;
import ilrlab.solver.driver.SpareVectors;
import ilrlab.solver.driver.Task;
import ilrlab.solver.projection.Workspace;
import ilrlab.vector.Body;
import ilrlab.vector.FusedPass;
import ilrlab.vector.Kernels;
import ilrlab.vector.Sweeper;
import ilrlab.vector.Tile;
import ilrlab.vector.TiledFunction;
import java.util.function.IntFunction;

/**
 * The projected spectral steps with which {@code auto} begins. One reads two vectors and writes two, a seventh of what an
 * accelerated step moves, and on an easy problem it gains as much. The sprint lasts while it is fast.
 */
final class Sprint {
    /** It ends when this many steps in a row have not brought the residual down to this share. */
    private static final int WINDOW = 5;

    private static final double GAIN = 0.5;

    /** Most sprints are short, and describing the fused pass pays only after so many elements. */
    private static final int UNFUSED_ELEMENTS = 1 << 14;

    /** A point and its F. Three take turns: the safe point, the latest and the next, so that none is ever copied. */
    private static final class Place {
        final double[] x;
        final double[] f;

        Place(double[] x, double[] f) {
            this.x = x;
            this.f = f;
        }
    }

    private final Sweeper sweeper;
    private final TiledFunction function;
    private final ConvexSet set;
    private final Workspace vectors;
    private final Place[] places;
    private final Sweeper.Pass stepPass = this::stepTile;
    private final Sweeper.Pass tileProgram;
    private final FusedPass measurePass;
    private final boolean stepsInPass;
    private Place safe;
    private Place latest;
    private Place next;
    private double scale;
    private double milestone = Double.POSITIVE_INFINITY;
    private int stepsSinceMilestone;
    private long elements;

    Sprint(Task task, Workspace vectors) {
        sweeper = task.sweeper();
        function = task.function();
        set = task.set();
        this.vectors = vectors;
        int n = sweeper.size();
        safe = new Place(vectors.x(), vectors.f());
        latest = safe;
        next = new Place(vectors.otherX(), vectors.otherF());
        places = new Place[] {safe, next, new Place(SpareVectors.take(n), SpareVectors.take(n))};
        stepsInPass = set instanceof Box && function.reach() == 0;
        Sweeper.Pass measure = this::measureTile;
        tileProgram = stepsInPass ? this::wholeTile : measure;
        measurePass = new FusedPass(sweeper, function, this::describe, tileProgram, measure);
    }

    /** Moves by -F times the length, and returns |F|² there. */
    double step(double length) {
        scale = length;
        next = free();
        if (!stepsInPass) {
            sweeper.run(stepPass, 0);
            if (!(set instanceof Box)) {
                set.project(next.x);
            }
            function.prepareIfWhole(next.x, next.f);
        }
        elements += sweeper.size();
        sweeper.run(elements > UNFUSED_ELEMENTS ? measurePass.ready(1) : tileProgram, 4);
        latest = next;
        return sweeper.sum(0);
    }

    /** Of the step just taken. */
    Secant secant() {
        return new Secant(sweeper.sum(1), sweeper.sum(2), sweeper.sum(3));
    }

    /** Takes note of the least residual so far, after a step. */
    boolean isStillFast(double best) {
        stepsSinceMilestone = best <= GAIN * milestone ? 0 : stepsSinceMilestone + 1;
        milestone = stepsSinceMilestone == 0 ? best : milestone;
        return stepsSinceMilestone < WINDOW;
    }

    /** Makes the latest point the loop's iterate. */
    void adopt() {
        safe = latest;
        Place other = free();
        vectors.takeOver(safe.x, safe.f, other.x, other.f);
    }

    void returnToSafePoint() {
        latest = safe;
    }

    /** Gives up the one place that the loop does not hold. */
    void release() {
        for (Place place : places) {
            if (place != safe && place.x != vectors.otherX()) {
                SpareVectors.giveBack(place.x, place.f);
            }
        }
    }

    private Place free() {
        int index = 0;
        while (places[index] == safe || places[index] == latest) {
            index++;
        }
        return places[index];
    }

    private void describe(Body body) {
        Body.Value last = body.array(() -> latest.x).at(0);
        Body.Value lastF = body.array(() -> latest.f).at(0);
        Body.Array stored = body.array(() -> next.x);
        IntFunction<Body.Value> point = stored::at;
        if (stepsInPass && set instanceof Box box) {
            Body.Value clamped = body.clamp(last.plus(lastF.times(body.number(() -> -scale))), box.low(), box.high());
            stored.set(clamped);
            point = offset -> clamped;
        }
        Body.Value value = function.describe(body, point);
        body.array(() -> next.f).set(value);
        Body.Value s = point.apply(0).minus(last);
        Body.Value y = value.minus(lastF);
        body.dot(value, value);
        body.dot(s, s);
        body.dot(s, y);
        body.dot(y, y);
    }

    private void stepTile(Tile tile) {
        int at = tile.from();
        if (set instanceof Box box) {
            tile.kernels().clampedStep(latest.x, -scale, latest.f, box.low(), box.high(), next.x, at, tile.length());
        } else {
            tile.kernels().combine(1, latest.x, at, -scale, latest.f, at, Kernels.NO_SHIFT, next.x, at, tile.length());
        }
    }

    private void measureTile(Tile tile) {
        function.evaluate(tile, next.x, 0, next.f);
        tile.kernels().secantProducts(next.f, latest.f, next.x, latest.x, tile.from(), tile.length(), tile.lanes());
    }

    private void wholeTile(Tile tile) {
        stepTile(tile);
        measureTile(tile);
    }
}
