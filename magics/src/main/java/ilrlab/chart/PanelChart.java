package ilrlab.chart;

import com.google.gson.JsonObject;
import ilrlab.text.InputException;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import tech.tablesaw.plotly.components.Figure;

/** Charts of the same curves side by side, above one legend. What they all say is said once. */
public final class PanelChart extends Chart {
    /** The member of a Plotly trace's {@code meta} that has the titles of its panel and of that panel's axes. */
    public static final String PANEL_TITLES = "panel";

    static final int WIDTH = 880;
    static final int TITLE_SIZE = 13;
    private static final int ROW_HEIGHT = 290;
    private static final int STACKED_HEIGHT = 125;

    private static final int MOST_IN_A_ROW = 3;
    private static final int HEADING_HEIGHT = 55;
    private static final int TOOLBAR_HEIGHT = 16;
    private static final int LEGEND_LINE = 22;
    private static final int LEGEND_KEY = 50;
    private static final int LEGEND_LETTER = 6;

    final List<LineChart> panels;

    /** Low panels one above the other, each named by its title, with no legend. */
    final boolean stacked;

    private PanelChart(List<LineChart> panels, boolean stacked) {
        super(distinct(panels, panel -> panel.title, "; "));
        this.panels = List.copyOf(panels);
        this.stacked = stacked;
    }

    /** The panels have curves of the same names and pens, in the same order. One alone stays as it is. */
    public static Chart of(List<LineChart> panels) {
        return panels.size() == 1 ? panels.get(0) : new PanelChart(panels, false);
    }

    /** Two or more, whose axes have no titles. */
    public static Chart stacked(List<LineChart> panels) {
        return new PanelChart(panels, true);
    }

    private static String distinct(List<LineChart> panels, Function<LineChart, String> text, String separator) {
        return panels.stream().map(text).distinct().collect(Collectors.joining(separator));
    }

    /** The title that all panels share; empty if each has its own. */
    String heading() {
        return title.equals(panels.get(0).title) ? title : "";
    }

    String note() {
        return distinct(panels, panel -> panel.note, " ").strip();
    }

    String titleOf(int panel) {
        return heading().isEmpty() ? panels.get(panel).title : "";
    }

    /** Empty where the panel to its left has said it. */
    String yTitleOf(int panel) {
        String own = panels.get(panel).y.title();
        return panel % columns() > 0 && own.equals(panels.get(panel - 1).y.title()) ? "" : own;
    }

    int rows() {
        return stacked ? panels.size() : (panels.size() - 1) / MOST_IN_A_ROW + 1;
    }

    int rowHeight() {
        return stacked ? STACKED_HEIGHT : ROW_HEIGHT;
    }

    int columns() {
        return (panels.size() - 1) / rows() + 1;
    }

    int mostTicksAcross() {
        return columns() < MOST_IN_A_ROW ? 7 : 5;
    }

    int headingHeight() {
        return heading().isEmpty() && note().isEmpty() ? TOOLBAR_HEIGHT : HEADING_HEIGHT;
    }

    /** An estimate. Plotly wraps a legend that is too long for one line into columns as wide as its longest entry. */
    int legendHeight() {
        IntSummaryStatistics entries = panels.get(0).series.stream()
                .mapToInt(curve -> LEGEND_KEY + LEGEND_LETTER * curve.name.length())
                .summaryStatistics();
        int room = WIDTH - LEGEND_KEY;
        int lines = entries.getSum() <= room
                ? 1
                : (int) (entries.getCount() - 1) / Math.max(1, room / entries.getMax()) + 1;
        return stacked ? 0 : LEGEND_LINE * lines;
    }

    int height() {
        return headingHeight() + rows() * rowHeight() + legendHeight();
    }

    @Override
    JsonObject plotly() {
        return PanelJson.of(this);
    }

    @Override
    StaticChart still() {
        return StaticChart.of(this);
    }

    @Override
    public Figure figure() {
        throw new InputException(
                "A plotly.java figure cannot hold these panels; ask for one of them, as in chart(\"evaluations\").figure().");
    }

    @Override
    public String toString() {
        return super.toString()
                + (heading().isEmpty() ? "" : " against " + distinct(panels, panel -> panel.x.title(), ", "))
                + (stacked
                        ? ""
                        : panels.get(0).series.stream()
                                .map(curve -> curve.name)
                                .collect(Collectors.joining(", ", " (", ")")));
    }
}
