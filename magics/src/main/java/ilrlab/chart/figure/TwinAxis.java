package ilrlab.chart.figure;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import ilrlab.chart.Axis;
import ilrlab.chart.DecadeAxis;
import ilrlab.chart.StaticChart;
import ilrlab.chart.Ticks;
import ilrlab.display.Json;
import ilrlab.text.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;

/** An axis of a user's figure. A value's place on it is the value, its exponent, or the number of its category. */
final class TwinAxis {
    /** Labels that Plotly may take for numbers or for dates, and then lay the axis out by. */
    private static final Pattern NUMBER = Pattern.compile("(?:&#36;|[-+\\s\\d.,%#'\"eE])*+(?<![eE])");

    private static final Pattern DATE = Pattern.compile("(?s)\\s*-?\\d{2,4}-\\d.*");

    private static final double PADDING = 0.055;

    /** Zero is this many lengths of a log axis below its middle. */
    private static final double DEPTH_OF_ZERO = 100;

    /** In lengths of the axis. Java 2D runs out of memory on a dashed line to a point much further off. */
    private static final double FURTHEST = 1e4;

    private static final int LETTERS_ACROSS = 80;

    private final JsonElement settings;
    private final boolean categorical;
    private final Map<String, Integer> categories = new LinkedHashMap<>();
    private final DoubleSummaryStatistics tight = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics padded = new DoubleSummaryStatistics();
    private double padding = PADDING;
    private boolean fromZero;

    /** {@code data} holds what each trace has for this axis. */
    TwinAxis(JsonElement settings, List<List<JsonElement>> data) {
        this.settings = settings;
        String type = Json.text(settings, "type");
        List<JsonElement> all = data.stream().flatMap(List::stream).toList();
        categorical = type.equals("category") || all.stream().anyMatch(TwinAxis::isText);
        if (categorical) {
            all.forEach(item -> categories.putIfAbsent(label(item), categories.size()));
            NoTwin.unless(!categories.containsKey(""), "a category without a name");
            NoTwin.unless(
                    type.equals("category")
                            || (type.matches("-?") && data.stream().allMatch(TwinAxis::areCategories)),
                    "text that may be numbers or dates");
        }
    }

    private static boolean isText(JsonElement item) {
        return item instanceof JsonPrimitive value && !value.isNumber();
    }

    private static boolean areCategories(List<JsonElement> items) {
        List<String> labels = items.stream().map(Json::text).distinct().toList();
        return 3 * labels.stream().filter(NUMBER.asMatchPredicate()).count() < labels.size()
                && labels.stream().noneMatch(DATE.asMatchPredicate());
    }

    private static String label(JsonElement item) {
        return item.isJsonNull() || isText(item) ? Json.text(item) : Numbers.exact(item.getAsDouble());
    }

    boolean isCategorical() {
        return categorical;
    }

    boolean isLogarithmic() {
        return Json.text(settings, "type").equals("log");
    }

    boolean hasGrid() {
        return !Json.text(settings, "showgrid").equals("false");
    }

    /** NaN for a gap, and minus infinity for what a log axis cannot show. */
    double place(double value) {
        return isLogarithmic() ? StrictMath.log10(Math.max(value, 0)) : value;
    }

    double[] places(List<JsonElement> items) {
        return items.stream()
                .mapToDouble(item -> categorical
                        ? categories.getOrDefault(label(item), 0)
                        : place(TwinTrace.number(item, Double.NaN)))
                .toArray();
    }

    /** Makes the axis reach this place unless it has a range, and a little further if {@code withRoom}. */
    void include(double place, boolean withRoom) {
        if (Double.isFinite(place)) {
            (withRoom ? padded : tight).accept(place);
        }
    }

    /** For bars and areas, which stand on zero. */
    void startAtZero() {
        fromZero = !isLogarithmic();
        include(place(0), false);
    }

    /** For markers, whose radius is this share of the chart. */
    void leaveRoom(double share) {
        padding = Math.max(padding, PADDING + 2 * share);
    }

    /** A place that can be drawn. Only for when all places have been included. */
    double finite(double place) {
        if (place != Double.NEGATIVE_INFINITY) {
            return place;
        }
        double[] ends = ends();
        return (ends[0] + ends[1]) / 2 - DEPTH_OF_ZERO * Math.abs(ends[1] - ends[0]);
    }

    /** The places at the left and right, or at the bottom and top. */
    private double[] ends() {
        String automatic = Json.text(settings, "autorange");
        List<JsonElement> range = Json.items(settings, "range");
        if (!range.isEmpty() && automatic.matches("|false")) {
            double[] ends = TwinTrace.numbers(range);
            NoTwin.unless(ends.length == 2 && Math.abs(ends[1] - ends[0]) > 0, "a range that is not two numbers");
            return ends;
        }
        NoTwin.unless(!automatic.equals("false"), "neither a range nor an automatic one");
        double least = Math.min(tight.getMin(), padded.getMin());
        double most = Math.max(tight.getMax(), padded.getMax());
        NoTwin.unless(least <= most, "nothing to draw");
        double room = padding * (most - least);
        double low = least == most ? least - 1 : Math.min(tight.getMin(), padded.getMin() - room);
        double high = least == most ? most + 1 : Math.max(tight.getMax(), padded.getMax() + room);
        low = fromZero && least == 0 && most > 0 ? 0 : low;
        high = fromZero && most == 0 && least < 0 ? 0 : high;
        return automatic.equals("reversed") ? new double[] {high, low} : new double[] {low, high};
    }

    NumberAxis drawn(boolean across) {
        double[] ends = ends();
        double low = Math.min(ends[0], ends[1]);
        double high = Math.max(ends[0], ends[1]);
        NoTwin.unless(
                Double.isFinite(high - low)
                        && high - low > 1e-9 * Math.abs(high)
                        && (!isLogarithmic() || Math.max(-low, high) < 308),
                "a range that cannot be labelled");
        double beyond = Math.max(
                Math.max(tight.getMax(), padded.getMax()) - high, low - Math.min(tight.getMin(), padded.getMin()));
        NoTwin.unless(beyond < FURTHEST * (high - low), "points far outside the range");
        NumberAxis axis = categorical
                ? symbols(across)
                : isLogarithmic()
                        ? new DecadeAxis(low, high)
                        : new Ticks(Axis.of("", Axis.Scale.LINEAR), DoubleStream.of(low, high)).axis();
        axis.setLabel(FigureTwin.plainText(Json.text(settings, "title", "text")));
        axis.setRange(low, high);
        axis.setInverted(ends[0] > ends[1]);
        return StaticChart.styled(axis);
    }

    private NumberAxis symbols(boolean across) {
        List<String> labels =
                categories.keySet().stream().map(FigureTwin::plainText).toList();
        SymbolAxis symbols = new SymbolAxis("", labels.toArray(String[]::new));
        symbols.setGridBandsVisible(false);
        int longest = labels.stream().mapToInt(String::length).max().orElse(0);
        symbols.setVerticalTickLabels(across && (longest + 1) * labels.size() > LETTERS_ACROSS);
        return symbols;
    }
}
