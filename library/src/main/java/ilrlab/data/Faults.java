package ilrlab.data;

import ilrlab.text.InputException;

/** The refusals that several formats share. */
final class Faults {
    private Faults() {}

    static InputException cutShort(String name, String detail) {
        return new InputException(name + " is cut short" + detail + "; save or download it again.");
    }

    static InputException damaged(String name, String detail) {
        return new InputException(name + " is damaged: " + detail + "; save or download it again.");
    }

    static InputException unpacksPast(String name, int megabytes) {
        return new InputException(name + " unpacks to more than the limit of " + megabytes
                + " MB; save the matrix that you need alone, as .npz or .mat.");
    }

    static InputException empty(String name) {
        return new InputException(name + " holds no numbers.");
    }

    static InputException complex(String name) {
        return new InputException(name + " has complex numbers; save the real and the imaginary part apart.");
    }

    /** The place counts from 0. */
    static InputException notANumber(String name, int row, int column) {
        return new InputException(name + " has NaN in row " + (row + 1) + ", column " + (column + 1)
                + "; fill in or remove what is missing.");
    }
}
