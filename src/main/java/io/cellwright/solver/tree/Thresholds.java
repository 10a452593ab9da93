package io.cellwright.solver.tree;

/**
 * Chooses each pass's threshold so that the pass about doubles the effort so far. It takes the bound to grow with the
 * logarithm of the effort. A poor choice costs time, and never makes a bound false.
 */
final class Thresholds {
    /** The first step, as a share of the known objective. */
    private static final double FIRST_STEP = 1e-3;

    /** A pass should multiply the effort so far by the first figure. At the second it is given up for a lower one. */
    private static final double GROWTH = 2;

    private static final long MOST_GROWTH = 8;

    /** The effort that the root counts as. */
    private static final long FIRST_EFFORT = 2_000;

    /** A target that is no more than so many steps away is aimed at directly. */
    private static final double LAST_STEPS = 1.3;

    /** Where time is short, a pass aims to use the first share of what is left, but takes the second of a step. */
    private static final double TIME_SHARE = 0.7;

    private static final double LEAST_STEP_SHARE = 0.2;

    /** The weight that the earlier passes keep in the forecast. */
    private static final double MEMORY = 0.5;

    private static final double SLOWDOWN = 8;

    private double step;

    /** What the bound has lately gained, and what the logarithm of the effort has. */
    private double gain;

    private double growth;

    Thresholds(double objective) {
        step = FIRST_STEP * objective;
    }

    /** The effort at which a pass is given up. */
    static long mostEffort(long before) {
        return MOST_GROWTH * (before + FIRST_EFFORT);
    }

    /** {@code factor} says how many times its effort so far the tree can afford in all. */
    double next(double bound, double target, double factor) {
        double affordable = Math.log1p(TIME_SHARE * (factor - 1)) / Math.log(GROWTH);
        double rise = step * Math.max(LEAST_STEP_SHARE, Math.min(1, affordable));
        return target - bound < LAST_STEPS * rise ? target : Math.max(bound + rise, Math.nextUp(bound));
    }

    /** Notes a pass that aimed to raise the bound by one amount, and has raised it by another. */
    void passed(double aimed, double gained, long effortBefore, long effortAfter) {
        double grown = note(gained, effortBefore, effortAfter);
        step = Math.max(step / 2, Math.min(2 * step, aimed * Math.log(GROWTH) / grown));
    }

    /** Notes a pass that was given up. */
    void failed(double aimed, long effortBefore, long effortAfter) {
        note(0, effortBefore, effortAfter);
        step = aimed / 2;
    }

    private double note(double gained, long effortBefore, long effortAfter) {
        double grown = Math.log((double) (effortAfter + FIRST_EFFORT) / (effortBefore + FIRST_EFFORT));
        gain = MEMORY * gain + gained;
        growth = MEMORY * growth + grown;
        return grown;
    }

    /** Takes much shorter steps, since the leaves have become dearer. */
    void slowDown() {
        step /= SLOWDOWN;
    }

    /** What the bound should gain while the effort grows by a factor. */
    double expectedGain(double factor) {
        return growth > 0 ? gain / growth * Math.log(factor) : 0;
    }
}
