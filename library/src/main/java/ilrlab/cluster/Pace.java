package ilrlab.cluster;

/**
 * Sizes parcels by how long the last ones took. A job costs the driver some milliseconds, so a parcel must not be too small;
 * a large one would hold up progress, the store and the end of a batch.
 */
final class Pace {
    private static final double USUAL_SECONDS = 1;
    private static final double LEAST_SECONDS = 0.1;

    /** With many cores, parcels grow so that the driver has no more to do than this. */
    private static final double JOBS_PER_SECOND = 30;

    private static final double MEMORY = 0.8;
    private static final int GROWTH = 4;

    private double seconds;
    private double weight;
    private double heaviest;

    void finished(double parcelWeight, double parcelSeconds) {
        seconds = MEMORY * seconds + parcelSeconds;
        weight = MEMORY * weight + parcelWeight;
        heaviest = Math.max(heaviest, parcelWeight);
    }

    /** The most weight for the next parcel; 0 while nothing is known, which gives it one task. */
    double allowance(int cores, double weightLeft) {
        if (seconds == 0) {
            return 0;
        }
        double perSecond = weight / seconds;
        double usual = perSecond * Math.max(USUAL_SECONDS, cores / JOBS_PER_SECOND);
        double nearTheEnd = Math.max(perSecond * LEAST_SECONDS, weightLeft / (2 * cores));
        return Math.min(GROWTH * heaviest, Math.min(usual, nearTheEnd));
    }
}
