package ilrlab.image.detect;

import ilrlab.image.plane.Canvas;

/** Checks what {@link Detector} marked. Print, thin lines and clipped textures have black and white samples that are no noise. */
final class Credibility {
    /** Marks in at most this share of the pixels need no evidence. */
    private static final double NEGLIGIBLE = 1e-4;

    /** With fewer probes, it says little that none is hit. */
    private static final int FEW_PROBES = 1000;

    private Credibility() {}

    static boolean holds(Marks marks, char[][] planes, int fullScale, Probes probes, Canvas canvas) {
        if (marks.pixels() <= NEGLIGIBLE * canvas.pixels()) {
            return true;
        }
        if (probes.areFlat() && probes.showPattern()) {
            return false;
        }
        double expected = (double) marks.count() * probes.count() / planes.length / canvas.pixels();
        double seen = probes.count(level -> level == 0 || level == fullScale).hits();
        // A dark or a bright picture hides half the impulses.
        return expected <= 3 * (seen + 2 * Math.sqrt(seen)) + (probes.count() < FEW_PROBES ? 10 : 0)
                || areStark(marks, planes, fullScale, canvas);
    }

    /**
     * A texture has too few probes to show sparse noise, and harmless marks at the rims of clipped regions may outnumber
     * it. But many of its impulses are far from all their neighbours, as few points of print or of a glint are.
     */
    private static boolean areStark(Marks marks, char[][] planes, int fullScale, Canvas canvas) {
        Neighbours neighbours = new Neighbours(canvas);
        int stark = 0;
        int harmful = 0;
        for (int channel = 0; channel < planes.length; channel++) {
            Canvas.checkInterrupt();
            for (int pixel = 0; pixel < canvas.pixels(); pixel++) {
                if (marks.masks[channel][pixel] == 1) {
                    int[] near = neighbours.of(pixel % canvas.width(), pixel / canvas.width());
                    int far = 0;
                    for (int k = 0; k < Neighbours.TOUCHING; k++) {
                        far += Math.abs(planes[channel][pixel + near[k]] - planes[channel][pixel]) > 0.4 * fullScale
                                ? 1
                                : 0;
                    }
                    stark += far == Neighbours.TOUCHING ? 1 : 0;
                    harmful += far >= Neighbours.TOUCHING / 2 ? 1 : 0;
                }
            }
        }
        return stark > 0 && stark >= harmful / 3.0 && (stark >= marks.count() / 4.0 || stark >= 3);
    }
}
