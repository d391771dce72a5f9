package ilrlab.method;

/**
 * For people who want the answer: Anderson-accelerated spectral steps while they set records, and a projection step
 * along ILR's direction when they do not.
 */
final class Auto {
    static final Method METHOD = Method.of("auto", Ilr.METHOD.direction())
            .defaults(LineSearch.RELATIVE, 0.5, 0.1, 1.4)
            .parameter("mu", Ilr.METHOD.value("mu"), Range.POSITIVE)
            .parameter("nu", Ilr.METHOD.value("nu"), new Range(0, 1, true))
            .following(Loop.ACCELERATED)
            .promising(Ilr::lemmas)
            .described(
                    "x^+ = P\\left[x - \\tau F - \\sum_j c_j (s_j - \\tau y_j)\\right],"
                            + "\\quad c = \\arg\\min \\left\\|F - \\sum_j c_j y_j\\right\\|,"
                            + "\\quad \\text{else a projection step}",
                    "ILR Lab");

    private Auto() {}
}
