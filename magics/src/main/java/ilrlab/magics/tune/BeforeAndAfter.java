package ilrlab.magics.tune;

import static ilrlab.display.Listing.column;

import ilrlab.display.Listing;
import ilrlab.display.Listing.Kind;
import ilrlab.problem.Problem;
import ilrlab.study.Tuning.Score;
import java.util.List;

/** Some cases with the method as it was given, and with a tuned one. */
record BeforeAndAfter(List<Problem> cases, Score before, Score after) {
    static List<Listing.Column> columns(List<BeforeAndAfter> rows) {
        return List.of(
                column("cases", Kind.COUNT, rows, row -> row.cases().size()),
                column("solved before", Kind.COUNT, rows, row -> row.before().solved()),
                column("solved after", Kind.COUNT, rows, row -> row.after().solved()),
                column("cost before", Kind.ROUGH, rows, row -> row.before().cost()),
                column("cost after", Kind.ROUGH, rows, row -> row.after().cost()),
                column(
                        "gain",
                        Kind.ROUGH,
                        rows,
                        row -> row.before().cost() / row.after().cost()));
    }
}
