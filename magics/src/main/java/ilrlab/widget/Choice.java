package ilrlab.widget;

import ilrlab.text.InputException;
import ilrlab.text.Internal;
import java.util.List;

/** A list to choose from, which starts at its first item. */
public final class Choice<T> extends Control<T> {
    private final List<T> options;
    private final int start;

    @Internal
    public Choice(String name, List<? extends T> options) {
        this(name, List.copyOf(options), 0);
    }

    private Choice(String name, List<T> options, int start) {
        super(name);
        if (options.isEmpty()) {
            throw new InputException("The choice " + name + " needs something to choose.");
        }
        this.options = options;
        this.start = start;
    }

    /** A copy that starts at this item. */
    public Choice<T> from(T option) {
        if (!options.contains(option)) {
            throw new InputException(
                    "The choice " + name() + " has no " + InputException.quote(option.toString()) + ".");
        }
        return new Choice<>(name(), options, options.indexOf(option));
    }

    @Internal
    public List<String> labels() {
        return options.stream().map(String::valueOf).toList();
    }

    @Internal
    @Override
    public double start() {
        return start;
    }

    @Internal
    @Override
    public double held(double position) {
        return Math.max(0, Math.min(Math.rint(position), options.size() - 1));
    }

    @Internal
    @Override
    public T valueAt(double position) {
        return options.get((int) position);
    }
}
