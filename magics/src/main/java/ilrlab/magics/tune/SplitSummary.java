package ilrlab.magics.tune;

import static ilrlab.display.Listing.column;

import ilrlab.display.Listing;
import ilrlab.display.Listing.Kind;
import ilrlab.study.Tuning;
import ilrlab.study.Tuning.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The best setting on the tuning cases, and how it does on the held-out ones. */
final class SplitSummary {
    private final Tuning tuning;
    private final Wording wording;

    SplitSummary(Tuning tuning, Wording wording) {
        this.tuning = tuning;
        this.wording = wording;
    }

    /** As the whole of a summary, which it is in edition 1. */
    Listing alone() {
        List<String> notes = new ArrayList<>(List.of(choice(), wording.costNote()));
        notes.addAll(caveat());
        notes.addAll(wording.endNotes(tuning.best().method()));

        return listing("", notes);
    }

    /** Beneath the advice. */
    Listing asTest() {
        return listing(
                "The test on what you held out",
                Stream.concat(Stream.of(choice()), caveat().stream()).toList());
    }

    private Listing listing(String title, List<String> notes) {
        Candidate best = tuning.best();
        List<BeforeAndAfter> sides = new ArrayList<>(List.of(
                new BeforeAndAfter(tuning.tuningCases(), tuning.standard().tuning(), best.tuning())));
        best.heldOut()
                .ifPresent(after -> sides.add(new BeforeAndAfter(
                        tuning.heldOutCases(), tuning.standard().heldOut().orElseThrow(), after)));
        List<Listing.Column> columns = new ArrayList<>(List.of(
                new Listing.Column("", Kind.TEXT, row -> row == 0 ? "tuned on" : "held out"),
                column("problems", Kind.TEXT, sides, side -> Wording.shortNames(side.cases()))));
        columns.addAll(BeforeAndAfter.columns(sides));
        return new Listing(title, sides.size(), columns, notes);
    }

    private String choice() {
        int tried = tuning.overall().trials().size();
        return (tuning.best().equals(tuning.standard())
                        ? "None of " + tried + " settings beats the one given"
                        : "The best of " + tried + " settings")
                + ": " + wording.option(tuning.best().method());
    }

    private List<String> caveat() {
        if (tuning.interrupted()) {
            return List.of("Interrupted, so this is the best so far.");
        }
        if (tuning.heldOutCases().isEmpty()) {
            return List.of("Nothing was held out, so overfitting cannot show.");
        }
        return tuning.heldOutGain(tuning.best()) < 1
                ? List.of("On the held-out cases it is worse than before: it fits the cases that it was tuned on.")
                : List.of();
    }
}
