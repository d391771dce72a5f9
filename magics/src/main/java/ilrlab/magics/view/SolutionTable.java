package ilrlab.magics.view;

import static ilrlab.display.Listing.column;

import ilrlab.display.Listing;
import ilrlab.display.Listing.Kind;
import ilrlab.solver.Solution;
import java.util.ArrayList;
import java.util.List;

/** What every table with a row for each solution has. */
public final class SolutionTable {
    /** For beneath a table with the seconds of several methods. */
    public static final String ROUGH_SECONDS =
            "The seconds are not comparable: the first method pays for warming up. %profile times fairly.";

    private SolutionTable() {}

    /** The method, its status, iterations and evaluations, in a list that the caller may add to. */
    public static List<Listing.Column> columns(List<Solution> solutions) {
        return new ArrayList<>(List.of(
                column("method", Kind.TEXT, solutions, Solution::method),
                column("status", Kind.TEXT, solutions, Solution::status),
                column("iterations", Kind.COUNT, solutions, Solution::iterations),
                column("evaluations", Kind.COUNT, solutions, Solution::evaluations)));
    }
}
