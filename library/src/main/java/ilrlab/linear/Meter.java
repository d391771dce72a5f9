package ilrlab.linear;

/** Hears of long work as it is done, and may end it by throwing. */
@FunctionalInterface
public interface Meter {
    /** About this many numbers have been multiplied and added. */
    void spend(long operations);
}
