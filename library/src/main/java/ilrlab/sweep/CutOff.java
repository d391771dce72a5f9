package ilrlab.sweep;

/** Gives up a solve at the first iterate that is past either count, even if that one is a root. */
public record CutOff(long iterations, long evaluations) {
    public static final CutOff NONE = new CutOff(Long.MAX_VALUE, Long.MAX_VALUE);

    public static CutOff ofIterations(long most) {
        return new CutOff(most, Long.MAX_VALUE);
    }

    public static CutOff ofEvaluations(long most) {
        return new CutOff(Long.MAX_VALUE, most);
    }

    public boolean allows(long iterationsDone, long evaluationsDone) {
        return iterationsDone <= iterations && evaluationsDone <= evaluations;
    }
}
