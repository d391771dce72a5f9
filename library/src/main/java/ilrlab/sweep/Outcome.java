package ilrlab.sweep;

import ilrlab.solver.Solution;
import ilrlab.solver.Status;
import ilrlab.text.InputException;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of one solve.
 *
 * @param status the name of a {@link Status}, {@link #CUT_OFF} or {@link #ERROR}
 * @param measure the problem's measure of x; NaN if it has none
 * @param digest of x; empty if the solve was cut off or threw
 * @param remark the solver's advice, or what was thrown
 * @param timing {@link #ROUGH}, or a number that the runs share which were timed in turn
 * @param stored whether it came from a store
 * @param thrown the cause of an error, if that was in this JVM
 */
public record Outcome(
        String status,
        Counts counts,
        double residual,
        double measure,
        String digest,
        String remark,
        double seconds,
        long timing,
        boolean stored,
        @Nullable Throwable thrown) {
    /** As {@link Solution} counts them. */
    public record Counts(int iterations, long evaluations, long trials, int restarts) {
        static final Counts NONE = new Counts(0, 0, 0, 0);

        public static Counts of(Solution solution) {
            return new Counts(solution.iterations(), solution.evaluations(), solution.trials(), solution.restarts());
        }
    }

    public static final String ERROR = "error";

    /** The seconds are those of one solve, which may have shared the machine and run cold. */
    public static final long ROUGH = 0;

    private static final String CUT_OFF = "cut_off";
    private static final String CONVERGED = Status.CONVERGED.toString();

    /** Of a solve that an interrupt ended, or kept from starting. */
    public static final Outcome INTERRUPTED =
            withoutPoint(Status.INTERRUPTED.toString(), Counts.NONE, Double.NaN, "", null);

    /** What {@link DataOutput#writeUTF} is sure to take. */
    private static final int LONGEST_REMARK = 20_000;

    static Outcome of(Solution solution) {
        return new Outcome(
                solution.status().toString().intern(),
                Counts.of(solution),
                solution.residual(),
                solution.problem()
                        .measure()
                        .map(measure -> measure.of(solution.x()))
                        .orElse(Double.NaN),
                solution.digest(),
                solution.advice(),
                solution.seconds(),
                ROUGH,
                false,
                null);
    }

    static Outcome cutOff(int iterations, long evaluations, double residual) {
        return withoutPoint(CUT_OFF, new Counts(iterations, evaluations, 0, 0), residual, "", null);
    }

    public static Outcome error(Throwable thrown) {
        String remark = thrown instanceof InputException ? String.valueOf(thrown.getMessage()) : thrown.toString();
        return withoutPoint(ERROR, Counts.NONE, Double.NaN, remark, thrown);
    }

    private static Outcome withoutPoint(
            String status, Counts counts, double residual, String remark, @Nullable Throwable thrown) {
        return new Outcome(status, counts, residual, Double.NaN, "", remark, Double.NaN, ROUGH, false, thrown);
    }

    public int iterations() {
        return counts.iterations();
    }

    public long evaluations() {
        return counts.evaluations();
    }

    public boolean converged() {
        return status.equals(CONVERGED);
    }

    public boolean interrupted() {
        return status.equals(INTERRUPTED.status);
    }

    public boolean threw() {
        return status.equals(ERROR);
    }

    /** If the solve threw, throws that again; from another JVM, its words. */
    public void rethrow() {
        if (thrown instanceof Error error) {
            throw error;
        }
        if (threw()) {
            throw thrown instanceof RuntimeException exception ? exception : new InputException(remark);
        }
    }

    Outcome timed(double fairSeconds, long together) {
        return new Outcome(status, counts, residual, measure, digest, remark, fairSeconds, together, stored, thrown);
    }

    public Outcome fromStore() {
        return new Outcome(status, counts, residual, measure, digest, remark, seconds, timing, true, thrown);
    }

    /** For another JVM of this release. */
    public void write(DataOutput out) throws IOException {
        out.writeUTF(status);
        out.writeInt(counts.iterations());
        out.writeLong(counts.evaluations());
        out.writeLong(counts.trials());
        out.writeInt(counts.restarts());
        out.writeDouble(residual);
        out.writeDouble(measure);
        out.writeUTF(digest);
        out.writeUTF(remark.substring(0, Math.min(remark.length(), LONGEST_REMARK)));
        out.writeDouble(seconds);
        out.writeLong(timing);
    }

    public static Outcome read(DataInput in) throws IOException {
        return new Outcome(
                in.readUTF().intern(),
                new Counts(in.readInt(), in.readLong(), in.readLong(), in.readInt()),
                in.readDouble(),
                in.readDouble(),
                in.readUTF(),
                in.readUTF(),
                in.readDouble(),
                in.readLong(),
                false,
                null);
    }
}
