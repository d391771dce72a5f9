package ilrlab.files.codec;

import org.jspecify.annotations.Nullable;

/** Pixels in a metre, across and down. Without a unit they only give the shape of a pixel. */
record Resolution(double across, double down, boolean hasUnit) {
    static final double INCHES = 1 / 0.0254;
    static final double CENTIMETRES = 100;

    /** From pixels in a unit of which a metre has {@code units}, or 0 for none. Null if the numbers say nothing. */
    static @Nullable Resolution of(double across, double down, double units) {
        if (!(across > 0 && down > 0 && Double.isFinite(across + down)) || (units == 0 && across == down)) {
            return null;
        }
        return units == 0 ? new Resolution(across, down, false) : new Resolution(across * units, down * units, true);
    }

    Resolution turned(int orientation) {
        return Orientation.transposes(orientation)
                ? new Resolution(/* across= */ down, /* down= */ across, hasUnit)
                : this;
    }

    /** As whole pixels in a unit of which a metre has {@code units}. Null unless both are from 1 to {@code most}. */
    long @Nullable [] whole(double units, long most) {
        double scale = hasUnit ? 1 / units : across % 1 == 0 && down % 1 == 0 ? 1 : 10_000 / Math.max(across, down);
        long[] both = {Math.round(across * scale), Math.round(down * scale)};
        return Math.min(both[0], both[1]) >= 1 && Math.max(both[0], both[1]) <= most ? both : null;
    }

    /** Whether it is a whole number of dots an inch, but for the rounding to whole pixels a metre. */
    boolean isInInches() {
        return Math.abs(Math.rint(across / INCHES) * INCHES - across) <= 0.5
                && Math.abs(Math.rint(down / INCHES) * INCHES - down) <= 0.5;
    }
}
