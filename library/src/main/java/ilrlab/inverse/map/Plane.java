package ilrlab.inverse.map;

import ilrlab.vector.Crew;

/** The size of one channel of an image, which is stored row by row. */
public record Plane(int height, int width) {
    /** With fewer numbers than this, a thread costs more to wake than it saves. */
    private static final int LEAST_PER_JOB = 8192;

    public int size() {
        return height * width;
    }

    Plane grown(int rows, int columns) {
        return new Plane(height + rows, width + columns);
    }

    /** Does the job for each row, on several threads if there is enough to share. */
    void forEachRow(Crew crew, Crew.Job job) {
        int band = Math.max(1, LEAST_PER_JOB / width);
        crew.runAll((height - 1) / band + 1, (worker, index) -> {
            for (int row = index * band; row < Math.min(height, (index + 1) * band); row++) {
                job.run(worker, row);
            }
        });
    }
}
