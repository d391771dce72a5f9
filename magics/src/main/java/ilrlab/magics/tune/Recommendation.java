package ilrlab.magics.tune;

import static ilrlab.display.Listing.column;

import com.google.gson.JsonObject;
import ilrlab.display.Json;
import ilrlab.display.Listing;
import ilrlab.display.Listing.Kind;
import ilrlab.problem.Problem;
import ilrlab.study.Overall;
import ilrlab.study.Overall.Trial;
import ilrlab.study.Tuner;
import ilrlab.study.Tuning;
import ilrlab.study.Validation;
import ilrlab.study.Validation.Fold;
import ilrlab.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** What a tuning leads with: the setting to use, the gain to expect of it, and the folds that show why. */
final class Recommendation {
    /** A longer table of folds is folded away. */
    private static final int MOST_OPEN_ROWS = 12;

    private final Tuning tuning;
    private final Validation validation;
    private final Overall overall;
    private final Wording wording;
    private final String unit;

    Recommendation(Tuning tuning, Wording wording) {
        this.tuning = tuning;
        this.wording = wording;
        validation = tuning.validation();
        overall = tuning.overall();
        unit = validation.byProblem() ? "problem" : "case";
    }

    List<Listing> listings() {
        Listing onAll = Listing.ofNotes(notes());
        return validation.folds().isEmpty()
                ? List.of(Listing.ofNotes(List.of(recommendation())), onAll)
                : List.of(Listing.ofNotes(List.of(recommendation(), expectation())), folds(), onAll);
    }

    private String recommendation() {
        String start = (tuning.interrupted() ? "Interrupted. Recommended so far: " : "Recommended: ")
                + wording.option(tuning.recommended());
        if (!tuning.recommended().equals(overall.given().method())) {
            return start;
        }
        if (validation.folds().isEmpty() && tuning.interrupted()) {
            return start + ", as it was given.";
        }
        if (overall.best().equals(overall.given())) {
            return start + ", as it was given, since none of "
                    + overall.trials().size() + " settings beats it.";
        }
        return start + ", as it was given, since "
                + (validation.folds().isEmpty()
                        ? "one case cannot show whether a gain carries over. Give more problems, sizes or starts."
                        : "the gain from tuning is not clear.");
    }

    private String expectation() {
        if (validation.folds().stream()
                .allMatch(fold -> fold.chosen().equals(overall.given().method()))) {
            return "Whichever " + unit
                    + " is left out, the others choose the method as given: expect no gain from tuning.";
        }
        DoubleSummaryStatistics gains =
                validation.folds().stream().mapToDouble(Fold::gain).summaryStatistics();
        return "The gain to expect from tuning on a new " + (validation.byProblem() ? unit : "case of this problem")
                + " is " + rough(validation.expectedGain()) + " (" + rough(validation.low()) + " to "
                + rough(validation.high()) + " within one standard error). Single " + unit + "s range from "
                + rough(gains.getMin()) + " to " + rough(gains.getMax()) + ".";
    }

    private Listing folds() {
        List<Fold> folds = validation.folds();
        List<Listing.Column> columns = new ArrayList<>(List.of(column("left out", Kind.TEXT, folds, this::name)));
        tuning.spans()
                .forEach(span -> columns.add(column(
                        span.name(), Kind.NUMBER, folds, fold -> fold.chosen().value(span.name()))));
        columns.addAll(BeforeAndAfter.columns(folds.stream()
                .map(fold -> new BeforeAndAfter(fold.cases(), fold.before(), fold.after()))
                .toList()));
        String title = "Each " + unit + " with the setting that was chosen without it";
        Listing listing = new Listing(title, folds.size(), columns, List.of());
        return folds.size() > MOST_OPEN_ROWS ? listing.folded(title) : listing;
    }

    private String name(Fold fold) {
        Problem first = fold.cases().get(0);
        return validation.byProblem()
                ? Wording.shortNames(fold.cases())
                : "n = " + first.size() + ", from " + first.start().label();
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        Trial given = overall.given();
        Trial best = overall.best();
        if (!best.equals(given)) {
            notes.add((given.cases() == 1 ? "On its one case, " : "On the " + given.cases() + " cases that chose it, ")
                    + wording.option(best.method()) + " gains " + rough(best.gain()) + ", the most of "
                    + overall.trials().size() + " settings.");
        } else if (tuning.interrupted()) {
            overall.trials().stream()
                    .filter(trial -> trial.gain() > 1)
                    .max(Comparator.comparingInt(Trial::cases).thenComparingDouble(Trial::gain))
                    .ifPresent(leader -> notes.add("After " + leader.cases() + " of " + given.cases() + " cases, "
                            + wording.option(leader.method()) + " leads."));
        }
        if (best.score().solved() < given.score().solved()) {
            notes.add("It solves " + best.score().solved() + " of them, where the method as given solves "
                    + given.score().solved() + ".");
        }
        if (given.score().solved() == 0 && best.score().solved() == 0) {
            notes.add("No case was solved. Try wider ranges, a larger --max-iter, or %check on a problem.");
        }
        notes.addAll(wording.endNotes(best.method()));
        if (tuning.search() == Tuner.Search.RACE && !tuning.interrupted()) {
            int cases = tuning.tuningCases().size() + tuning.heldOutCases().size();
            notes.add("The race made " + tuning.work().runs() + " of "
                    + (long) (overall.trials().size() + 1) * cases + " runs. Its work, in evaluations times n, was "
                    + Numbers.scientific((double) tuning.work().total()) + ".");
        }
        notes.add(wording.costNote() + " A gain is the cost before over the cost after.");

        return notes;
    }

    JsonObject facts() {
        return Json.object(
                "recommended", wording.spelling(tuning.recommended()),
                "expected_gain", validation.expectedGain(),
                "expected_gain_low", validation.low(),
                "expected_gain_high", validation.high(),
                "gain_spread", validation.spread(),
                "gain_is_clear", validation.isClear(),
                "overall_best", wording.spelling(overall.best().method()),
                "overall_cost", overall.best().score().cost(),
                "overall_gain", overall.best().gain(),
                "search", tuning.search(),
                "runs", tuning.work().runs(),
                "work", tuning.work().total());
    }

    List<JsonObject> foldFacts() {
        return validation.folds().stream()
                .map(fold -> Json.object(
                        "left_out", validation.byProblem() ? Wording.names(fold.cases()) : List.of(name(fold)),
                        "chosen", wording.spelling(fold.chosen()),
                        "gain", fold.gain()))
                .toList();
    }

    private static String rough(double gain) {
        return Kind.ROUGH.write(gain);
    }
}
