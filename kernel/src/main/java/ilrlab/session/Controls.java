package ilrlab.session;

import ilrlab.study.Span;
import ilrlab.widget.CheckBox;
import ilrlab.widget.Choice;
import ilrlab.widget.Control;
import ilrlab.widget.Interaction;
import ilrlab.widget.Lambdas;
import ilrlab.widget.Slider;
import java.util.Arrays;
import java.util.List;

/** Sliders and other controls around a lambda. Its public methods are imported. */
@SuppressWarnings("FunctionalInterfaceClash") // See Lambdas.
public final class Controls {
    private Controls() {}

    /** A slider over the real numbers from low to high. */
    public static Slider<Double> slider(String name, double low, double high) {
        return Slider.of(new Span(name, low, high, false));
    }

    /** A slider over the whole numbers from low to high. */
    public static Slider<Integer> slider(String name, int low, int high) {
        return Slider.whole(new Span(name, low, high, false));
    }

    /** A list to choose from. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T> Choice<T> choice(String name, T... options) {
        return new Choice<>(name, Arrays.asList(options));
    }

    public static <T> Choice<T> choice(String name, List<T> options) {
        return new Choice<>(name, options);
    }

    public static CheckBox checkbox(String name, boolean checked) {
        return new CheckBox(name, checked);
    }

    /** Shows the control, and below it what the lambda prints, displays and returns. Each move runs the lambda again. */
    public static <A> void interact(Control<A> a, Lambdas.Gives1<A> body) {
        show(List.of(a), (at, progress) -> body.value(a.valueAt(at[0])));
    }

    public static <A> void interact(Control<A> a, Lambdas.Does1<A> body) {
        show(List.of(a), (at, progress) -> {
            body.run(a.valueAt(at[0]));
            return null;
        });
    }

    public static <A, B> void interact(Control<A> a, Control<B> b, Lambdas.Gives2<A, B> body) {
        show(List.of(a, b), (at, progress) -> body.value(a.valueAt(at[0]), b.valueAt(at[1])));
    }

    public static <A, B> void interact(Control<A> a, Control<B> b, Lambdas.Does2<A, B> body) {
        show(List.of(a, b), (at, progress) -> {
            body.run(a.valueAt(at[0]), b.valueAt(at[1]));
            return null;
        });
    }

    public static <A, B, C> void interact(Control<A> a, Control<B> b, Control<C> c, Lambdas.Gives3<A, B, C> body) {
        show(List.of(a, b, c), (at, progress) -> body.value(a.valueAt(at[0]), b.valueAt(at[1]), c.valueAt(at[2])));
    }

    public static <A, B, C> void interact(Control<A> a, Control<B> b, Control<C> c, Lambdas.Does3<A, B, C> body) {
        show(List.of(a, b, c), (at, progress) -> {
            body.run(a.valueAt(at[0]), b.valueAt(at[1]), c.valueAt(at[2]));
            return null;
        });
    }

    public static <A, B, C, D> void interact(
            Control<A> a, Control<B> b, Control<C> c, Control<D> d, Lambdas.Gives4<A, B, C, D> body) {
        show(
                List.of(a, b, c, d),
                (at, progress) -> body.value(a.valueAt(at[0]), b.valueAt(at[1]), c.valueAt(at[2]), d.valueAt(at[3])));
    }

    public static <A, B, C, D> void interact(
            Control<A> a, Control<B> b, Control<C> c, Control<D> d, Lambdas.Does4<A, B, C, D> body) {
        show(List.of(a, b, c, d), (at, progress) -> {
            body.run(a.valueAt(at[0]), b.valueAt(at[1]), c.valueAt(at[2]), d.valueAt(at[3]));
            return null;
        });
    }

    private static void show(List<Control<?>> controls, Interaction.Response response) {
        Cell.connected().ifPresent(frontend -> Gathering.begin(new Interaction(controls, response), frontend));
    }
}
