package ilrlab.files.results;

import ilrlab.study.Metric;
import ilrlab.text.InputException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The meaning of a column of results, and the headers that people give it. */
enum Role {
    METHOD("method|solver|algorithm|algo|alg"),
    PROBLEM("problem|prob|problemname|probno|problemno|example|instance|case|test|function|name"),
    SIZE("n|dim|dimension|size|nvars?"),
    START("start|x0|init|initial|initialpoint|startingpoint|initialguess|inp|ip"),
    STATUS("status|result|outcome|flag|exitflag"),
    SOLVED("solved|success|converged"),
    ITERATIONS("(n|num|numberof|noof)?iter(ation)?s?|nit|ni|noi|itr"),
    EVALUATIONS("(n|num|numberof|noof)?(f|func?|function)?eval(uation)?s?|n?fevs?|nfe|nf|nfunc|nof|funccount"),
    SECONDS("seconds|secs?|cput|(time|cpu|(cpu|run|wall|elapsed)time|elapsed)(s|secs?|seconds|ms|us|μs|min)?"),
    COST("cost|value"),
    RESIDUAL("residual|norm|fnorm|resnorm"),
    ROW_NUMBER("|id|no|index|row"),
    NOTE("notes?|comments?|remarks?|description");

    private static final Pattern NOT_THE_NAME = Pattern.compile("\\(.*\\)|\\[.*]|[^\\p{L}\\d]");
    private static final Pattern UNIT = Pattern.compile("[(\\[]\\s*([^\\s(\\[]+?)\\s*[)\\]]|(ms|[uμ]s|min)$");

    private final Pattern headers;

    Role(String headers) {
        this.headers = Pattern.compile(headers);
    }

    static Optional<Role> of(String header) {
        // "Time (s)" and "cpu_time" are the same to a reader.
        String key = NOT_THE_NAME.matcher(plain(header)).replaceAll("");
        return Arrays.stream(values())
                .filter(role -> role.headers.matcher(key).matches())
                .findFirst();
    }

    static Role of(Metric metric) {
        return valueOf(metric.name());
    }

    /** Whether such a column tells how a run went. */
    boolean isMeasure() {
        return this != METHOD && !describesCase();
    }

    /** Whether such a column is about a row's case, whichever method ran on it. */
    boolean describesCase() {
        return this == PROBLEM || this == SIZE || this == START || this == ROW_NUMBER || this == NOTE;
    }

    /** What the unit of a time column's header is in seconds. */
    static double secondsPerUnit(String header) {
        Matcher found = UNIT.matcher(plain(header));
        String unit = found.find() ? found.group(found.group(1) == null ? 2 : 1) : "s";
        return switch (unit) {
            case "s", "sec", "secs", "seconds" -> 1;
            case "ms", "msec" -> 1e-3;
            case "us", "μs" -> 1e-6;
            case "min" -> 60;
            default ->
                throw new InputException(
                        "the unit of time " + InputException.quote(unit) + " is unknown; use s, ms, us or min.");
        };
    }

    private static String plain(String header) {
        return Normalizer.normalize(header, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }
}
