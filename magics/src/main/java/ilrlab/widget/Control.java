package ilrlab.widget;

import ilrlab.text.Internal;
import ilrlab.text.Numbers;

/** A slider, a choice or a check box, which gives a value. Immutable. */
public abstract sealed class Control<T> permits Slider, Choice, CheckBox {
    private final String name;

    Control(String name) {
        this.name = name;
    }

    public final String name() {
        return name;
    }

    /** Where it stands at first: a slider's number, a choice's place in its list, or 1 for a box that is checked. */
    @Internal
    public abstract double start();

    /** The nearest position that it can take. */
    @Internal
    public abstract double held(double position);

    @Internal
    public abstract T valueAt(double position);

    /** Such as {@code gamma = 1.4}. */
    @Internal
    public final String describe(double position) {
        T value = valueAt(position);
        return name + " = " + (value instanceof Double number ? Numbers.exact(number) : value);
    }

    @Override
    public final String toString() {
        return describe(start());
    }
}
