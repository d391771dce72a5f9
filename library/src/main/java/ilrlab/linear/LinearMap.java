package ilrlab.linear;

/** A square matrix, or the inverse of one, known by what it does. */
@FunctionalInterface
public interface LinearMap {
    LinearMap IDENTITY = (vector, out) -> System.arraycopy(vector, 0, out, 0, vector.length);

    /** The two arrays are distinct. */
    void apply(double[] vector, double[] out);
}
