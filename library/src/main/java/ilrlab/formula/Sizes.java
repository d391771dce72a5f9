package ilrlab.formula;

import ilrlab.syntax.Expr;
import ilrlab.syntax.Position;
import ilrlab.syntax.Row;
import ilrlab.text.InputException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds the lengths in a formula to one another, and so finds the n that they fix. */
final class Sizes {
    /** A count of components, with the reason for it. */
    record Length(int count, String reason) {
        /** One number for all rows. */
        static final Length NUMBER = new Length(-3, "");

        /** That of whatever it meets, as i has. */
        static final Length ANY = new Length(-2, "");

        static final Length OF_X = new Length(-1, "");

        boolean isNumber() {
            return count == NUMBER.count;
        }
    }

    private @Nullable Length ofX;
    private final Set<Integer> arrays = new HashSet<>();

    Length of(Expr.Data data) {
        Length length = new Length(data.values.length, "$" + data.name + " has " + data.values.length + " components");
        arrays.add(length.count());
        return length;
    }

    /** The length that both must have. */
    Length join(Length a, Length b) {
        Length known = a.count() >= b.count() ? a : b;
        if (Math.min(a.count(), b.count()) >= 0 && a.count() != b.count()) {
            throw new InputException("The sizes differ: " + a.reason() + ", but " + b.reason() + ".");
        }
        if (Math.min(a.count(), b.count()) == Length.OF_X.count() && known.count() >= 0) {
            ofX = ofX == null ? known : join(ofX, known);
        }
        return known;
    }

    /** The length that x must have. */
    Optional<Length> ofX() {
        return Optional.ofNullable(ofX);
    }

    /** Where nothing else says, arrays of one length give n, however they are used. */
    OptionalInt n() {
        return ofX != null
                ? OptionalInt.of(ofX.count())
                : arrays.stream()
                        .filter(any -> arrays.size() == 1)
                        .mapToInt(Integer::intValue)
                        .findFirst();
    }

    /** Rows with no F[i] among them fix n. */
    void countRows(List<Row> rows) {
        if (rows.stream().anyMatch(Row::isGeneral)) {
            return;
        }
        Set<Position> given = rows.stream().map(Row::position).collect(Collectors.toSet());
        for (int place = 1; place <= rows.size(); place++) {
            if (!given.contains(new Position(Position.Anchor.NONE, place))) {
                throw new InputException(
                        "The row F[" + place + "] is missing; add it, or a row F[i] for all the others.");
            }
        }
        rows.forEach(row -> row.value().walk(expr -> checkHasRow(expr, rows.size())));
        join(
                Length.OF_X,
                new Length(rows.size(), rows.size() == 1 ? "there is 1 row" : "there are " + rows.size() + " rows"));
    }

    private static void checkHasRow(Expr expr, int rows) {
        if (expr instanceof Expr.Component component
                && component.data() == null
                && component.position().anchor() == Position.Anchor.NONE
                && component.position().offset() > rows) {
            throw new InputException("The formula uses x[" + component.position() + "], but its last row is F[" + rows
                    + "]; each unknown needs a row.");
        }
    }
}
