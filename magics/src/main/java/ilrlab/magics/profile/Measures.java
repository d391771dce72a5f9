package ilrlab.magics.profile;

import ilrlab.display.Listing;
import ilrlab.display.Listing.Kind;
import ilrlab.study.Case;
import ilrlab.study.Results;
import ilrlab.study.Run;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** What the views say of the problems' own figures of merit, such as PSNR. Of a study without one they say nothing. */
final class Measures {
    static final Kind KIND = Kind.FOUR_DIGITS;

    private final Results results;
    private final List<String> names;

    /** For each name, the cases on which every method has a value, solved or not. */
    private final Map<String, List<Case>> common;

    Measures(Results results) {
        this.results = results;
        names = results.measures();
        common = names.stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> results.cases().stream()
                                .filter(on -> results.methods().stream()
                                        .allMatch(method -> of(name, method, on).isPresent()))
                                .toList()));
    }

    List<String> names() {
        return names;
    }

    OptionalDouble of(String name, String method, Case on) {
        return results.run(method, on)
                .map(run -> run.measures().get(name))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    /** On the cases where every method has one. */
    DoubleStream values(String name, String method) {
        return common.getOrDefault(name, List.of()).stream()
                .mapToDouble(on -> of(name, method, on).orElseThrow());
    }

    /** Adds in order: a stream's sum may have other bits on another JDK. */
    OptionalDouble mean(String name, String method) {
        return values(name, method).reduce(Double::sum).stream()
                .map(sum -> sum / values(name, method).count())
                .findAny();
    }

    static List<Listing.Column> runColumns(Results results) {
        List<Run> runs = results.runs();
        return results.measures().stream()
                .map(name ->
                        Listing.column(name, KIND, runs, run -> run.measures().get(name)))
                .toList();
    }

    List<Listing.Column> summaryColumns() {
        return names.stream()
                .map(name -> Listing.column(
                        "mean " + name,
                        KIND,
                        results.methods(),
                        method -> mean(name, method).stream().boxed().findAny().orElse(null)))
                .toList();
    }

    List<String> notes() {
        return names.stream()
                .map(name -> "The mean " + name
                        + " is arithmetic, over the cases where every method has one, solved or not: "
                        + common.getOrDefault(name, List.of()).size() + " of "
                        + results.cases().size() + ".")
                .toList();
    }
}
