package ilrlab.widget;

import ilrlab.text.Internal;

/** A box that is checked or not. */
public final class CheckBox extends Control<Boolean> {
    private final boolean checked;

    @Internal
    public CheckBox(String name, boolean checked) {
        super(name);
        this.checked = checked;
    }

    @Internal
    @Override
    public double start() {
        return checked ? 1 : 0;
    }

    @Internal
    @Override
    public double held(double position) {
        return position == 0 ? 0 : 1;
    }

    @Internal
    @Override
    public Boolean valueAt(double position) {
        return position != 0;
    }
}
