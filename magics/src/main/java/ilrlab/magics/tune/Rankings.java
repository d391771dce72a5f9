package ilrlab.magics.tune;

import static ilrlab.display.Listing.column;

import ilrlab.display.Listing;
import ilrlab.display.Listing.Kind;
import ilrlab.method.Method;
import ilrlab.study.Overall;
import ilrlab.study.Overall.Trial;
import ilrlab.study.Tuner;
import ilrlab.study.Tuning;
import ilrlab.study.Tuning.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables with a row for each setting. */
final class Rankings {
    private final Tuning tuning;
    private final Overall overall;

    Rankings(Tuning tuning) {
        this.tuning = tuning;
        overall = tuning.overall();
    }

    /** By the tuning cases, with the columns of edition 1. */
    Listing ofSplit(int most) {
        List<Method> rows =
                tuning.ranking().stream().limit(most).map(Candidate::method).toList();
        return new Listing("Ranking", rows.size(), splitColumns(rows), List.of());
    }

    /** In that order too, and with those columns first. Then come the settings that a race dropped. */
    Listing whole() {
        List<Method> rows = Stream.concat(
                        tuning.ranking().stream().map(Candidate::method),
                        overall.ranking().stream().map(Trial::method))
                .distinct()
                .toList();
        Map<Method, Trial> trials = overall.trials().stream().collect(Collectors.toMap(Trial::method, trial -> trial));
        List<Listing.Column> columns = splitColumns(rows);
        columns.addAll(overallColumns("overall ", rows.stream().map(trials::get).toList()));
        return new Listing("Ranking", rows.size(), columns, List.of());
    }

    /** The first few on all the cases, and the method as it was given. */
    Listing leaders() {
        List<Trial> rows = Stream.concat(overall.ranking().stream().limit(Tuner.LEADERS), Stream.of(overall.given()))
                .toList();
        List<Listing.Column> columns = new ArrayList<>(List.of(new Listing.Column(
                "rank", Kind.TEXT, row -> row + 1 < rows.size() ? Integer.toString(row + 1) : "as given")));
        columns.addAll(parameters(rows.stream().map(Trial::method).toList()));
        columns.addAll(overallColumns("", rows));
        return new Listing(
                "The leading settings",
                rows.size(),
                columns,
                rows.stream().allMatch(overall::finished)
                        ? List.of()
                        : List.of("The gain of a setting that was dropped is an estimate."));
    }

    private List<Listing.Column> splitColumns(List<Method> rows) {
        Map<Method, Candidate> candidates =
                tuning.candidates().stream().collect(Collectors.toMap(Candidate::method, candidate -> candidate));
        List<Optional<Candidate>> known = rows.stream()
                .map(method -> Optional.ofNullable(candidates.get(method)))
                .toList();
        List<Listing.Column> columns = new ArrayList<>(List.of(new Listing.Column("rank", Kind.COUNT, row -> row + 1)));
        columns.addAll(parameters(rows));
        columns.addAll(List.of(
                column(
                        "solved",
                        Kind.COUNT,
                        known,
                        row -> row.map(one -> one.tuning().solved()).orElse(null)),
                column(
                        "tuning cost",
                        Kind.ROUGH,
                        known,
                        row -> row.map(one -> one.tuning().cost()).orElse(null)),
                column(
                        "tuning gain",
                        Kind.ROUGH,
                        known,
                        row -> row.map(tuning::tuningGain).orElse(null)),
                column(
                        "held-out gain",
                        Kind.ROUGH,
                        known,
                        row -> row.filter(one -> one.heldOut().isPresent())
                                .map(tuning::heldOutGain)
                                .orElse(null))));
        return columns;
    }

    private List<Listing.Column> parameters(List<Method> rows) {
        return tuning.spans().stream()
                .map(span -> column(span.name(), Kind.NUMBER, rows, row -> row.value(span.name())))
                .toList();
    }

    private List<Listing.Column> overallColumns(String prefix, List<Trial> rows) {
        List<Listing.Column> columns = new ArrayList<>(List.of(
                column("cases run", Kind.COUNT, rows, Trial::cases),
                column(prefix + "solved", Kind.COUNT, rows, row -> row.score().solved()),
                column(
                        prefix + "cost",
                        Kind.ROUGH,
                        rows,
                        row -> overall.finished(row) ? row.score().cost() : null),
                column(prefix + "gain", Kind.ROUGH, rows, Trial::gain)));
        for (String name : overall.given().measures().keySet()) {
            columns.add(column("mean " + name, Kind.FOUR_DIGITS, rows, row -> {
                double mean = row.measures().getOrDefault(name, Double.NaN);
                return Double.isNaN(mean) ? null : mean;
            }));
        }
        return columns;
    }
}
