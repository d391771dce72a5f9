package ilrlab.chart;

import ilrlab.method.Methods;
import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A curve's colour and dash, so that it can be told apart without colour too. */
public record Pen(String colour, Dash dash) {
    /** Named as Plotly names them. */
    public enum Dash {
        SOLID("1 0"),
        DASH("9 6"),
        DOT("2 4"),
        DASHDOT("9 4 2 4"),
        LONGDASH("16 6"),
        LONGDASHDOT("16 5 2 5");

        /** Pixels on and off. */
        private final String pattern;

        Dash(String pattern) {
            this.pattern = pattern;
        }
    }

    /** Okabe and Ito's colours without their yellow, then Paul Tol's; both sets are made for colour-blind readers. */
    private static final List<String> COLOURS = List.of(
            "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#332288", "#999933",
            "#882255", "#44AA99", "#AA4499", "#117733", "#CC6677", "#777777", "#663333", "#DDAA33");

    /** Thin lines whose red, green and blue lie closer than this are hard to tell apart. */
    private static final int ALIKE = 70;

    /** The pen for curve number {@code index}, from 0. */
    public static Pen nth(int index) {
        return new Pen(COLOURS.get(index % COLOURS.size()), Dash.values()[index % Dash.values().length]);
    }

    /** The first built-in methods, as many as there are colours, have the same pen in every chart; any other name takes the first pen left that looks unlike the rest. */
    public static List<Pen> forMethods(List<String> labels) {
        List<Integer> own = labels.stream()
                .map(label -> Methods.names().indexOf(label.toLowerCase(Locale.ROOT)))
                .map(index -> index < COLOURS.size() ? index : -1)
                .toList();
        BitSet reserved = new BitSet();
        own.stream().filter(index -> index >= 0).forEach(reserved::set);
        BitSet used = new BitSet();
        List<Pen> pens = new ArrayList<>();
        for (int preferred : own) {
            int index = preferred >= 0 && !used.get(preferred) ? preferred : firstUnlike(reserved);
            reserved.set(index);
            used.set(index);
            pens.add(withFreeDash(nth(index), pens));
        }
        return pens.size() == 1 ? List.of(pens.get(0).with(Dash.SOLID)) : pens;
    }

    private static int firstUnlike(BitSet taken) {
        return IntStream.range(0, COLOURS.size())
                .filter(index -> taken.stream().noneMatch(other -> nth(index).looksLike(nth(other))))
                .findFirst()
                .orElse(taken.nextClearBit(0));
    }

    private boolean looksLike(Pen other) {
        Color own = awtColour();
        Color theirs = other.awtColour();
        return IntStream.of(
                                own.getRed() - theirs.getRed(),
                                own.getGreen() - theirs.getGreen(),
                                own.getBlue() - theirs.getBlue())
                        .map(gap -> gap * gap)
                        .sum()
                < ALIKE * ALIKE;
    }

    public Pen with(Dash other) {
        return new Pen(colour, other);
    }

    /** Two thirds of the way to white. */
    public Pen faint() {
        Color full = awtColour();
        return new Pen(
                String.format(
                        Locale.ROOT,
                        "#%02x%02x%02x",
                        (full.getRed() + 510) / 3,
                        (full.getGreen() + 510) / 3,
                        (full.getBlue() + 510) / 3),
                dash);
    }

    /** For Plotly, whose own long dashes have gaps that hide a curve's shape. */
    String plotlyDash() {
        return dash == Dash.SOLID ? "solid" : dash.pattern.replace(" ", "px,") + "px";
    }

    /** The colour of an area. */
    Color tint() {
        Color full = awtColour();
        return new Color(full.getRed(), full.getGreen(), full.getBlue(), 40);
    }

    Color awtColour() {
        return Color.decode(colour);
    }

    BasicStroke stroke(float width) {
        String[] lengths = dash.pattern.split(" ", -1);
        float[] dashes = new float[lengths.length];
        for (int k = 0; k < dashes.length; k++) {
            dashes[k] = Float.parseFloat(lengths[k]);
        }
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dash == Dash.SOLID ? null : dashes, 0);
    }

    private static Pen withFreeDash(Pen pen, List<Pen> earlier) {
        Predicate<Dash> free = dash -> earlier.stream().noneMatch(other -> other.dash() == dash);
        return Stream.concat(Stream.of(pen.dash()), Arrays.stream(Dash.values()))
                .filter(free)
                .findFirst()
                .map(dash -> new Pen(pen.colour(), dash))
                .orElse(pen);
    }
}
