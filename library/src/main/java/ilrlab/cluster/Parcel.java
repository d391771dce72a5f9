package ilrlab.cluster;

import ilrlab.description.Bulk;
import ilrlab.problem.Problem;
import ilrlab.recipe.Rebuilder;
import ilrlab.recipe.Recipe;
import ilrlab.solver.Solver;
import ilrlab.sweep.CutOff;
import ilrlab.sweep.Task;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Tasks that follow each other in a batch, and make one job of Spark's. A recipe that several share is in it once. */
final class Parcel {
    /** Spark warns of a job of a megabyte. */
    private static final int MOST_BYTES = 1 << 19;

    private static final int MOST_RUNS = 5000;

    private final Recipes recipes;
    private final IdentityHashMap<Recipe, Integer> places = new IdentityHashMap<>();
    private final Map<String, Bulk> bulk = new LinkedHashMap<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private int runs;
    private double weight;

    Parcel(Recipes recipes) {
        this.recipes = recipes;
    }

    boolean hasRoomFor(Task task, double mostWeight) {
        return runs == 0 || (weight + task.weight() <= mostWeight && runs < MOST_RUNS && bytes.size() < MOST_BYTES);
    }

    void add(Task task) {
        bytes.writeBytes(Wire.bytes(out -> {
            write(out, recipes.of(task.problem()));
            out.writeInt(task.solvers().size());
            for (Solver solver : task.solvers()) {
                write(out, recipes.of(solver));
            }
            out.writeLong(task.cutOff().iterations());
            out.writeLong(task.cutOff().evaluations());
            out.writeInt(task.timedAmong());
        }));
        runs += task.solvers().size();
        weight += task.weight();
    }

    /** Its place among the recipes, and its bytes if that place is new. */
    private void write(DataOutputStream out, Recipe recipe) throws IOException {
        Integer known = places.putIfAbsent(recipe, places.size());
        out.writeInt(known == null ? places.size() - 1 : known);
        if (known == null) {
            Wire.writeBlock(out, recipe.bytes());
            recipe.bulk().forEach(piece -> bulk.put(piece.digest(), piece));
        }
    }

    double weight() {
        return weight;
    }

    Collection<Bulk> bulk() {
        return bulk.values();
    }

    byte[] bytes() {
        return bytes.toByteArray();
    }

    /** Hands on each task as it is rebuilt, so that their data need not all be in memory at once. */
    static void open(byte[] bytes, Rebuilder rebuilder, Consumer<Task> each) throws IOException {
        DataInputStream in = Wire.reader(bytes);
        List<byte[]> recipes = new ArrayList<>();
        Map<Integer, Solver> solvers = new HashMap<>();
        int lastPlace = -1;
        Problem problem = null;
        while (in.available() > 0) {
            int place = read(in, recipes);
            if (problem == null || place != lastPlace) {
                problem = rebuilder.problem(recipes.get(place));
                lastPlace = place;
            }
            List<Solver> together = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                together.add(solvers.computeIfAbsent(read(in, recipes), at -> rebuilder.solver(recipes.get(at))));
            }
            each.accept(new Task(problem, together, new CutOff(in.readLong(), in.readLong()), in.readInt()));
        }
    }

    private static int read(DataInputStream in, List<byte[]> recipes) throws IOException {
        int place = in.readInt();
        if (place == recipes.size()) {
            recipes.add(Wire.readBlock(in));
        }
        return place;
    }
}
